"""The binary search over a threshold z, for the problems that minimise a largest cost."""

import math

import numpy as np

from .tolerance import just_below, widen


class ThresholdSearch:
    """Narrows the range [low, high] that holds the least z which some solution meets.

    `high` is always the cost of a solution, or infinity. The optimum is some weight times some distance.
    If such `candidates` are listed, in order, each test halves them. Otherwise it halves the range itself,
    and the search ends when a test just below `high` fails. `first`, if given, is tested before any other
    value: it is `low`, or infinity to test the limits alone.
    """

    def __init__(
        self,
        candidates: np.ndarray | None,
        low: float = 0,
        high: float = math.inf,
        first: float | None = None,
    ) -> None:
        self.low, self.high = low, high
        self.first = first
        self.candidates = candidates
        self.widest_range = (low, high)
        self._high_tested_below = math.inf
        self._just_failed = False

    @property
    def unfinished(self) -> bool:
        return self.low < just_below(self.high)

    def choose(self) -> float:
        if self.first is not None:
            return self.first
        if self.candidates is not None:
            left = self.remaining_candidates()
            return float(left[(len(left) - 1) // 2]) if len(left) else just_below(self.high)
        # Halving alone would never end. A failure just below `high` proves it optimal, so try that
        # once for each value of `high`.
        if self._just_failed and self._high_tested_below != self.high:
            self._high_tested_below = self.high
            return just_below(self.high)
        return min((self.low + self.high) / 2, just_below(self.high))

    def failed(self, z: float) -> None:
        self._just_failed, self.first = self.first is None, None
        if self.candidates is not None:
            z = self.candidates[self.candidates > widen(z)].min(initial=math.inf)
        self.low = float(z) if z < just_below(self.high) else self.high

    def succeeded(self, cost: float) -> None:
        self._just_failed, self.first = False, None
        self.high = cost
        if math.isinf(self.widest_range[1]):
            self.widest_range = (self.widest_range[0], cost)
        if not self.unfinished:
            self.low = cost

    def remaining_candidates(self) -> np.ndarray:
        assert self.candidates is not None
        return self.candidates[(self.candidates >= self.low) & (self.candidates < just_below(self.high))]
