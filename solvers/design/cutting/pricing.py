"""A linear programme of which HiGHS sees only the edges that have been worth buying.

On a distance matrix, nearly all edges are too long ever to be bought, yet a cut crosses thousands of them.
"""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse

from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.programs.highs import LinearProgram, Optimum, pack_rows

# A vertex starts with this many more edges than the largest need.
_SPARE_NEIGHBOURS = 3
# Pricing takes time too, so it is used only where it leaves out at least this share of the edges.
_LEAST_LEFT_OUT = 0.6


def near_edges(candidates: Candidates) -> np.ndarray | None:
    """Return the mask of each vertex's cheapest edges and the incumbent's, or None if few others are left."""
    assert candidates.run.incumbent is not None
    near = np.isin(candidates.edges, candidates.run.incumbent[1]["edges"])
    neighbours = candidates.demands.most_paths + _SPARE_NEIGHBOURS
    near[[arc // 2 for arcs in candidates.entering for arc in arcs[:neighbours]]] = True
    return near if near.mean() <= 1 - _LEAST_LEFT_OUT else None


class PricedProgram:
    """Answers as a `LinearProgram` of all the columns would. Column j belongs to the edge `edge_of[j]`.

    The columns of an edge that is not `active` stay at 0 until one of them has a negative reduced cost.
    `priced_in` lists the edges to which that happened in the last solve.
    """

    def __init__(
        self, candidates: Candidates, costs: np.ndarray, edge_of: np.ndarray, first: np.ndarray
    ) -> None:
        self._run, self._edges_per_round = candidates.run, candidates.size
        self._costs, self._edge_of = costs, edge_of
        self.active = first.copy()
        self.priced_in: list[int] = []
        self._columns = np.flatnonzero(first[edge_of])
        self._program = LinearProgram(self._run, costs[self._columns])
        self._matrix = sparse.csr_array((0, len(costs)))
        self._lower, self._upper = np.zeros(len(costs)), np.ones(len(costs))

    @property
    def row_lower(self) -> np.ndarray:
        return self._program.row_lower

    def set_bounds(self, lower: ArrayLike, upper: ArrayLike) -> None:
        self._lower, self._upper = np.array(lower, dtype=float), np.array(upper, dtype=float)
        self._activate(np.flatnonzero(self._waiting() & (self._lower > 0)))

    def add_rows(
        self,
        columns: Sequence[Any],
        lower: ArrayLike,
        upper: ArrayLike = math.inf,
        coefficients: Sequence[Any] | None = None,
    ) -> None:
        if not len(columns):
            return
        lengths, indexes, values = pack_rows(columns, coefficients)
        starts = np.append(0, lengths.cumsum())
        rows = sparse.csr_array((values, indexes, starts), shape=(len(columns), len(self._costs)))
        self._matrix = sparse.vstack([self._matrix, rows], format="csr")
        seen = rows[:, self._columns]
        self._program.add_packed_rows(np.diff(seen.indptr), seen.indices, seen.data, lower, upper)

    def delete_rows(self, unwanted: np.ndarray) -> None:
        self._matrix = self._matrix[~unwanted]
        self._program.delete_rows(unwanted)

    def solve(self) -> Optimum | None:
        self.priced_in = []
        while True:
            optimum, waiting = self._program.solve(), self._waiting()
            if optimum is None:
                if not waiting.any():
                    return None
                # There are no prices to go by, so try the cheapest edges: they come first.
                wanted = np.flatnonzero(waiting)
                wanted = wanted[np.argsort(self._edge_of[wanted], kind="stable")][: len(self._columns) + 1]
            else:
                reduced = self._costs - optimum.duals @ self._matrix
                wanted = np.flatnonzero(waiting & (reduced < 0))
                if not len(wanted):
                    values = np.zeros(len(self._costs))
                    values[self._columns], reduced[self._columns] = optimum.values, optimum.reduced_costs
                    return replace(optimum, values=values, reduced_costs=reduced)
                wanted = wanted[np.argsort(reduced[wanted], kind="stable")][: self._edges_per_round]
                self.priced_in += dict.fromkeys(self._edge_of[wanted].tolist())
            self._activate(wanted)

    def _waiting(self) -> np.ndarray:
        return ~self.active[self._edge_of] & (self._upper > 0)

    def _activate(self, columns: np.ndarray) -> None:
        """Hand HiGHS all the columns of these columns' edges, and the bounds of all that it has."""
        if len(columns):
            edges = np.unique(self._edge_of[columns])
            self.active[edges] = True
            added = np.flatnonzero(np.isin(self._edge_of, edges))
            self._columns = np.append(self._columns, added)
            entries = self._matrix[:, added].tocsc()
            self._program.add_columns(
                self._costs[added], np.diff(entries.indptr), entries.indices, entries.data
            )
        self._program.set_bounds(self._lower[self._columns], self._upper[self._columns])
