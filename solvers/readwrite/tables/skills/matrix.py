"""Who can do what: a matrix of marks, or a list of workers and their tasks."""

import re

import numpy as np

from ....errors import InputError
from ....wording import listing
from ... import headings
from ...build_instance import numbered
from ...cells.grid import Grid
from ...cells.values import Holds
from ...overrides import labels_name, remedy, sides
from ...report import Parts, Reading, shown
from ..extra.named_numbers import capacities
from .marks import marked, marks_in, ticks

_NOT_TASKS = (*headings.TOTAL, *headings.REMARK, "id", "no", "nr", "index", "active", "available")


def read_skills(grid: Grid, reading: Reading) -> Parts:
    if grid.height > 1 and _lacks_corner(grid):
        reading.note("The header is one cell short, so it is read as having no corner.")
        grid = grid.with_corner()
    if marked(grid[1:, :1]).all() and grid[1:, -1:].text_columns()[0] and not marked(grid[1:, -1:]).any():
        grid = grid[:, np.roll(np.arange(grid.width), 1)]
    # Labels are named as the file has them, whichever side the workers are on.
    header, side = sides(
        reading.choose("labels", labels_name(_has_header(grid), _has_header(grid.transposed())))
    )
    if _workers_side(grid, header, side, reading) == "columns":
        grid, header, side = grid.transposed(), side, header
    titles, body = (grid.row(0), grid[1:, :]) if header else ([], grid)
    if not body.height:
        raise InputError("The table has a header, but no workers. Add a row for each worker.")
    names = _name_column(body, titles, reading) if side else None
    capacity = _capacity_column(body, titles, reading)
    tasks = _task_columns(
        body, titles, [at for at in range(body.width) if at not in (names, capacity)], reading
    )
    parts: Parts = {
        "workers": numbered("W", body.height, "workers")
        if names is None
        else body[:, [names]].labels("worker"),
        "tasks": grid[:1, tasks].labels("task") if header else numbered("T", len(tasks), "tasks"),
        "can_do": ticks(body[:, tasks], reading),
    }
    for labelled, what, numbers in ((side, "workers", body.rows), (header, "tasks", body.columns[tasks])):
        if not labelled:
            gaps = ", and blank lines between them are skipped" if (np.diff(numbers) > 1).any() else ""
            reading.note(f"The {what} have no names, so they are numbered{gaps}.")
    if capacity is not None:
        parts["capacity"] = capacities(body[:, [capacity]], len(tasks), reading)
    return parts


def _lacks_corner(grid: Grid) -> bool:
    corner = headings.plain(grid.word(0, 0))
    short = grid.width > 2 and grid.filled[0, :-1].all() and not grid.filled[0, -1]
    last = grid[1:, -1:]
    return bool(
        short
        and not marked(grid[:1, 1:-1]).all()
        and marked(last).all()
        and corner not in (*headings.WORKER, *headings.TASK)
        and not marked(grid[1:, :1]).all()
    )


def _has_header(grid: Grid) -> bool:
    """Whether the first row holds names above the columns of marks."""
    if grid.height < 2:
        return bool(grid.width > 1 and not marked(grid[:, 1:]).any())
    marks = marked(grid)
    columns = 2 * marks[1:].sum(axis=0) >= grid.height - 1
    first = grid[:1, columns]
    distinct = len(set(first.row(0)))
    if (grid.holds[0, 1:] == Holds.TEXT).all() and grid.width > 1:
        return True
    if not first.filled.any():
        return False
    if 2 * (~marks[0, columns]).sum() >= first.filled.sum() and (
        first.textual.any() or distinct > first.width / 2
    ):
        return True
    if grid.row(0) == ["", *map(str, range(grid.width - 1))] and grid.filled[1:].all():
        return True  # A data frame's default.
    # Names may look like marks, as X and Y do, but they differ, and the corner gives them away.
    corner = headings.plain(grid.word(0, 0)) in ("", *headings.WORKER, *headings.TASK) and not columns[0]
    return bool(corner and distinct == first.width)


def _workers_side(grid: Grid, header: bool, side: bool, reading: Reading) -> str:
    down, across = grid.column(0)[int(header) :] if side else [], grid.row(0)[int(side) :] if header else []
    corner = re.split(r"\s*[/\\|×]\s*", grid.word(0, 0))[0] if header and side else ""
    clues = [
        (
            headings.find(across, headings.CAPACITY) is not None,
            headings.find(down, headings.CAPACITY) is not None,
        ),
        (
            _all(down, headings.WORKER) or _all(across, headings.TASK),
            _all(across, headings.WORKER) or _all(down, headings.TASK),
        ),
        (_all([corner], headings.WORKER), _all([corner], headings.TASK)),
    ]
    guess = next(("rows" if rows else "columns" for rows, columns in clues if rows != columns), None)
    chosen = reading.choose("workers", guess or "rows")
    if "workers" not in reading.overrides and guess != "rows":
        other = "rows" if chosen == "columns" else "columns"
        reading.note(
            f"The workers are read from the {chosen}. If they are in the {other}, {remedy('workers', other)}."
        )
    return chosen


def _all(labels: list[str], names: tuple[str, ...]) -> bool:
    """Whether every label is one of the names, perhaps with a number, as in "Task 3"."""
    return bool(labels) and all(headings.plain(label).rstrip("0123456789") in names for label in labels[:50])


def _name_column(body: Grid, titles: list[str], reading: Reading) -> int:
    """Prefer a column of distinct texts, and among those one that is headed as the workers."""
    others = np.flatnonzero(2 * marked(body).sum(axis=0) <= body.height).tolist() or [0]
    texts = body.text_columns()

    def doubts(at: int) -> tuple[bool, bool, bool]:
        repeats = len(set(body.column(at)) - {""}) < body.height
        return (
            not texts[at],
            bool(titles) and headings.plain(titles[at]) not in (*headings.WORKER, ""),
            repeats,
        )

    leading = [at for place, at in enumerate(others) if at == place or (titles and not doubts(at)[1])]
    return body.choose_column("label_column", min(leading or [0], key=doubts), titles, reading)


def _capacity_column(body: Grid, titles: list[str], reading: Reading) -> int | None:
    if wanted := reading.overrides.get("capacity_column"):
        column = None if wanted == "none" else body.find_column(wanted, titles)
    else:
        # A column of marks is a task, unless its heading leaves no doubt.
        free = [title if not text else "" for title, text in zip(titles, body.text_columns(), strict=False)]
        amounts = [
            title if not mark else ""
            for title, mark in zip(free, np.ravel(marked(body).all(axis=0)), strict=False)
        ]
        column = headings.find(free, headings.CAPACITY)
        column = headings.find(amounts, headings.CAPACITY_PERHAPS, loosely=True) if column is None else column
    reading.choose("capacity_column", "none" if column is None else body.column_name(column, titles))
    return column


def _task_columns(body: Grid, titles: list[str], free: list[int], reading: Reading) -> list[int]:
    """Leave out the columns that are plainly something else. A stray value among marks is a mistake."""
    named = [at for at in free if not titles or headings.plain(titles[at]) not in _NOT_TASKS]
    strays = (~marked(body)).sum(axis=0)
    clean = [at for at in named if not strays[at]]
    doubtful = [at for at in named if strays[at] or at in (*clean[:1], *clean[-1:])]
    others = {at for at in doubtful if _is_no_task(body, at, [other for other in clean if other != at])}
    tasks = [at for at in named if at not in others]
    numeric = [at for at in sorted(others) if body.numeric[:, at].all()]
    if not tasks or len(numeric) >= 2 * len(tasks):
        raise InputError(
            "The table has few or no columns of marks. "
            "Mark who can do each task with 1 and 0, x and blank, or yes and no."
        )
    if aside := sorted({*free} - {*tasks}):
        names = listing(shown(body.column_name(at, titles)) for at in aside)
        note = f"These {'rows' if body.turned else 'columns'} are not tasks, and are left out: {names}."
        if numeric:
            column = body.column_name(numeric[-1], titles)
            note += f" If one holds the capacities, {remedy('capacity_column', column)}."
        reading.note(note)
    return tasks


def _is_no_task(body: Grid, at: int, clean: list[int]) -> bool:
    """Judge a column against the `clean` ones, which hold nothing but marks."""
    column = body[:, [at]]
    strays, filled = int((~marked(column)).sum()), int(column.filled.sum())
    outside, full = not clean or not clean[0] < at < clean[-1], filled == body.height
    own, usual = marks_in(column), marks_in(body[:, clean[:50]])
    if not strays:
        # Such as "Full time", with yes and no beside tasks that have 1 and 0.
        return full and len(clean) > 1 and len(own) > 1 and not own & usual and len(usual - {""}) in (1, 2)
    if column.numeric.sum() == filled:
        return outside and (2 * strays > filled or (strays > 1 and full and not column.zeros.any()))
    if full and body.height > 1 and clean and not own & usual:
        return True
    typo = strays == 1 and max(map(len, own)) <= 3
    return 2 * strays > filled and (outside or full) and not typo
