"""Coasts and borders for the background of a map.

They are Natural Earth's, at 1:50 million, and in the public domain. `scripts/convert_outlines.py` makes the
file.
"""

from functools import cache
from pathlib import Path

import numpy as np

FILE = Path(__file__).with_name("outlines.npz")
STEPS_PER_DEGREE = 100
CREDIT = "Map: Natural Earth"
# In degrees. On a smaller map, such as a town's, the outlines are so coarse that they would mislead.
_LEAST_SPAN = 1.0
# The outlines keep about this many points across the map.
_DETAIL = 350


def across_date_line(longitudes: np.ndarray) -> np.ndarray:
    """Continue the longitudes past 180° if that makes the map clearly narrower, as for the Pacific."""
    known = np.sort(longitudes[np.isfinite(longitudes)])
    gaps = np.diff(known)
    if not len(gaps) or gaps.max() < 360 - np.ptp(known) + 30:
        return longitudes
    return np.where(longitudes <= known[gaps.argmax()], longitudes + 360, longitudes)


def outlines_around(places: np.ndarray) -> dict[str, list[np.ndarray]]:
    """Return the `coasts` and `borders` in sight of `places`. All rows are (longitude, latitude)."""
    found: dict[str, list[np.ndarray]] = {"coasts": [], "borders": []}
    low, high = places.min(axis=0), places.max(axis=0)
    middle, span = (low + high) / 2, float((high - low).max())
    if span < _LEAST_SPAN:
        return found
    # The picture's shape is not known here, so there is room for a wide one and for a tall one.
    reach = np.minimum([2.2 * span, 0.9 * span], 270)
    points, line_of, is_border = _load()
    for turn in (-360, 0, 360):
        turned = points + np.array([turn, 0])
        inside = (np.abs(turned - middle) <= reach).all(axis=1)
        # A point just outside is kept, so that a line runs on to the picture's edge.
        kept = np.flatnonzero(inside | np.roll(inside, 1) | np.roll(inside, -1))
        breaks = np.flatnonzero((np.diff(kept) > 1) | (np.diff(line_of[kept]) != 0)) + 1
        for run in np.split(kept, breaks):
            if len(run) > 1 and np.ptp(turned[run], axis=0).max() > 2 * span / _DETAIL:
                kind = "borders" if is_border[line_of[run[0]]] else "coasts"
                found[kind].append(_thinned(turned[run], span / _DETAIL))
    return found


def _thinned(line: np.ndarray, spacing: float) -> np.ndarray:
    """Keep both ends, and a point for about each `spacing` of the line's length."""
    travelled = np.cumsum(np.hypot(*np.diff(line, axis=0).T)) // spacing
    kept = np.concatenate([[True], np.diff(travelled, prepend=0) > 0])
    kept[-1] = True
    return np.asarray(line[kept])


@cache
def _load() -> tuple[np.ndarray, np.ndarray, np.ndarray]:
    """Return all points, the line that each belongs to, and for each line whether it is a border."""
    with np.load(FILE) as stored:
        lengths = stored["lengths"]
        points = stored["moves"].T.cumsum(axis=0) / STEPS_PER_DEGREE
        return points, np.repeat(np.arange(len(lengths)), lengths), stored["is_border"]
