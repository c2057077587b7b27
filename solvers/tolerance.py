"""The one policy for comparing floating-point numbers.

Two values are equal when they differ by less than `RELATIVE` of the larger. The policy is purely
relative, so an answer does not depend on the unit. A relative test fails on a difference, which can be
tiny beside the numbers it came from. So a limit that will be reduced by subtraction is passed through `widen`
once beforehand, and then compared exactly.
"""

import math
from typing import TypeVar

import numpy as np

RELATIVE = 1e-11
# Values from an LP solver are only as good as its own tolerances.
LP = 1e-6
_MOST_DECIMALS = 6

Values = TypeVar("Values", float, np.ndarray)


def widen(limit: Values) -> Values:
    """Return the largest value that still counts as meeting a non-negative limit."""
    return limit * (1 + RELATIVE)


def just_below(value: Values) -> Values:
    """Return a threshold that excludes a positive value and its ties, even after `widen`."""
    return value * (1 - 3 * RELATIVE)


def at_most(value: float, limit: float) -> bool:
    return value <= limit or equal(value, limit)


def below(value: float, limit: float) -> bool:
    return not at_most(limit, value)


def equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=4 * RELATIVE)


def grain(values: np.ndarray) -> float:
    """Return the largest decimal step that divides every value, or 0 if there is none.

    Any sum of the values is a multiple of it, so a lower bound may be rounded up to one.
    """
    for decimals in range(_MOST_DECIMALS + 1):
        scaled = values * 10.0**decimals
        whole = np.rint(scaled)
        if whole.max(initial=0) > 2**53:
            break
        if np.allclose(scaled, whole, rtol=4 * np.finfo(float).eps, atol=0):
            return float(np.gcd.reduce(whole.astype(np.int64))) / 10.0**decimals
    return 0.0


def round_up(bound: float, step: float, error: float = RELATIVE) -> float:
    """Raise a lower bound, known to within a relative `error`, to the next multiple of `step`."""
    if step == 0 or math.isinf(bound):
        return bound
    steps = bound / step
    return math.ceil(steps - error * max(1.0, abs(steps))) * step


def tidy(value: float) -> float:
    """Drop rounding noise from a number that is about to be published; whole numbers become ints."""
    if math.isinf(value):
        return value
    rounded = value if value == int(value) else float(f"{value:.13g}")
    return int(rounded) if rounded == int(rounded) and abs(rounded) < 2**53 else float(rounded)
