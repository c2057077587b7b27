"""Finds the layout of a skills matrix: which sides have labels, and on which side the workers are."""

import re

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.cell_types import CellType
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import how_to_set, labelled_sides, labels_override
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.skills.marks import cells_where, is_skill_value, is_skill_word
from boundwalk.solvers.readwrite.tables.skills.roles import Table

_DATE = re.compile(r"\d{4}-\d\d-\d\d|\d\d?[./]\d\d?[./]\d{2,4}")


def find_layout(grid: Grid, reading: Reading) -> tuple[Table, Grid | None, bool]:
    """Return the table with its workers in the rows, its header if it has one, and whether it has names."""
    if grid.height > 1 and _header_lacks_corner(grid):
        reading.note("The header is one cell short, so it is moved one column to the right.")
        grid = grid.with_header_shifted_right()
    if (
        _is_value(grid, grid[1:, :1]).all()
        and grid[1:, -1:].text_columns()[0]
        and not _is_value(grid, grid[1:, -1:]).any()
        and not _is_name_heading(grid.text(0, 0))
    ):
        # The names are in the last column, so move it to the front.
        grid = grid[:, np.roll(np.arange(grid.width), 1)]
    # The override "labels" refers to the file's own rows and columns, so apply it before transposing.
    header, row_labels = _has_header(grid), _has_header(grid.transposed())
    row_labels |= header and any(map(_is_name_heading, grid.row(0)))
    header, row_labels = labelled_sides(reading.choose("labels", labels_override(header, row_labels)))
    reading.plan.header_row = int(grid.rows[0]) if header else None
    if _workers_side(grid, header, row_labels, reading) == "columns":
        grid, header, row_labels = grid.transposed(), row_labels, header
    table = Table(grid[1:, :], grid.row(0)) if header else Table(grid, [])
    if not table.body.height:
        raise InputError("The table has a header, but no workers. Add a row for each worker.")
    return table, grid[:1, :] if header else None, row_labels


def _is_name_heading(title: str) -> bool:
    return len(title) > 1 and headings.normalise(title) in headings.WORKER


def _is_value(grid: Grid, part: Grid) -> np.ndarray:
    """Return a mask of the cells in `part` that are blank, marks or levels.

    Small numbers are levels only if they are common inside the grid, as they could also number its rows.
    """
    inside = grid[1:200, 1:200]
    levels = cells_where(inside, is_skill_value) & ~cells_where(inside, is_skill_word)
    has_levels = 2 * levels.any(axis=0).sum() > inside.width and 2 * levels.any(axis=1).sum() >= inside.height
    return cells_where(part, is_skill_value if has_levels else is_skill_word)


def _header_lacks_corner(grid: Grid) -> bool:
    """Whether the header omits the cell above the row labels, and so starts one column too far left."""
    corner = headings.normalise(grid.text(0, 0))
    short = grid.width > 2 and grid.filled[0, :-1].all() and not grid.filled[0, -1]
    last = grid[1:, -1:]
    return bool(
        short
        and not _is_value(grid, grid[:1, 1:-1]).all()
        and _is_value(grid, last).all()
        and corner not in (*headings.WORKER, *headings.TASK)
        and not _is_value(grid, grid[1:, :1]).all()
    )


def _has_header(grid: Grid) -> bool:
    """Whether the first row holds names above the columns of marks."""
    if grid.height < 2:
        return bool(grid.width > 1 and not _is_value(grid, grid[:, 1:]).any())
    marks = _is_value(grid, grid)
    columns = 2 * marks[1:].sum(axis=0) >= grid.height - 1
    first = grid[:1, columns]
    distinct = len(set(first.row(0)))
    corner = headings.normalise(grid.text(0, 0)) in ("", *headings.WORKER, *headings.TASK)
    if corner and len(grid.text(0, 0)) > 1 and not marks[0, 1:].all():
        return True
    if (grid.cell_types[0, 1:] == CellType.TEXT).all() and grid.width > 1:
        # Levels and shift codes are text too, but unlike names they occur again below.
        is_data = marks[0, 1:].all() or np.isin(grid.codes[0, 1:], grid.codes[1:200, 1:]).all()
        return corner or not is_data
    if (grid.cell_types[0] == CellType.TEXT).sum() > max(marks[0].sum(), 1) and not columns.any():
        return corner or not np.isin(grid.codes[0, 1:], grid.codes[1:200, 1:]).any()
    if not first.filled.any():
        return False
    if 2 * (~marks[0, columns]).sum() >= first.filled.sum() and (
        first.textual.any() or distinct > first.width / 2
    ):
        return True
    if grid.row(0) == ["", *map(str, range(grid.width - 1))] and grid.filled[1:].all():
        # A data frame's default header: an empty cell, and then 0, 1, 2, …
        return True
    # Names such as X and Y look like marks. They are a header if they all differ, and the top left cell is
    # empty or a heading such as "Worker".
    is_numbered = grid.column(0)[1:] == [str(number) for number in range(1, grid.height)] and grid.height > 2
    return bool(corner and (is_numbered or not columns[0]) and distinct == first.width)


def _workers_side(grid: Grid, header: bool, row_labels: bool, reading: Reading) -> str:
    """Return whether the workers are in the "rows" or the "columns"."""
    down, across = (
        grid.column(0)[int(header) :] if row_labels else [],
        grid.row(0)[int(row_labels) :] if header else [],
    )
    corner = re.split(r"\s*[/\\|×]\s*", grid.text(0, 0))[0] if header and row_labels else ""
    # Each clue is a pair: whether it points to the rows, and whether to the columns. The strongest is first.
    clues = [
        (
            headings.find(across, headings.CAPACITY) is not None,
            headings.find(down, headings.CAPACITY) is not None,
        ),
        (
            _all_named(down, headings.WORKER) or _all_named(across, headings.TASK),
            _all_named(across, headings.WORKER) or _all_named(down, headings.TASK),
        ),
        (_all_named([corner], headings.WORKER), _all_named([corner], headings.TASK)),
        (_are_days(across), _are_days(down) or _all_named([corner], headings.DAY)),
    ]
    guess = next(("rows" if rows else "columns" for rows, columns in clues if rows != columns), None)
    chosen = reading.choose("workers", guess or "rows")
    if "workers" not in reading.overrides and guess != "rows":
        other = "rows" if chosen == "columns" else "columns"
        reading.note(
            f"The workers are read from the {chosen}. "
            f"If they are in the {other}, {how_to_set('workers', other)}."
        )
        reading.offers.append(Answer(f"The workers are in the {other}", {"workers": other}))
    return chosen


def _all_named(labels: list[str], names: tuple[str, ...]) -> bool:
    """Whether every label is one of the names, perhaps with a number, as in "Task 3"."""
    return bool(labels) and all(
        headings.normalise(label).rstrip("0123456789") in names for label in labels[:50]
    )


def _are_days(labels: list[str]) -> bool:
    """Whether most of the labels are dates, which are a roster's tasks."""
    return 2 * sum(bool(_DATE.match(label)) for label in labels[:50]) > len(labels[:50])
