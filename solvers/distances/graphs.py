"""Shortest paths in a sparse graph, by Dijkstra's algorithm."""

import math
from collections.abc import Sequence
from itertools import pairwise

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.spanning import spanning_forest
from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.distances.base import Distances
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import listing

# How many arcs Dijkstra's algorithm may scan between two checks of the time limit.
_ARCS_PER_CHECK = 1_000_000


class GraphDistances(Distances):
    """The distances in a symmetric sparse graph, in which a stored zero is an arc of length 0.

    The graph holds its lengths in the units of `precision`, so that their sums are exact.
    """

    def __init__(self, graph: csr_array, run: Run, precision: Precision = ROUNDED) -> None:
        size = graph.shape[0]
        super().__init__(size, _ARCS_PER_CHECK // (graph.nnz + 10 * size), run)
        self._graph, self._precision = graph, precision
        self._predecessors: dict[int, np.ndarray] = {}

    def path(self, source: int, target: int) -> list[int]:
        """Return the vertices of a shortest path, both ends included."""
        if source not in self._predecessors:
            found = csgraph.dijkstra(self._graph, indices=source, return_predecessors=True)[1]
            self._predecessors[source] = found
        vertices = [int(target)]
        while vertices[-1] != source:
            vertices.append(int(self._predecessors[source][vertices[-1]]))
        return vertices[::-1]

    def compute(self, sources: np.ndarray, limit: float = math.inf) -> np.ndarray:
        units = csgraph.dijkstra(self._graph, indices=sources, limit=limit * self._precision.scale)
        return self._precision.from_units(units)

    def to_target(self, target: int, limit: float = math.inf) -> np.ndarray:
        """Return every vertex's distance to one."""
        return np.asarray(self.compute(np.array([target]), limit)[0])

    def nearest(self, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each vertex's nearest among some targets, and its distance. With no route, it is any."""
        units, _, nearest = self._search_from_all(targets)
        return np.where(nearest < 0, targets[0], nearest), self._precision.from_units(units)

    def next_towards(self, targets: np.ndarray) -> np.ndarray:
        """Return each vertex's next one on the way to the nearest target. It is negative if there is none."""
        return self._search_from_all(targets)[1]

    def _search_from_all(self, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
        return csgraph.dijkstra(self._graph, indices=targets, min_only=True, return_predecessors=True)


class RoadDistances(GraphDistances):
    """The distances along a network's edges, or some of them. Of parallel edges, the shortest counts."""

    def __init__(self, network: Network, run: Run, edges: np.ndarray | None = None) -> None:
        self.network = network
        if edges is None:
            edges = np.arange(len(network.weights))
        size = len(network.vertices)
        by_length = edges[np.argsort(network.weights_of(edges), kind="stable")]
        # The first edge of each pair of ends, sorted by those, so that `edges_along` can search for an edge.
        u, v = network.ends_of(by_length).T.astype(np.int64)
        self._keys, shortest = np.unique(np.minimum(u, v) * size + np.maximum(u, v), return_index=True)
        self.edges = by_length[shortest]
        u, v = network.ends_of(self.edges).T
        arcs = (np.concatenate([u, v], dtype=np.int32), np.concatenate([v, u], dtype=np.int32))
        units = network.precision.in_units(network.weights_of(self.edges))
        super().__init__(csr_array((np.tile(units, 2), arcs), shape=(size, size)), run, network.precision)

    def edges_along(self, path: list[int]) -> list[int]:
        keys = [min(u, v) * self.size + max(u, v) for u, v in pairwise(path)]
        return [int(edge) for edge in self.edges[np.searchsorted(self._keys, keys)]]

    def require_connected(self) -> None:
        require_connected(self._graph, self.network.vertices)

    def spanning_tree(self) -> "RoadDistances":
        """Return the distances on a minimum spanning tree, which is `self` if there is no cycle."""
        if len(self.edges) < self.size:
            return self
        edges = self.edges[np.argsort(self.network.weights[self.edges], kind="stable")]
        self._run.check()
        forest = edges[spanning_forest(self.network.ends[edges], self.size)]
        return RoadDistances(self.network, self._run, forest)

    def has_shortcut_over(self, tree: "RoadDistances") -> bool:
        """Tell whether some edge is shorter than the tree's path between its ends."""
        starts, heads = self._graph.indptr, self._graph.indices
        longest = self._precision.widen(self._precision.from_units(self._graph.data))
        return tree is not self and any(
            (tree.row(vertex)[heads[start:end]] > longest[start:end]).any()
            for vertex, (start, end) in enumerate(pairwise(starts))
        )


def roads_of(network: Network, edges: Sequence[int] | None = None) -> RoadDistances:
    """Return the distances along a network's edges, or some of them, for use outside any run."""
    return RoadDistances(network, Run(), None if edges is None else np.array(edges, dtype=int))


def require_connected(graph: csr_array, names: tuple[str, ...]) -> None:
    components, component_of = csgraph.connected_components(graph, connection="strong")
    if components > 1:
        in_largest = int(np.bincount(component_of)[component_of].argmax())
        cut_off = [names[vertex] for vertex in np.flatnonzero(component_of != component_of[in_largest])]
        them = "it" if len(cut_off) == 1 else "them"
        raise InputError(
            f"The network is not connected: no path joins {listing(cut_off, most=12)} to "
            f"{names[in_largest]}. Add edges that reach {them}, or remove {them}."
        )
