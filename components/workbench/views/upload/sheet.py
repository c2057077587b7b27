"""What the grid shows of a file: a table's own cells, or else what was read from it."""

from dataclasses import dataclass
from typing import TypedDict

from boundwalk.components.export.packing import pack
from boundwalk.solvers import Instance
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.readwrite import Reading
from boundwalk.solvers.readwrite.overrides import Overrides
from boundwalk.solvers.readwrite.parts import parts_of
from boundwalk.solvers.readwrite.plan import Plan, Role, roles_of, shown_roles
from boundwalk.solvers.readwrite.questions import Cell, CellError
from boundwalk.solvers.wording import count, listing

MOST_ROWS = 1_000


@dataclass(frozen=True)
class Sheet:
    """`packed` holds the cells, and `roles_offered` is empty unless the columns' roles can be changed."""

    packed: str
    caption: str
    kind: str = ""
    roles_offered: tuple[Role, ...] = ()


class Marks(TypedDict):
    """What the grid draws over the cells. `FileGridData` in components/web/types/ describes it."""

    roles: dict[int, Role]
    rolesOffered: tuple[Role, ...]
    headerRow: int | None
    firstRow: int | None
    lastRow: int | None
    offending: Cell | None


def sheet_of(reading: Reading) -> Sheet | None:
    if reading.plan.cells:
        return _table(reading)
    if reading.instance and (listed := _listed(reading.instance)):
        return listed
    lines = reading.preview
    return Sheet(_pack(lines), "The file's first lines.") if lines else None


def marks(sheet: Sheet, reading: Reading, overrides: Overrides) -> Marks:
    plan, first_row = reading.plan, reading.guesses.get("first_row", "")
    return {
        "roles": shown_roles(plan, overrides) if sheet.roles_offered else {},
        "rolesOffered": sheet.roles_offered,
        "headerRow": plan.header_row,
        "firstRow": int(first_row) if first_row.isdecimal() and len(first_row) < 10 else None,
        "lastRow": plan.last_row,
        "offending": reading.error.cell if isinstance(reading.error, CellError) else None,
    }


def _table(reading: Reading) -> Sheet:
    plan, kind = reading.plan, reading.guesses.get("kind", "")
    # Where the workers are in the columns, the overrides of the roles name rows.
    offered = () if reading.guesses.get("workers") == "columns" else roles_of(kind, reading.problem)
    advice = " Change a column's role above it." if offered else ""
    return Sheet(_pack(plan.cells, plan.rows, plan.columns), _extent(plan) + advice, kind, offered)


def _extent(plan: Plan) -> str:
    rows, columns = plan.size
    text = listing([_some_of(len(plan.rows), rows, "row"), _some_of(len(plan.columns), columns, "column")])
    return f"{text[0].upper()}{text[1:]}."


def _some_of(shown: int, total: int, what: str) -> str:
    return f"{shown:,} of {count(total, what)}" if shown < total else count(total, what)


def _listed(instance: Instance) -> Sheet | None:
    """A graph file's own lines say little, so list its edges. For skills, list the workers."""
    parts = parts_of(instance)
    if (network := parts.get("network")) and len(network.weights):
        edges = zip(network.ends[:MOST_ROWS].tolist(), network.weights[:MOST_ROWS].tolist(), strict=True)
        rows = [[network.vertices[u], network.vertices[v], str(exact(weight))] for (u, v), weight in edges]
        headings, total, what = ["From", "To", "Weight"], len(network.weights), "edge"
    elif "can_do" in parts:
        rows = [
            [worker, listing((parts["tasks"][task] for task in skills.nonzero()[0]), most=12)]
            for worker, skills in zip(parts["workers"][:MOST_ROWS], parts["can_do"], strict=False)
        ]
        headings, total, what = ["Worker", "Tasks"], len(parts["workers"]), "worker"
    else:
        return None
    first = "first " if len(rows) < total else ""
    caption = f"The {first}{_some_of(len(rows), total, what)}, as read."
    return Sheet(_pack(rows, headings=headings), caption)


def _pack(
    cells: list[list[str]],
    rows: list[int] | None = None,
    columns: list[int] | None = None,
    headings: list[str] | None = None,
) -> str:
    columns = columns or list(range(1, len(headings or cells[0]) + 1))
    rows = rows or list(range(1, len(cells) + 1))
    return pack({"cells": cells, "rows": rows, "columns": columns, "headings": headings})
