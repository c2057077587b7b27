"""The dynamic programme over subsets of the terminals.

Dreyfus and Wagner, "The Steiner problem in graphs", in the form of Erickson, Monma and Veinott,
"Send-and-split method for minimum-concave-cost network flows". A cheapest tree that joins a subset to a
vertex is two smaller ones that are merged at their common top, and a path from there. All subsets of one size
are handled together, as arrays.
"""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.steiner.graph import SteinerGraph, path_back
from boundwalk.solvers.design.steiner.subset_bounds import SubsetBounds
from boundwalk.solvers.design.steiner.trees import kruskal, spanning_tree

# The length of the arrays in one step between two checks of the clock.
_BATCH = 1 << 15
# The length of the scratch tables: a prime, since one is a hash table.
_TABLE = 1_048_573
# Every merger goes back to paths from single terminals, so even a narrow pass keeps this many of them.
_LEAST_PATHS = 1 << 14
# The excess is rounded down to this many steps, so that one integer sorts by top and then by excess.
_EXCESS_STEPS = 1 << 30
# Bounding a partial tree takes about as long as trying this many pairs or arcs.
_BOUND_WORK = 12


class _OutOfWork(Exception):
    pass


class PartialTree(NamedTuple):
    """`terminals` and `top` are the network's vertices, and `edges` are candidates."""

    terminals: list[int]
    top: int
    cost: float
    edges: np.ndarray


@dataclass(frozen=True, slots=True)
class PartialTrees:
    """Each joins its subset to its top. It has grown from the merger of the two that its `parts` number."""

    subsets: np.ndarray
    tops: np.ndarray
    costs: np.ndarray
    parts: np.ndarray
    # No whole tree that contains the partial one costs less.
    bounds: np.ndarray

    def __len__(self) -> int:
        return len(self.tops)

    def __getitem__(self, chosen: np.ndarray | slice) -> "PartialTrees":
        return PartialTrees(*(getattr(self, name)[chosen] for name in self.__slots__))

    @classmethod
    def joined(cls, groups: list["PartialTrees"]) -> "PartialTrees":
        return cls(*(np.concatenate([getattr(group, name) for group in groups]) for name in cls.__slots__))


@dataclass(frozen=True, slots=True)
class _Level:
    """The partial trees for one size of subset, numbered from `first` in the order of their `keys`."""

    trees: PartialTrees
    first: int
    excess: np.ndarray
    keys: np.ndarray
    starts: np.ndarray


class SubsetPass:
    """One pass of the programme, which keeps at most `width` partial trees for each size of subset.

    It keeps those of least bound. Once it has `finished`, no tree costs less than both `floor` and the one
    that it has found. So it is exact if it is wide enough, and a heuristic if not.
    """

    def __init__(self, graph: SteinerGraph, bounds: SubsetBounds, width: int, most_work: int) -> None:
        self._graph, self._bounds, self.width = graph, bounds, width
        self._run = graph.candidates.run
        self.floor = self._cutoff = self._limit = graph.candidates.cutoff()
        self._step = max(self._cutoff - bounds.value, tolerance.RELATIVE * self._cutoff) / _EXCESS_STEPS
        self.root = int(graph.vertices[bounds.root])
        self._work_left = most_work
        self._paths: dict[int, list[int]] = {}
        self.levels: list[_Level] = []
        self._degrees = np.diff(graph.starts)
        self._bits = np.zeros(graph.size, dtype=np.int64)
        self._bits[[*bounds.terminals, bounds.root]] = 1 << np.arange(len(bounds.terminals) + 1)
        cells = max(graph.size, min(_TABLE, graph.size << len(bounds.terminals)))
        self._cheapest, self._origins = np.full(cells, np.inf), np.zeros(cells, dtype=np.intp)
        self._seen_subsets, self._seen_costs = np.zeros(cells, dtype=np.int64), np.zeros(cells)

    @property
    def finished(self) -> bool:
        return len(self.levels) == len(self._bounds.terminals)

    def steps(self) -> Iterator[None]:
        """Add the level for each size of subset, from 1 up, unless the work runs out."""
        terminals = self._bounds.terminals
        zeros, no_parts = np.zeros(len(terminals)), np.full((len(terminals), 2), -1)
        singles = PartialTrees(self._bits[terminals], terminals, zeros, no_parts, zeros)
        with suppress(_OutOfWork):
            for size in range(1, len(terminals) + 1):
                self._limit = self._cutoff
                seeds = singles if size == 1 else self._gather(singles[:0], self._mergers(size), self.width)
                room = max(self.width, _LEAST_PATHS) if size == 1 else self.width
                self._add_level(self._gather(singles[:0], self._grown(seeds), room))
                yield

    def tree(self) -> np.ndarray | None:
        """Return the candidates in the cheapest whole tree of a finished pass, if it has found one."""
        last = self.levels[-1]
        whole = np.flatnonzero(last.trees.tops == self._bounds.root)
        if not len(whole):
            return None
        return spanning_tree(self._graph.candidates, self._vertices(last.first + int(whole[0])))

    def most_promising(self) -> PartialTree | None:
        """Return the partial tree of least bound in the last level, and of those the costliest."""
        graph, last = self._graph, self.levels[-1]
        if not len(last.trees):
            return None
        best = int(np.where(last.trees.bounds == last.trees.bounds.min(), last.trees.costs, -1).argmax())
        terminals = graph.vertices[self._bits & last.trees.subsets[best] > 0].tolist()
        inside = graph.candidates.mask(self._vertices(last.first + best))[graph.candidates.ends]
        edges = kruskal(graph.candidates, np.flatnonzero(inside.all(axis=1)))
        top = int(graph.vertices[last.trees.tops[best]])
        return PartialTree(terminals, top, float(last.trees.costs[best]), edges)

    def _vertices(self, number: int) -> np.ndarray:
        """Return the network's vertices in a partial tree. Its paths are not stored, but found again."""
        matrix, waiting, vertices = self._graph.matrix(self._graph.costs), [number], []
        for number in waiting:
            self._run.check()
            tree = self._numbered(number)
            parts = [part for part in tree.parts[0].tolist() if part >= 0]
            if number not in self._paths:
                start = self._numbered(parts[0]).tops if parts else np.flatnonzero(self._bits == tree.subsets)
                limit = tolerance.widen(tree.costs[0])
                found = csgraph.dijkstra(matrix, indices=start[0], limit=limit, return_predecessors=True)
                self._paths[number] = path_back(found[1], int(tree.tops[0]))
            vertices += self._paths[number]
            waiting += parts
        return self._graph.vertices[vertices]

    def _numbered(self, number: int) -> PartialTrees:
        level = next(level for level in reversed(self.levels) if level.first <= number)
        return level.trees[np.array([number - level.first])]

    def _add_level(self, trees: PartialTrees) -> None:
        excess = np.empty(len(trees))
        for part in self._slices(np.ones(len(trees), dtype=int)):
            excess[part] = self._bounds.excess(trees.subsets[part], trees.tops[part], trees.costs[part])
        keys = self._keys(trees.tops, excess)
        order = np.argsort(keys, kind="stable")
        self._run.check()
        first = sum(len(level.trees) for level in self.levels)
        starts = trees.tops[order].searchsorted(np.arange(self._graph.size))
        self.levels.append(_Level(trees[order], first, excess[order], keys[order], starts))

    def _keys(self, tops: np.ndarray, excess: np.ndarray) -> np.ndarray:
        return tops * _EXCESS_STEPS + (excess / self._step).clip(0, _EXCESS_STEPS - 1).astype(np.int64)

    def _gather(self, kept: PartialTrees, groups: Iterator[PartialTrees], most: int) -> PartialTrees:
        """Return the `most` partial trees of least bound. Dropping any lowers the limit for those to come."""
        waiting: list[PartialTrees] = []
        amount = 0
        for group in groups:
            waiting.append(group)
            amount += len(group)
            if amount > most:
                kept, waiting, amount = self._narrow([kept, *waiting], most), [], 0
        return self._narrow([kept, *waiting], most)

    def _narrow(self, groups: list[PartialTrees], most: int) -> PartialTrees:
        self._run.check()
        trees = PartialTrees.joined(groups)
        if len(trees) <= most:
            return trees
        self._run.check()
        dropped = np.partition(trees.bounds, most)[most]
        # Ties with the least bound that is dropped fill what room is left, or none at all might be kept.
        keep = trees.bounds < dropped
        keep[np.flatnonzero(trees.bounds == dropped)[: most - keep.sum()]] = True
        self.floor = min(self.floor, float(dropped))
        self._limit = min(self._limit, tolerance.widen(dropped) + self._step)
        return trees[keep]

    def _mergers(self, size: int) -> Iterator[PartialTrees]:
        """Merge every two partial trees that share their top, and no terminal, and whose excess allows it."""
        for smaller in range(1, size // 2 + 1):
            few, many = self.levels[smaller - 1], self.levels[size - smaller - 1]
            tops = few.trees.tops
            room = self._limit - self._bounds.value - self._bounds.from_root[tops] - few.excess
            starts, stops = many.starts[tops], many.keys.searchsorted(self._keys(tops, room), side="right")
            if few is many:
                stops = np.minimum(stops, np.arange(len(tops)))
            for left, right in self._ranges(starts, stops - starts):
                apart = np.flatnonzero(few.trees.subsets[left] & many.trees.subsets[right] == 0)
                yield self._merge(few, left[apart], many, right[apart])

    def _merge(self, few: _Level, left: np.ndarray, many: _Level, right: np.ndarray) -> PartialTrees:
        subsets, tops = few.trees.subsets[left] | many.trees.subsets[right], few.trees.tops[left]
        costs = few.trees.costs[left] + many.trees.costs[right]
        new = self._unseen(subsets, tops, costs)
        subsets, tops, costs = subsets[new], tops[new], costs[new]
        self._work_left -= len(left) + _BOUND_WORK * len(new)
        bounds = costs + self._bounds.rest(self._bounds.depths(subsets), tops)
        parts = np.column_stack([few.first + left[new], many.first + right[new]])
        return PartialTrees(subsets, tops, costs, parts, bounds)[np.flatnonzero(bounds < self._limit)]

    def _unseen(self, subsets: np.ndarray, tops: np.ndarray, costs: np.ndarray) -> np.ndarray:
        """Return the positions of the mergers, but for those that a hash table knows to be no improvement.

        The table forgets on a collision. One subset has a different slot for each top.
        """
        slots = (subsets % _TABLE * self._graph.size + tops) % len(self._seen_costs)
        new = np.flatnonzero((self._seen_subsets[slots] != subsets) | (costs < self._seen_costs[slots]))
        self._seen_subsets[slots[new]], self._seen_costs[slots[new]] = subsets[new], costs[new]
        return new

    def _grown(self, seeds: PartialTrees) -> Iterator[PartialTrees]:
        """Grow the seeds, for as many subsets at a time as the scratch tables have rows."""
        order = np.argsort(seeds.subsets, kind="stable")
        self._run.check()
        seeds = seeds[order]
        rows = len(self._cheapest) // self._graph.size
        starts = np.flatnonzero(np.diff(seeds.subsets, prepend=0))[::rows].tolist()
        for start, stop in pairwise([*starts, len(seeds)]):
            yield self._grow(seeds[start:stop])

    def _grow(self, seeds: PartialTrees) -> PartialTrees:
        """Move the tops along edges, by Bellman and Ford's method. A cell is a subset's row and a top."""
        graph, cheapest, size = self._graph, self._cheapest, self._graph.size
        self._run.check()
        subsets, rows = np.unique(seeds.subsets, return_inverse=True)
        depths, caps = self._bounds.depths(subsets), np.full(len(subsets), np.inf)
        self._lower_caps(caps, subsets, rows, seeds.tops, seeds.costs)
        reached, hopeful = [], []

        def improve(rows: np.ndarray, tops: np.ndarray, costs: np.ndarray, origins: np.ndarray) -> np.ndarray:
            cells = rows * size + tops
            better = np.flatnonzero((costs < cheapest[cells]) & (costs <= caps[rows]))
            np.minimum.at(cheapest, cells[better], costs[better])
            better = better[costs[better] == cheapest[cells[better]]]
            self._origins[cells[better]] = origins[better]
            reached.append(cells[better])
            self._work_left -= _BOUND_WORK * len(better)
            bounds = costs[better] + self._bounds.rest(depths[rows[better]], tops[better])
            return cells[better[bounds < self._limit]]

        every = self._ranges(np.arange(len(seeds)), np.ones(len(seeds), dtype=int))
        frontier = [improve(rows[some], seeds.tops[some], seeds.costs[some], some) for _, some in every]
        while frontier:
            hopeful.append(cells := _distinct(frontier))
            rows, tops = np.divmod(cells, size)
            # A top that has come to another terminal must merge with it before it goes on.
            degrees = self._degrees[tops] * (self._bits[tops] & ~subsets[rows] == 0)
            costs, origins = cheapest[cells], self._origins[cells]
            frontier = [
                improve(rows[at], graph.heads[arcs], costs[at] + graph.costs[arcs], origins[at])
                for at, arcs in self._ranges(graph.starts[tops], degrees)
            ]
        cells = _distinct(hopeful)
        (rows, tops), costs = np.divmod(cells, size), cheapest[cells]
        cheapest[np.concatenate(reached)] = np.inf
        self._lower_caps(caps, subsets, rows, tops, costs)
        bounds = np.empty(len(cells))
        for part in self._slices(np.ones(len(cells), dtype=int)):
            bounds[part] = costs[part] + self._bounds.rest(depths[rows[part]], tops[part])
        trees = PartialTrees(subsets[rows], tops, costs, seeds.parts[self._origins[cells]], bounds)
        return trees[np.flatnonzero(costs <= caps[rows])]

    def _lower_caps(
        self, caps: np.ndarray, subsets: np.ndarray, rows: np.ndarray, tops: np.ndarray, costs: np.ndarray
    ) -> None:
        """Lower what a partial tree of each subset may cost.

        A tree that holds every terminal is complete, so nothing remains to be linked to it.
        """
        if subsets[0] != self._bounds.everything:
            self._work_left -= _BOUND_WORK * len(rows)
            for part in self._slices(np.ones(len(rows), dtype=int)):
                linked = costs[part] + self._bounds.link(subsets[rows[part]], tops[part])
                np.minimum.at(caps, rows[part], tolerance.widen(linked))

    def _slices(self, counts: np.ndarray) -> Iterator[slice]:
        """Split the counts into runs that sum to about one batch, and check the clock before each."""
        totals = counts.cumsum()
        if len(totals) and totals[-1]:
            cuts = totals.searchsorted(np.arange(_BATCH, totals[-1], _BATCH)).tolist()
            for start, stop in pairwise([0, *cuts, len(counts)]):
                self._run.check()
                yield slice(start, stop)

    def _ranges(self, starts: np.ndarray, counts: np.ndarray) -> Iterator[tuple[np.ndarray, np.ndarray]]:
        """List `counts[i]` numbers from `starts[i]` up, for every i. Yield the i and the numbers."""
        for part in self._slices(counts):
            some = counts[part]
            owners = np.arange(len(some)).repeat(some)
            self._work_left -= len(owners)
            if self._work_left < 0:
                raise _OutOfWork
            yield owners + part.start, np.arange(len(owners)) + (starts[part] - some.cumsum() + some)[owners]


def _distinct(groups: list[np.ndarray]) -> np.ndarray:
    """Sorting is several times as fast here as `np.unique`, which hashes."""
    cells = np.sort(np.concatenate(groups))
    return cells[np.diff(cells, prepend=-1) > 0]
