"""How the numbers of an instance are compared: exactly if they are whole or decimal, else with a tolerance.

A float cannot hold 0.1, so sums of decimals drift. Counted in *units* of their last decimal place they are
whole numbers, which floats add without error. So long sums are made in units, and the result of a short
calculation is snapped to the float of the decimal that it stands for. Equal values are then equal floats.
"""

import math
from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property
from itertools import count

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.tolerance import Values

# A float holds every whole number below the first, and every decimal of fewer units than the second.
_WHOLE_RANGE = 2.0**53
_DECIMAL_RANGE = 1e15
# 10²² is the largest power of ten that a float holds exactly.
_MOST_DECIMALS = 22
_PUBLISHED_DIGITS = 13
_VALUES_AT_ONCE = 2**15


@dataclass(frozen=True)
class Precision:
    """Every number is a multiple of `step` units, and a unit is 10^−`decimals`.

    A `step` of 0 says that the numbers are not decimals, such as square roots. They are compared with the
    tolerance, and so is a value that has too many digits for a float.
    """

    decimals: int = 0
    step: int = 0

    @classmethod
    def of(cls, *arrays: np.ndarray) -> "Precision":
        """Return the precision of some non-negative numbers, and of their sums. Infinity is ignored."""
        decimals = 0
        for values in _finite_batches(arrays):
            if not _fit(values, decimals).all():
                needed = _decimals_needed(values)
                if needed is None:
                    return ROUNDED
                decimals = max(decimals, needed)
        return cls(decimals, _common_step(arrays, decimals))

    @classmethod
    def near(cls, values: np.ndarray) -> "Precision":
        """Like `of`, but take a number that misses a short decimal by rounding, such as 0.1 + 0.2, for it."""
        precision = cls.of(values)
        if precision.step:
            return precision
        short = values.round(6)
        is_near = np.allclose(short, values, rtol=4 * np.finfo(float).eps, atol=0)
        return cls.of(short) if is_near else ROUNDED

    def times(self, other: "Precision") -> "Precision":
        """Return the precision of the products of these numbers and those."""
        decimals, step = self.decimals + other.decimals, self.step * other.step
        return Precision(decimals, step) if step and decimals <= _MOST_DECIMALS else ROUNDED

    @cached_property
    def scale(self) -> float:
        """The number of units in 1."""
        return 10.0**self.decimals

    @cached_property
    def exact_below(self) -> float:
        if not self.step:
            return 0.0
        return _DECIMAL_RANGE / self.scale if self.decimals else _WHOLE_RANGE

    def tells_apart(self, value: float) -> bool:
        """Tell whether two different numbers of about this size are never taken for equal."""
        return value < self.exact_below or self.step / self.scale >= tolerance.PROMISED * value

    def in_units(self, values: Values) -> Values:
        """Count numbers in units. Those that lie between two decimals keep their fraction."""
        if not self.decimals:
            return values
        units = values * self.scale
        return _select(_fit(values, self.decimals), np.rint(units), units)

    def from_units(self, units: Values) -> Values:
        return units / self.scale if self.decimals else units

    def snap(self, values: Values) -> Values:
        """Remove the rounding error of one product, or of `math.fsum`."""
        return np.rint(values * self.scale) / self.scale if self.decimals else values

    def doubt(self, size: Values) -> Values:
        """Return how far off a sum or a difference may be, if its terms add up to `size`."""
        return tolerance.RELATIVE * size * (size >= self.exact_below)

    def widen(self, limit: Values) -> Values:
        """Return the largest value that counts as meeting a limit."""
        return _select(limit < self.exact_below, limit, tolerance.widen(limit))

    def narrow(self, value: Values) -> Values:
        """Return the least value that ties with this one."""
        return _select(value < self.exact_below, value, tolerance.narrow(value))

    def just_below(self, value: float) -> float:
        """Return a threshold that a positive value and its ties fail to meet, and every lower one meets."""
        if value >= self.exact_below:
            return tolerance.narrow(value)
        one_less = self.from_units(self.in_units(value) - 1)
        # The higher of the two reads as the value itself, which is how the steps speak of it.
        return max(one_less, tolerance.narrow(value))

    def equal(self, first: float, second: float) -> bool:
        if not tolerance.equal(first, second):
            return False
        return max(first, second) >= self.exact_below or self.snap(first) == self.snap(second)

    def at_most(self, value: float, limit: float) -> bool:
        return value <= limit or self.equal(value, limit)

    def below(self, value: float, limit: float) -> bool:
        return not self.at_most(limit, value)

    def certain_bound(self, bound: float) -> float:
        """Return a lower bound to publish. Whole numbers look exact, so their bound allows for any doubt."""
        if self.step and not self.decimals and not self.tells_apart(bound):
            return bound * (1 - tolerance.PROMISED)
        return bound

    def tidy(self, value: float) -> float:
        """Drop the rounding noise from a number to publish, but no digit that counts. Whole ones get ints."""
        if math.isinf(value):
            return value
        if value == int(value):
            rounded = value
        elif self.step and 10**_PUBLISHED_DIGITS <= abs(value) * self.scale < _WHOLE_RANGE:
            rounded = round(value, self.decimals)
        else:
            rounded = float(f"{value:.{_PUBLISHED_DIGITS}g}")
        return int(rounded) if rounded == int(rounded) and abs(rounded) < _WHOLE_RANGE else float(rounded)


WHOLE = Precision(decimals=0, step=1)
ROUNDED = Precision()


def _select(condition: bool | np.ndarray, if_true: Values, if_false: Values) -> Values:
    """Act as `np.where`, but keep a single number a float, which is also far quicker."""
    if isinstance(if_true, np.ndarray):
        return np.where(condition, if_true, if_false)
    return if_true if condition else if_false


def _finite_batches(arrays: tuple[np.ndarray, ...]) -> Iterator[np.ndarray]:
    """A table may fill much of the memory, so no copy of it all is made."""
    for array in arrays:
        values = array.ravel(order="K")
        for start in range(0, len(values), _VALUES_AT_ONCE):
            batch = values[start : start + _VALUES_AT_ONCE]
            yield batch[batch < math.inf]


def _fit(values: float | np.ndarray, decimals: int) -> np.ndarray:
    """Flag the values that have no more than so many decimal places."""
    scale = 10.0**decimals
    return np.rint(values * scale) / scale == values


def _decimals_needed(values: np.ndarray) -> int | None:
    """Return the most decimal places that a value has, or None if one has more digits than a float keeps."""
    for decimals in count():
        values = values[~_fit(values, decimals)]
        if not len(values):
            return decimals
        if decimals == _MOST_DECIMALS or values.max() * 10.0 ** (decimals + 1) >= _DECIMAL_RANGE:
            break
    return None


def _common_step(arrays: tuple[np.ndarray, ...], decimals: int) -> int:
    step = 0
    for values in _finite_batches(arrays):
        units = np.rint(values * 10.0**decimals)
        if units.max(initial=0) > _WHOLE_RANGE:
            return 1
        step = math.gcd(step, int(np.gcd.reduce(units.astype(np.int64))))
        if step == 1:
            break
    return step or 1
