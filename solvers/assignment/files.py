"""How an assignment instance is read from files, and written to them."""

from collections.abc import Iterator, Mapping
from typing import Annotated, Any, TypedDict

import numpy as np

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.files import ExtraTable, Files, Rows
from boundwalk.solvers.readwrite.goal import Goal, GoalKeyword, by_position, whole_number
from boundwalk.solvers.readwrite.json_values import expect_list, expect_number
from boundwalk.solvers.readwrite.keywords import declarations
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source
from boundwalk.solvers.readwrite.tables.extra.loading import load_table
from boundwalk.solvers.readwrite.tables.extra.named_numbers import (
    capacities,
    value_for_each,
)
from boundwalk.solvers.readwrite.tables.section_cells import section
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.wording import count, listing, quote


class AssignmentKeywords(TypedDict, total=False):
    capacity: Annotated[
        int | Mapping[Any, int] | None,
        GoalKeyword("[WORKER=]N", "the most tasks that a worker takes", "capacity", by_name=True),
    ]


def _counts(instance: AssignmentInstance) -> str:
    workers, tasks = count(len(instance.workers), "worker"), count(len(instance.tasks), "task")
    return listing([workers, tasks, count(int(instance.can_do.sum()), "skill")])


def _apply_goal(parts: Parts, goal: Goal, reading: Reading) -> None:
    workers = parts["workers"]
    capacity = np.array(parts.get("capacity", np.full(len(workers), len(parts["tasks"]))))
    for worker, value in by_position(goal["capacity"], workers, "capacity", "worker").items():
        capacity[worker] = whole_number(value, "capacity", least=0)
    parts["capacity"] = capacity


def _add_defaults(parts: Parts, reading: Reading) -> None:
    if "capacity" not in parts:
        parts["capacity"] = np.full(len(parts["workers"]), len(parts["tasks"]))
        reading.note("No capacity is given, so a worker can take any number of tasks.")


def _read_json(data: Mapping[str, Any], parts: Parts, reading: Reading) -> None:
    if "capacity" not in data:
        return
    workers, values = parts["workers"], expect_list(data["capacity"], "capacity")
    if len(values) != len(workers):
        raise InputError(f"capacity has {len(values)} numbers. Give one for each of {len(workers)} workers.")
    pairs = zip(workers, values, strict=True)
    parts["capacity"] = np.array(
        [expect_number(value, f"The capacity of {quote(worker)}") for worker, value in pairs]
    )


def _read_sections(sections: Mapping[str, Grid], parts: Parts, reading: Reading) -> None:
    if "capacity" in sections:
        _read_capacities(section(sections, "capacity", 2), parts, reading)


def _write_sections(instance: AssignmentInstance) -> Iterator[tuple[str, Rows]]:
    yield "capacity", _capacity_rows(instance)


def _read_table(source: Source, parts: Parts, reading: Reading) -> None:
    _read_capacities(load_table(source, parts["workers"], reading), parts, reading)


def _read_capacities(grid: Grid, parts: Parts, reading: Reading) -> None:
    column = value_for_each(grid, parts["workers"], "worker", headings.POSSIBLE_CAPACITY, reading)
    parts["capacity"] = capacities(column, len(parts["tasks"]), reading)


def _capacity_rows(instance: AssignmentInstance) -> Rows:
    yield "worker", "capacity"
    yield from zip(instance.workers, instance.capacity.tolist(), strict=True)


FILES = Files(
    AssignmentInstance,
    takes=Takes(marks=True),
    counts=_counts,
    tables={
        "capacity": ExtraTable(
            "Capacities",
            "The most tasks that each worker takes. A blank is no limit.",
            _read_table,
            _capacity_rows,
        )
    },
    keywords=declarations(AssignmentKeywords),
    apply_goal=_apply_goal,
    add_defaults=_add_defaults,
    json_keys=("capacity",),
    read_json=_read_json,
    sections=("capacity",),
    read_sections=_read_sections,
    write_sections=_write_sections,
)
