"""The exact method: a search over the radius, in which each test is a cover of a few watched clients."""

import math
from typing import Protocol

import numpy as np

from boundwalk.solvers.algorithms.thresholds import middle
from boundwalk.solvers.center.cover_search.cover import Cover, CoverFinder, NoCover, filled_up
from boundwalk.solvers.center.cover_search.reductions import Core, reduce_cover
from boundwalk.solvers.center.cover_search.watchlist import Watchlist
from boundwalk.solvers.center.farthest_first.algorithm import FarthestFirstObserver, farthest_first
from boundwalk.solvers.center.model import Model, Proof
from boundwalk.solvers.center.result import CenterRun

# A radius within this share of one that was left undecided would most likely be undecided too.
_MARGIN = 0.01
_EFFORT_GROWTH = 3
# How many entries the tables that one test reduces may have in all, for each unit of effort.
_ENTRIES_PER_TEST = 100_000


class CoverSearchObserver(FarthestFirstObserver, Protocol):
    def radius_chosen(self, radius: float, watched: np.ndarray) -> None: ...
    def reduced(self, watched: np.ndarray, core: Core) -> None: ...
    def cover_found(self, sites: np.ndarray) -> None: ...
    def clients_left_out(self, left_out: np.ndarray, added: np.ndarray) -> None: ...
    def radius_undecided(self) -> None: ...


def cover_search(model: Model, run: CenterRun, observer: CoverSearchObserver) -> None:
    picked = farthest_first(model, run, observer)
    if not model.is_solved(run):
        watchlist = Watchlist(model)
        watchlist.add(np.array(picked), run)
        RadiusSearch(model, watchlist, run, observer).close_gap()


class RadiusSearch:
    """Narrows the range between the run's bounds until they meet.

    The radii near the optimum are by far the hardest to decide. So each test gets a limited effort, and
    the search first narrows the range on both sides of the radii that stay undecided. Only then does the
    effort grow. A run that is stopped thus has a good solution and a good bound.

    The search ends whatever rounding does. It tries only costs that occur, or a radius just below one. A
    failure lifts the lower bound past the radius, and after a success only lower radii are tried.
    """

    def __init__(
        self, model: Model, watchlist: Watchlist, run: CenterRun, observer: CoverSearchObserver
    ) -> None:
        self.model, self.watchlist, self.run, self.observer = model, watchlist, run, observer
        self.finder = CoverFinder(run)
        self.undecided: list[float] = []
        self.least_met: float | None = None
        free = np.setdiff1d(np.flatnonzero(model.allowed), model.forced)
        # The sites of the last cover, from which the next one starts.
        self.sites = filled_up(np.setdiff1d(model.best_sites, model.forced), free, model.budget)

    def close_gap(self) -> None:
        while not self.model.is_solved(self.run):
            self.run.check()
            radius = self._choose_radius()
            if radius is None:
                return
            if self.run.tracing:
                self.observer.radius_chosen(radius, self.watchlist.clients)
            if not self._test(radius):
                self.undecided.append(radius)
                if self.run.tracing:
                    self.observer.radius_undecided()

    def _choose_radius(self) -> float | None:
        """Return the middle one of the radii that are left to try, or None if there are none."""
        low, high = self.run.lower, self.run.upper
        self.watchlist.forget_from(high)
        radii = self.watchlist.radii(low)
        if not len(radii):
            # No watched client has a cost in the range, so one test will do for all of it.
            radii = np.array([self.run.precision.just_below(high)])
        if self.least_met is not None:
            radii = radii[radii < self.least_met]
        if not len(radii):
            return None
        self.undecided = [radius for radius in self.undecided if low <= radius < high]
        if self.undecided:
            above = radii[radii > max(self.undecided) * (1 + _MARGIN)]
            below = radii[radii < min(self.undecided) * (1 - _MARGIN)]
            if sides := [side for side in (above, below) if len(side)]:
                radii = max(sides, key=np.ptp)
            else:
                self.finder.effort *= _EFFORT_GROWTH
                self.undecided = []
        return middle(radii)

    def _test(self, radius: float) -> bool:
        """Cover the watched clients, and watch some that are left out. Tell whether that decided it."""
        run, watchlist = self.run, self.watchlist
        # Above a radius that could not be ruled out, only a cover is worth looking for.
        hopeless = radius > min(self.undecided, default=math.inf)
        entries_left = 0 if hopeless else self.finder.effort * _ENTRIES_PER_TEST
        while True:
            rows, reach = watchlist.reach(radius)
            outcome: Cover | NoCover | None = self.finder.try_swaps(reach, self.sites)
            if outcome is None and entries_left > 0:
                entries_left -= reach.nnz
                core = reduce_cover(reach, run)
                if run.tracing:
                    self.observer.reduced(watchlist.clients[rows], core)
                outcome = self.finder.decide(reach, core, self.sites)
            if outcome is None:
                return False
            if isinstance(outcome, NoCover):
                self._rule_out(radius, outcome._replace(rows=rows[outcome.rows]))
                return True
            if not self._watch_left_out(radius, outcome):
                self.least_met = radius
                return True

    def _watch_left_out(self, radius: float, cover: Cover) -> bool:
        """Offer a cover, and watch some clients that it leaves out. Tell whether there are any."""
        run, observer = self.run, self.observer
        self.sites = filled_up(cover.sites, self.sites, len(self.sites))
        opened = np.append(self.model.forced, self.sites)
        if run.tracing:
            observer.cover_found(opened)
        nearest, costs = self.model.offer(opened, run, observer)
        is_too_far = (costs > run.precision.widen(radius)) | np.isinf(costs)
        left_out = np.flatnonzero(is_too_far & ~self.watchlist.is_watched)
        if not len(left_out) or run.proved:
            return False
        added = _worst_of_each_site(left_out, nearest, costs)
        self.watchlist.add(added, run)
        if run.tracing:
            observer.clients_left_out(left_out, added)
        return True

    def _rule_out(self, radius: float, failure: NoCover) -> None:
        """Publish a failure's bound: the least radius at which its argument breaks down."""
        if failure.reason == "apart":
            bound = self.watchlist.sharing_radius(failure.rows)
        else:
            bound = self.watchlist.next_radius(failure.rows, radius)
        self.model.prove(
            Proof(failure.reason, self.watchlist.clients[failure.rows], bound), self.run, self.observer
        )


def _worst_of_each_site(clients: np.ndarray, nearest: np.ndarray, costs: np.ndarray) -> np.ndarray:
    """Return the costliest of some clients at each open site. They lie apart, so each adds something."""
    costliest_first = clients[np.argsort(-costs[clients], kind="stable")]
    return costliest_first[np.sort(np.unique(nearest[costliest_first], return_index=True)[1])]
