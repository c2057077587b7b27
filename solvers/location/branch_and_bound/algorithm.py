"""The paper's branch and bound, which places one facility at each level of the search tree."""

import math
from typing import NamedTuple, Protocol

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.distances.graphs import RoadDistances
from boundwalk.solvers.location.auxiliary import Separation
from boundwalk.solvers.location.branch_and_bound.partial import LowerBounds
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.sdla.algorithm import sdla

# The last child stands for all the remaining vertices, and is split only if it is explored. Otherwise the
# open list and the drawn tree would grow by m nodes at each branching.
MOST_CHILDREN = 14
# A driver chooses the facility of so many levels. They shape the tree most, and there may be hundreds.
DRIVEN_LEVELS = 3


class Branch(NamedTuple):
    """A node's state: its parent's partial placement, and the vertex or vertices of the next facility."""

    before: tuple[int, ...]
    vertices: tuple[int, ...]

    @property
    def placed(self) -> tuple[int, ...]:
        """The node's own partial placement."""
        return self.before + self.vertices if len(self.vertices) == 1 else self.before

    @property
    def among(self) -> tuple[int, ...]:
        """The vertices still to try for the next facility, if the node stands for several siblings."""
        return self.vertices if len(self.vertices) > 1 else ()


class BranchAndBoundObserver(Protocol):
    def choose_facility(self, level: int) -> int: ...
    def started(self) -> None: ...
    def spanning_tree_solved(self, tree: RoadDistances) -> None: ...
    def root_bounded(self, node: Node[Branch], bounds: LowerBounds) -> None: ...
    def branched(self, node: Node[Branch]) -> None: ...
    def child_bounded(self, node: Node[Branch], bounds: LowerBounds, cutoff: float) -> None: ...
    def pruned_by_bound(self, node: Node[Branch]) -> None: ...
    def pruned_by_separation(self, node: Node[Branch], separation: Separation, facility: int) -> None: ...
    def incumbent_found(self, node: Node[Branch], placement: np.ndarray) -> None: ...


def facility_order(model: Model, by_weight: bool) -> np.ndarray:
    """Return the facilities in the order of placing: as given, or by falling weight to other facilities."""
    if by_weight:
        return np.argsort(-model.instance.facility_weights.sum(axis=1), kind="stable")
    return np.arange(len(model.facilities))


def branch_and_bound(
    model: Model,
    search: Search[Branch],
    order: np.ndarray,
    observer: BranchAndBoundObserver,
    *,
    use_separation: bool,
    start_on_tree: bool,
) -> None:
    """Find the optimum on any network, in exponential time at worst.

    Zabudsky and Filimonov, "Solving the discrete minimax location problem on a network", section 3.
    """
    run = model.run
    for level in range(min(DRIVEN_LEVELS, len(order))):
        if run.driving:
            # In place, since the observer has the same array.
            moved = order[level : observer.choose_facility(level) + 1]
            moved[:] = np.roll(moved, 1)
    if run.tracing:
        observer.started()
    if start_on_tree:
        tree = model.distances.spanning_tree()
        sdla(model, tree, exact=False)
        if run.keeps_milestones:
            observer.spanning_tree_solved(tree)
    _TreeSearch(model, search, LowerBounds(model, order), observer, use_separation).explore()


class _TreeSearch:
    def __init__(
        self,
        model: Model,
        search: Search[Branch],
        bounds: LowerBounds,
        observer: BranchAndBoundObserver,
        use_separation: bool,
    ) -> None:
        self._model = model
        self._run = model.run
        self._search = search
        self._bounds = bounds
        self._observer = observer
        self._use_separation = use_separation
        self._separation: Separation | None = None

    def explore(self) -> None:
        root = self._search.node(None, self._bounds.at_root(), Branch((), ()))
        self._run.raise_lower(root.bound)
        if self._run.tracing:
            self._observer.root_bounded(root, self._bounds)
        if math.isfinite(root.bound):
            self._search.push(root)
        for node in self._search:
            placed = node.state.placed
            if node.bound >= self._cutoff:
                if self._run.tracing:
                    self._observer.pruned_by_bound(node)
            elif len(placed) == len(self._bounds.order):
                self._update_incumbent(node)
            elif not self._pruned_by_separation(node):
                self._branch(node)

    @property
    def _cutoff(self) -> float:
        """The bound from which a node is pruned. A node that can only tie with the incumbent is pruned."""
        return self._model.precision.narrow(self._run.upper)

    def _update_incumbent(self, node: Node[Branch]) -> None:
        placement = np.array(node.state.placed)[np.argsort(self._bounds.order)]
        self._model.offer(placement, self._model.cost(placement, self._model.distances))
        self._search.found_solution()
        if self._run.keeps_milestones:
            self._observer.incumbent_found(node, placement)

    def _pruned_by_separation(self, node: Node[Branch]) -> bool:
        if not self._use_separation:
            return False
        z = self._model.precision.just_below(self._run.upper)
        if self._separation is None or self._separation.z != z:
            self._separation = Separation(self._model, self._bounds.order, z)
        facility = self._separation.facility_without_vertex(node.state.placed)
        if self._run.tracing and facility is not None:
            self._observer.pruned_by_separation(node, self._separation, facility)
        return facility is not None

    def _branch(self, node: Node[Branch]) -> None:
        placed = node.state.placed
        vertices = np.array(node.state.among or range(self._model.distances.size))
        bounds = self._bounds.of_children(placed, vertices, node.bound, self._cutoff)
        facility_costs = self._bounds.costs.after(placed)[self._bounds.order[len(placed)], vertices]
        ranking = np.lexsort((facility_costs, bounds))
        ranked = vertices[ranking].tolist()
        groups = [(vertex,) for vertex in ranked[: MOST_CHILDREN - 1]]
        if len(ranked) >= MOST_CHILDREN:
            groups.append(tuple(ranked[MOST_CHILDREN - 1 :]))
        if self._run.tracing:
            self._observer.branched(node)
        children = []
        for group, bound in zip(groups, bounds[ranking].tolist(), strict=False):
            children.append(self._search.node(node, bound, Branch(placed, group)))
            if self._run.tracing:
                self._observer.child_bounded(children[-1], self._bounds, self._cutoff)
        for child in reversed(children):
            if child.bound < self._cutoff:
                self._search.push(child)
