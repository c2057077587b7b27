"""Comparisons that forgive the rounding of floating-point numbers.

They are purely relative, so an answer does not depend on the unit. They also take numbers that differ by one
part in 10¹¹ for equal, so no claim may rest on them alone: for costs, ask the instance's `Precision`.
"""

import math
from typing import TypeVar

import numpy as np

RELATIVE = 1e-11
# What several such comparisons in a row can add up to. docs/formats.md promises it to users.
PROMISED = 1e-9
# Values from an LP solver are only as good as its own tolerances.
LP = 1e-6

Values = TypeVar("Values", float, np.ndarray)


def widen(limit: Values) -> Values:
    """Return the largest value that still counts as meeting a non-negative limit."""
    return limit * (1 + RELATIVE)


def narrow(value: Values) -> Values:
    """Return the least value that ties with a non-negative one. Even widened, it stays below that value."""
    return value * (1 - 3 * RELATIVE)


def equal(first: float, second: float) -> bool:
    return math.isclose(first, second, rel_tol=4 * RELATIVE)


def at_most(value: float, limit: float) -> bool:
    return value <= limit or equal(value, limit)


def below(value: float, limit: float) -> bool:
    return not at_most(limit, value)


def round_up(bound: float, step: float, error: float = RELATIVE) -> float:
    """Raise a lower bound, known to within a relative `error`, to the next multiple of `step`."""
    if step == 0 or math.isinf(bound):
        return bound
    steps = bound / step
    return math.ceil(steps - error * max(1.0, abs(steps))) * step
