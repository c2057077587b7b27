"""Reads a skills matrix: workers on one side, tasks on the other, and a mark where a worker can do a task."""

from dataclasses import replace
from functools import partial
from itertools import combinations

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import Overrides, how_to_set
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.extra.named_numbers import capacities
from boundwalk.solvers.readwrite.tables.skills.layout import find_layout
from boundwalk.solvers.readwrite.tables.skills.levels import rank_of_word
from boundwalk.solvers.readwrite.tables.skills.marks import (
    cells_where,
    is_skill_value,
    is_skill_word,
    read_marks,
    usual_yes,
)
from boundwalk.solvers.readwrite.tables.skills.roles import Table
from boundwalk.solvers.readwrite.tables.skills.task_columns import describe, judge_columns, may_be_capacity
from boundwalk.solvers.wording import listing, quote

_MOST_DOUBTS_SPELT_OUT = 3
_MOST_OFFERS = 3


def read_skills(grid: Grid, reading: Reading) -> Parts:
    table, header, has_names = find_layout(grid, reading)
    if table.body.is_transposed and has_names:
        table = _without_facts_about_tasks(table, reading)
    roles, doubtful = _propose_roles(table, has_names, reading)
    table.show_roles(roles, reading)
    body, tasks = table.body, roles["task"]
    if not (tasks or doubtful) or ("task_columns" not in reading.overrides and _is_edge_list(table)):
        raise InputError(
            "The table has no columns of marks. Mark who can do each task with 1 and 0, x and blank, or yes "
            f"and no; or {how_to_set('task_columns', 'COLUMNS')}."
        )
    if doubtful:
        # Unknown marks are the larger doubt, so they are asked about first, in every column that has any.
        coded = [column for column in doubtful if describe(table, column).style == "text"]
        if any(describe(table, column).style == "text" for column in (*tasks, *coded)):
            widest: dict[Role, list[int]] = {**roles, "task": sorted([*tasks, *coded])}
            read_marks(body[:, widest["task"]], reading, partial(_without_odd_cells, table, widest, reading))
        raise _about_columns(table, roles, doubtful, reading)
    can_do = read_marks(body[:, tasks], reading, partial(_without_odd_cells, table, roles, reading))
    _note_left_out(table, roles, reading)
    parts: Parts = {
        "workers": tuple(body[:, roles["label"]].labels("worker"))
        if roles["label"]
        else numbered_names("W", body.height, "workers"),
        "tasks": tuple(header[:, tasks].labels("task"))
        if header
        else numbered_names("T", len(tasks), "tasks"),
        "can_do": can_do,
    }
    for labelled, what, numbers in (
        (roles["label"], "workers", body.rows),
        (header, "tasks", body.columns[tasks]),
    ):
        if not labelled:
            gaps = ", and blank lines between them are skipped" if (np.diff(numbers) > 1).any() else ""
            reading.note(f"The {what} have no names, so they are numbered{gaps}.")
    if roles["capacity"]:
        parts["capacity"] = capacities(body[:, roles["capacity"]], len(tasks), reading)
    return parts


def _is_edge_list(table: Table) -> bool:
    ends = headings.find_pair(table.titles, (headings.SOURCE, headings.TARGET))
    return ends is not None and not cells_where(table.body[:, [ends[1]]], is_skill_value).any()


def _without_facts_about_tasks(table: Table, reading: Reading) -> Table:
    """In a table whose workers are in the file's columns, leave out columns such as Notes and Total."""
    body = table.body
    names = [headings.normalise(name) for name in body.column(0)]
    known = {*headings.TOTAL, *headings.REMARK, *headings.WORKER_ATTRIBUTE, "id"}
    suspects = np.array([name in known for name in names])
    if not suspects.any() or suspects.all():
        return table
    # Someone may have such a name, so keep a column that is filled in like the others.
    usual = np.isin(body.codes[:, 1:], body.codes[~suspects, 1:]).all(axis=1) & body.filled[:, 1:].any(axis=1)
    others = suspects & (~usual | np.isin(names, headings.TOTAL))
    if others.any():
        left_out = listing(map(quote, body[others, :].column(0)))
        reading.note(f"These columns are not workers, and are left out: {left_out}.")
        reading.plan.roles.update(dict.fromkeys(body.rows[others].tolist(), "ignored"))
    return replace(table, body=body[~others, :])


def _propose_roles(
    table: Table, has_names: bool, reading: Reading
) -> tuple[dict[Role, list[int]], list[int]]:
    """Return the columns of each role, and the columns that may or may not be tasks."""
    roles = table.overridden(("label", "capacity", "task"), reading)

    def free() -> list[int]:
        taken = {column for columns in roles.values() for column in columns}
        return [column for column in range(table.body.width) if column not in taken]

    if "label" not in roles:
        roles["label"] = _name_column(table, free()) if has_names else []
    if "capacity" not in roles:
        roles["capacity"] = _capacity_column(table, free(), tasks_are_set="task" in roles)
    if "task" in roles:
        return roles, []
    names = table.body.column(roles["label"][0]) if roles["label"] else []
    verdicts = judge_columns(table, free(), names, reading)
    roles["task"] = [column for column, verdict in verdicts.items() if verdict == "task"]
    return roles, [column for column, verdict in verdicts.items() if verdict == "doubtful"]


def _name_column(table: Table, free: list[int]) -> list[int]:
    """Return the column of the workers' names, if any column is free.

    Prefer one that could name every row, then text, then a heading such as "Name", then no repeats.
    """
    body = table.body
    is_unmarked = 2 * cells_where(body, is_skill_word).sum(axis=0) <= body.height
    texts = body.text_columns()

    def is_headed(column: int) -> bool:
        # If the workers are in the file's columns, a top left cell such as "Task" precedes their names.
        corner = headings.TASK if body.is_transposed and not column else ()
        return bool(table.titles) and headings.normalise(table.title(column)) in (
            *headings.WORKER,
            *corner,
            "",
        )

    def penalties(column: int) -> tuple[bool, ...]:
        repeats = len(set(body.column(column)) - {""}) < body.height
        heading = headings.normalise(table.title(column))
        return (
            (repeats or heading in headings.REMARK) and not is_headed(column),
            not texts[column] and not (heading and is_headed(column)),
            not is_headed(column),
            repeats,
        )

    unmarked = [rank for rank, column in enumerate(free) if is_unmarked[column]]
    leading = [free[rank] for place, rank in enumerate(unmarked) if place == rank or is_headed(free[rank])]
    return [min(leading, key=penalties)] if leading else free[:1]


def _capacity_column(table: Table, free: list[int], *, tasks_are_set: bool) -> list[int]:
    """Return the column of capacities, if a heading shows one.

    A heading such as "Max" is enough only if the column's numbers could be neither marks nor levels.
    """
    texts = table.body.text_columns()
    numeric = [column for column in free if not texts[column]]
    clear = headings.find([table.title(column) for column in numeric], headings.CAPACITY)
    if clear is not None:
        return [numeric[clear]]
    unmarked = np.flatnonzero(~cells_where(table.body, is_skill_word).all(axis=0) & ~texts).tolist()
    possible = [column for column in unmarked if column in free and may_be_capacity(table.title(column))]
    possible = [column for column in possible if describe(table, column).style == "numbers"]
    if not possible:
        return []
    others = [describe(table, column) for column in numeric if column not in possible]
    has_levels = any(
        other.style == "numbers"
        and other.has_gaps
        and not (other.is_bookkeeping or other.is_attribute or other.is_remark)
        for other in others
    )
    if has_levels and not tasks_are_set:
        return []
    likeliest = headings.find([table.title(c) for c in possible], headings.POSSIBLE_CAPACITY, loosely=True)
    return [possible[likeliest or 0]]


def _with_tasks(table: Table, tasks: list[int], added: list[int], reading: Reading) -> Overrides:
    """Return the overrides that make exactly `tasks` and `added` the tasks."""
    overrides: Overrides = {"task_columns": table.references([*tasks, *added])}
    if "yes" in reading.overrides:
        # The user's marks for yes replace the usual ones, which the added columns may use.
        used = frozenset(mark for column in added for mark in describe(table, column).counts)
        if usual := sorted(usual_yes(used).union(filter(rank_of_word, used))):
            overrides["yes"] = ",".join([reading.overrides["yes"], *usual])
    return overrides


def _about_columns(
    table: Table, roles: dict[Role, list[int]], doubtful: list[int], reading: Reading
) -> Question:
    tasks, size = roles["task"], len(doubtful)
    amounts = range(size, -1, -1) if size <= _MOST_DOUBTS_SPELT_OUT else (size, 0)
    answers = []
    for added in (list(some) for amount in amounts for some in combinations(doubtful, amount)):
        if not (tasks or added):
            continue
        label = f"Read {table.names(added)} as {'tasks' if len(added) > 1 else 'a task'}"
        overrides = _with_tasks(table, tasks, added, reading)
        capacity = [c for c in doubtful if c not in added and may_be_capacity(table.title(c))]
        label = label if added else f"Leave out {table.names(doubtful)}"
        if capacity and not roles["capacity"]:
            as_capacities = f"{table.names(capacity[:1])} as the capacities"
            answers.append(
                Answer(
                    f"{label}, and {as_capacities}" if added else f"Read {as_capacities}",
                    overrides | {"capacity_column": table.reference(capacity[0])},
                )
            )
            overrides["capacity_column"] = "none"
        answers.append(Answer(label, overrides))
    if size == 1 and not may_be_capacity(table.title(doubtful[0])):
        answers += _as_capacities(table, roles, doubtful)
    reading.guesses["task_columns"] = "unclear"
    subject = f"The {table.line}{'s' * (size > 1)} {table.names(doubtful)}"
    return Question(
        f"{subject} may hold {'tasks, or other facts' if size > 1 else 'a task, or some other fact'} about "
        "the workers. Which is it?",
        answers,
        table.body.cell(int(table.body.filled[:, doubtful[0]].argmax()), doubtful[0]),
    )


def _as_capacities(table: Table, roles: dict[Role, list[int]], columns: list[int]) -> list[Answer]:
    """Return an answer for each of the columns that could hold the capacities, if none does yet."""
    if roles["capacity"] or not roles["task"]:
        return []
    fitting = [describe(table, column) for column in columns]
    return [
        Answer(
            f"Read {table.names([column.index])} as the capacities",
            {"capacity_column": table.reference(column.index)},
        )
        for column in fitting
        if column.unknown and all(map(str.isdecimal, column.counts))
        if not (column.is_bookkeeping or column.is_attribute or column.heading in headings.REMARK)
    ]


def _without_odd_cells(
    table: Table, roles: dict[Role, list[int]], reading: Reading, odd: np.ndarray
) -> list[Answer]:
    """Return the readings in which the `odd` cells of the task columns are not marks at all."""
    tasks, body = roles["task"], table.body
    columns = [tasks[position] for position in np.flatnonzero(odd.any(axis=0))]
    answers = []
    if len(columns) < len(tasks):
        kept = [task for task in tasks if task not in columns]
        answers.append(Answer(f"Leave out {table.names(columns)}", _with_tasks(table, kept, [], reading)))
        if len(columns) == 1 and "task_columns" not in reading.overrides:
            answers += _as_capacities(table, roles, columns)
    rows = body.rows[odd.any(axis=1)].tolist()
    if body.is_transposed and len(rows) == 1 < body.height:
        ignored = ",".join(filter(None, (reading.overrides.get("ignore"), f"#{rows[0]}")))
        answers.append(Answer(f"Leave out column {rows[0]}", {"ignore": ignored}))
    cells = body[:, tasks]
    has_marks = cells.numeric.any() or (cells_where(cells, is_skill_value) & cells.filled).any()
    if roles["label"] and not (body.is_transposed or has_marks):
        as_list: Overrides = {
            "kind": "pairs",
            "labels": "columns" if table.titles else "none",
            "label_column": table.reference(roles["label"][0]),
            "task_columns": table.references(tasks),
        }
        answers.append(Answer("The cells name tasks", as_list))
    return answers


def _note_left_out(table: Table, roles: dict[Role, list[int]], reading: Reading) -> None:
    left_out = sorted({*range(table.body.width)}.difference(*roles.values()))
    if not left_out:
        return
    note = f"These {table.line}s are not tasks, and are left out: {table.names(left_out)}."
    if "task_columns" not in reading.overrides:
        if offers := _as_capacities(table, roles, left_out)[-_MOST_OFFERS:]:
            note += f" If one holds the capacities, {offers[-1].how_to_give()}."
        note += f" If one is a task, {how_to_set('task_columns', 'COLUMNS')}."
        described = [describe(table, column) for column in left_out]
        possible = [c.index for c in described if all(map(is_skill_value, c.counts)) and not c.is_bookkeeping]
        reading.offers += offers + [
            Answer(
                f"Read {table.names([column])} as a task",
                _with_tasks(table, roles["task"], [column], reading),
            )
            for column in possible[:_MOST_OFFERS]
        ]
    reading.note(note)
