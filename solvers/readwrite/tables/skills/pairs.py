"""Reads skills given as a list: in each row a worker, one or more of their tasks, and perhaps a level."""

import re
from collections.abc import Iterable

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import how_to_set, labelled_sides
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.extra.named_numbers import capacities
from boundwalk.solvers.readwrite.tables.skills.marks import (
    cells_where,
    is_skill_value,
    is_skill_word,
    read_marks,
)
from boundwalk.solvers.readwrite.tables.skills.roles import Table
from boundwalk.solvers.readwrite.tables.skills.task_columns import Column, describe, may_be_capacity
from boundwalk.solvers.wording import quote

# A wider table is a matrix, unless the user says otherwise.
_WIDEST_LIST = 30


def is_pairs(grid: Grid, reading: Reading) -> bool:
    """Whether the table is a list of skills rather than a matrix. Ask if it could be either."""
    if reading.overrides.get("level_column", "none") != "none":
        return True
    if not 2 <= grid.width <= _WIDEST_LIST or grid.height < 2:
        return False
    if grid.width == 2:
        marks = cells_where(grid[1:, 1:], is_skill_word)
        has_header = headings.find_pair(grid.row(0), (headings.WORKER, headings.TASK)) and not marks.all()
        return bool(has_header or 2 * marks.sum() < grid.height - 1)
    if "workers" in reading.overrides or headings.find_pair(grid.row(0), (headings.SOURCE, headings.TARGET)):
        return False
    table = _table(grid, _has_header(grid))
    columns = [describe(table, index) for index in range(grid.width)]
    roles = _name_columns(table, columns, {})
    if not roles["label"] or not roles["task"]:
        return False
    worker, task = columns[roles["label"][0]], columns[roles["task"][0]]
    if not task.unknown or not worker.unknown:
        return False
    others = [column for column in columns if column not in (worker, task) and not _is_known_aside(column)]
    unexplained = [
        c for c in others if not _is_level_heading(c) and not may_be_capacity(table.title(c.index))
    ]
    values = [column for column in unexplained if _could_be_levels(column)]
    if _singular(task.heading) in headings.TASK:
        is_named = _singular(worker.heading) in headings.WORKER or len(unexplained) < len(others)
        if worker.has_repeats and (is_named or task.has_repeats):
            return True
        if not is_named or len(values) > 1:
            return False
        if not values:
            return True
    elif len(others) != 1 or not _could_name_tasks(task) or _could_name_workers(others[0]):
        return False
    elif worker.has_repeats and task.has_repeats:
        return True
    elif not _could_be_levels(others[0]) or may_be_capacity(table.title(others[0].index)):
        return False
    elif _is_level_heading(others[0]):
        return True
    reading.guesses["kind"] = "unclear"
    last = table.names([(values or others)[0].index])
    raise Question(
        f"Does the column {table.names([task.index])} name the tasks, or is {last} the only task?",
        [
            Answer("Each row is a worker and a task", {"kind": "pairs"}),
            Answer(f"{last} is the only task", {"kind": "skills"}),
        ],
    )


def read_pairs(grid: Grid, reading: Reading) -> Parts:
    has_header = labelled_sides(reading.choose("labels", "columns" if _has_header(grid) else "none"))[0]
    reading.plan.header_row = int(grid.rows[0]) if has_header else None
    table = _table(grid, has_header)
    roles = _propose_roles(table, reading)
    body, names = table.body, table.body[:, roles["label"]]
    names.reject_cells(~names.filled, "Name the worker there.")
    counts = np.ones(body.height, dtype=bool)
    if roles["level"]:
        unread = Answer(f"Leave out {table.names(roles['level'])}", {"level_column": "none"})
        counts = read_marks(body[:, roles["level"]], reading, lambda _: [unread], is_list=True)[:, 0]
    workers = {name: row for row, name in enumerate(dict.fromkeys(names.column(0)))}
    owners = np.array([workers[name] for name in names.column(0)], dtype=int)
    tasks, rows, columns = _listed_tasks(body[:, roles["task"]])
    check_size("table cells", len(workers) * len(tasks))
    can_do = np.zeros((len(workers), len(tasks)), dtype=bool)
    can_do[owners[rows[counts[rows]]], columns[counts[rows]]] = True
    contradicted = np.zeros((body.height, 1), dtype=bool)
    contradicted[rows[can_do[owners[rows], columns] & ~counts[rows]]] = True
    body[:, roles["level"]].reject_cells(contradicted, "Another row gives this worker the task. Keep one.")
    _note_roles(table, roles, reading)
    _note_near_twins(workers, "workers", reading)
    _note_near_twins(tasks, "tasks", reading)
    parts: Parts = {"workers": tuple(workers), "tasks": tuple(tasks), "can_do": can_do}
    if roles["capacity"]:
        parts["capacity"] = _capacities(body[:, roles["capacity"]], owners, len(tasks), reading)
    return parts


def _listed_tasks(cells: Grid) -> tuple[list[str], np.ndarray, np.ndarray]:
    """Return the tasks' names, and for each mention of a task its row and its position among the names."""
    tasks: dict[str, int] = {}
    codes = cells.codes.ravel().tolist()
    listed = {
        code: [
            tasks.setdefault(task, len(tasks))
            for task in filter(None, map(str.strip, re.split("[,;|]", cells.texts[code])))
        ]
        for code in dict.fromkeys(codes)
    }
    rows = np.repeat(np.arange(len(codes)) // cells.width, [len(listed[code]) for code in codes])
    return list(tasks), rows, np.array([task for code in codes for task in listed[code]], dtype=int)


def _table(grid: Grid, has_header: bool) -> Table:
    return Table(grid[1:, :], grid.row(0)) if has_header else Table(grid, [])


def _singular(heading: str) -> str:
    """Return a normalised heading without a plural's s, or the "name" or "id" of "Skill name"."""
    return re.sub(r"(?<=...)(name|id|s)$", "", heading)


def _has_header(grid: Grid) -> bool:
    first = [_singular(headings.normalise(title)) for title in grid.row(0)]
    if {*first} & {*headings.TASK} or first[0] in headings.WORKER:
        return True
    if grid.width < 3:
        return False
    # A column of levels shows a header by starting with something else. So do columns of names that repeat.
    values = cells_where(grid, is_skill_value) | grid.numeric
    has_levels = (values[1:].all(axis=0) & ~values[0] & grid.filled[1:].any(axis=0)).any()
    repeats = all(len(set(grid.column(index))) < grid.height for index in range(grid.width))
    return bool(
        has_levels or (repeats and not (grid.codes[1:] == grid.codes[0]).any() and not values[0].any())
    )


def _is_level_heading(column: Column) -> bool:
    return column.heading in headings.LEVEL or column.heading.endswith("level")


def _is_known_aside(column: Column) -> bool:
    """Whether the heading shows that a column holds neither names nor levels."""
    is_identifier = column.heading in headings.IDENTIFIER or column.is_serial
    is_contact = column.is_contact and not column.has_short_codes and not column.has_gaps
    is_aside = is_identifier or is_contact or column.is_attribute or column.is_remark
    return is_aside and not _is_level_heading(column)


def _could_name_tasks(column: Column) -> bool:
    return (
        column.style == "text" and column.is_mostly_unknown and not (column.has_gaps or column.is_attribute)
    )


def _could_name_workers(column: Column) -> bool:
    """Whether a column could be a matrix's labels, which all differ."""
    return column.style == "text" and not column.has_repeats and len(column.unknown) > 2


def _could_be_levels(column: Column) -> bool:
    return all(map(is_skill_value, column.counts)) or (column.style == "numbers" and column.top <= 100)


def _name_columns(
    table: Table, columns: list[Column], chosen: dict[Role, list[int]]
) -> dict[Role, list[int]]:
    """Add the columns of the workers and of the tasks to `chosen`: by heading, or else from the left."""
    roles = dict(chosen)

    def free() -> list[Column]:
        return [c for c in columns if not any(c.index in taken for taken in roles.values())]

    wanted: dict[Role, tuple[str, ...]] = {"task": headings.TASK, "label": headings.WORKER}
    for role, words in wanted.items():
        headed = [column for column in free() if _singular(column.heading) in words]
        # Of "Employee ID" and "Employee name", take the name.
        if headed and role not in roles:
            roles[role] = [min(headed, key=lambda c: (c.style != "text", c.heading.endswith("id"))).index]
    for role in reversed(wanted):
        if role not in roles:
            likeliest = sorted(free(), key=lambda c: (_is_known_aside(c), c.has_gaps or not c.unknown))
            roles[role] = [column.index for column in (free() if len(columns) == 2 else likeliest)[:1]]
    return roles


def _propose_roles(table: Table, reading: Reading) -> dict[Role, list[int]]:
    columns = [describe(table, index) for index in range(table.body.width)]
    roles = _name_columns(table, columns, table.overridden(("label", "task", "level", "capacity"), reading))
    free = [column for column in columns if not any(column.index in taken for taken in roles.values())]
    if "capacity" not in roles:
        numeric = [column for column in free if column.style != "text"]
        roles["capacity"] = [c.index for c in numeric if may_be_capacity(table.title(c.index))][:1]
    candidates = _level_candidates([column for column in free if column.index not in roles["capacity"]])
    is_clear = len(candidates) == 1 and (_is_level_heading(candidates[0]) or not candidates[0].is_attribute)
    must_ask = "level" not in roles and bool(candidates) and not is_clear
    roles.setdefault("level", [candidates[0].index] if is_clear else [])
    table.show_roles(roles, reading)
    if not roles["label"] or not roles["task"]:
        raise InputError("A list of skills needs two columns: a worker, and a task that they can do.")
    heading = _singular(columns[roles["task"][0]].heading)
    if heading in headings.POSSIBLE_CAPACITY and "task_columns" not in reading.overrides:
        raise InputError(
            "The table holds only capacities. Give it as the extra table capacity, beside the skills."
        )
    if must_ask:
        reading.guesses["level_column"] = "unclear"
        answers = [
            Answer(f"Go by {table.names([c.index])}", {"level_column": table.reference(c.index)})
            for c in candidates[:5]
        ]
        raise Question(
            "Does a column say whether, or how well, the worker can do the task?",
            [*answers, Answer("Every row counts", {"level_column": "none"})],
            table.body.cell(0, candidates[0].index),
        )
    return roles


def _level_candidates(columns: list[Column]) -> list[Column]:
    """Return the columns that could decide whether a row counts."""
    filled = [column for column in columns if column.counts]
    is_headed = any(map(_is_level_heading, filled))

    def could_decide(column: Column) -> bool:
        if _is_known_aside(column):
            # A team or an age decides nothing, but "Active: no" may.
            return not is_headed and column.is_attribute and not column.unknown
        return _could_be_levels(column) or (not is_headed and (column.has_repeats or column.has_gaps))

    return [column for column in filled if _is_level_heading(column) or could_decide(column)]


def _capacities(column: Grid, owners: np.ndarray, tasks: int, reading: Reading) -> np.ndarray:
    """Return each worker's capacity, which may stand in one of their rows or be repeated in several."""
    order = np.lexsort((~column.filled[:, 0], owners))
    source = order[np.unique(owners[order], return_index=True)[1]]
    column.reject_cells(
        column.filled & (column.codes != column.codes[source[owners]]),
        "An earlier row gives this worker another capacity. Make them equal.",
    )
    return capacities(column[source, :], tasks, reading)


def _note_near_twins(names: Iterable[str], what: str, reading: Reading) -> None:
    """Point out names such as "Weld" and "WELD", which in a list are probably one name typed twice."""
    first: dict[str, str] = {}
    for name in names:
        if (twin := first.setdefault(headings.label_key(name), name)) != name:
            reading.note(
                f"{quote(twin)} and {quote(name)} are read as two {what}. If they are one, spell them alike."
            )
            return


def _note_roles(table: Table, roles: dict[Role, list[int]], reading: Reading) -> None:
    level = f", going by the column {table.names(roles['level'])}" if roles["level"] else ""
    header = "" if table.titles else f" If the first row is a header, {how_to_set('labels', 'columns')}."
    reading.note(f"Each row is read as a worker and one or more tasks that they can do{level}.{header}")
    if not table.titles and "labels" not in reading.overrides:
        reading.offers.append(Answer("The first row is a header", {"labels": "columns"}))
    if left_out := sorted({*range(table.body.width)}.difference(*roles.values())):
        remedy = (
            "" if roles["level"] else f" If one holds the levels, {how_to_set('level_column', 'COLUMN')}."
        )
        reading.note(f"These columns are left out: {table.names(left_out)}.{remedy}")
