"""A linear programme that HiGHS solves again from its last basis, as rows and bounds change."""

import math
import sys
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import highspy
import numpy as np
from numpy.typing import ArrayLike

from boundwalk.solvers.runs.run import Run, Stopped

_STATUS = highspy.HighsModelStatus
# HiGHS's tolerances are absolute, so the largest cost is scaled to about this power of two.
_COST_EXPONENT = 10
_OPTIONS: dict[str, Any] = {
    "output_flag": False,
    "parallel": "off",
    "presolve": "off",
    "solver": "simplex",
    "dual_feasibility_tolerance": 1e-9,
}


@dataclass(frozen=True)
class Optimum:
    """`bound` is recomputed from the duals, so it is valid whatever tolerances HiGHS used.

    `safe_bound` also allows for the rounding in that computation, which matters once costs have many digits.
    Moving column j off its cheaper bound by 1 raises both by at least `abs(reduced_costs[j])`.
    """

    values: np.ndarray
    bound: float
    safe_bound: float
    reduced_costs: np.ndarray
    duals: np.ndarray
    activities: np.ndarray


class LinearProgram:
    """Minimise `costs · x` over columns with finite bounds, at first 0 and 1, under a run's clock."""

    def __init__(self, run: Run, costs: ArrayLike) -> None:
        self._run = run
        self._highs: Any = highspy.Highs()
        for name, value in _OPTIONS.items():
            self._highs.setOptionValue(name, value)

        def interrupt(_kind: Any, _message: str, _output: Any, answer: Any, _data: Any) -> None:
            answer.user_interrupt = run.must_stop()

        self._highs.setCallback(interrupt, None)
        self._highs.startCallback(highspy.cb.HighsCallbackType.kCallbackSimplexInterrupt)
        size = np.size(costs)
        self._all_columns = np.arange(size, dtype=np.int32)
        self._lower, self._upper = np.zeros(size), np.ones(size)
        self._highs.addVars(size, self._lower, self._upper)
        self.set_costs(costs)
        self.row_lower, self.row_upper = np.empty(0), np.empty(0)
        self._rows = np.empty(0, dtype=np.intp)
        self._columns = np.empty(0, dtype=np.intp)
        self._coefficients = np.empty(0)

    def set_costs(self, costs: ArrayLike) -> None:
        self._costs = np.array(costs, dtype=float)
        self._exponent = _COST_EXPONENT - math.frexp(np.abs(self._costs).max(initial=0))[1]
        self._highs.changeColsCost(len(self._costs), self._all_columns, np.ldexp(self._costs, self._exponent))

    def set_bounds(self, lower: ArrayLike, upper: ArrayLike) -> None:
        """Give every column its bounds."""
        self._lower, self._upper = np.array(lower, dtype=float), np.array(upper, dtype=float)
        self._highs.changeColsBounds(len(self._costs), self._all_columns, self._lower, self._upper)

    def add_rows(
        self,
        columns: Sequence[Any],
        lower: ArrayLike,
        upper: ArrayLike = math.inf,
        coefficients: Sequence[Any] | None = None,
    ) -> None:
        """Add a row for each list of distinct `columns`. Without `coefficients`, all are 1."""
        if len(columns):
            self.add_packed_rows(*pack_rows(columns, coefficients), lower, upper)

    def add_packed_rows(
        self, lengths: np.ndarray, columns: np.ndarray, values: np.ndarray, lower: ArrayLike, upper: ArrayLike
    ) -> None:
        """Add rows of these `lengths`, whose entries follow one another in `columns` and `values`."""
        least, most = np.full(len(lengths), lower, dtype=float), np.full(len(lengths), upper, dtype=float)
        self._highs.addRows(len(lengths), least, most, *_packed(lengths, columns, values))
        self._add_entries(len(self.row_lower) + np.arange(len(lengths)).repeat(lengths), columns, values)
        self.row_lower, self.row_upper = np.append(self.row_lower, least), np.append(self.row_upper, most)

    def add_columns(
        self, costs: np.ndarray, lengths: np.ndarray, rows: np.ndarray, values: np.ndarray
    ) -> None:
        """Add columns with the bounds 0 and 1. Their entries are packed as in `add_packed_rows`."""
        zeros, ones = np.zeros(len(costs)), np.ones(len(costs))
        self._highs.addCols(len(costs), zeros, zeros, ones, *_packed(lengths, rows, values))
        self._add_entries(rows, len(self._costs) + np.arange(len(costs)).repeat(lengths), values)
        self._lower, self._upper = np.append(self._lower, zeros), np.append(self._upper, ones)
        self._all_columns = np.arange(len(self._lower), dtype=np.int32)
        self.set_costs(np.append(self._costs, costs))

    def _add_entries(self, rows: np.ndarray, columns: np.ndarray, values: np.ndarray) -> None:
        self._rows, self._columns = np.append(self._rows, rows), np.append(self._columns, columns)
        self._coefficients = np.append(self._coefficients, values)

    def delete_rows(self, unwanted: np.ndarray) -> None:
        """Delete the rows of a boolean mask. The others keep their order."""
        self._highs.deleteRows(int(unwanted.sum()), np.flatnonzero(unwanted).astype(np.int32))
        kept, entries = ~unwanted, ~unwanted[self._rows]
        self.row_lower, self.row_upper = self.row_lower[kept], self.row_upper[kept]
        self._rows = (kept.cumsum() - 1)[self._rows[entries]]
        self._columns, self._coefficients = self._columns[entries], self._coefficients[entries]

    def solve(self) -> Optimum | None:
        """Return the optimum, or None if there is no feasible point. Raises `Stopped`."""
        status = self._simplex()
        if status not in (_STATUS.kOptimal, _STATUS.kInfeasible):
            # A warm start can fail numerically where a start from scratch does not.
            self._highs.clearSolver()
            status = self._simplex()
        if status == _STATUS.kInfeasible:
            return None
        if status != _STATUS.kOptimal:
            raise ArithmeticError(f"HiGHS ended with the status {self._highs.modelStatusToString(status)}.")
        solution = self._highs.getSolution()
        duals = np.ldexp(np.array(solution.row_dual, dtype=float), -self._exponent)
        sides = np.where(duals > 0, self.row_lower, self.row_upper)
        duals[np.isinf(sides)] = 0
        paid = duals[self._rows] * self._coefficients
        reduced = self._costs - np.bincount(self._columns, paid, len(self._costs))
        of_rows = duals * np.where(duals == 0, 0, sides)
        of_columns = reduced * np.where(reduced > 0, self._lower, self._upper)
        terms = np.concatenate([of_rows, of_columns])
        bound = float(terms.sum())
        # No number passes through more additions than this, and each errs by a fraction of all that is added.
        additions = np.count_nonzero(duals) + np.count_nonzero(of_columns) + 1
        error = additions * sys.float_info.epsilon * float(abs(terms).sum() + abs(paid).sum())
        values, activities = np.array(solution.col_value), np.array(solution.row_value)
        return Optimum(values, bound, bound - error, reduced, duals, activities)

    def _simplex(self) -> Any:
        self._run.check()
        # HiGHS counts its time limit over all solves.
        self._highs.setOptionValue("time_limit", self._highs.getRunTime() + self._run.seconds_left())
        _run_serially(self._highs)
        status = self._highs.getModelStatus()
        if status in (_STATUS.kInterrupt, _STATUS.kTimeLimit):
            raise Stopped
        return status


def pack_rows(
    columns: Sequence[Any], coefficients: Sequence[Any] | None
) -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return the rows' lengths, then their columns and their coefficients one row after another."""
    indexes = np.concatenate(columns)
    values = np.ones(len(indexes)) if coefficients is None else np.concatenate(coefficients).astype(float)
    return np.array([len(row) for row in columns]), indexes, values


def _packed(lengths: np.ndarray, indexes: np.ndarray, values: np.ndarray) -> tuple[Any, ...]:
    """Return rows or columns in the form that HiGHS takes."""
    return len(indexes), (np.cumsum(lengths) - lengths).astype(np.int32), indexes.astype(np.int32), values


def _run_serially(highs: Any) -> None:
    """Run a model, and leave HiGHS's scheduler as it was.

    The first model to run sets the scheduler's number of threads, and HiGHS refuses any later model that asks
    for another. So we use the caller's scheduler if there is one, and otherwise remove our own afterwards.
    With `parallel` off, the simplex method takes the same steps on any number of threads.
    """
    threads = highspy.Highs.getThreadSchedulerNumThreads()
    highs.setOptionValue("threads", threads or 1)
    try:
        highs.run()
    finally:
        if not threads:
            highspy.Highs.resetThreadScheduler(True)
