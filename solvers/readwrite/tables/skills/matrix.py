"""Reads a skills matrix: workers on one side, tasks on the other, and a mark where a worker can do a task."""

import re

import numpy as np

from ....errors import InputError
from ....wording import listing
from ... import headings
from ...build_instance import numbered_names
from ...cells.cell_types import CellType
from ...cells.grid import Grid
from ...overrides import how_to_set, labelled_sides, labels_override
from ...parts import Parts
from ...report import Reading, quote
from ..extra.named_numbers import capacities
from .marks import is_mark_or_blank, marks_in, read_marks

_NOT_TASKS = (*headings.TOTAL, *headings.REMARK, "id", "no", "nr", "index", "active", "available")


def read_skills(grid: Grid, reading: Reading) -> Parts:
    if grid.height > 1 and _header_lacks_corner(grid):
        reading.note("The header is one cell short, so it is moved one column to the right.")
        grid = grid.with_header_shifted_right()
    if (
        is_mark_or_blank(grid[1:, :1]).all()
        and grid[1:, -1:].text_columns()[0]
        and not is_mark_or_blank(grid[1:, -1:]).any()
    ):
        # The names are in the last column, so move it to the front.
        grid = grid[:, np.roll(np.arange(grid.width), 1)]
    # The override "labels" refers to the file's own rows and columns, so apply it before transposing.
    header, row_labels = labelled_sides(
        reading.choose("labels", labels_override(_has_header(grid), _has_header(grid.transposed())))
    )
    if _workers_side(grid, header, row_labels, reading) == "columns":
        grid, header, row_labels = grid.transposed(), row_labels, header
    titles, body = (grid.row(0), grid[1:, :]) if header else ([], grid)
    if not body.height:
        raise InputError("The table has a header, but no workers. Add a row for each worker.")
    names = _name_column(body, titles, reading) if row_labels else None
    capacity = _capacity_column(body, titles, reading)
    tasks = _task_columns(
        body,
        titles,
        [index for index in range(body.width) if index not in (names, capacity)],
        reading,
    )
    parts: Parts = {
        "workers": numbered_names("W", body.height, "workers")
        if names is None
        else tuple(body[:, [names]].labels("worker")),
        "tasks": tuple(grid[:1, tasks].labels("task"))
        if header
        else numbered_names("T", len(tasks), "tasks"),
        "can_do": read_marks(body[:, tasks], reading),
    }
    for labelled, what, numbers in (
        (row_labels, "workers", body.rows),
        (header, "tasks", body.columns[tasks]),
    ):
        if not labelled:
            gaps = ", and blank lines between them are skipped" if (np.diff(numbers) > 1).any() else ""
            reading.note(f"The {what} have no names, so they are numbered{gaps}.")
    if capacity is not None:
        parts["capacity"] = capacities(body[:, [capacity]], len(tasks), reading)
    return parts


def _header_lacks_corner(grid: Grid) -> bool:
    """Whether the header omits the cell above the row labels, and so starts one column too far left."""
    corner = headings.normalise(grid.text(0, 0))
    short = grid.width > 2 and grid.filled[0, :-1].all() and not grid.filled[0, -1]
    last = grid[1:, -1:]
    return bool(
        short
        and not is_mark_or_blank(grid[:1, 1:-1]).all()
        and is_mark_or_blank(last).all()
        and corner not in (*headings.WORKER, *headings.TASK)
        and not is_mark_or_blank(grid[1:, :1]).all()
    )


def _has_header(grid: Grid) -> bool:
    """Whether the first row holds names above the columns of marks."""
    if grid.height < 2:
        return bool(grid.width > 1 and not is_mark_or_blank(grid[:, 1:]).any())
    marks = is_mark_or_blank(grid)
    columns = 2 * marks[1:].sum(axis=0) >= grid.height - 1
    first = grid[:1, columns]
    distinct = len(set(first.row(0)))
    if (grid.cell_types[0, 1:] == CellType.TEXT).all() and grid.width > 1:
        return True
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
    corner = headings.normalise(grid.text(0, 0)) in ("", *headings.WORKER, *headings.TASK) and not columns[0]
    return bool(corner and distinct == first.width)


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
    ]
    guess = next(("rows" if rows else "columns" for rows, columns in clues if rows != columns), None)
    chosen = reading.choose("workers", guess or "rows")
    if "workers" not in reading.overrides and guess != "rows":
        other = "rows" if chosen == "columns" else "columns"
        reading.note(
            f"The workers are read from the {chosen}. "
            f"If they are in the {other}, {how_to_set('workers', other)}."
        )
    return chosen


def _all_named(labels: list[str], names: tuple[str, ...]) -> bool:
    """Whether every label is one of the names, perhaps with a number, as in "Task 3"."""
    return bool(labels) and all(
        headings.normalise(label).rstrip("0123456789") in names for label in labels[:50]
    )


def _name_column(body: Grid, titles: list[str], reading: Reading) -> int:
    """Return the column of the workers' names.

    Prefer a column of text, then one with a heading such as "Name", then one without repeats.
    """
    others = np.flatnonzero(2 * is_mark_or_blank(body).sum(axis=0) <= body.height).tolist() or [0]
    texts = body.text_columns()

    def penalties(index: int) -> tuple[bool, bool, bool]:
        repeats = len(set(body.column(index)) - {""}) < body.height
        return (
            not texts[index],
            bool(titles) and headings.normalise(titles[index]) not in (*headings.WORKER, ""),
            repeats,
        )

    leading = [
        index for rank, index in enumerate(others) if index == rank or (titles and not penalties(index)[1])
    ]
    return body.choose_column("label_column", min(leading or [0], key=penalties), titles, reading)


def _capacity_column(body: Grid, titles: list[str], reading: Reading) -> int | None:
    if wanted := reading.overrides.get("capacity_column"):
        column = None if wanted == "none" else body.find_column(wanted, titles)
    else:
        # A column of 0s and 1s holds capacities only if its heading clearly says so. For other numbers, a
        # heading such as "max" is enough.
        candidates = [
            title if not text else "" for title, text in zip(titles, body.text_columns(), strict=False)
        ]
        numeric_titles = [
            title if not mark else ""
            for title, mark in zip(candidates, np.ravel(is_mark_or_blank(body).all(axis=0)), strict=False)
        ]
        column = headings.find(candidates, headings.CAPACITY)
        if column is None:
            column = headings.find(numeric_titles, headings.POSSIBLE_CAPACITY, loosely=True)
    reading.choose("capacity_column", "none" if column is None else body.column_name(column, titles))
    return column


def _task_columns(body: Grid, titles: list[str], candidates: list[int], reading: Reading) -> list[int]:
    """Return the candidate columns that are tasks, and note the others.

    A column of marks with an odd value in it is kept, so that the value is reported as a mistake.
    """
    named = [
        index for index in candidates if not titles or headings.normalise(titles[index]) not in _NOT_TASKS
    ]
    non_marks = (~is_mark_or_blank(body)).sum(axis=0)
    mark_columns = [index for index in named if not non_marks[index]]
    suspects = [
        index for index in named if non_marks[index] or index in (*mark_columns[:1], *mark_columns[-1:])
    ]
    others = {
        index
        for index in suspects
        if _is_not_a_task(body, index, [other for other in mark_columns if other != index])
    }
    tasks = [index for index in named if index not in others]
    numeric = [index for index in sorted(others) if body.numeric[:, index].all()]
    if not tasks or len(numeric) >= 2 * len(tasks):
        raise InputError(
            "The table has few or no columns of marks. "
            "Mark who can do each task with 1 and 0, x and blank, or yes and no."
        )
    if left_out := sorted({*candidates} - {*tasks}):
        names = listing(quote(body.column_name(index, titles)) for index in left_out)
        note = (
            f"These {'rows' if body.is_transposed else 'columns'} are not tasks, and are left out: {names}."
        )
        if numeric:
            column = body.column_name(numeric[-1], titles)
            note += f" If one holds the capacities, {how_to_set('capacity_column', column)}."
        reading.note(note)
    return tasks


def _is_not_a_task(body: Grid, index: int, mark_columns: list[int]) -> bool:
    """Whether a column holds something other than a task's marks, such as phone numbers or remarks.

    It is compared with `mark_columns`, which hold nothing but marks.
    """
    column = body[:, [index]]
    non_marks, filled = int((~is_mark_or_blank(column)).sum()), int(column.filled.sum())
    outside = not mark_columns or not mark_columns[0] < index < mark_columns[-1]
    full = filled == body.height
    column_marks, usual_marks = marks_in(column), marks_in(body[:, mark_columns[:50]])
    if not non_marks:
        # It holds only marks, but of another style: "Full time" with yes and no, beside tasks with 1 and 0.
        return (
            full
            and len(mark_columns) > 1
            and len(column_marks) > 1
            and not column_marks & usual_marks
            and len(usual_marks - {""}) in (1, 2)
        )
    if column.numeric.sum() == filled:
        return outside and (2 * non_marks > filled or (non_marks > 1 and full and not column.zeros.any()))
    if full and body.height > 1 and mark_columns and not column_marks & usual_marks:
        return True
    typo = non_marks == 1 and max(map(len, column_marks)) <= 3
    return 2 * non_marks > filled and (outside or full) and not typo
