"""The binary search over the threshold z."""

import math
from typing import Any

import numpy as np

from ..tolerance import just_below, widen
from ..wording import count, number
from .distances import Distances
from .model import Model

MOST_CANDIDATES = 200_000


class Thresholds:
    """Narrows [low, high] round the least z that can be met; `high` is always a placement's cost, or inf.

    The optimum is some weight times some distance. Where those candidates are few it halves their
    list. Otherwise it halves the interval itself, and ends when a test just below `high` fails.
    `first`, if given, is tried before all that: `low`, or inf to test the limits alone.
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
        self._first = first
        self._candidates = _candidates(model, distances, low, high)
        self._span = (low, high)
        self._challenged = math.inf
        self._just_failed = False

    @property
    def open(self) -> bool:
        return self.low < just_below(self.high)

    def choose(self) -> float:
        if self._first is not None:
            return self._first
        if self._candidates is not None:
            left = self._left()
            return float(left[(len(left) - 1) // 2]) if len(left) else just_below(self.high)
        if self._just_failed and self._challenged != self.high:
            self._challenged = self.high
            return just_below(self.high)
        return min((self.low + self.high) / 2, just_below(self.high))

    def failed(self, z: float) -> None:
        self._just_failed, self._first = self._first is None, None
        if self._candidates is not None:
            z = self._candidates[self._candidates > widen(z)].min(initial=math.inf)
        self.low = float(z) if z < just_below(self.high) else self.high

    def met(self, cost: float) -> None:
        self._just_failed, self._first = False, None
        self.high = cost
        if math.isinf(self._span[1]):
            self._span = (self._span[0], cost)
        if not self.open:
            self.low = cost

    def reason(self, z: float) -> str:
        """Tell why z is the one to try."""
        if math.isinf(z):
            return "Try the limits alone, with no threshold on cost"
        if self._first is not None:
            return f"Try the lower bound first, z = {number(z)}"
        if z == just_below(self.high):
            return f"Try z just below the best cost so far, {number(self.high)}"
        if self._candidates is None:
            return f"Try z = {number(z)}, halfway from {number(self.low)} to {number(self.high)}"
        left = len(self._left())
        which = f"the middle of {count(left, 'candidate')}" if left > 1 else "the last candidate"
        return f"Try z = {number(z)}, {which} left"

    def lesson(self, z: float, where: str = "") -> str:
        """Tell what the failure at z has shown."""
        if math.isinf(self.low):
            return f"No placement{where} exists even at the highest z, so the limits themselves are at fault."
        if not self.open:
            return f"That z cannot be met{where}, and nothing else is left below {number(self.high)}."
        return (
            f"No placement{where} meets z = {number(z)}, so none meets a lower z: the optimum{where} is at "
            f"least {number(self.low)}."
        )

    def picture(self, z: float | None = None) -> dict[str, Any]:
        """Return an event's field `range`: [place from 0 to 1, value] for low, high and, if given, z."""
        values = (self.low, self.high) if z is None else (self.low, self.high, z)
        return {"range": [[self._place(value), value] for value in values]}

    def _left(self) -> np.ndarray:
        assert self._candidates is not None
        return self._candidates[(self._candidates >= self.low) & (self._candidates < just_below(self.high))]

    def _place(self, value: float) -> float:
        if self._candidates is not None:
            return float((self._candidates < just_below(value)).sum() / max(1, len(self._candidates)))
        start, end = self._span
        return 1.0 if value >= end else (value - start) / (end - start)


def _candidates(model: Model, distances: Distances, low: float, high: float) -> np.ndarray | None:
    """Return the distinct products from low to high in order, or None if there are too many to list."""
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
