"""How a design instance is read from files, and written to them."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import compress
from typing import Annotated, Any, TypedDict

import numpy as np

from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.files import ExtraTable, Files, Rows, network_counts
from boundwalk.solvers.readwrite.goal import (
    Goal,
    GoalKeyword,
    Names,
    named_positions,
    whole_number,
)
from boundwalk.solvers.readwrite.json_values import (
    expect_name,
    expect_number,
    expect_object,
)
from boundwalk.solvers.readwrite.keywords import declarations
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source
from boundwalk.solvers.readwrite.tables.extra.loading import load_table
from boundwalk.solvers.readwrite.tables.extra.match_names import (
    count_known_names,
    match_by_name,
    reject_infinity,
)
from boundwalk.solvers.readwrite.tables.extra.named_numbers import (
    values_by_name,
    whole_numbers,
)
from boundwalk.solvers.readwrite.tables.section_cells import section
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.wording import count, listing, quote


class DesignParts(Parts, total=False):
    rule: str


class DesignKeywords(TypedDict, total=False):
    terminals: Annotated[Names | None, GoalKeyword("A,B,C", "the terminals, or all", "requirements")]
    paths: Annotated[
        int | None, GoalKeyword("K", "the number of disjoint paths that every terminal needs", "requirements")
    ]
    rule: Annotated[
        str | None, GoalKeyword("max|min", "whether two terminals need the larger or the smaller of their r")
    ]


def _counts(instance: DesignInstance) -> str:
    return network_counts(instance, count(len(instance.requirements), "terminal"))


def _apply_goal(parts: DesignParts, goal: Goal, reading: Reading) -> None:
    if "rule" in goal:
        parts["rule"] = goal["rule"]
    if "terminals" in goal or "paths" in goal:
        _set_terminals(parts, goal, reading)


def _set_terminals(parts: DesignParts, goal: Goal, reading: Reading) -> None:
    vertices = parts["network"].vertices
    levels = parts.get("requirements", {})
    if "terminals" in goal:
        terminals = [
            vertices[at] for at in named_positions(goal["terminals"], vertices, "terminals", "vertex")
        ]
    else:
        terminals = [name for name, level in levels.items() if level] or list(vertices)
    paths = whole_number(goal["paths"], "paths", least=1) if "paths" in goal else None
    parts["requirements"] = {name: paths or levels.get(name) or 1 for name in terminals}
    if len(terminals) == 1:
        reading.note("There is only one terminal, so no edge is needed.")


def _add_defaults(parts: DesignParts, reading: Reading) -> None:
    if "requirements" not in parts:
        parts["requirements"] = dict.fromkeys(parts["network"].vertices, 1)
        reading.note("No requirements are given, so every vertex is a terminal with r = 1.")


def _read_json(data: Mapping[str, Any], parts: DesignParts, reading: Reading) -> None:
    if "requirements" in data:
        parts["requirements"] = {
            expect_name(name, "A terminal"): expect_number(level, f"The requirement of {quote(name)}")
            for name, level in expect_object(data["requirements"], "requirements").items()
        }


def _read_sections(sections: Mapping[str, Grid], parts: DesignParts, reading: Reading) -> None:
    if "requirements" in sections:
        grid = section(sections, "requirements", 2)
        parts["requirements"] = _requirements(grid, parts["network"].vertices, reading)


def _write_sections(instance: DesignInstance) -> Iterator[tuple[str, Rows]]:
    yield "requirements", [("vertex", "requirement"), *instance.requirements.items()]


def _read_table(source: Source, parts: DesignParts, reading: Reading) -> None:
    vertices = parts["network"].vertices
    parts["requirements"] = _requirements(load_table(source, vertices, reading), vertices, reading)


def _requirements(grid: Grid, vertices: Sequence[str], reading: Reading) -> dict[str, int]:
    """Return each terminal's requirement. A plain list of vertices gives each the requirement 1."""
    if min(grid.height, grid.width) == 1 and "labels" not in reading.overrides:
        line = grid if grid.width == 1 else grid.transposed()
        if line.textual[0, 0] and not count_known_names(line.row(0), vertices):
            line = line[1:, :]  # That was a heading.
        # With numbered vertices, "3,2" in one row is a requirement rather than two terminals.
        listed = (
            count_known_names(line.column(0), vertices) == line.height != len(vertices) and grid.width != 2
        )
        if listed or not line.numeric.any():
            reading.note("The table only lists vertices, so each is a terminal with r = 1.")
            return {vertices[index]: 1 for index in match_by_name(line, vertices, "vertex")}
    rows, column = values_by_name(grid, vertices, "vertex", headings.REQUIREMENT, reading)
    reject_infinity(column, "Use a whole number of paths.")
    values = whole_numbers(column, reading, "no terminal")
    return {
        vertices[index]: int(value) for index, value in zip(rows, values, strict=True) if not np.isnan(value)
    }


def _template(instance: DesignInstance) -> Rows:
    yield "vertex", "requirement"
    for vertex in instance.network.vertices:
        yield vertex, instance.requirements.get(vertex)


def _keep_vertices(parts: DesignParts, kept: np.ndarray, reading: Reading) -> None:
    if "requirements" not in parts:
        return
    dropped = set(compress(parts["network"].vertices, ~kept))
    if terminals := [name for name in parts["requirements"] if name in dropped]:
        reading.note(f"These terminals are outside the largest part, and left out: {listing(terminals)}.")
    parts["requirements"] = {name: r for name, r in parts["requirements"].items() if name not in dropped}


FILES = Files(
    DesignInstance,
    takes=Takes(parallel_edges=True, weight_headings=headings.COST_OR_LENGTH),
    counts=_counts,
    tables={
        "requirements": ExtraTable(
            "Requirements",
            "How many disjoint paths each terminal needs. A blank is no terminal.",
            _read_table,
            _template,
        )
    },
    keywords=declarations(DesignKeywords),
    apply_goal=_apply_goal,
    add_defaults=_add_defaults,
    json_keys=("requirements",),
    read_json=_read_json,
    sections=("requirements",),
    read_sections=_read_sections,
    write_sections=_write_sections,
    keep_vertices=_keep_vertices,
)
