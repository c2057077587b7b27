"""Where a distance matrix has its labels, and which pair of vertices each cell stands for."""

from dataclasses import dataclass, replace

import numpy as np

from ..errors import InputError
from ..wording import listing
from . import headings
from .assembly import numbered
from .decimals import coordinates
from .geometry import flattened, on_globe
from .grid import Grid
from .overrides import remedy, sides
from .reading import Reading, shown
from .triangles import clear_diagonal, placed, zero_cells

_MOST_LABEL_COLUMNS = 6


@dataclass(frozen=True)
class Layout:
    """`rows` and `columns` give the vertex of each row and column of `body`, by its place in `names`."""

    names: list[str]
    body: Grid
    rows: list[int]
    columns: list[int]
    positions: np.ndarray


def shared_label_column(grid: Grid) -> int | None:
    """Return the column that repeats the header's labels, if there is one."""
    if grid.height < 2 or grid.height > 4 * grid.width:
        return None
    header, best, most = grid.row(0), None, (0, False)
    for column in range(min(grid.width - 1, _MOST_LABEL_COLUMNS)):
        labels = {headings.label_key(label) for label in grid.column(column)[1:] if label}
        shared = len(labels & {headings.label_key(label) for label in header[column + 1 :]})
        named = bool(grid[1:, [column]].text_columns()[0])
        enough = 2 * shared >= grid.height - 1 and shared >= min(2, grid.width - 1 - column)
        # A column of distances can repeat the first row too, but labels have a corner that is no number.
        distinct = len(labels) >= 0.8 * (grid.height - 1) or named
        if (
            enough
            and distinct
            and (named or not grid.numeric[0, : column + 1].any())
            and (shared, named) > most
        ):
            best, most = column, (shared, named)
    return best


def find_layout(grid: Grid, tip: str, reading: Reading) -> Layout:
    if (
        grid.width > 1
        and grid.filled[0, 0]
        and not grid.filled[0, -1]
        and grid.word(0, 0) in grid.column(0)[1:]
    ):
        grid = grid.with_corner()
    shared = shared_label_column(grid)
    if shared is not None and "labels" not in reading.overrides and not _are_labels(grid, shared, reading):
        shared = None
    leading = grid[1:, :_MOST_LABEL_COLUMNS].text_columns() if grid.height > 1 else grid.textual[0]
    texts = np.flatnonzero(
        leading & (grid[1:, :_MOST_LABEL_COLUMNS].textual.sum(axis=0) >= (grid.height - 1) / 2)
    )
    skipped = int(texts[-1]) + 1 if len(texts) else 0
    guess = "both" if shared is not None else _guess_labels(grid, skipped)
    header, row_labels = sides(reading.choose("labels", guess))
    column = shared if shared is not None else int(texts[0]) if len(texts) else 0
    if row_labels:
        headed = grid.row(0) if header else []
        column = (
            grid.find_column(reading.choose("label_column", grid.column_name(column, headed)), headed)
            if "label_column" in reading.overrides
            else column
        )
        reading.guesses["label_column"] = grid.column_name(column, headed)
    if header and row_labels and shared is not None:
        layout = _by_label(grid, shared, reading)
        if column == shared:
            return layout
        others = dict(zip(layout.rows, grid[1:, [column]].labels("vertex"), strict=True))
        return replace(layout, names=[others.get(at, name) for at, name in enumerate(layout.names)])
    skipped = max(skipped, column + 1) if row_labels else 0
    return _by_position(grid, header, column if row_labels else None, skipped, tip, reading)


def _are_labels(grid: Grid, column: int, reading: Reading) -> bool:
    """Tell numeric labels from the first row and column of a symmetric matrix with a blank diagonal."""
    if grid.textual[:, column].any() or grid.textual[0].any() or column or grid.height != grid.width:
        return True
    inner = grid[1:, 1:]
    if inner.numeric.diagonal().any() or (inner.filled != inner.filled.T).any():
        return True
    labels = grid.row(0)[1:]
    if not all(label.isdecimal() and len(label) < 19 for label in labels) or len(set(labels)) < len(labels):
        return False
    if grid.holds[0, 0] != inner.holds[0, 0] or labels != grid.column(0)[1:]:
        return True
    values = [int(label) for label in labels]
    if len(values) > 2 and values[0] <= 1 and (np.diff(values) == 1).all():
        reading.note(
            f"The first row and column are read as labels. If they are distances, {remedy('labels', 'none')}."
        )
        return True
    reading.guesses["labels"] = "unclear"
    if len(values) > 2 and values == sorted(values):
        raise InputError(
            f"The first row and column ({listing(labels)}) may be labels or distances. "
            f"To say which, {remedy('labels', 'both or none')}."
        )
    return False


def _guess_labels(grid: Grid, skipped: int) -> str:
    first, zeros = grid[:1, skipped:], zero_cells(grid)
    worded = first.textual.sum() > max(first.numeric.sum(), 1 if grid.height == first.width else 0)
    width = grid.width - skipped
    if skipped:
        numbered_header = (
            first.filled.all() and grid.height == width + 1 and clear_diagonal(grid[1:, skipped:])
        )
        return "both" if worded or numbered_header or not grid.filled[0, :skipped].any() else "rows"
    if worded:
        return "both" if grid.height == width and zeros[1:, 1:].diagonal().all() else "columns"
    if grid.height == width + 1 and _serial(grid.row(0)) and clear_diagonal(grid[1:, :]):
        return "columns"
    labelled = _serial(grid.column(0)) and clear_diagonal(grid[:, 1:])
    return "rows" if labelled and (width == grid.height + 1 or grid.filled[0].sum() == 1) else "none"


def _serial(labels: list[str]) -> bool:
    return all(label.isdecimal() for label in labels) and len(set(labels)) == len(labels)


def _by_label(grid: Grid, column: int, reading: Reading) -> Layout:
    header, rows = grid.row(0), grid[1:, [column]].labels("vertex")
    found = np.array(headings.positions(header, rows))
    found[: column + 1] = -1
    first = int(np.argmax(found >= 0))
    positions, axes = vertex_positions(
        grid[1:, :], [h if at < 0 else "" for h, at in zip(header, found, strict=True)], reading
    )
    texts = grid[1:, :].text_columns()
    aside = [
        at
        for at in np.flatnonzero(found < 0).tolist()
        if at != column
        and (at < column or texts[at] or at in axes or headings.plain(header[at]) in headings.TOTAL)
    ]
    used = [at for at in range(column + 1, grid.width) if at not in aside]
    if len(used) > len(rows) and (found >= 0).sum() == len(rows) and used[len(used) - len(rows)] == first:
        aside, used = aside + used[: -len(rows)], used[-len(rows) :]
    if left_out := [shown(grid.column_name(at, header)) for at in sorted(aside) if at not in axes]:
        reading.note(f"These columns hold no distances, and are left out: {listing(left_out)}.")
    stray = np.zeros(grid.codes.shape, dtype=bool)
    stray[:, used] = grid.filled[:, used] & ~grid.filled[0, used]
    grid.refuse(stray, "Its column has no label. Add one, or put numbers with a decimal comma in quotes.")
    labels = grid[:1, used].labels("vertex")
    columns = [rows[at] if at >= 0 else label for label, at in zip(labels, found[used].tolist(), strict=True)]
    body = grid[1:, used]
    names = _vertices(rows, columns, body)
    index = {name: at for at, name in enumerate(names)}
    points = np.full((len(names), 2), np.nan)
    points[[index[name] for name in rows]] = positions
    return Layout(names, body, [index[name] for name in rows], [index[name] for name in columns], points)


def _vertices(rows: list[str], columns: list[str], body: Grid) -> list[str]:
    """Only a triangle without its diagonal may lack a row or a column: the one that would be empty."""
    if sorted(rows) == sorted(columns):
        return rows
    for names in (list(dict.fromkeys(rows + columns)), list(dict.fromkeys(columns + rows))):
        index = {name: at for at, name in enumerate(names)}
        below = np.subtract.outer([index[name] for name in rows], [index[name] for name in columns])[
            body.numeric & ~zero_cells(body)
        ]
        lower = (
            (below > 0).all()
            and rows in (names, names[1:])
            and columns == names[: len(columns)]
            and len(columns) >= len(names) - 1
        )
        upper = (below < 0).all() and columns in (names, names[1:]) and rows == names[:-1]
        if lower or upper or ((below < 0).all() and rows == names and columns == names[1:]):
            return names
    lacks = [
        f"no {side} for {listing(map(shown, missing))}"
        for side, missing in (("row", sorted({*columns} - {*rows})), ("column", sorted({*rows} - {*columns})))
        if missing
    ]
    raise InputError(
        f"The matrix has {' and '.join(lacks) or 'two columns for one vertex'}. Give each vertex one row and one column, spelt alike."
    )


def vertex_positions(body: Grid, header: list[str], reading: Reading) -> tuple[np.ndarray, tuple[int, ...]]:
    """Return the picture's coordinates from columns headed x and y, or longitude and latitude."""
    globe = headings.find_pair(header, headings.GLOBE)
    if (axes := globe or headings.find_pair(header, headings.AXES)) is None:
        return np.full((body.height, 2), np.nan), ()
    points = coordinates(body[:, list(axes)], reading)
    return flattened(points) if globe and on_globe(points) else points, axes


def _by_position(
    grid: Grid, header: bool, column: int | None, skipped: int, tip: str, reading: Reading
) -> Layout:
    body = grid[int(header) :, skipped:]
    names = None
    if column is not None:
        names = grid[int(header) :, [column]].labels("vertex")
    elif header:
        names = grid[:1, :].labels("vertex")
    body, top, left, size = placed(body, by_row=column is not None, by_column=header, tip=tip)
    if names is not None and size > len(names):
        names = [tip, *names]
    if header and column is not None:
        reading.note("The columns' labels are not the rows', so the columns are taken in the rows' order.")
    if names is None:
        reading.note(
            f"The matrix has no labels, so its vertices are 1 to {size}. If it has, {remedy('labels', 'both')}."
        )
    names = names or list(numbered("", size, "vertices"))
    rows, columns = list(range(top, top + body.height)), list(range(left, left + body.width))
    return Layout(names, body, rows, columns, np.full((size, 2), np.nan))
