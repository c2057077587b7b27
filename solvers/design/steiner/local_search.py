"""Iterated local search over a tree's forks: the vertices, other than terminals, at which it branches.

Given its forks, a tree is a minimum spanning tree of them and the terminals, with shortest paths as edges.
So every key path is the best there is, and the search only has to add, drop and move forks.
"""

import math
import random
from collections import OrderedDict
from collections.abc import Iterator
from itertools import compress
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.steiner.graph import SteinerGraph, path_back
from boundwalk.solvers.design.steiner.trees import spanning_tree

# How many distances may be held at once. A tree has fewer forks than terminals.
_MOST_DISTANCES = 20_000_000
# In array cells: the cost of a few calls of NumPy by themselves, and of a vertex in Dijkstra's algorithm.
_CALL_WORK = 4_000
_DIJKSTRA_WORK = 50
_LARGE_GRAPH = 10_000
_MOST_SHAKEN = 4
# The search moves on to a tree that costs more by about this share of a short path.
_TEMPERATURE = 0.1


class _Skeleton(NamedTuple):
    """A spanning tree of `keys`, the terminals and then the forks.

    Each of its `paths` is a key's position, its parent's, and their distance. Parents come first.
    """

    keys: list[int]
    paths: list[tuple[int, int, float]]
    cost: float


class ForkSearch:
    """`work` counts array cells, so that a search takes the same steps on any machine."""

    def __init__(self, graph: SteinerGraph, start: np.ndarray) -> None:
        """Begin with the forks of the tree `start`, which is given as candidates."""
        self._graph, self.candidates, self._run = graph, graph.candidates, graph.candidates.run
        self._terminals: list[int] = graph.terminals.tolist()
        self._matrix = graph.matrix(graph.costs)
        self._rows: OrderedDict[int, np.ndarray] = OrderedDict()
        self._random = random.Random(0)
        self._best = math.inf
        self.work = self.shakes = 0
        degrees = np.bincount(graph.renumber(graph.candidates.ends[start].ravel()), minlength=graph.size)
        degrees[self._terminals] = 0
        self._current = self._span(np.flatnonzero(degrees > 2).tolist())

    @staticmethod
    def fits(graph: SteinerGraph) -> bool:
        return 2 * len(graph.terminals) * graph.size <= _MOST_DISTANCES

    def improve(self, most_work: float, patience: int) -> Iterator[np.ndarray]:
        """Yield ever cheaper trees, as candidates, until `patience` shakes in a row have been in vain.

        A large graph is given more work in proportion, or the search would hardly get to move.
        """
        stop, failures = self.work + most_work * max(1, self._graph.size / _LARGE_GRAPH), 0
        trial = self._descend(self._current, [], stop)
        while True:
            lengths = sorted(length for _, _, length in self._current.paths)
            allowance = _TEMPERATURE * lengths[len(lengths) // 4] * self._random.expovariate(1)
            if trial.cost <= self._current.cost + allowance:
                self._current = trial
            if tolerance.below(trial.cost, self._best):
                self._best, failures = trial.cost, 0
                yield self._tree(trial)
            if failures >= patience or self.work >= stop:
                return
            failures += 1
            trial = self._descend(*self._shake(), stop)

    def _shake(self) -> tuple[_Skeleton, list[int]]:
        """Drop a few forks near a random key. Return what is left, and those forks."""
        self.shakes += 1
        distances = self._distances(self._random.choice(self._current.keys))
        forks = self._forks(self._current)
        forks.sort(key=lambda fork: distances[fork] * self._random.uniform(1, 2))
        dropped = self._random.randint(1, _MOST_SHAKEN)
        return self._span(forks[dropped:]), forks[:dropped]

    def _forks(self, skeleton: _Skeleton) -> list[int]:
        return skeleton.keys[len(self._terminals) :]

    def _descend(self, skeleton: _Skeleton, barred: list[int], stop: float) -> _Skeleton:
        """Add the fork that saves most and is not `barred`, again and again."""
        while self.work < stop:
            savings = self._savings(skeleton)
            savings[[*skeleton.keys, *barred]] = 0
            if savings.max() <= 0:
                break
            trial = self._span([*self._forks(skeleton), int(savings.argmax())])
            if not tolerance.below(trial.cost, skeleton.cost):
                break
            skeleton = trial
        return skeleton

    def _span(self, forks: list[int]) -> _Skeleton:
        """Return the minimum spanning tree, without the forks at which it would not branch."""
        while True:
            skeleton = self._prim([*self._terminals, *forks])
            degrees = np.bincount([end for path in skeleton.paths for end in path[:2]])[
                len(self._terminals) :
            ]
            if (degrees > 2).all():
                return skeleton
            forks = list(compress(forks, degrees > 2))

    def _prim(self, keys: list[int]) -> _Skeleton:
        columns = np.array(keys)
        reach, parents = np.full(len(keys), math.inf), np.zeros(len(keys), dtype=int)
        joined, paths, key = np.zeros(len(keys)), [], 0
        for _ in range(len(keys) - 1):
            joined[key] = reach[key] = math.inf
            row = self._distances(keys[key])[columns] + joined
            parents[row < reach] = key
            np.minimum(reach, row, out=reach)
            key = int(reach.argmin())
            paths.append((key, int(parents[key]), float(reach[key])))
        self.work += len(keys) * (len(keys) + _CALL_WORK)
        self._run.check()
        return _Skeleton(keys, paths, math.fsum(length for _, _, length in paths))

    def _savings(self, skeleton: _Skeleton) -> np.ndarray:
        """Return what adding each vertex as a fork would save, for all vertices at once.

        Chin and Houck, "Algorithms for updating minimal spanning trees": join the vertex to every key, and
        then, from the leaves up, drop the longest path of each cycle.
        """
        longest = [self._distances(key) for key in skeleton.keys]
        savings = -longest[0]
        for key, parent, length in reversed(skeleton.paths):
            self._run.check()
            through = np.maximum(longest[key], length)
            savings += np.maximum(through, longest[parent]) - self._distances(skeleton.keys[key])
            longest[parent] = np.minimum(through, longest[parent], out=through)
        self.work += len(longest) * (self._graph.size + _CALL_WORK)
        return savings

    def _distances(self, vertex: int) -> np.ndarray:
        """Return the distances from a vertex. Those to vertices out of reach are large, but finite."""
        graph, rows = self._graph, self._rows
        if vertex in rows:
            rows.move_to_end(vertex)
            return rows[vertex]
        self._run.check()
        self.work += _DIJKSTRA_WORK * graph.size + len(graph.costs) + 10 * _CALL_WORK
        if len(rows) * graph.size > _MOST_DISTANCES:
            rows.popitem(last=False)
        rows[vertex] = np.minimum(csgraph.dijkstra(self._matrix, indices=vertex), graph.costs.sum())
        return rows[vertex]

    def _tree(self, skeleton: _Skeleton) -> np.ndarray:
        graph, vertices = self._graph, []
        for key, parent, length in skeleton.paths:
            self._run.check()
            _, predecessors = csgraph.dijkstra(
                self._matrix, indices=skeleton.keys[parent], limit=length, return_predecessors=True
            )
            vertices += path_back(predecessors, skeleton.keys[key])
        return spanning_tree(graph.candidates, graph.vertices[vertices])
