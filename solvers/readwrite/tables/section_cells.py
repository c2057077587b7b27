"""Takes single sections out of Boundwalk's CSV, for the shared reader and for each problem's own."""

from collections.abc import Mapping

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import non_negative_numbers
from boundwalk.solvers.readwrite.report import Reading


def section(sections: Mapping[str, Grid], name: str, width: int) -> Grid:
    """Return the section `name`, which must be there and have at least `width` columns."""
    if name not in sections or sections[name].width < width:
        raise InputError(
            f"The section [{name}] is missing or lacks a column. Check that the file is complete."
        )
    return sections[name]


def read_distances(
    sections: Mapping[str, Grid], rows: tuple[str, ...], columns: tuple[str, ...], what: str, reading: Reading
) -> np.ndarray | None:
    """Return the section [distances], if there is one. `what` says where its labels must come from."""
    if (grid := sections.get("distances")) is None:
        return None
    if grid.width < 2 or (tuple(grid.column(0)[1:]), tuple(grid.row(0)[1:])) != (rows, columns):
        raise InputError(f"The labels of [distances] are not {what}. List the same names, in the same order.")
    return non_negative_numbers(grid[1:, 1:], reading, blank_means="no route")


def is_geographic(settings: Grid) -> bool:
    word = dict(zip(settings.column(0), settings.column(1), strict=True)).get("geographic", "false").lower()
    if word not in ("true", "false"):
        raise InputError("The setting geographic is neither true nor false. Make it one of them.")
    return word == "true"
