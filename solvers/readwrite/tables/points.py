"""Reads coordinates from a table: a list of points, or the x and y columns beside a matrix."""

import numpy as np

from ...errors import InputError
from ...network import Network
from .. import headings
from ..build_instance import numbered_names
from ..cells.grid import Grid
from ..cells.numbers import coordinates
from ..coordinates import all_pairs, can_be_degrees, default_weights, project_to_plane
from ..overrides import labelled_sides
from ..parts import Parts
from ..report import Reading


def point_columns(header: list[str]) -> tuple[int, int] | None:
    return headings.find_pair(header, headings.LONGITUDE_LATITUDE) or headings.find_pair(
        header, headings.AXES
    )


def positions_in(body: Grid, header: list[str], reading: Reading) -> tuple[np.ndarray, float | None]:
    """Return the positions at which to draw the rows' vertices, and their map's latitude if they have one."""
    return project_to_plane(*_points(body, header, reading))


def _axes(body: Grid, header: list[str]) -> list[int]:
    """Return the columns of x and y: those with such headings, or else the last two."""
    return list(point_columns(header) or (body.width - 2, body.width - 1))


def _points(body: Grid, header: list[str], reading: Reading) -> tuple[np.ndarray, bool]:
    """Return the coordinates, and whether they are longitudes and latitudes."""
    points = coordinates(body[:, _axes(body, header)], reading)
    return points, headings.find_pair(header, headings.LONGITUDE_LATITUDE) is not None and can_be_degrees(
        points
    )


def read_points(grid: Grid, reading: Reading) -> Parts:
    """Read a list of points as a complete network, in which each edge's weight is its length."""
    has_header = labelled_sides(reading.choose("labels", "none" if grid.numeric[0].any() else "columns"))[0]
    header, body = (grid.row(0), grid[1:, :]) if has_header else ([], grid)
    if body.width < 2 or not body.height:
        raise InputError("A list of points needs a row for each, with a name, x and y. Add them.")
    axes = _axes(body, header)
    body[:, axes].reject_cells(~body[:, axes].numeric, "A position needs two numbers.")
    ends, (points, geographic) = all_pairs(body.height), _points(body, header, reading)
    others = sorted(
        (column for column in range(body.width) if column not in axes),
        key=lambda column: not body.textual[0, column],
    )
    names = body[:, others[:1]].labels("vertex") if others else numbered_names("", body.height, "vertices")
    reading.note("The table lists points, so every pair of them is an edge.")
    weights = default_weights(ends, points, reading, geographic=geographic)
    return {"network": Network(tuple(names), ends, weights, *project_to_plane(points, geographic))}
