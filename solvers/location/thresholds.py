"""The binary search over the threshold z."""

import math

import numpy as np

from ..tolerance import just_below, widen
from .distances import Distances
from .model import Model

MOST_CANDIDATES = 200_000


class Thresholds:
    """Narrows the range [low, high] that holds the least z which some placement meets.

    `high` is always the cost of a placement, or infinity. The optimum is some weight times some distance.
    If there are few such candidates, each test halves their list. Otherwise it halves the range itself,
    and the search ends when a test just below `high` fails. `first`, if given, is tested before any other
    value: it is `low`, or infinity to test the limits alone.
    """

    def __init__(
        self,
        model: Model,
        distances: Distances,
        low: float = 0,
        high: float = math.inf,
        first: float | None = None,
    ) -> None:
        self.low, self.high = low, high
        self.first = first
        self.candidates = _candidates(model, distances, low, high)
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


def _candidates(model: Model, distances: Distances, low: float, high: float) -> np.ndarray | None:
    """Return each weight × distance from low up to high, sorted, or None if there are too many to list."""
    weights = model.instance.vertex_weights
    mutual = np.unique(model.instance.facility_weights)[1:]
    size = distances.size
    if np.count_nonzero(weights) * size + len(mutual) * size**2 // 2 > MOST_CANDIDATES:
        return None
    vertices, facilities = np.nonzero(weights)
    products = [np.zeros(1), (weights[vertices, facilities, None] * distances.rows(vertices)).ravel()]
    if len(mutual):
        products.append(np.outer(mutual, np.unique(distances.all())).ravel())
    values = np.concatenate(products)
    values = np.unique(np.append(values[(values >= low) & (values < just_below(high))], low))
    return values[np.append(True, values[1:] > widen(values[:-1]))]
