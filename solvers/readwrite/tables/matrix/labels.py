"""Where a distance matrix has its labels, and which pair of vertices each cell stands for."""

from dataclasses import dataclass, replace

import numpy as np

from ....errors import InputError
from ....wording import listing
from ... import headings
from ...build_instance import numbered
from ...cells.grid import Grid
from ...cells.table_range import Trimmed
from ...cells.values import Holds
from ...overrides import remedy, sides
from ...report import Reading, shown
from ..points import point_columns, positions_in
from .shapes import MOST_LABEL_COLUMNS, Fit, best_fit, text_label_columns


@dataclass(frozen=True)
class Layout:
    """`rows` and `columns` give the vertex of each row and column of `body`, by its place in `names`."""

    names: list[str]
    body: Grid
    rows: list[int]
    columns: list[int]
    positions: np.ndarray


def find_layout(trimmed: Trimmed, reading: Reading) -> Layout:
    table = tidied(trimmed.table)
    shared = shared_label_column(table)
    wanted = reading.overrides.get("labels")
    if shared is None or not (wanted == "both" if wanted else _are_labels(table, shared, reading)):
        fit = best_fit(trimmed, reading)
        trimmed.tell_start(fit.table, reading)
        return _by_position(fit, reading)
    trimmed.tell_start(table, reading)
    reading.choose("labels", "both")
    column = table.choose_column("label_column", shared, table.row(0), reading)
    layout = _by_label(table, shared, reading)
    others = dict(zip(layout.rows, table[1:, [column]].labels("vertex"), strict=True))
    return replace(layout, names=[others.get(at, name) for at, name in enumerate(layout.names)])


def tidied(table: Grid) -> Grid:
    """Give the table one header, with a corner, and bring labels that stand on the right to the left."""
    if table.height > 3 and not table.filled[0, 0] and (not table.filled[1, 0] or table.filled[1].sum() == 1):
        for spare in (0, 1):
            rest = table[np.arange(table.height) != spare, :]
            column = shared_label_column(rest)
            if column is not None and sorted(rest.column(column)[1:]) == sorted(filter(None, rest.row(0))):
                return rest
    if table.filled[0, 0] and not table.filled[0, -1] and table.word(0, 0) in table.column(0)[1:]:
        cornered = table.with_corner()
        return cornered if shared_label_column(cornered) == 0 and cornered.filled[0, 1:].all() else table
    turned = table.with_labels_first()
    return turned if shared_label_column(turned) == 0 else table


def shared_label_column(table: Grid) -> int | None:
    """Return the column that repeats the header's labels, if there is one."""
    if not 1 < table.height <= 4 * table.width:
        return None
    header, best, most = table.row(0), None, (0, False)
    for column in range(min(table.width - 1, MOST_LABEL_COLUMNS)):
        labels = {headings.label_key(label) for label in table.column(column)[1:] if label}
        shared = len(labels & {headings.label_key(label) for label in header[column + 1 :]})
        named = bool(table[1:, [column]].text_columns()[0])
        worded = table.textual[0, column + 1 :].all() and not table.textual[1:, column + 1 :].any()
        least = 1 if worded or table.width == 2 else 2
        # In a symmetric matrix a column of distances repeats the first row too, but below a number.
        cornered = table.textual[0, column] if column else not table.numeric[0, 0]
        plausible = named or (cornered and len(labels) >= 0.8 * (table.height - 1))
        if plausible and shared >= max(least, (table.height - 1) / 2) and (shared, named) > most:
            best, most = column, (shared, named)
    return best


def _are_labels(table: Grid, column: int, reading: Reading) -> bool:
    """Tell numeric labels from the first row and column of a symmetric matrix with an empty diagonal."""
    inner, labels = table[1:, 1:], table.row(0)[1:]
    corner = table.holds[0, 0]
    if column or table.textual[1:, 0].any() or corner == Holds.TEXT or corner != inner.holds[0, 0]:
        return True
    if not all(label.isdecimal() and len(label) < 19 for label in labels) or len({*labels}) < len(labels):
        return False
    if labels != table.column(0)[1:] or (inner.numeric != inner.numeric.T).any():
        return True
    values = [int(label) for label in labels]
    if len(values) < 3 or values != sorted(values):
        return False
    if values[0] > 1 or (np.diff(values) > 1).any():
        reading.guesses["labels"] = "unclear"
        raise InputError(
            f"The first row and column ({listing(labels)}) may be labels or distances. "
            f"To say which, {remedy('labels', 'both or none')}."
        )
    reading.note(
        f"The first row and column are read as labels. If they are distances, {remedy('labels', 'none')}."
    )
    return True


def _by_label(table: Grid, column: int, reading: Reading) -> Layout:
    header, rows = table.row(0), table[1:, [column]].labels("vertex")
    found = np.array(headings.positions(header, rows))
    found[: column + 1] = -1
    spare = [heading if at < 0 else "" for heading, at in zip(header, found, strict=True)]
    used = _distance_columns(table, column, found, point_columns(spare) or (), reading)
    body = table[1:, used]
    body.refuse_unlabelled(table[:1, used])
    labels = table[:1, used].labels("vertex")
    columns = [rows[at] if at >= 0 else label for label, at in zip(labels, found[used].tolist(), strict=True)]
    names = _vertices(rows, columns, body)
    index = {name: at for at, name in enumerate(names)}
    positions = np.full((len(names), 2), np.nan)
    if point_columns(spare):
        positions[[index[name] for name in rows]] = positions_in(table[1:, :], spare, reading)
    return Layout(names, body, [index[name] for name in rows], [index[name] for name in columns], positions)


def _distance_columns(
    table: Grid, column: int, found: np.ndarray, axes: tuple[int, ...], reading: Reading
) -> list[int]:
    """Leave out text, totals and coordinates, and numbers between the labels and a complete square."""
    header, texts = table.row(0), table[1:, :].text_columns()
    start = int(np.argmax(found >= 0)) if (found >= 0).sum() == table.height - 1 else column + 1
    square = table[1:, start:]
    if start == column + 2 and not np.triu(square.numeric & ~square.zeros).any():
        start -= 1  # The first column of a lower triangle, whose row would be empty.
    used = [
        at
        for at in range(start, table.width)
        if found[at] >= 0 or not (texts[at] or at in axes or headings.plain(header[at]) in headings.TOTAL)
    ]
    if aside := sorted({*range(table.width)} - {*used, *axes, column}):
        names = listing(shown(table.column_name(at, header)) for at in aside)
        reading.note(f"These columns hold no distances, and are left out: {names}.")
    return used


def _vertices(rows: list[str], columns: list[str], body: Grid) -> list[str]:
    """Only a triangle without its diagonal may lack a row or a column: the one that would be empty."""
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
        f"no {side} for {listing(map(shown, sorted(missing)))}"
        for side, missing in (("row", {*columns} - {*rows}), ("column", {*rows} - {*columns}))
        if missing
    ]
    raise InputError(
        f"The matrix has {' and '.join(lacks) or 'two columns for one vertex'}. "
        "Give each vertex one row and one column, spelt alike."
    )


def _by_position(fit: Fit, reading: Reading) -> Layout:
    header, side = sides(reading.choose("labels", fit.labels))
    table, block = fit.table, fit.block
    if side:
        guess = min(text_label_columns(table), key=lambda at: -len({*table.column(at)}), default=0)
        column = table.choose_column("label_column", guess, table.row(0) if header else [], reading)
        names = table[int(header) :, [column]].labels("vertex")
    else:
        names = table[:1, :].labels("vertex") if header else list(numbered("", fit.size, "vertices"))
    if header and side:
        reading.note("The columns' labels are not the rows', so the columns are taken in the rows' order.")
    elif not (header or side):
        reading.note(
            f"The matrix has no labels, so its vertices are 1 to {fit.size}. If it has, "
            f"{remedy('labels', 'both')}."
        )
    rows, columns = range(fit.top, fit.top + block.height), range(fit.left, fit.left + block.width)
    return Layout(names, block, list(rows), list(columns), np.full((fit.size, 2), np.nan))
