"""A network's parts, bridges and shortest paths."""

from functools import cached_property
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.spanning import first_of_each_pair
from boundwalk.solvers.instances.network import Network


class Bridge(NamedTuple):
    """An edge on no cycle, and the vertices on one side of it."""

    edge: int
    side: np.ndarray


class Graph:
    """`edges` are the shortest of each bundle of parallel edges, and `matrix` holds their weights."""

    def __init__(self, network: Network) -> None:
        self.network = network
        self.size = len(network.vertices)
        by_length = np.argsort(network.weights, kind="stable")
        self.edges = by_length[first_of_each_pair(network.ends[by_length], self.size)]
        self.matrix = _both_ways(network.ends[self.edges], network.weights[self.edges], self.size)

    def names(self, vertices: np.ndarray) -> list[str]:
        return [self.network.vertices[vertex] for vertex in vertices.tolist()]

    def searches_within(self, work: int) -> int:
        """Return how many runs of Dijkstra's algorithm scan about `work` arcs, and at least 1."""
        return max(1, work // (int(self.matrix.nnz) + 10 * self.size))

    @cached_property
    def part_of(self) -> np.ndarray:
        """The number of each vertex's connected part, counted from the largest part."""
        labels = csgraph.connected_components(self.matrix, connection="strong")[1]
        return np.argsort(np.argsort(-np.bincount(labels), kind="stable"))[labels]

    @cached_property
    def parts(self) -> list[np.ndarray]:
        """The vertices of each connected part, the largest first."""
        return np.split(np.argsort(self.part_of, kind="stable"), np.cumsum(np.bincount(self.part_of))[:-1])

    def bridges(self) -> list[Bridge]:
        """Find the bridges: the edges of a depth-first tree that no other edge passes over."""
        ends, root = self.network.ends, self.size
        # An extra vertex joins the parts, so that one search visits them all.
        joined = np.vstack([ends, [(root, part[0]) for part in self.parts]])
        tree = _both_ways(joined, np.ones(len(joined)), root + 1)
        order, parent = csgraph.depth_first_order(tree, root)
        rank = np.argsort(order)
        lower = np.where(rank[ends[:, 0]] > rank[ends[:, 1]], ends[:, 0], ends[:, 1])
        upper = ends.sum(axis=1) - lower
        # Summed over a subtree, this counts the edges that leave it.
        leaving = (np.bincount(lower, minlength=root + 1) - np.bincount(upper, minlength=root + 1)).tolist()
        sizes = [1] * (root + 1)
        for vertex in order[:0:-1].tolist():
            leaving[parent[vertex]] += leaving[vertex]
            sizes[parent[vertex]] += sizes[vertex]
        found = np.flatnonzero((parent[lower] == upper) & (np.array(leaving)[lower] == 1))
        return [
            Bridge(edge, order[rank[top] : rank[top] + sizes[top]])
            for edge, top in zip(found.tolist(), lower[found].tolist(), strict=True)
        ]


def _both_ways(ends: np.ndarray, values: np.ndarray, size: int) -> csr_array:
    u, v = ends.T
    arcs = (np.concatenate([u, v], dtype=np.int32), np.concatenate([v, u], dtype=np.int32))
    return csr_array((np.tile(values, 2), arcs), shape=(size, size))
