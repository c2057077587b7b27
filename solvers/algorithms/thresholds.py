"""The binary search over a threshold z, for the problems that minimise a largest cost."""

import math

import numpy as np

from boundwalk.solvers.arithmetic.precision import Precision


class ThresholdSearch:
    """Narrows the range [low, high] that holds the least z which some solution meets.

    `high` is always the cost of a solution, or infinity. The optimum is some weight times some distance.
    If such `candidates` are listed, in order, each test halves them. Otherwise it halves the range itself,
    and the search ends when a test just below `high` fails. `first`, if given, is tested before any other
    value: it is `low`, or infinity to test the limits alone.

    The search ends whatever the tests report: a failure rules out z and all below it, and a success z and all
    above it, even if rounding has made the solution's cost come out higher.
    """

    def __init__(
        self,
        precision: Precision,
        candidates: np.ndarray | None,
        low: float = 0,
        high: float = math.inf,
        first: float | None = None,
    ) -> None:
        self.precision = precision
        self.low, self.high = low, high
        self.first = first
        self.candidates = candidates
        self.widest_range = (low, high)
        self._least_met = math.inf
        self._ceiling_tested = math.inf
        self._just_failed = False

    @property
    def just_below_high(self) -> float:
        """The highest z that is worth a test."""
        return self.precision.just_below(self._best)

    @property
    def unfinished(self) -> bool:
        return self.low < self._ceiling

    @property
    def _best(self) -> float:
        return min(self.high, self._least_met)

    @property
    def _ceiling(self) -> float:
        """Only a cost below this would be an improvement."""
        return self.precision.narrow(self._best)

    def choose(self) -> float:
        if self.first is not None:
            return self.first
        if self.candidates is not None:
            left = self.remaining_candidates()
            return middle(left) if len(left) else self.just_below_high
        # Halving alone would never end. A failure just below `high` proves it optimal, so try that
        # once for each value of `high`.
        if self._just_failed and self._ceiling_tested != self._ceiling:
            self._ceiling_tested = self._ceiling
            return self.just_below_high
        halfway = (self.low + self._best) / 2
        return halfway if self.low < halfway < self.just_below_high else self.just_below_high

    def failed(self, z: float) -> None:
        self._just_failed, self.first = self.first is None, None
        if z >= self.just_below_high:
            self.low = self.high
        elif self.candidates is None:
            self.low = z
        else:
            higher = self.candidates[self.candidates > self.precision.widen(z)]
            self.low = float(higher[higher < self._ceiling].min(initial=self.high))

    def succeeded(self, z: float, cost: float) -> None:
        self._just_failed, self.first = False, None
        self.high, self._least_met = min(self.high, cost), z
        if math.isinf(self.widest_range[1]):
            self.widest_range = (self.widest_range[0], cost)
        if not self.unfinished:
            self.low = self.high

    def remaining_candidates(self) -> np.ndarray:
        assert self.candidates is not None
        return self.candidates[(self.candidates >= self.low) & (self.candidates < self._ceiling)]


def middle(candidates: np.ndarray) -> float:
    """Return the middle one of some sorted values, or the lower of the two in the middle."""
    return float(candidates[(len(candidates) - 1) // 2])
