"""Finds a distance matrix's labels, and so which pair of vertices each cell belongs to."""

from dataclasses import dataclass, replace

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.cells.cell_types import CellType
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import TableRange
from boundwalk.solvers.readwrite.overrides import how_to_set, labelled_sides
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.axes import (
    NO_AXES,
    Axes,
    check_axes,
    choose_axes,
    headed_axes,
    read_coordinates,
)
from boundwalk.solvers.readwrite.tables.columns import (
    has_fractions,
    named_columns,
    possible_headings,
    store_roles,
)
from boundwalk.solvers.readwrite.tables.matrix.shapes import (
    MAX_LABEL_COLUMNS,
    Placement,
    best_placement,
    text_label_columns,
)
from boundwalk.solvers.wording import listing, quote

_DISTANCES = Answer("They are distances", {"labels": "none"})


@dataclass(frozen=True)
class Layout:
    """A matrix with its labels worked out.

    `body` holds only the distances. `rows` and `columns` give the vertex of each of its rows and
    columns, as an index into `names`. `points` are the vertices' coordinates, or NaN, in degrees if
    `geographic`.
    """

    names: list[str]
    body: Grid
    rows: list[int]
    columns: list[int]
    points: np.ndarray
    geographic: bool = False


def find_layout(table_range: TableRange, reading: Reading) -> Layout:
    """Find the labels, the distances and any coordinates, and store the columns' roles in the plan."""
    table = normalise_labels(table_range.table)
    headed = _headed_axes(table)
    axes = choose_axes(headed, table, possible_headings(table), reading)
    _propose_roles(table, axes, reading)
    if axes.roles:
        check_axes(axes)
        numbers = table.columns[list(axes.roles)].tolist()
        table_range = replace(table_range, table=table).without_columns(numbers)
    layout = _find_labels(table_range, reading, has_header=headed.complete)
    if not axes.roles:
        return layout
    rows = np.isin(table.rows, layout.body.rows)
    points, geographic = read_coordinates(table[rows, :], axes, reading)
    positions = layout.points.copy()
    positions[np.array(layout.rows)[np.isin(layout.body.rows, table.rows)]] = points
    return replace(layout, points=positions, geographic=geographic)


def _headed_axes(table: Grid) -> Axes:
    """Return the columns headed as coordinates, in a table whose other headings name its rows."""
    header = table.row(0)
    shared = shared_label_column(table) if headed_axes(header).complete else None
    if shared is None:
        return NO_AXES
    found = headings.positions(header, table.column(shared)[1:])
    return headed_axes([heading if row < 0 else "" for heading, row in zip(header, found, strict=True)])


def _propose_roles(table: Grid, axes: Axes, reading: Reading) -> None:
    """Store the roles that the columns seem to have, for the app to show if no layout is found."""
    roles: dict[int, Role] = dict.fromkeys(np.flatnonzero(~table[1:, :].text_columns()).tolist(), "weight")
    roles.update(dict.fromkeys(text_label_columns(table)[:1], "label"))
    store_roles(table, roles | axes.roles, reading)


def _store_roles(table: Grid, label: int | None, distances: Grid, has_header: bool, reading: Reading) -> None:
    used = np.flatnonzero(np.isin(table.columns, distances.columns)).tolist()
    roles: dict[int, Role] = dict.fromkeys(used, "weight")
    store_roles(table, roles if label is None else roles | {label: "label"}, reading)
    reading.plan.header_row = int(table.rows[0]) if has_header else None
    if label in used:
        raise InputError(
            f"Column {table.columns[label]} holds distances, so it cannot name the rows. Choose another."
        )


def _find_labels(table_range: TableRange, reading: Reading, *, has_header: bool) -> Layout:
    """Match rows to columns by label if both sides have the same labels, and otherwise by position."""
    table = normalise_labels(table_range.table)
    shared = shared_label_column(table)
    wanted = reading.overrides.get("labels", "both" if has_header else None)
    if shared is None or not (
        wanted == "both" if wanted else _first_row_and_column_are_labels(table, shared, reading)
    ):
        placement = best_placement(table_range, reading)
        table_range.report_start(placement.table, reading)
        return _layout_by_position(placement, reading)
    table_range.report_start(table, reading)
    reading.choose("labels", "both")
    column = _label_column(table, shared, table.row(0), reading)
    layout = _layout_by_label(table, shared, column, reading)
    others = dict(zip(layout.rows, table[1:, [column]].labels("vertex"), strict=True))
    return replace(layout, names=[others.get(position, name) for position, name in enumerate(layout.names)])


def _label_column(table: Grid, guess: int, header: list[str], reading: Reading) -> int:
    reading.choose("label_column", table.column_name(guess, header))
    return next(iter(named_columns(table, header, reading, "label_column")), guess)


def normalise_labels(table: Grid) -> Grid:
    """Rearrange a matrix to have a single header row, a top left cell, and its row labels on the left."""
    if table.height > 3 and not table.filled[0, 0] and (not table.filled[1, 0] or table.filled[1].sum() == 1):
        for spare in (0, 1):
            rest = table[np.arange(table.height) != spare, :]
            column = shared_label_column(rest)
            if column is not None and sorted(rest.column(column)[1:]) == sorted(filter(None, rest.row(0))):
                return rest
    if table.filled[0, 0] and not table.filled[0, -1] and table.text(0, 0) in table.column(0)[1:]:
        shifted = table.with_header_shifted_right()
        return shifted if shared_label_column(shifted) == 0 and shifted.filled[0, 1:].all() else table
    reordered = table.with_labels_first()
    return reordered if shared_label_column(reordered) == 0 else table


def shared_label_column(table: Grid) -> int | None:
    """Return the column that repeats the header's labels, if there is one."""
    if not 1 < table.height <= 4 * table.width:
        return None
    keys, best, most = [headings.label_key(label) for label in table.row(0)], None, (0, False)
    for column in range(min(table.width - 1, MAX_LABEL_COLUMNS)):
        labels = {headings.label_key(label) for label in table.column(column)[1:] if label}
        shared = len(labels & {*keys[column + 1 :]})
        named = bool(table[1:, [column]].text_columns()[0])
        text_header = table.textual[0, column + 1 :].all() and not table.textual[1:, column + 1 :].any()
        least = 1 if text_header or table.width == 2 else 2
        # In a symmetric matrix without labels, the first column repeats the first row too. So numbers count
        # as labels only if the cell above them is not a number.
        has_corner = table.textual[0, column] if column else not table.numeric[0, 0]
        plausible = named or (has_corner and len(labels) >= 0.8 * (table.height - 1))
        if plausible and shared >= max(least, (table.height - 1) / 2) and (shared, named) > most:
            best, most = column, (shared, named)
    return best


def _first_row_and_column_are_labels(table: Grid, column: int, reading: Reading) -> bool:
    """Whether a first row and column that repeat each other are labels rather than distances.

    Both are possible if they hold numbers, and the top left cell looks like the rest of the diagonal.
    """
    inner, labels = table[1:, 1:], table.row(0)[1:]
    corner = table.cell_types[0, 0]
    if column or table.textual[1:, 0].any() or corner == CellType.TEXT or corner != inner.cell_types[0, 0]:
        return True
    if not all(label.isdecimal() and len(label) < 19 for label in labels) or len({*labels}) < len(labels):
        return False
    side = table.column(0)[1:]
    if {*labels} != {*side} and table.filled[0, 0] and len({*table.codes.diagonal()}) == 1:
        # The top left cell is part of a diagonal, in a matrix whose two directions differ.
        return False
    if has_fractions(table[1:, :1]):
        return False
    if labels != side or (inner.numeric != inner.numeric.T).any():
        return True
    values = [int(label) for label in labels]
    if len(values) < 3 or values != sorted(values):
        return False
    if values[0] > 1 or (np.diff(values) > 1).any():
        reading.guesses["labels"] = "unclear"
        raise Question(
            f"The first row and column ({listing(labels)}) may be labels or distances.",
            [Answer("They are labels", {"labels": "both"}), _DISTANCES],
        )
    reading.note(
        f"The first row and column are read as labels. If they are distances, {_DISTANCES.how_to_give()}."
    )
    reading.offers.append(_DISTANCES)
    return True


def _layout_by_label(table: Grid, column: int, naming: int, reading: Reading) -> Layout:
    """Return the layout of a matrix whose header repeats `column`. The column `naming` holds no distances."""
    header, rows = table.row(0), table[1:, [column]].labels("vertex")
    found = np.array(headings.positions(header, rows))
    found[: column + 1] = -1
    used = _distance_columns(table, column, found, naming, reading)
    body = table[1:, used]
    _store_roles(table, naming, body, True, reading)
    body.reject_unlabelled_columns(table[:1, used])
    labels = table[:1, used].labels("vertex")
    columns = [
        rows[position] if position >= 0 else label
        for label, position in zip(labels, found[used].tolist(), strict=True)
    ]
    names = _vertices(rows, columns, body)
    index = {name: position for position, name in enumerate(names)}
    positions = np.full((len(names), 2), np.nan)
    return Layout(names, body, [index[name] for name in rows], [index[name] for name in columns], positions)


def _distance_columns(
    table: Grid, column: int, found: np.ndarray, naming: int, reading: Reading
) -> list[int]:
    """Return the columns that hold distances, and note the others.

    Those are text, totals, and any numbers between the row labels and a complete square.
    `found` gives the row that each heading matches, or -1.
    """
    header, texts = table.row(0), table[1:, :].text_columns()
    start = int(np.argmax(found >= 0)) if (found >= 0).sum() == table.height - 1 else column + 1
    square = table[1:, start:]
    if start == column + 2 and not np.triu(square.numeric & ~square.zeros).any():
        # This column has no matching row because it starts a lower triangle, whose first row is omitted.
        start -= 1
    used = [
        position
        for position in range(start, table.width)
        if found[position] >= 0
        or not (
            texts[position] or position == naming or headings.normalise(header[position]) in headings.TOTAL
        )
    ]
    used = sorted({*used, *named_columns(table, header, reading, "weight")})
    if left_out := sorted({*range(table.width)} - {*used, naming, column}):
        names = listing(quote(table.column_name(position, header)) for position in left_out)
        reading.note(f"These columns hold no distances, and are left out: {names}.")
    return used


def _vertices(rows: list[str], columns: list[str], body: Grid) -> list[str]:
    """Return all the vertices, given the row labels and the column labels.

    These must be the same, except that a triangle without its diagonal may omit the one row and the one
    column that would be empty.
    """
    if sorted(rows) == sorted(columns):
        return rows
    distances = body.numeric & ~body.zeros
    for first, second, cells in ((rows, columns, distances), (columns, rows, distances.T)):
        names = list(dict.fromkeys(first + second))
        if (
            first in (names, names[:-1])
            and second in (names, names[1:])
            and not np.tril(cells, len(second) - len(names)).any()
        ):
            return names
    lacks = [
        f"no {side} for {listing(map(quote, sorted(missing)))}"
        for side, missing in (("row", {*columns} - {*rows}), ("column", {*rows} - {*columns}))
        if missing
    ]
    raise InputError(
        f"The matrix has {' and '.join(lacks) or 'two columns for one vertex'}. "
        "Give each vertex one row and one column, spelt alike."
    )


def _layout_by_position(placement: Placement, reading: Reading) -> Layout:
    """Return the layout of a matrix whose rows and columns are the vertices in the same order."""
    header, side = labelled_sides(reading.choose("labels", placement.labels))
    table, block = placement.table, placement.block
    if side:
        guess = min(
            text_label_columns(table), key=lambda position: -len({*table.column(position)}), default=0
        )
        column = _label_column(table, guess, table.row(0) if header else [], reading)
        _store_roles(table, column, block, header, reading)
        names = table[int(header) :, [column]].labels("vertex")
    else:
        _store_roles(table, None, block, header, reading)
        names = (
            table[:1, :].labels("vertex") if header else list(numbered_names("", placement.size, "vertices"))
        )
    if header and side:
        reading.note(
            "The column labels differ from the row labels, so the columns are taken in the rows' order."
        )
    elif not (header or side):
        reading.note(
            f"The matrix has no labels, so its vertices are 1 to {placement.size}. If it has labels, "
            f"{how_to_set('labels', 'both')}."
        )
    rows, columns = (
        range(placement.top, placement.top + block.height),
        range(placement.left, placement.left + block.width),
    )
    return Layout(names, block, list(rows), list(columns), np.full((placement.size, 2), np.nan))
