"""Lengths and pictures from coordinates."""

import numpy as np

from .reading import Reading

EARTH_RADIUS_KM = 6371.0


def on_globe(points: np.ndarray) -> bool:
    """Whether the rows can be (longitude, latitude) in degrees."""
    return not (np.abs(points) > (180, 90)).any()


def flattened(points: np.ndarray) -> np.ndarray:
    """Project (longitude, latitude) so that shapes are true at the middle latitude."""
    if np.isnan(points[:, 1]).all():
        return points
    middle = (np.nanmin(points[:, 1]) + np.nanmax(points[:, 1])) / 2
    return np.round(points * (np.cos(np.radians(middle)), 1), 5)


def default_weights(
    ends: np.ndarray, points: np.ndarray, reading: Reading, *, geographic: bool = False
) -> np.ndarray:
    """Return the weights of edges that have none: their lengths if all ends have a position, else 1."""
    first, second = points[ends[:, 0]], points[ends[:, 1]]
    if not len(ends):
        return np.ones(0)
    if np.isnan(first + second).any():
        reading.note("The edges have no weights, so each has the weight 1.")
        return np.ones(len(ends))
    if not geographic:
        reading.note("Each edge's weight is the straight distance between its ends.")
        return np.hypot(*(first - second).T)
    reading.note("Each edge's weight is the great-circle distance between its ends, in km.")
    (x1, y1), (x2, y2) = np.radians(first).T, np.radians(second).T
    haversine = np.sin((y2 - y1) / 2) ** 2 + np.cos(y1) * np.cos(y2) * np.sin((x2 - x1) / 2) ** 2
    return np.round(2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine.clip(0, 1))), 3)
