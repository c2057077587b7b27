"""Reads skills given as a list of two columns: a worker, and one or more of their tasks."""

import re

import numpy as np

from ....errors import InputError
from ....limits import check_size
from ... import headings
from ...cells.grid import Grid
from ...overrides import how_to_set, labelled_sides
from ...parts import Parts
from ...report import Reading
from .marks import is_mark_or_blank


def is_pairs(grid: Grid) -> bool:
    """Whether the table has two columns, of which the second holds names of tasks rather than marks."""
    if grid.width != 2 or grid.height < 2:
        return False
    has_header = (
        headings.find_pair(grid.row(0), (headings.WORKER, headings.TASK))
        and not is_mark_or_blank(grid[1:, 1:]).all()
    )
    return bool(has_header or 2 * is_mark_or_blank(grid[1:, 1:]).sum() < grid.height - 1)


def read_pairs(grid: Grid, reading: Reading) -> Parts:
    if grid.width != 2:
        raise InputError(
            f"The table has {grid.width} columns. Give two: a worker, and a task that they can do."
        )
    first = [word.removesuffix("s") for word in map(headings.normalise, grid.row(0))]
    if first[1] in headings.POSSIBLE_CAPACITY:
        raise InputError(
            "The table holds only capacities. Give it as the extra table capacity, beside the skills."
        )
    swapped = first[0] in headings.TASK
    known = swapped or first[0] in headings.WORKER or first[1] in headings.TASK
    has_header = labelled_sides(reading.choose("labels", "columns" if known else "none"))[0]
    body = grid[int(has_header) :, :: -1 if swapped else 1]
    body[:, :1].reject_cells(~body[:, :1].filled, "Name the worker there.")
    skills: dict[str, list[str]] = {}
    for worker, listed in zip(body.column(0), body.column(1), strict=True):
        skills.setdefault(worker, []).extend(filter(None, map(str.strip, re.split("[,;|]", listed))))
    tasks = {
        task: column
        for column, task in enumerate(
            dict.fromkeys(task for worker_tasks in skills.values() for task in worker_tasks)
        )
    }
    check_size("table cells", len(skills) * len(tasks))
    can_do = np.zeros((len(skills), len(tasks)), dtype=bool)
    for row, worker_tasks in zip(can_do, skills.values(), strict=True):
        row[[tasks[task] for task in worker_tasks]] = True
    header = "" if has_header else f" If the first row is a header, {how_to_set('labels', 'columns')}."
    reading.note(f"Each row is read as a worker and one or more tasks that they can do.{header}")
    return {"workers": tuple(skills), "tasks": tuple(tasks), "can_do": can_do}
