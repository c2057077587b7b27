"""Works out from its shape how a block of distances lies in the full square matrix.

This is needed when rows cannot be matched to columns by their labels. The block may be the whole
square, or either triangle, with or without the diagonal.
"""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.table_range import TableRange
from boundwalk.solvers.readwrite.overrides import how_to_set, labelled_sides
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.columns import counts_up
from boundwalk.solvers.wording import count

MAX_LABEL_COLUMNS = 6
# What a placement puts on the diagonal, from the most convincing to the least: a placeholder such as 0 or
# "-" in every cell, no distances, or some distances.
DIAGONAL_PLACEHOLDERS, DIAGONAL_EMPTY, DIAGONAL_DISTANCES = range(3)


@dataclass(frozen=True)
class Placement:
    """One way to read `table` as a matrix of `size` vertices.

    `labels` is a value of the override of that name, and `block` is the table without those labels. The
    block starts at row `top` and column `left` of the square. `diagonal` is a DIAGONAL_ constant.
    """

    table: Grid
    labels: str
    block: Grid
    top: int
    left: int
    size: int
    diagonal: int


def best_placement(table_range: TableRange, reading: Reading) -> Placement:
    """Return the most convincing placement, or refuse a table that has none.

    It tries each choice of labelled sides. It also tries each single-cell row above the table both as a
    title and as the first row of a triangle.
    """
    best: tuple[tuple[int, ...], Placement] | None = None
    for rows_added, (table, lone_numbers) in enumerate(table_range.candidate_tables()):
        if not all(map(str.isdecimal, lone_numbers)):
            # A single number above a table can be a count or a year. Any other belongs to the matrix.
            continue
        wanted = reading.overrides.get("labels")
        for rank, labels in enumerate([wanted] if wanted else _possible_labels(table, reading)):
            for placement in _placements(table, labels, table_range.removed):
                if placement.diagonal == DIAGONAL_DISTANCES and has_zero_diagonal(table) and not wanted:
                    # Taking distances for labels would make a square of a matrix that lacks a row or column.
                    continue
                unexplained = any(word != str(placement.size) for word in lone_numbers)
                penalties = (
                    placement.diagonal == DIAGONAL_DISTANCES,
                    unexplained,
                    placement.diagonal,
                    rows_added,
                    rank,
                )
                if best is None or penalties < best[0]:
                    best = penalties, placement
    if best is None:
        table = table_range.table
        labels = reading.choose(
            "labels", "none" if has_zero_diagonal(table) else _possible_labels(table, reading)[0]
        )
        block = _block(table, labels)
        raise InputError(
            f"The distances fill {count(block.height, 'row')} and {count(block.width, 'column')}, which is "
            "neither a square nor a triangle. Look for a missing row or cell, or "
            f"{how_to_set('labels', 'both, rows, columns or none')}."
        )
    return best[1]


def text_label_columns(table: Grid) -> list[int]:
    """Return those of the first few columns that hold mostly text."""
    leading = table[min(1, table.height - 1) :, :MAX_LABEL_COLUMNS]
    return np.flatnonzero(
        leading.text_columns() & (2 * leading.textual.sum(axis=0) >= leading.height)
    ).tolist()


def _possible_labels(table: Grid, reading: Reading) -> list[str]:
    """Return the labelled sides to try. A table whose label column the user has named has row labels."""
    suitable = _suitable_labels(table)
    if reading.overrides.get("label_column", "none") == "none":
        return suitable
    return [labels for labels in suitable if labelled_sides(labels)[1]] or ["rows", "both"]


def _suitable_labels(table: Grid) -> list[str]:
    """Return the values of the override "labels" that suit the table, the likeliest first.

    Text is always a label. Distinct whole numbers may be labels, and probably are if they count up from
    0 or 1.
    """
    texts = text_label_columns(table)
    first = table[:1, texts[-1] + 1 if texts else 0 :]
    # One cell of text does not make a header: it may be an x on the diagonal.
    text_header = first.textual.sum() > max(first.numeric.sum(), 1) or (
        first.textual.all() and first.width > 0
    )
    if texts:
        if text_header or not table.filled[0, texts].any():
            return ["both"]
        return ["rows", "both"] if first.filled.all() and len({*first.row(0)}) == first.width else ["rows"]
    if text_header:
        return ["columns", "both"]
    lines = {"columns": table.row(0), "rows": table.column(0)}
    whole = [
        side for side, line in lines.items() if all(map(str.isdecimal, line)) and len({*line}) == len(line)
    ]
    likely = [side for side in whole if counts_up(lines[side])]
    return [*likely, "none", *(side for side in whole if side not in likely)]


def has_zero_diagonal(table: Grid) -> bool:
    """Whether the table as it stands, without any labels, has the zeros of a diagonal."""
    return min(table.height, table.width) > 2 and bool(table.zeros.diagonal().all())


def _label_column_count(table: Grid, row_labels: bool) -> int:
    return max(text_label_columns(table), default=0) + 1 if row_labels else 0


def _block(table: Grid, labels: str) -> Grid:
    header, row_labels = labelled_sides(labels)
    return table[int(header) :, _label_column_count(table, row_labels) :]


def _placements(table: Grid, labels: str, removed: tuple[int, ...]) -> Iterator[Placement]:
    """Yield each way in which the table, without these labels, can be a square or a triangle."""
    header, row_labels = labelled_sides(labels)
    block = _block(table, labels)
    if not block.height or not block.width:
        return
    label_count = block.height if row_labels else block.width if header else None
    first_row = table.rows[0] + 1 if header else block.rows[0]
    first_column = table.columns[_label_column_count(table, row_labels) - 1] + 1 if row_labels else 1
    spread = _with_blanks(block, None if row_labels else first_row, None if header else first_column, removed)
    for shaped in (*spread, _right_aligned(block)):
        # A triangle without its diagonal has an empty first row or column, which was dropped unless it had
        # a label. So also try the block one row down, and one column to the right.
        for top, left in ((0, 0), (1, 0), (0, 1)):
            height, width = shaped.height + top, shaped.width + left
            size = label_count or max(height, width)
            missing = size - min(height, width)
            if max(height, width) > size or missing > (size if label_count and shaped is not block else 1):
                continue
            if header and row_labels and missing:
                continue
            diagonal = _classify_diagonal(shaped, left - top, whole=not (missing or top or left))
            if diagonal is not None:
                yield Placement(table, labels, shaped, top, left, size, diagonal)


def _classify_diagonal(block: Grid, shift: int, *, whole: bool) -> int | None:
    """Return the DIAGONAL_ constant for a block moved `shift` columns to the right, or None if it cannot fit.

    `whole` says that the block fills the square. If it does not, it must be a triangle.
    """
    distances = block.numeric & ~block.zeros
    lower, upper = not np.triu(distances, 1 - shift).any(), not np.tril(distances, -1 - shift).any()
    if distances.diagonal(-shift).any():
        return DIAGONAL_DISTANCES if whole and not (lower or upper) else None
    if not whole and not (lower if block.height - shift > block.width else upper):
        return None
    return DIAGONAL_PLACEHOLDERS if whole and block.filled.diagonal().all() else DIAGONAL_EMPTY


def _with_blanks(
    block: Grid, first_row: int | None, first_column: int | None, removed: tuple[int, ...]
) -> list[Grid]:
    """Put back the blank rows and columns that were dropped, since each may be an unlabelled vertex.

    They are restored from the file's `first_row` and `first_column` on; None leaves that side as it is.
    The `removed` columns are no vertices.
    Return a list of the one new block, or an empty list if there is nothing to restore.
    """
    down = np.arange(block.height) if first_row is None else block.rows - first_row
    columns = block.columns
    if first_column is not None:
        columns = np.setdiff1d(np.arange(first_column, block.columns[-1] + 1), removed)
    if not np.isin(block.columns, columns).all():
        return []
    across = np.arange(block.width) if first_column is None else np.searchsorted(columns, block.columns)
    height, width = int(down[-1]) + 1, int(across[-1]) + 1
    if (height, width) == block.codes.shape or height * width > MOST["table cells"]:
        return []
    if block.zeros.diagonal().all():
        return []
    codes = np.zeros((height, width), dtype=block.codes.dtype)
    codes[np.ix_(down, across)] = block.codes
    rows = block.rows if first_row is None else first_row + np.arange(height)
    return [replace(block, codes=codes, rows=rows, columns=columns)]


def _right_aligned(block: Grid) -> Grid:
    """Move an upper triangle's rows to the right if they were typed without leading blanks.

    In such a block each row is one cell shorter than the row above. Any other block is returned as it
    is.
    """
    lengths = block.width - np.arange(block.height)
    if block.height < 2 or not (block.filled == (np.arange(block.width) < lengths[:, None])).all():
        return block
    return replace(block, codes=np.array([np.roll(row, offset) for offset, row in enumerate(block.codes)]))
