"""The candidates as a sparse graph, for SciPy's shortest paths."""

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.algorithms.spanning import first_of_each_pair
from boundwalk.solvers.design.cutting.candidates import Candidates


class SteinerGraph:
    """The vertices that still have an edge, renumbered from 0, and the cheapest edge between each two.

    Vertex v is the network's `vertices[v]`. Its arcs are those from `starts[v]` up to `starts[v + 1]`, and
    arc a runs along the candidate `edges[a]`.
    """

    def __init__(self, candidates: Candidates) -> None:
        self.candidates = candidates
        self.vertices = np.union1d(candidates.tails, candidates.terminals())
        self.size = len(self.vertices)
        self.terminals = self.renumber(candidates.terminals())
        edges = first_of_each_pair(candidates.ends, candidates.size)
        arcs = np.concatenate([2 * edges, 2 * edges + 1])
        keys = self.renumber(candidates.tails[arcs]) * self.size + self.renumber(candidates.heads[arcs])
        order = np.argsort(keys)
        self.edges = arcs[order] // 2
        self.tails, self.heads = np.divmod(keys[order], self.size)
        self.starts = self.tails.searchsorted(np.arange(self.size + 1))
        self.costs = candidates.costs[self.edges]
        candidates.run.check()

    def renumber(self, vertices: list[int] | np.ndarray) -> np.ndarray:
        """Return the numbers here of some of the network's vertices, which must be in this graph."""
        return self.vertices.searchsorted(vertices)

    def matrix(self, lengths: np.ndarray) -> csr_array:
        """Return the graph with a length for each arc. A stored zero is an arc of length 0."""
        indexes = self.heads.astype(np.int32), self.starts.astype(np.int32)
        return csr_array((lengths, *indexes), shape=(self.size, self.size))


def path_back(predecessors: np.ndarray, vertex: int) -> list[int]:
    """Return the vertices of a shortest path that SciPy has found, from `vertex` back to its source."""
    path = [vertex]
    while predecessors[path[-1]] >= 0:
        path.append(int(predecessors[path[-1]]))
    return path
