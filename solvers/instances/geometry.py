"""Points on the globe: their distances, and their places on a flat map."""

import numpy as np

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


def great_circle(first: np.ndarray, second: np.ndarray) -> np.ndarray:
    """Return distances in km. The arrays' last axis is (longitude, latitude)."""
    (x1, y1), (x2, y2) = (np.moveaxis(np.radians(points), -1, 0) for points in (first, second))
    haversine = np.sin((y2 - y1) / 2) ** 2 + np.cos(y1) * np.cos(y2) * np.sin((x2 - x1) / 2) ** 2
    return 2 * EARTH_RADIUS_KM * np.arcsin(np.sqrt(haversine.clip(0, 1)))


def on_unit_sphere(points: np.ndarray) -> np.ndarray:
    """Return (x, y, z) for each (longitude, latitude). Nearer in space is then nearer on the globe."""
    longitude, latitude = np.radians(points).T
    return np.column_stack(
        [np.cos(latitude) * np.cos(longitude), np.cos(latitude) * np.sin(longitude), np.sin(latitude)]
    )
