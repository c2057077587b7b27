"""The sequential discrete location algorithm (SDLA), with its binary search."""

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple, Protocol

import numpy as np

from boundwalk.solvers.distances.graphs import RoadDistances
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.thresholds import Thresholds

# For each vertex of what is left of a tree, the edge to each of its neighbours.
EdgesAt = Sequence[Mapping[int, int]]


class LeafEdge(NamedTuple):
    """A leaf, and the edge that joins it to its only neighbour. Its `length` is in units, like the radii."""

    leaf: int
    neighbour: int
    edge: int
    length: float


class SdlaObserver(Protocol):
    """`stuck` lists the facilities that cannot leave the leaf. `unplaced` and `falling` are masks."""

    def spanning_tree_chosen(self) -> None: ...
    def test_started(self, thresholds: Thresholds, z: float, radii: np.ndarray) -> None: ...
    def choose_leaf(self, own: int, edges_at: EdgesAt) -> int: ...
    def leaf_chosen(self, leaf_edge: LeafEdge, stuck: np.ndarray, unplaced: np.ndarray) -> None: ...
    def pinned(self, leaf_edge: LeafEdge, stuck: np.ndarray, at_leaf: np.ndarray) -> None: ...
    def radius_broken(
        self, leaf_edge: LeafEdge, stuck: np.ndarray, too_far: np.ndarray, radii: np.ndarray
    ) -> None: ...
    def radii_tightened(
        self, leaf_edge: LeafEdge, stuck: np.ndarray, falling: np.ndarray, mutual: np.ndarray
    ) -> None: ...
    def leaf_removed(self, leaf_edge: LeafEdge, falling: np.ndarray, at_leaf: np.ndarray) -> None: ...
    def rest_placed(self, placement: np.ndarray, unplaced: np.ndarray) -> None: ...
    def test_ended(self, thresholds: Thresholds, z: float, placement: np.ndarray | None) -> None: ...


def sdla(model: Model, tree: RoadDistances, exact: bool, observer: SdlaObserver | None = None) -> None:
    """Offer the best placement on a spanning tree of the network.

    `exact` says that the tree has the network's own distances. Only then does a failed test bound the
    optimum from below; otherwise the result is just an upper bound.

    Each of the logarithmically many tests takes O(n(m + n)). Zabudsky and Filimonov, "Solving the
    discrete minimax location problem on a network", section 3.
    """
    run = model.run
    if run.tracing and observer and tree is not model.distances:
        observer.spanning_tree_chosen()
    leaf_edges = list(_peel(model, tree))
    thresholds = Thresholds(model, tree)
    while thresholds.unfinished:
        z = thresholds.choose()
        radii = model.vertex_radii(z)
        if run.tracing and observer:
            observer.test_started(thresholds, z, radii)
        order = _peel(model, tree, observer.choose_leaf) if run.driving and observer else leaf_edges
        placement = _place(model, tree, order, radii, model.facility_radii(z), observer)
        if placement is None:
            thresholds.failed(z)
        else:
            thresholds.succeeded(z, model.cost(placement, tree))
            model.offer(placement, model.cost(placement, model.distances))
        if exact:
            run.raise_lower(thresholds.low)
        if run.keeps_milestones and observer:
            observer.test_ended(thresholds, z, placement)


def _place(
    model: Model,
    tree: RoadDistances,
    leaf_edges: Iterable[LeafEdge],
    radii: np.ndarray,
    mutual: np.ndarray,
    observer: SdlaObserver | None,
) -> np.ndarray | None:
    """Return a placement that keeps the radii K and the `mutual` radii B, or None. It overwrites K."""
    run = model.run
    placement = np.zeros(len(mutual), dtype=int)
    unplaced = np.ones(len(mutual), dtype=bool)
    remaining = np.ones(tree.size, dtype=bool)
    for leaf_edge in leaf_edges:
        run.check()
        at_leaf = radii[leaf_edge.leaf]
        stuck = (unplaced & (at_leaf < leaf_edge.length)).nonzero()[0]
        if run.tracing and observer:
            observer.leaf_chosen(leaf_edge, stuck, unplaced)
        while len(stuck):
            placement[stuck], unplaced[stuck] = leaf_edge.leaf, False
            if run.tracing and observer:
                observer.pinned(leaf_edge, stuck, at_leaf)
            from_leaf = model.lengths.in_units(tree.row(leaf_edge.leaf))
            too_far = (radii[:, stuck] < from_leaf[:, None]) & remaining[:, None]
            if too_far.any():
                if run.tracing and observer:
                    observer.radius_broken(leaf_edge, stuck, too_far, radii)
                return None
            distance_limits = mutual[stuck].min(axis=0)
            if run.tracing and observer:
                observer.radii_tightened(leaf_edge, stuck, unplaced & (distance_limits < at_leaf), mutual)
            np.minimum(at_leaf, distance_limits, out=at_leaf)
            stuck = (unplaced & (at_leaf < leaf_edge.length)).nonzero()[0]
            if not unplaced.any():
                return placement
        inward = at_leaf - leaf_edge.length
        if run.tracing and observer:
            observer.leaf_removed(leaf_edge, unplaced & (inward < radii[leaf_edge.neighbour]), at_leaf)
        np.minimum(radii[leaf_edge.neighbour], inward, out=radii[leaf_edge.neighbour])
        remaining[leaf_edge.leaf] = False
    placement[unplaced] = remaining.argmax()
    if run.tracing and observer:
        observer.rest_placed(placement, unplaced)
    return placement


def _peel(
    model: Model, tree: RoadDistances, choose: Callable[[int, EdgesAt], int] | None = None
) -> Iterator[LeafEdge]:
    """Remove leaves from the outside in, so that the centre is left, unless `choose` takes other leaves."""
    edges_at: list[dict[int, int]] = [{} for _ in range(tree.size)]
    for edge, (u, v) in zip(tree.edges.tolist(), tree.network.ends_of(tree.edges).tolist(), strict=True):
        edges_at[u][v] = edges_at[v][u] = edge
    units = model.lengths.in_units(tree.network.weights_of(tree.edges))
    lengths = dict(zip(tree.edges.tolist(), units.tolist(), strict=True))
    leaves = deque(vertex for vertex, edges in enumerate(edges_at) if len(edges) == 1)
    for _ in tree.edges:
        leaf = choose(leaves[0], edges_at) if choose else leaves[0]
        leaves.remove(leaf)
        neighbour, edge = edges_at[leaf].popitem()
        del edges_at[neighbour][leaf]
        yield LeafEdge(leaf, neighbour, edge, lengths[edge])
        if len(edges_at[neighbour]) == 1:
            leaves.append(neighbour)
