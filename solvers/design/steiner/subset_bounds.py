"""What rules out a partial tree in the dynamic programme over subsets of the terminals.

A partial tree joins a subset to one vertex, its top. The rest of a whole tree leads from the root to that top
and to the terminals outside the subset. A subset is an integer, with bit t for the ascent's moat t.
"""

import numpy as np
from scipy.sparse import csgraph

from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.graph import SteinerGraph

# The root takes a bit too, and the sign bit stays clear.
_MOST_TERMINALS = 63
# How many arcs the searches from the terminals' neighbours may scan in all.
_NEIGHBOUR_WORK = 10_000_000


class SubsetBounds:
    """A lower bound on the rest of the tree, and an upper bound on what a partial tree may cost.

    The first takes the dual ascent as the future cost in Hougardy, Silvanus and Vygen, "Dijkstra meets
    Steiner: a fast exact goal-oriented Steiner tree algorithm". The second is their pruning rule.
    """

    def __init__(self, graph: SteinerGraph, ascent: DirectedAscent) -> None:
        self._graph = graph
        self.terminals = graph.renumber([moat.terminal for moat in ascent.moats])
        self.root = int(graph.renumber([ascent.root])[0])
        self.everything = (1 << len(self.terminals)) - 1
        self._potentials = np.zeros((graph.size, len(self.terminals)))
        reduced = graph.costs.copy()
        for column, moat in enumerate(ascent.moats):
            graph.candidates.run.check()
            by_vertex, given = np.zeros(graph.candidates.size), moat.potentials() if moat.raises else {}
            by_vertex[list(given)] = list(given.values())
            self._potentials[:, column] = potential = by_vertex[graph.vertices]
            reduced -= (potential[graph.heads] - potential[graph.tails]).clip(0)
        self._raised = self._potentials[self.terminals].diagonal()
        self.value = float(self._raised.sum())
        self.from_root = csgraph.dijkstra(graph.matrix(reduced.clip(0)), indices=self.root)
        self._reach = self._distances_to_rest()
        self._deepest = _SubsetTable(self._potentials[self.terminals], np.maximum, 0)
        self._nearest = _SubsetTable(self._reach[self.terminals], np.minimum, np.inf)

    @staticmethod
    def fits(graph: SteinerGraph) -> bool:
        return len(graph.terminals) <= _MOST_TERMINALS

    def _distances_to_rest(self) -> np.ndarray:
        """Return what suffices to link each vertex to any tree that holds a terminal: a column for each.

        The tree holds one of the terminal's neighbours too, and the farthest of them may still be nearer.
        """
        graph, run = self._graph, self._graph.candidates.run
        matrix, ends = graph.matrix(graph.costs), [*self.terminals, self.root]
        affordable = np.diff(graph.starts)[ends].sum() * len(graph.costs) <= _NEIGHBOUR_WORK
        reach = np.empty((graph.size, len(ends)))
        for column, terminal in enumerate(ends):
            run.check()
            reach[:, column] = csgraph.dijkstra(matrix, indices=terminal)
            if affordable:
                farthest = np.zeros(graph.size)
                for neighbour in graph.heads[graph.starts[terminal] : graph.starts[terminal + 1]]:
                    run.check()
                    farthest = np.maximum(farthest, csgraph.dijkstra(matrix, indices=neighbour))
                reach[:, column] = np.minimum(reach[:, column], farthest)
        return reach

    def depths(self, subsets: np.ndarray) -> np.ndarray:
        """Return how deep into each moat the terminals outside each subset lie."""
        return self._deepest.over(subsets ^ self.everything)

    def rest(self, depths: np.ndarray, tops: np.ndarray) -> np.ndarray:
        """Bound the rest: it enters each raised set that holds one of its vertices, and reaches the top."""
        return np.maximum(depths, self._potentials[tops]).sum(axis=1) + self.from_root[tops]

    def excess(self, subsets: np.ndarray, tops: np.ndarray, costs: np.ndarray) -> np.ndarray:
        """Return what partial trees cost beyond their share of `value`. It adds up when two are merged.

        A whole tree costs at least `value`, plus the excess, plus `from_root` at the top.
        """
        shares = (self._raised - self._potentials[tops]) * self._members(subsets)[:, :-1]
        return (costs - shares.sum(axis=1)).clip(0)

    def link(self, subsets: np.ndarray, tops: np.ndarray) -> np.ndarray:
        """Return what suffices to link partial trees to any rest, from their top or one of their terminals.

        So another partial tree for the same subset is useless if it costs more than the two together.
        """
        reach = np.minimum(self._reach[tops], self._nearest.over(subsets))
        return np.where(self._members(subsets), np.inf, reach).min(axis=1)

    def _members(self, subsets: np.ndarray) -> np.ndarray:
        """Return a row of bits for each subset. The last is the root's, and is 0."""
        octets = subsets.astype("<i8").view(np.uint8).reshape(-1, 8)
        return np.unpackbits(octets, axis=1, count=len(self.terminals) + 1, bitorder="little").view(bool)


class _SubsetTable:
    """The minimum or maximum of the rows in any subset, looked up for eight rows at a time."""

    def __init__(self, rows: np.ndarray, combine: np.ufunc, neutral: float) -> None:
        self._combine = combine
        self._tables = []
        for start in range(0, len(rows), 8):
            table = np.full((1, rows.shape[1]), neutral, dtype=float)
            for row in rows[start : start + 8]:
                table = np.concatenate([table, combine(table, row)])
            self._tables.append(table)

    def over(self, subsets: np.ndarray) -> np.ndarray:
        result = self._tables[0][subsets & 255]
        for place, table in enumerate(self._tables[1:], start=1):
            self._combine(result, table[subsets >> 8 * place & 255], out=result)
        return result
