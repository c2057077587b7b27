"""Reads tables that have one number for each name, such as requirements, capacities and weights."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import non_negative_numbers
from boundwalk.solvers.readwrite.overrides import labelled_sides, labels_override
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.extra.match_names import (
    count_known_names,
    match_by_name,
    match_by_order,
    note_missing_numbers,
)
from boundwalk.solvers.wording import listing


def value_for_each(
    grid: Grid, names: Sequence[str], what: str, titles: Sequence[str], reading: Reading
) -> Grid:
    """Return the column of values in the order of `names`. The first of `titles` says what they are."""
    rows, values = values_by_name(grid, names, what, titles, reading)
    if missing := sorted({*range(len(names))} - {*rows}):
        raise InputError(
            f"No {titles[0]} is given for {listing(names[row] for row in missing)}. Add a row for each."
        )
    return values[np.argsort(rows), :]


def capacities(column: Grid, tasks: int, reading: Reading) -> np.ndarray:
    """Return a column's capacities. A blank means no limit, which is stored as the number of tasks."""
    values = whole_numbers(column, reading, "no limit")
    note_missing_numbers(column, "no limit", reading)
    return np.where(np.isnan(values), tasks, values)


def whole_numbers(column: Grid, reading: Reading, blank_means: str) -> np.ndarray:
    values = non_negative_numbers(column, reading, blank_means=blank_means)
    column.reject_cells(values % 1 > 0, "Use a whole number.")
    return values[:, 0]


def values_by_name(
    grid: Grid, names: Sequence[str], what: str, titles: Sequence[str], reading: Reading
) -> tuple[list[int], Grid]:
    """Find the table's column of values, which may be headed by one of `titles`.

    Return the position in `names` that each row belongs to, and that column.
    """
    if "labels" in reading.overrides:
        labels = 0
    else:
        grid = grid.transposed() if _is_horizontal(grid, names) else grid
        labels = max(
            range(max(grid.width - 1, 1)),
            key=lambda index: count_known_names(grid.column(index), names),
        )
    has_header = not count_known_names([grid.text(0, labels)], names) and not grid.numeric[0].any()
    has_header |= grid.text(0, -1) == titles[0]
    header, row_labels = labelled_sides(reading.choose("labels", labels_override(has_header, grid.width > 1)))
    body = grid[int(header) :, :]
    if not row_labels:
        return match_by_order(body.height, names, what, reading), body[:, -1:]
    others = [index for index in range(grid.width) if index != labels]
    titled = (
        headings.find([grid.text(0, index) for index in others], titles, loosely=True) if header else None
    )
    numeric = [index for index in others if not body.text_columns()[index]] or others
    if titled is None and len(numeric) != 1:
        raise InputError(
            f"The table has {len(numeric)} columns of values. Keep one, or give it the heading “{titles[0]}”."
        )
    values = numeric[0] if titled is None else others[titled]
    return match_by_name(body[:, [labels]], names, what), body[:, [values]]


def _is_horizontal(grid: Grid, names: Sequence[str]) -> bool:
    """Whether the entries run along a row, instead of down a column."""
    if grid.height == 1:
        return grid.width > 2 or not count_known_names([grid.text(0, 0)], names)
    return (
        grid.height == 2
        and count_known_names(grid.row(0), names) > max(1, count_known_names(grid.column(0), names))
        and (grid.width > 2 or grid.textual[0].all())
    )
