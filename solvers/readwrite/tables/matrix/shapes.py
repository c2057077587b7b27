"""Fits a block of distances into its square by shape, where no two sets of labels say how."""

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ....errors import InputError
from ....limits import MOST
from ....wording import count
from ...cells.grid import Grid
from ...cells.table_range import Trimmed
from ...overrides import remedy, sides
from ...report import Reading

MOST_LABEL_COLUMNS = 6
# How well a diagonal bears a fit out.
MARKED, CLEAR, FILLED = range(3)


@dataclass(frozen=True)
class Fit:
    """`block` starts at row `top` and column `left` of a square of `size` vertices."""

    table: Grid
    labels: str
    block: Grid
    top: int
    left: int
    size: int
    diagonal: int


def best_fit(trimmed: Trimmed, reading: Reading) -> Fit:
    """Try each reading of the labels, and of the lone cells above the table: titles, or a triangle's tip."""
    best: tuple[tuple[int, ...], Fit] | None = None
    for taken, (table, lone_numbers) in enumerate(trimmed.reaching_up()):
        if not all(map(str.isdecimal, lone_numbers)):
            continue  # Only a count or a year may stand alone above a table.
        wanted = reading.overrides.get("labels")
        for rank, labels in enumerate([wanted] if wanted else _possible_labels(table)):
            for fit in _fits(table, labels):
                unexplained = any(word != str(fit.size) for word in lone_numbers)
                doubts = (fit.diagonal == FILLED, unexplained, fit.diagonal, taken, rank)
                if best is None or doubts < best[0]:
                    best = doubts, fit
    if best is None:
        labels = reading.choose("labels", _possible_labels(trimmed.table)[0])
        block = _block(trimmed.table, labels)
        raise InputError(
            f"The distances fill {count(block.height, 'row')} and {count(block.width, 'column')}, which is "
            "neither a square nor a triangle. Look for a missing row or cell, or "
            f"{remedy('labels', 'both, rows, columns or none')}."
        )
    return best[1]


def text_label_columns(table: Grid) -> list[int]:
    leading = table[min(1, table.height - 1) :, :MOST_LABEL_COLUMNS]
    return np.flatnonzero(
        leading.text_columns() & (2 * leading.textual.sum(axis=0) >= leading.height)
    ).tolist()


def _possible_labels(table: Grid) -> list[str]:
    """Text settles which sides have labels. Whole numbers may be labels, and likely are if they count up."""
    texts = text_label_columns(table)
    first = table[:1, texts[-1] + 1 if texts else 0 :]
    # One x may stand on the diagonal.
    worded = first.textual.sum() > max(first.numeric.sum(), 1) or (first.textual.all() and first.width > 0)
    if texts:
        if worded or not table.filled[0, texts].any():
            return ["both"]
        return ["rows", "both"] if first.filled.all() and len({*first.row(0)}) == first.width else ["rows"]
    if worded:
        return ["columns", "both"]
    lines = {"columns": table.row(0), "rows": table.column(0)}
    whole = [
        side for side, line in lines.items() if all(map(str.isdecimal, line)) and len({*line}) == len(line)
    ]
    likely = [side for side in whole if _counts_up(lines[side])]
    return [*likely, "none", *(side for side in whole if side not in likely)]


def _counts_up(labels: list[str]) -> bool:
    return len(labels) > 1 and any(
        labels == [str(first + at) for at in range(len(labels))] for first in (0, 1)
    )


def _skipped(table: Grid, side: bool) -> int:
    return max(text_label_columns(table), default=0) + 1 if side else 0


def _block(table: Grid, labels: str) -> Grid:
    header, side = sides(labels)
    return table[int(header) :, _skipped(table, side) :]


def _fits(table: Grid, labels: str) -> Iterator[Fit]:
    header, side = sides(labels)
    block = _block(table, labels)
    if not block.height or not block.width:
        return
    named = block.height if side else block.width if header else None
    first_row = table.rows[0] + 1 if header else block.rows[0]
    first_column = table.columns[_skipped(table, side) - 1] + 1 if side else 1
    spread = _with_blanks(block, None if side else first_row, None if header else first_column)
    for shaped in (*spread, _flush_right(block)):
        # A triangle without its diagonal has lost a blank first row or column, unless a label kept it.
        for top, left in ((0, 0), (1, 0), (0, 1)):
            height, width = shaped.height + top, shaped.width + left
            size = named or max(height, width)
            short = size - min(height, width)
            if max(height, width) > size or short > (size if named and shaped is not block else 1):
                continue
            if header and side and short:
                continue
            diagonal = _diagonal(shaped, left - top, whole=not (short or top or left))
            if diagonal is not None:
                yield Fit(table, labels, shaped, top, left, size, diagonal)


def _diagonal(block: Grid, shift: int, *, whole: bool) -> int | None:
    """Judge the diagonal of a block that lies `shift` to the right. Only a triangle need not be `whole`."""
    distances = block.numeric & ~block.zeros
    lower, upper = not np.triu(distances, 1 - shift).any(), not np.tril(distances, -1 - shift).any()
    if distances.diagonal(-shift).any():
        return FILLED if whole and not (lower or upper) else None
    if not whole and not (lower if block.height - shift > block.width else upper):
        return None
    return MARKED if whole and block.filled.diagonal().all() else CLEAR


def _with_blanks(block: Grid, first_row: int | None, first_column: int | None) -> list[Grid]:
    """Put back the blank rows and columns from those numbers on: without labels, they were dropped."""
    down = np.arange(block.height) if first_row is None else block.rows - first_row
    across = np.arange(block.width) if first_column is None else block.columns - first_column
    height, width = int(down[-1]) + 1, int(across[-1]) + 1
    if (height, width) == block.codes.shape or height * width > MOST["table cells"]:
        return []
    if block.zeros.diagonal().all():
        return []
    codes = np.zeros((height, width), dtype=block.codes.dtype)
    codes[np.ix_(down, across)] = block.codes
    rows = block.rows if first_row is None else first_row + np.arange(height)
    columns = block.columns if first_column is None else first_column + np.arange(width)
    return [replace(block, codes=codes, rows=rows, columns=columns)]


def _flush_right(block: Grid) -> Grid:
    """An upper triangle that was typed without padding has each row one cell shorter than the last."""
    lengths = block.width - np.arange(block.height)
    if block.height < 2 or not (block.filled == (np.arange(block.width) < lengths[:, None])).all():
        return block
    return replace(block, codes=np.array([np.roll(row, at) for at, row in enumerate(block.codes)]))
