"""Works out what kind of table a grid holds, and hands it to the reader for that kind."""

from dataclasses import replace

import numpy as np

from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import TableRange, find_table, without_comments
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.plan import Plan
from boundwalk.solvers.readwrite.questions import Cell, CellError
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.adjacency import read_adjacency_list
from boundwalk.solvers.readwrite.tables.columns import (
    named_columns,
    numbers_the_rows,
    possible_headings,
    store_roles,
)
from boundwalk.solvers.readwrite.tables.demand import add_weights, demand_column, offer_weights
from boundwalk.solvers.readwrite.tables.edge_list.edges import read_edge_list
from boundwalk.solvers.readwrite.tables.matrix.distances import read_matrix
from boundwalk.solvers.readwrite.tables.matrix.labels import find_layout
from boundwalk.solvers.readwrite.tables.matrix.rectangle import is_rectangle, read_rectangle
from boundwalk.solvers.readwrite.tables.network_kind import guess_network_kind
from boundwalk.solvers.readwrite.tables.points import read_points
from boundwalk.solvers.readwrite.tables.sections import has_sections, read_sections
from boundwalk.solvers.readwrite.tables.skills.matrix import read_skills
from boundwalk.solvers.readwrite.tables.skills.pairs import is_pairs, read_pairs
from boundwalk.solvers.readwrite.tables.trips_kind import guess_trips_kind

_PREVIEW_ROWS = 8
_PREVIEW_COLUMNS = 12
_PLAN_ROWS, _PLAN_COLUMNS, _PLAN_CELL_LENGTH = 1_000, 250, 200
_LINES_AROUND_FAULT = 10
_READERS = {"edges": read_edge_list, "points": read_points, "skills": read_skills, "pairs": read_pairs}
TABLE_KINDS = ("sections", "matrix", "adjacency", *_READERS)


def read_table(grid: Grid, reading: Reading) -> Parts:
    _show_in_plan(grid, reading.plan)
    try:
        return _read_sheet(grid, reading)
    except CellError as error:
        if error.cell:
            _show_in_plan(grid, reading.plan, error.cell)
        raise


def _read_sheet(grid: Grid, reading: Reading) -> Parts:
    grid, texts = without_comments(grid, reading)
    reading.preview = preview(grid)
    if reading.overrides.get("kind", "sections" if has_sections(grid) else "") == "sections" and grid.height:
        reading.choose("kind", "sections")
        return read_sections(grid, reading)
    table_range = _without_ignored_columns(find_table(grid, reading), reading)
    try:
        return texts | _read_range(table_range, reading)
    finally:
        reading.plan.roles.update(dict.fromkeys(table_range.removed, "ignored"))


def _read_range(table_range: TableRange, reading: Reading) -> Parts:
    if reading.takes.trips:
        return _read_with_client_weights(table_range, reading)
    return _read_kind(_choose_kind(table_range, reading), table_range, reading)


def _read_with_client_weights(table_range: TableRange, reading: Reading) -> Parts:
    """Take out any column of the clients' weights, read the rest, and then add the weights."""
    table = table_range.table

    def without(column: int | None) -> TableRange:
        return table_range.without_columns([] if column is None else [int(table.columns[column])])

    kind = _choose_kind(without(demand_column(table, reading)), reading)
    if kind not in ("points", "matrix"):
        return _read_kind(kind, table_range, reading)
    column = demand_column(table, reading, kind)
    if column is None:
        parts = _read_kind(kind, table_range, reading)
        offer_weights(table, reading)
        return parts
    reading.plan.roles[int(table.columns[column])] = "demand"
    reading.choose("demand", str(table.columns[column]))
    rest = without(column)
    parts = _read_kind(kind, rest, reading)
    add_weights(parts, table[np.isin(table.rows, rest.table.rows), [column]], reading)
    return parts


def _choose_kind(table_range: TableRange, reading: Reading) -> str:
    table = table_range.table
    if "kind" in reading.overrides:
        guess = reading.overrides["kind"]
    elif reading.takes.marks:
        guess = "pairs" if is_pairs(table, reading) else "skills"
    else:
        # Guessing the kind may end in a question, and the app then still needs the columns.
        store_roles(table, {}, reading)
        guess_kind = guess_trips_kind if reading.takes.trips else guess_network_kind
        guess = guess_kind(table_range, reading)
    return reading.choose("kind", guess)


def _read_kind(kind: str, table_range: TableRange, reading: Reading) -> Parts:
    table = table_range.table
    if kind == "matrix":
        if is_rectangle(table_range, reading):
            return read_rectangle(table_range, reading)
        return read_matrix(find_layout(table_range, reading), reading)
    if kind == "adjacency":
        return read_adjacency_list(table_range, reading)
    table_range.report_start(table, reading)
    return _READERS[kind](table, reading)


def _without_ignored_columns(table_range: TableRange, reading: Reading) -> TableRange:
    if reading.choose("ignore", "none") == "none":
        return table_range
    table = table_range.table
    # R leaves out the heading of its row names, which puts every other heading one column too far left.
    if table.width > 2 and table.textual[0, :-1].all() and not table.filled[0, -1]:
        body = table[1:, :]
        if body.filled[:, -1].all() and (numbers_the_rows(body, 0) or table.text(0, 0) in body.column(0)):
            table = table.with_header_shifted_right()
    ignored = table.columns[named_columns(table, possible_headings(table), reading, "ignore")].tolist()
    return replace(table_range, table=table).without_columns(ignored)


def _show_in_plan(grid: Grid, plan: Plan, fault: Cell = (0, 0)) -> None:
    """Copy the sheet into the plan. Of a large one, copy the top left part and what is around the fault."""
    rows, columns = (
        (np.arange(len(numbers)) < most) | (abs(numbers - at) <= _LINES_AROUND_FAULT)
        for numbers, most, at in zip(
            (grid.rows, grid.columns), (_PLAN_ROWS, _PLAN_COLUMNS), fault, strict=True
        )
    )
    shown = grid[rows, columns]
    plan.rows, plan.columns = shown.rows.tolist(), shown.columns.tolist()
    plan.cells = [[text[:_PLAN_CELL_LENGTH] for text in shown.row(row)] for row in range(shown.height)]
    plan.size = (grid.height, grid.width)


def preview(grid: Grid) -> list[list[str]]:
    """Return the grid's top left corner, headed by the file's row and column numbers."""
    corner = grid[:_PREVIEW_ROWS, :_PREVIEW_COLUMNS]
    rows = [[str(corner.rows[row]), *(word[:40] for word in corner.row(row))] for row in range(corner.height)]
    return [["", *map(str, corner.columns)], *rows]
