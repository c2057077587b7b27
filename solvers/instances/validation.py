"""Checks that all kinds of instance share."""

from collections import Counter
from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size


def names(values: Iterable[str], what: str) -> tuple[str, ...]:
    """Return the names of the vertices, facilities, workers or tasks, if they are distinct texts."""
    if not isinstance(values, Iterable):
        raise InputError(f"The {what} are {values!r}. Give a list of their names.")
    found = tuple(values)
    check_size(what, len(found))
    for position, name in enumerate(found, start=1):
        if not isinstance(name, str) or not name.strip():
            raise InputError(f"Name {position} of the {what} is {name!r}. Give each a name, as text.")
    if len(set(found)) < len(found):
        repeated = Counter(found).most_common(1)[0][0]
        raise InputError(f"Two {what} are both called {repeated!r}. Rename one of them.")
    return found


def table(
    values: Any, key: str, rows: Sequence[str], columns: Sequence[str], *, unlimited: bool = False
) -> np.ndarray:
    """Return a read-only table of non-negative numbers. With `unlimited`, None or inf is no limit."""
    check_size("table cells", len(rows) * len(columns))
    shape = (len(rows), len(columns))
    remedy = f"The table {key} must hold {shape[0]} rows of {shape[1]} numbers each."
    try:
        array = np.array(values, dtype=float)
    except (TypeError, ValueError, OverflowError):
        raise InputError(remedy) from None
    if array.size == 0 and 0 in shape:
        array = array.reshape(shape)
    if array.shape != shape:
        raise InputError(remedy)
    if unlimited:
        array[np.isnan(array)] = np.inf
    bad = ~in_range(array) & ~(np.isposinf(array) & unlimited)
    if bad.any():
        row, column = np.argwhere(bad)[0]
        raise InputError(
            f"In {key}, row {rows[row]!r}, column {columns[column]!r} is {array[row, column]:g}. "
            + RANGE_REMEDY
        )
    return frozen(array)


RANGE_REMEDY = f"Use a number from 0 to {LARGEST_NUMBER:g}."


def in_range(values: np.ndarray) -> np.ndarray:
    return (values >= 0) & (values <= LARGEST_NUMBER)


def frozen(array: np.ndarray) -> np.ndarray:
    """Instances are shared between solves and sessions, so nothing may write into them."""
    array.flags.writeable = False
    return array
