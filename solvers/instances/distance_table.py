"""Distances between two lists of places, which are either listed or measured between points."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np

from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.geometry import (
    can_be_degrees,
    great_circle,
    on_unit_sphere,
    project_to_plane,
)
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size

# The most distances that are measured or copied at once.
_CELLS_AT_ONCE = 1_000_000
_METRES_IN_KM = Precision(decimals=3, step=1)


def _no_points() -> np.ndarray:
    return np.empty((0, 2))


def shortest_edges(size: int, ends: np.ndarray, weights: np.ndarray) -> np.ndarray:
    """Return the square table of the shortest edge between each two vertices, with inf for none."""
    values = np.full((size, size), np.inf)
    np.fill_diagonal(values, 0)
    np.minimum.at(values, tuple(ends.T), weights)
    return validation.frozen(np.minimum(values, values.T))


@dataclass(frozen=True, eq=False)
class DistanceTable:
    """The distance from each row to each column. It need not be square, symmetric or metric.

    A table without `values` holds only its points, and measures a distance when it is asked for it.

    Attributes:
        rows: The names of the places from which the distances are taken.
        columns: The names of the places to which they are taken.
        values: The distances, with inf or None for no route. They are copied, unless they are a read-only
            array of floats. If `values` itself is None, the distances are those between the points.
        row_points: A point (x, y) for each row, or NaN for none. Beside `values`, they only serve to draw.
        column_points: The same for each column.
        geographic: Whether a point is (longitude, latitude) in degrees. A distance is then the great
            circle's, in km to the nearest metre, and otherwise the straight line's.

    Raises:
        InputError: If a name is empty or repeated, a distance is negative, a point that is needed is
            missing, or the table is empty or too large.

    Example:
        >>> table = DistanceTable(["A", "B"], ["X"], row_points=[[0, 0], [3, 0]], column_points=[[3, 4]])
        >>> table.block().tolist()
        [[5.0], [4.0]]
    """

    rows: tuple[str, ...]
    columns: tuple[str, ...]
    values: np.ndarray | None = None
    row_points: np.ndarray = field(default_factory=_no_points)
    column_points: np.ndarray = field(default_factory=_no_points)
    geographic: bool = False

    def __post_init__(self) -> None:
        rows, columns = validation.names(self.rows, "places"), validation.names(self.columns, "places")
        if not (rows and columns):
            raise InputError("The table of distances is empty. Give it at least one row and one column.")
        check_size("places", len({*rows, *columns}))
        validated = {
            "rows": rows,
            "columns": columns,
            "values": self._validated_values(rows, columns),
            "row_points": self._validated_points(self.row_points, rows),
            "column_points": self._validated_points(self.column_points, columns),
        }
        for name, value in validated.items():
            object.__setattr__(self, name, value)

    def _validated_values(self, rows: tuple[str, ...], columns: tuple[str, ...]) -> np.ndarray | None:
        values = self.values
        if values is None:
            return None
        can_be_shared = (
            isinstance(values, np.ndarray)
            and not values.flags.writeable
            and values.dtype == np.float64
            and values.shape == (len(rows), len(columns))
            and (validation.in_range(values) | np.isposinf(values)).all()
        )
        if can_be_shared:
            check_size("table cells", values.size)
            return values
        return validation.table(values, "distances", rows, columns, unlimited=True)

    def _validated_points(self, given: Any, names: tuple[str, ...]) -> np.ndarray:
        remedy = f"The positions must be {len(names):,} pairs of numbers, one for each place."
        try:
            points = np.array(given, dtype=float) if len(given) else np.full((len(names), 2), np.nan)
        except (TypeError, ValueError, OverflowError):
            raise InputError(remedy) from None
        if points.shape != (len(names), 2):
            raise InputError(remedy)
        missing = np.isnan(points).any(axis=1)
        points[missing] = np.nan
        if self.values is None and missing.any():
            raise InputError(
                f"{names[missing.argmax()]!r} has no position. Give it one, or give a table of distances."
            )
        for place in np.flatnonzero((np.abs(points) > LARGEST_NUMBER).any(axis=1))[:1]:
            raise InputError(f"{names[place]!r} is too far out. Use coordinates within ±{LARGEST_NUMBER:g}.")
        if self.geographic and not can_be_degrees(points):
            name = next(name for name, point in zip(names, points, strict=True) if not can_be_degrees(point))
            raise InputError(
                f"{name!r} is not on the globe. Give a longitude within ±180, then a latitude within ±90."
            )
        return validation.frozen(points)

    @property
    def size(self) -> int:
        """Roughly how many numbers and names the table stores."""
        return 3 * (len(self.rows) + len(self.columns)) + (0 if self.values is None else self.values.size)

    @cached_property
    def precision(self) -> Precision:
        """How the distances are compared."""
        if self.values is not None:
            return Precision.of(self.values)
        return _METRES_IN_KM if self.geographic else ROUNDED

    @cached_property
    def positions(self) -> tuple[np.ndarray, np.ndarray, float | None]:
        """Where to draw the rows and the columns, and the map's latitude, as a `Network` has them."""
        points, latitude = project_to_plane(np.vstack([self.row_points, self.column_points]), self.geographic)
        return points[: len(self.rows)], points[len(self.rows) :], latitude

    def block(self, rows: np.ndarray | None = None, columns: np.ndarray | None = None) -> np.ndarray:
        """Return the distances from some rows to some columns, by index. None is all. Do not write to it."""
        down, across = (slice(None) if indexes is None else indexes for indexes in (rows, columns))
        if self.values is None:
            return self._measure(self.row_points[down, None], self.column_points[None, across])
        if rows is None or columns is None:
            return self.values[down, across]
        return self.values[np.ix_(rows, columns)]

    def blocks(self, columns: np.ndarray) -> Iterator[np.ndarray]:
        """Yield the distances from all rows to some columns, so few rows at a time that they stay small."""
        step = max(1, _CELLS_AT_ONCE // len(columns))
        for start in range(0, len(self.rows), step):
            yield self.block(np.arange(start, min(start + step, len(self.rows))), columns)

    def between(self, rows: np.ndarray, columns: np.ndarray) -> np.ndarray:
        """Return the distance from each of some rows to the column in the same place of `columns`."""
        if self.values is None:
            return self._measure(self.row_points[rows], self.column_points[columns])
        return self.values[rows, columns]

    def nearest(self, columns: np.ndarray) -> np.ndarray:
        """Return, for each row, the nearest of some columns. A row with a route to none gets any of them."""
        if self.values is not None or len(self.rows) * len(columns) < _CELLS_AT_ONCE / 100:
            return columns[np.concatenate([block.argmin(axis=1) for block in self.blocks(columns)])]
        # SciPy's spatial module is slow to load, and only large tables need it.
        from scipy.spatial import KDTree

        starts, ends = self.row_points, self.column_points[columns]
        if self.geographic:
            starts, ends = on_unit_sphere(starts), on_unit_sphere(ends)
        return columns[KDTree(ends).query(starts)[1]]

    def _measure(self, starts: np.ndarray, ends: np.ndarray) -> np.ndarray:
        if self.geographic:
            return _METRES_IN_KM.snap(great_circle(starts, ends))
        return np.hypot(starts[..., 0] - ends[..., 0], starts[..., 1] - ends[..., 1])
