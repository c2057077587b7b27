"""Skills as a list: a worker and a task, or several, in each row."""

import re

import numpy as np

from ....errors import InputError
from ....limits import check_size
from ... import headings
from ...cells.grid import Grid
from ...overrides import remedy, sides
from ...report import Parts, Reading
from .marks import marked


def is_pairs(grid: Grid) -> bool:
    if grid.width != 2 or grid.height < 2:
        return False
    headed = (
        headings.find_pair(grid.row(0), (headings.WORKER, headings.TASK)) and not marked(grid[1:, 1:]).all()
    )
    return bool(headed or 2 * marked(grid[1:, 1:]).sum() < grid.height - 1)


def read_pairs(grid: Grid, reading: Reading) -> Parts:
    if grid.width != 2:
        raise InputError(
            f"The table has {grid.width} columns. Give two: a worker, and a task that they can do."
        )
    first = [word.removesuffix("s") for word in map(headings.plain, grid.row(0))]
    if first[1] in headings.CAPACITY_PERHAPS:
        raise InputError(
            "The table holds only capacities. Give it as the further table capacity, beside the skills."
        )
    swapped = first[0] in headings.TASK
    known = swapped or first[0] in headings.WORKER or first[1] in headings.TASK
    headed = sides(reading.choose("labels", "columns" if known else "none"))[0]
    body = grid[int(headed) :, :: -1 if swapped else 1]
    body[:, :1].refuse(~body[:, :1].filled, "Name the worker there.")
    skills: dict[str, list[str]] = {}
    for worker, listed in zip(body.column(0), body.column(1), strict=True):
        skills.setdefault(worker, []).extend(filter(None, map(str.strip, re.split("[,;|]", listed))))
    tasks = {
        task: at for at, task in enumerate(dict.fromkeys(task for own in skills.values() for task in own))
    }
    check_size("table cells", len(skills) * len(tasks))
    can_do = np.zeros((len(skills), len(tasks)), dtype=bool)
    for row, own in zip(can_do, skills.values(), strict=True):
        row[[tasks[task] for task in own]] = True
    header = "" if headed else f" If the first row is a header, {remedy('labels', 'columns')}."
    reading.note(f"Each row is read as a worker and one or more tasks that they can do.{header}")
    return {"workers": tuple(skills), "tasks": tuple(tasks), "can_do": can_do}
