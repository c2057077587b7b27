"""Shortest paths, computed only for the sources that a method asks about."""

from abc import ABC, abstractmethod
from itertools import pairwise

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.spanning import spanning_forest
from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.location.result import LocationRun
from boundwalk.solvers.wording import listing

# How many arcs Dijkstra's algorithm may scan between two checks of the time limit.
_ARCS_PER_CHECK = 1_000_000


class Distances(ABC):
    """A square table of distances, whose rows are computed `batch` at a time when they are asked for."""

    def __init__(self, size: int, batch: int, run: LocationRun) -> None:
        self.size = size
        self.batch = batch
        self._run = run
        # Rows that are never asked for are never touched, so they take no memory.
        self._table = np.empty((size, size))
        self._known = np.zeros(size, dtype=bool)

    def row(self, source: int) -> np.ndarray:
        if not self._known[source]:
            self._compute(np.array([source]))
        return self._table[source]

    def rows(self, sources: np.ndarray) -> np.ndarray:
        self._compute(sources)
        return self._table[sources]

    def all(self) -> np.ndarray:
        self._compute(np.arange(self.size))
        return self._table

    @abstractmethod
    def path(self, source: int, target: int) -> list[int]:
        """Return the vertices of a shortest path, both ends included."""

    @abstractmethod
    def _rows_from(self, sources: np.ndarray) -> np.ndarray: ...

    def _compute(self, sources: np.ndarray) -> None:
        known = self._known[sources]
        if known.all():
            return
        missing = np.unique(sources[~known])
        for start in range(0, len(missing), self.batch):
            self._run.check()
            batch = missing[start : start + self.batch]
            self._table[batch] = self._rows_from(batch)
            self._known[batch] = True


class GraphDistances(Distances):
    """The distances in a symmetric sparse graph, in which a stored zero is an arc of length 0.

    The graph holds its lengths in the units of `precision`, so that their sums are exact.
    """

    def __init__(self, graph: csr_array, run: LocationRun, precision: Precision = ROUNDED) -> None:
        size = graph.shape[0]
        super().__init__(size, max(1, _ARCS_PER_CHECK // (graph.nnz + 10 * size)), run)
        self._graph, self._precision = graph, precision
        self._predecessors: dict[int, np.ndarray] = {}

    def path(self, source: int, target: int) -> list[int]:
        if source not in self._predecessors:
            found = csgraph.dijkstra(self._graph, indices=source, return_predecessors=True)[1]
            self._predecessors[source] = found
        vertices = [int(target)]
        while vertices[-1] != source:
            vertices.append(int(self._predecessors[source][vertices[-1]]))
        return vertices[::-1]

    def _rows_from(self, sources: np.ndarray) -> np.ndarray:
        return self._precision.from_units(csgraph.dijkstra(self._graph, indices=sources))


class RoadDistances(GraphDistances):
    """The distances along some of a network's edges. Of parallel edges, only the shortest is kept."""

    def __init__(self, network: Network, edges: np.ndarray, run: LocationRun) -> None:
        self.network = network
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
        return RoadDistances(
            self.network, edges[spanning_forest(self.network.ends[edges], self.size)], self._run
        )

    def has_shortcut_over(self, tree: "RoadDistances") -> bool:
        """Tell whether some edge is shorter than the tree's path between its ends."""
        starts, heads = self._graph.indptr, self._graph.indices
        longest = self._precision.widen(self._precision.from_units(self._graph.data))
        return tree is not self and any(
            (tree.row(vertex)[heads[start:end]] > longest[start:end]).any()
            for vertex, (start, end) in enumerate(pairwise(starts))
        )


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
