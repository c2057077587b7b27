"""Cheap Steiner trees."""

import heapq
import math
from collections.abc import Iterable

import numpy as np

from boundwalk.solvers.design.cutting.candidates import Candidates

_EDGES_BETWEEN_CHECKS = 50_000


def kruskal(candidates: Candidates, among: np.ndarray) -> np.ndarray:
    """Return a minimum spanning forest of some of the candidates, taken in the order given.

    `solvers.spanning.spanning_forest` finds the same forest, but this is called many times on few edges,
    where setting up SciPy's sparse matrices makes a whole solve of SteinLib B about a fifth slower.
    """
    leader = list(range(candidates.size))
    forest = []
    for start in range(0, len(among), _EDGES_BETWEEN_CHECKS):
        candidates.run.check()
        block = among[start : start + _EDGES_BETWEEN_CHECKS]
        for edge, u, v in zip(block.tolist(), *candidates.ends[block].T.tolist(), strict=True):
            while u != leader[u]:
                leader[u] = u = leader[leader[u]]
            while v != leader[v]:
                leader[v] = v = leader[leader[v]]
            if u != v:
                leader[u] = v
                forest.append(edge)
    return np.array(forest, dtype=np.intp)


def dead_ends(candidates: Candidates, among: np.ndarray) -> np.ndarray:
    """Remove leaves that are not terminals until none is left. Return a mask of `among`: the edges lost."""
    ends = candidates.ends[among]
    degree = np.bincount(ends.ravel(), minlength=candidates.size)
    degree[candidates.terminals()] += 2
    # Once a vertex has one edge left, the sum of its edges' numbers is that edge's number.
    total = np.bincount(ends.ravel(), np.arange(len(among)).repeat(2), candidates.size).astype(np.intp)
    dead = np.zeros(len(among), dtype=bool)
    leaves = np.flatnonzero(degree == 1).tolist()
    for leaf in leaves:
        if degree[leaf] == 1:
            edge = total[leaf]
            dead[edge] = True
            for end in ends[edge].tolist():
                degree[end] -= 1
                total[end] -= edge
                if degree[end] == 1:
                    leaves.append(end)
    return dead


def spanning_tree(candidates: Candidates, vertices: Iterable[int]) -> np.ndarray:
    """Return the candidates in a minimum spanning tree of the vertices, without its dead ends."""
    inside = candidates.mask(vertices)[candidates.ends]
    tree = kruskal(candidates, np.flatnonzero(inside[:, 0] & inside[:, 1]))
    return tree[~dead_ends(candidates, tree)]


def grow_tree(candidates: Candidates, root: int, prices: np.ndarray) -> np.ndarray | None:
    """Grow a tree by the arcs' `prices`, and return the `spanning_tree` of its vertices, if there is one.

    With the costs as prices, it is within twice the optimum.
    """
    vertices = _nearest_terminal_first(candidates, root, prices.tolist())
    return None if vertices is None else spanning_tree(candidates, vertices)


def offer_tree(candidates: Candidates, root: int, prices: np.ndarray) -> bool:
    """Grow a tree by the arcs' `prices`, and tell whether it is a new incumbent."""
    tree = grow_tree(candidates, root, prices)
    return tree is not None and candidates.offer(candidates.edges[tree].tolist())


def _nearest_terminal_first(candidates: Candidates, root: int, prices: list[float]) -> set[int] | None:
    """Takahashi and Matsuyama, "An approximate solution for the Steiner problem in graphs".

    One run of Dijkstra's algorithm serves all terminals: each new path re-enters it at distance 0.
    """
    entering, tails = candidates.entering, candidates.tails.tolist()
    tree, waiting = {root}, set(candidates.terminals()) - {root}
    distance, previous = [math.inf] * candidates.size, [root] * candidates.size
    distance[root] = 0.0
    heap = [(0.0, root)]
    while waiting and heap:
        reach, vertex = heapq.heappop(heap)
        if reach > distance[vertex]:
            continue
        if vertex in waiting:
            while vertex not in tree:
                tree.add(vertex)
                waiting.discard(vertex)
                distance[vertex] = 0.0
                heapq.heappush(heap, (0.0, vertex))
                vertex = previous[vertex]
            continue
        candidates.run.check()
        for arc in entering[vertex]:
            other, further = tails[arc], reach + prices[arc ^ 1]
            if further < distance[other]:
                distance[other], previous[other] = further, vertex
                heapq.heappush(heap, (further, other))
    return None if waiting else tree
