"""Distances from a table: as it stands, or as shortest paths in the network that it describes."""

import math
from collections.abc import Callable

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.distances.base import Distances
from boundwalk.solvers.distances.graphs import GraphDistances, RoadDistances, require_connected
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.runs.run import Run

_LISTED_CELLS_PER_CHECK = 1_000_000
_MEASURED_CELLS_PER_CHECK = 250_000
# So many rows of a matrix come from Dijkstra's algorithm, which gives a run its first placements early.
_MOST_SINGLE_ROWS = 8
# Floyd and Warshall's algorithm works on so many pivots and rows at a time, to stay in the processor's cache.
_PIVOTS, _ROWS = 64, 32


class DirectDistances(Distances):
    """A table's entries as they stand, from its rows to its columns. It need not be square."""

    def __init__(self, table: DistanceTable, run: Run) -> None:
        super().__init__(len(table.rows), _LISTED_CELLS_PER_CHECK // len(table.columns), run)
        self._given = table

    def compute(self, sources: np.ndarray, limit: float = math.inf) -> np.ndarray:
        return self._given.block(sources)

    def to_target(self, target: int, limit: float = math.inf) -> np.ndarray:
        """Return every row's distance to one column."""
        return self._given.block(columns=np.array([target]))[:, 0]

    def nearest(self, targets: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        """Return each row's nearest among some columns, and its distance. With no route, it is any."""
        nearest = self._given.nearest(targets)
        return nearest, self._given.between(np.arange(self.size), nearest)


class PointDistances(Distances):
    """The distances between points. They keep the triangle inequality, so each edge is a shortest path."""

    def __init__(self, network: TableNetwork, run: Run) -> None:
        size = len(network.vertices)
        super().__init__(size, _MEASURED_CELLS_PER_CHECK // size, run)
        self.network = network

    def compute(self, sources: np.ndarray, limit: float = math.inf) -> np.ndarray:
        return np.array([self.network.lengths(source) for source in sources])

    def path(self, source: int, target: int) -> list[int]:
        return [int(source)] if source == target else [int(source), int(target)]

    def edges_along(self, path: list[int]) -> list[int]:
        stops = np.array(path)
        return list(self.network.edges_between(stops[:-1], stops[1:]).tolist())

    def require_connected(self) -> None:
        """Every two points are joined."""

    def spanning_tree(self) -> RoadDistances:
        """Return the distances on a minimum spanning tree, which Prim's algorithm finds in O(m²)."""
        outside, gaps = np.ones(self.size, dtype=bool), np.full(self.size, np.inf)
        parents, vertex = np.zeros(self.size, dtype=np.intp), 0
        for _ in range(self.size - 1):
            self._run.check()
            outside[vertex], gaps[vertex] = False, np.inf
            lengths = self.network.lengths(vertex)
            nearer = outside & (lengths < gaps)
            gaps[nearer], parents[nearer] = lengths[nearer], vertex
            vertex = int(gaps.argmin())
        edges = self.network.edges_between(np.arange(1, self.size), parents[1:])
        return RoadDistances(self.network, self._run, edges)

    def has_shortcut_over(self, tree: RoadDistances) -> bool:
        """Tell whether some edge is shorter than the tree's path between its ends."""
        widen = self.network.precision.widen
        return any(
            (tree.row(vertex) > widen(self.network.lengths(vertex))).any() for vertex in range(self.size)
        )


class MatrixDistances(PointDistances):
    """The distances through a matrix, in which a detour may be shorter than the cell."""

    def __init__(self, network: TableNetwork, values: np.ndarray, run: Run) -> None:
        super().__init__(network, run)
        self.batch = 1
        self._values = values
        given = np.isfinite(values)
        heads = np.broadcast_to(np.arange(self.size, dtype=np.int32), given.shape)[given]
        starts = np.append(0, given.sum(axis=1).cumsum()).astype(np.int32)
        units = network.precision.in_units(values[given])
        self._graph = csr_array((units, heads, starts), shape=values.shape)
        self._dijkstra = GraphDistances(self._graph, run, network.precision)

    def _keep(self, sources: np.ndarray) -> None:
        if not self._known[sources].all() and self._known.sum() + len(np.unique(sources)) > _MOST_SINGLE_ROWS:
            precision = self.network.precision
            units = _all_shortest_paths(precision.in_units(self._values), self._run.check)
            self._table = precision.from_units(units)
            self._known[:] = True
        super()._keep(sources)

    def compute(self, sources: np.ndarray, limit: float = math.inf) -> np.ndarray:
        return self._dijkstra.rows(sources)

    def path(self, source: int, target: int) -> list[int]:
        if self._known[source] and self._values[source, target] <= self._table[source, target]:
            return super().path(source, target)
        return self._dijkstra.path(source, target)

    def require_connected(self) -> None:
        if self._graph.nnz < self._values.size:
            require_connected(self._graph, self.network.vertices)


def _all_shortest_paths(values: np.ndarray, check: Callable[[], None]) -> np.ndarray:
    """Run Floyd and Warshall's algorithm on the upper triangle of a symmetric table, and mirror that."""
    table, size = values.copy(), len(values)
    for first in range(0, size, _PIVOTS):
        pivots = np.minimum(table[first : first + _PIVOTS], table[:, first : first + _PIVOTS].T)
        for pivot, row in enumerate(pivots, start=first):
            np.minimum(pivots, pivots[:, pivot, None] + row, out=pivots)
        for top in range(0, size, _ROWS):
            check()
            block = table[top : top + _ROWS, top:].copy()
            detours = np.empty_like(block)
            for row in pivots:
                np.add(row[top : top + _ROWS, None], row[top:], out=detours)
                np.minimum(block, detours, out=block)
            table[top : top + _ROWS, top:] = block
    return np.minimum(table, table.T)


def distances_of(network: Network, run: Run) -> RoadDistances | PointDistances:
    """Return the lengths of the shortest paths in a network."""
    if not isinstance(network, TableNetwork):
        return RoadDistances(network, run)
    values = network.table.values
    return PointDistances(network, run) if values is None else MatrixDistances(network, values, run)
