"""Finds distance limits to raise, none of them needlessly and none further than it must go."""

from bisect import bisect_left
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.distances.tables import distances_of
from boundwalk.solvers.location.backtracking import Guess, find_placement
from boundwalk.solvers.location.domains import Domains
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.runs.run import Run


class Imposed(NamedTuple):
    """The vertices that are `possible` for each facility, and the `radii` between facilities."""

    possible: np.ndarray
    radii: np.ndarray


class Relaxation:
    """Limit k keeps `facilities[k]` within `values[k]` of `targets[k]`: a facility if `is_mutual[k]`."""

    def __init__(self, instance: LocationInstance, run: Run) -> None:
        self._run, self._lengths = run, instance.length_precision
        self._distances = distances_of(instance.network, run)
        self._shape = instance.vertex_limits.shape[::-1]
        mutual = np.triu(np.isfinite(instance.facility_limits))
        table = np.hstack([instance.vertex_limits.T, np.where(mutual, instance.facility_limits, np.inf)])
        self.facilities, columns = np.nonzero(np.isfinite(table))
        self.values = table[self.facilities, columns]
        self.is_mutual = columns >= self._distances.size
        self.targets = np.where(self.is_mutual, columns - self._distances.size, columns)

    def least_raises(self, order: np.ndarray) -> dict[int, float]:
        """Keep as many limits as can be kept, in this order, and return a new value for each of the others.

        The limits are tried in blocks, and a block that fails is halved, as in Junker's "QuickXplain".
        """
        facilities = self._shape[0]
        kept = Imposed(np.ones(self._shape, dtype=bool), np.full((facilities, facilities), np.inf))
        placement = np.zeros(facilities, dtype=np.intp)
        blocks, failed = [order], []
        while blocks:
            block = blocks.pop()
            tried = self._impose(kept, block, self.values[block])
            if (found := self._place(tried)) is not None:
                kept, placement = tried, found
            elif len(block) == 1:
                failed.append(block[0])
            else:
                blocks += [block[len(block) // 2 :], block[: len(block) // 2]]
        return self._tighten(kept, np.array(failed, dtype=np.intp), placement)

    def _tighten(self, kept: Imposed, limits: np.ndarray, placement: np.ndarray) -> dict[int, float]:
        """Lower each raised limit in turn to the least distance that still leaves a placement."""
        values = np.array([self._span(limit, placement) for limit in limits])
        for place, limit in enumerate(limits):

            def suffices(value: float, place: int = place) -> bool:
                values[place] = value
                return self._place(self._impose(kept, limits, values)) is not None

            spans = self._spans(limit, kept)
            spans = spans[(spans > self.values[limit]) & (spans < values[place])]
            candidates = [*np.unique(spans).tolist(), values[place]]
            values[place] = candidates[bisect_left(candidates, True, hi=len(candidates) - 1, key=suffices)]
        return dict(zip(limits.tolist(), map(self._lengths.tidy, values.tolist()), strict=True))

    def _span(self, limit: int, placement: np.ndarray) -> float:
        target = self.targets[limit]
        end = placement[target] if self.is_mutual[limit] else target
        return float(self._distances.row(end)[placement[self.facilities[limit]]])

    def _spans(self, limit: int, kept: Imposed) -> np.ndarray:
        """Return every distance that a limit may have to span."""
        target = self.targets[limit]
        ends = np.flatnonzero(kept.possible[target]) if self.is_mutual[limit] else np.array([target])
        return self._distances.rows(ends)[:, kept.possible[self.facilities[limit]]]

    def _impose(self, imposed: Imposed, limits: np.ndarray, values: np.ndarray) -> Imposed:
        possible, radii = imposed.possible.copy(), imposed.radii.copy()
        for limit, value in zip(limits, self._lengths.widen(values), strict=True):
            self._run.check()
            facility, target = self.facilities[limit], self.targets[limit]
            if self.is_mutual[limit]:
                radii[facility, target] = radii[target, facility] = value
            else:
                possible[facility] &= self._distances.row(target) <= value
        return Imposed(possible, radii)

    def _place(self, imposed: Imposed) -> np.ndarray | None:
        if not imposed.possible.any(axis=1).all():
            return None
        if np.isinf(imposed.radii).all():
            # Independent facilities need no table of all distances, which is large.
            return np.asarray(imposed.possible.argmax(axis=1))
        run = self._run.silent()
        search: Search[Guess] = Search(run)
        domains = Domains(self._distances.all(), imposed.possible.copy(), imposed.radii, run)
        return find_placement(domains, search, search.node(None, 0, None))[0]
