"""A local search for a team that is smaller than the record."""

from collections.abc import Callable
from random import Random

import numpy as np

from ..run import Run
from .inequalities import Inequalities

# A worker who has just been swapped stays put for so many turns.
_TABU_TURNS = 3
_TABU_PENALTY = 1e6
# Ties go to whoever has been left alone longest.
_AGE_PENALTY = 1e-7
_MOST_NEWCOMERS = 64
_MOST_INEQUALITIES = 32


class SwapSearch:
    """Swaps one worker at a time to lessen the weighted shortfall of the known inequalities.

    Those that stay violated grow heavier, which drives the search out of local minima. A team that meets them
    all goes to `test`, which either makes it the record or adds an inequality that it violates.
    """

    def __init__(
        self, known: Inequalities, run: Run, team: np.ndarray, test: Callable[[np.ndarray], object]
    ) -> None:
        self._known, self._run, self._team, self._test = known, run, team, test
        self._covered = known.cover[team].sum(axis=0)
        self._task_weights = np.ones_like(self._covered)
        self._set_weights = np.empty(0)
        self._turn = _TABU_TURNS
        self._swapped = np.zeros(len(team))
        self._random = Random(0)

    def advance(self, turns: int) -> None:
        known, run = self._known, self._run
        for _ in range(turns):
            run.check()
            movable = (self._team & ~known.essential).nonzero()[0]
            if run.proved or not len(movable):
                return
            self._turn += 1
            if fresh := len(known.needs) - len(self._set_weights):
                self._set_weights = np.append(self._set_weights, np.ones(fresh))
            shortfall = known.needs - known.takes @ self._team
            if np.count_nonzero(self._team) >= run.upper:
                self._drop(movable, shortfall)
            elif self._covered.all() and shortfall.max() <= 0:
                self._test(self._team)
            else:
                self._swap(movable, shortfall)

    def _drop(self, movable: np.ndarray, shortfall: np.ndarray) -> None:
        known = self._known
        harm = known.cover[movable] @ (self._task_weights * (self._covered == 1))
        harm = harm + np.maximum(shortfall + known.takes[:, movable].T, 0) @ self._set_weights
        self._toggle(movable[harm.argmin()])

    def _swap(self, movable: np.ndarray, shortfall: np.ndarray) -> None:
        known = self._known
        newcomers = self._newcomers(shortfall)
        coming, going = known.cover[newcomers], known.cover[movable]
        fragile, missing = (self._task_weights * (self._covered == times) for times in (1, 0))
        harm = ((1 - coming) * fragile) @ going.T - (coming @ missing)[:, None]
        tightest = np.argsort(-shortfall, kind="stable")[:_MOST_INEQUALITIES]
        takes = known.takes[tightest].T
        after = (shortfall[tightest] - takes[newcomers])[:, None] + takes[movable]
        harm = harm + np.maximum(after, 0) @ self._set_weights[tightest]
        penalty = (self._swapped > self._turn - _TABU_TURNS) * _TABU_PENALTY + self._swapped * _AGE_PENALTY
        row, column = divmod(int((harm + penalty[newcomers, None] + penalty[movable]).argmin()), len(movable))
        self._toggle(newcomers[row])
        self._toggle(movable[column])
        self._task_weights += self._covered == 0
        self._set_weights += known.takes @ self._team < known.needs

    def _newcomers(self, shortfall: np.ndarray) -> np.ndarray:
        """Return outsiders who would help one violated inequality, picked at random."""
        tasks, sets = (self._covered == 0).nonzero()[0], (shortfall > 0).nonzero()[0]
        pick = self._random.randrange(len(tasks) + len(sets))
        helps = (
            self._known.cover[:, tasks[pick]]
            if pick < len(tasks)
            else self._known.takes[sets[pick - len(tasks)]]
        )
        newcomers = (helps * ~self._team).nonzero()[0]
        if len(newcomers) > _MOST_NEWCOMERS:
            gain = helps[newcomers] + self._known.cover[np.ix_(newcomers, tasks)] @ self._task_weights[tasks]
            newcomers = newcomers[np.argsort(-gain, kind="stable")[:_MOST_NEWCOMERS]]
        return newcomers

    def _toggle(self, worker: int) -> None:
        self._team[worker] ^= True
        self._covered += self._known.cover[worker] * (1 if self._team[worker] else -1)
        self._swapped[worker] = self._turn
