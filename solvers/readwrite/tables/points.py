"""Coordinates in a table, and tables that hold nothing else."""

import numpy as np

from ...errors import InputError
from ...network import Network
from .. import headings
from ..build_instance import numbered
from ..cells.decimals import coordinates
from ..cells.grid import Grid
from ..coordinates import all_pairs, default_weights, flattened, on_globe
from ..overrides import sides
from ..report import Parts, Reading


def point_columns(header: list[str]) -> tuple[int, int] | None:
    return headings.find_pair(header, headings.GLOBE) or headings.find_pair(header, headings.AXES)


def positions_in(body: Grid, header: list[str], reading: Reading) -> np.ndarray:
    points, geographic = _points(body, header, reading)
    return flattened(points) if geographic else points


def _axes(body: Grid, header: list[str]) -> list[int]:
    return list(point_columns(header) or (body.width - 2, body.width - 1))


def _points(body: Grid, header: list[str], reading: Reading) -> tuple[np.ndarray, bool]:
    """Return the coordinates, and whether they are longitudes and latitudes."""
    points = coordinates(body[:, _axes(body, header)], reading)
    return points, headings.find_pair(header, headings.GLOBE) is not None and on_globe(points)


def read_points(grid: Grid, reading: Reading) -> Parts:
    """Join every pair of points by an edge as long as their distance."""
    headed = sides(reading.choose("labels", "none" if grid.numeric[0].any() else "columns"))[0]
    header, body = (grid.row(0), grid[1:, :]) if headed else ([], grid)
    if body.width < 2 or not body.height:
        raise InputError("A list of points needs a row for each, with a name, x and y. Add them.")
    axes = _axes(body, header)
    body[:, axes].refuse(~body[:, axes].numeric, "A position needs two numbers.")
    ends, (points, geographic) = all_pairs(body.height), _points(body, header, reading)
    others = sorted(
        (at for at in range(body.width) if at not in axes), key=lambda at: not body.textual[0, at]
    )
    names = body[:, others[:1]].labels("vertex") if others else numbered("", body.height, "vertices")
    reading.note("The table lists points, so every pair of them is an edge.")
    weights = default_weights(ends, points, reading, geographic=geographic)
    return {"network": Network(tuple(names), ends, weights, flattened(points) if geographic else points)}
