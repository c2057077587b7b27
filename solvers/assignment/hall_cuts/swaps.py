"""A tabu search for a team that is smaller than the incumbent."""

from collections.abc import Callable
from random import Random

import numpy as np

from boundwalk.solvers.assignment.hall_cuts.inequalities import Inequalities
from boundwalk.solvers.assignment.result import AssignmentRun

# A worker who has just been swapped is not swapped again for this many turns.
_TABU_TURNS = 3
_TABU_PENALTY = 1e6
# Ties go to the worker who was swapped longest ago.
_AGE_PENALTY = 1e-7
_MOST_CANDIDATES = 64
_MOST_INEQUALITIES = 32


class SwapSearch:
    """Swaps one worker at a time to reduce the weighted shortfall of the inequalities found so far.

    An inequality gains weight while it stays violated, which drives the search out of local minima. A team
    that meets them all is passed to `test`, which either makes it the incumbent or adds an inequality that
    it violates.
    """

    def __init__(
        self,
        inequalities: Inequalities,
        run: AssignmentRun,
        team: np.ndarray,
        test: Callable[[np.ndarray], object],
    ) -> None:
        self._inequalities, self._run, self._team, self._test = inequalities, run, team, test
        self._covered = inequalities.cover[team].sum(axis=0)
        self._task_weights = np.ones_like(self._covered)
        self._set_weights = np.empty(0)
        self._turn = _TABU_TURNS
        self._last_swapped = np.zeros(len(team))
        self._random = Random(0)

    def advance(self, turns: int) -> None:
        inequalities, run = self._inequalities, self._run
        for _ in range(turns):
            run.check()
            movable = (self._team & ~inequalities.essential).nonzero()[0]
            if run.proved or not len(movable):
                return
            self._turn += 1
            if added := len(inequalities.sizes) - len(self._set_weights):
                self._set_weights = np.append(self._set_weights, np.ones(added))
            shortfall = inequalities.sizes - inequalities.coefficients @ self._team
            if np.count_nonzero(self._team) >= run.upper:
                self._drop(movable, shortfall)
            elif self._covered.all() and shortfall.max() <= 0:
                self._test(self._team)
            else:
                self._swap(movable, shortfall)

    def _drop(self, movable: np.ndarray, shortfall: np.ndarray) -> None:
        """Remove the worker whose loss adds the least weighted shortfall."""
        inequalities = self._inequalities
        cost = inequalities.cover[movable] @ (self._task_weights * (self._covered == 1))
        cost = cost + np.maximum(shortfall + inequalities.coefficients[:, movable].T, 0) @ self._set_weights
        self._toggle(movable[cost.argmin()])

    def _swap(self, movable: np.ndarray, shortfall: np.ndarray) -> None:
        """Make the best swap. `cost` has a row per worker who may join, and a column per leaver."""
        inequalities = self._inequalities
        candidates = self._candidates(shortfall)
        joining, leaving = inequalities.cover[candidates], inequalities.cover[movable]
        covered_once, uncovered = (self._task_weights * (self._covered == times) for times in (1, 0))
        cost = ((1 - joining) * covered_once) @ leaving.T - (joining @ uncovered)[:, None]
        tightest = np.argsort(-shortfall, kind="stable")[:_MOST_INEQUALITIES]
        coefficients = inequalities.coefficients[tightest].T
        after = (shortfall[tightest] - coefficients[candidates])[:, None] + coefficients[movable]
        cost = cost + np.maximum(after, 0) @ self._set_weights[tightest]
        is_tabu = self._last_swapped > self._turn - _TABU_TURNS
        penalty = is_tabu * _TABU_PENALTY + self._last_swapped * _AGE_PENALTY
        cost = cost + penalty[candidates, None] + penalty[movable]
        row, column = divmod(int(cost.argmin()), len(movable))
        self._toggle(candidates[row])
        self._toggle(movable[column])
        self._task_weights += self._covered == 0
        self._set_weights += inequalities.coefficients @ self._team < inequalities.sizes

    def _candidates(self, shortfall: np.ndarray) -> np.ndarray:
        """Pick a violated inequality at random, and return workers outside the team who help to meet it."""
        tasks, sets = (self._covered == 0).nonzero()[0], (shortfall > 0).nonzero()[0]
        pick = self._random.randrange(len(tasks) + len(sets))
        helps = (
            self._inequalities.cover[:, tasks[pick]]
            if pick < len(tasks)
            else self._inequalities.coefficients[sets[pick - len(tasks)]]
        )
        candidates = (helps * ~self._team).nonzero()[0]
        if len(candidates) > _MOST_CANDIDATES:
            gain = (
                helps[candidates]
                + self._inequalities.cover[np.ix_(candidates, tasks)] @ self._task_weights[tasks]
            )
            candidates = candidates[np.argsort(-gain, kind="stable")[:_MOST_CANDIDATES]]
        return candidates

    def _toggle(self, worker: int) -> None:
        self._team[worker] ^= True
        self._covered += self._inequalities.cover[worker] * (1 if self._team[worker] else -1)
        self._last_swapped[worker] = self._turn
