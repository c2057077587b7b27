"""A position as GeoJSON and OSRM write it."""

from typing import Any

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import LARGEST_NUMBER

# A longitude and a latitude, or x and y.
Point = tuple[float, float]


def expect_point(value: Any, place: str) -> Point:
    """Return a position without its altitude. `place`, such as "In feature 3,", starts the error message."""
    if isinstance(value, list) and len(value) >= 2:
        x, y = value[:2]
        numbers = type(x) in (int, float) and type(y) in (int, float)
        if numbers and abs(x) <= LARGEST_NUMBER and abs(y) <= LARGEST_NUMBER:
            return float(x), float(y)
    raise InputError(f"{place} a position is not two numbers. Write it as [longitude, latitude].")
