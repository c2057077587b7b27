"""Edge lengths and drawing positions from the vertices' coordinates."""

import numpy as np

from ..limits import check_size
from ..wording import count, number
from .report import Reading

EARTH_RADIUS_KM = 6371.0


def can_be_degrees(points: np.ndarray) -> bool:
    """Whether the rows can be (longitude, latitude) in degrees."""
    return not (np.abs(points) > (180, 90)).any()


def project_to_plane(points: np.ndarray, geographic: bool = True) -> tuple[np.ndarray, float | None]:
    """Return a network's `positions` and `map_latitude`.

    Rows of (longitude, latitude) are projected without distortion at their middle latitude. Points that are
    not `geographic` stay as they are.
    """
    if not geographic or np.isnan(points[:, 1]).all():
        return points, None
    middle = float(np.nanmin(points[:, 1]) + np.nanmax(points[:, 1])) / 2
    return np.round(points * (np.cos(np.radians(middle)), 1), 5), round(middle, 6)


def default_weights(
    ends: np.ndarray, points: np.ndarray, reading: Reading, *, geographic: bool = False
) -> np.ndarray:
    """Return weights for edges that the file gives none.

    If at least half of the edges have coordinates at both ends, the weights are their lengths, and the
    other edges get the median length. Otherwise every weight is 1.
    """
    first, second = points[ends[:, 0]], points[ends[:, 1]]
    lengths = np.round(great_circle(first, second), 3) if geographic else np.hypot(*(first - second).T)
    unknown = np.isnan(lengths)
    if 2 * unknown.sum() > len(ends):
        reading.note("The edges have no weights, so each has the weight 1.")
        return np.ones(len(ends))
    if len(ends):
        distance = "great-circle distance in km" if geographic else "straight distance"
        reading.note(f"Each edge's weight is the {distance} between its ends.")
    if unknown.any():
        lengths[unknown] = median = np.median(lengths[~unknown])
        reading.note(
            f"{count(int(unknown.sum()), 'edge ends', 'edges end')} at a vertex without coordinates, "
            f"and got the median length, {number(float(median))}."
        )
    return lengths


def great_circle(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return the distances in km between rows of (longitude, latitude)."""
    (x1, y1), (x2, y2) = np.radians(first).T, np.radians(second).T
    haversine = np.sin((y2 - y1) / 2) ** 2 + np.cos(y1) * np.cos(y2) * np.sin((x2 - x1) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine.clip(0, 1)))


def all_pairs(size: int) -> np.ndarray:
    """Return the ends of the complete graph's edges."""
    check_size("edges", size * (size - 1) // 2)
    return np.column_stack(np.triu_indices(size, 1))
