"""Fits a block of distances into its square by shape alone, where labels do not say how."""

from dataclasses import replace

import numpy as np

from ..errors import InputError
from ..limits import check_size
from . import cells
from .grid import Grid
from .overrides import remedy


def zero_cells(grid: Grid) -> np.ndarray:
    """Mark the cells that spell 0."""
    zeros = [0 < len(word) < 30 and word[0] in "0-+.,$€£" and _is_zero(word) for word in grid.words]
    return np.array(zeros)[grid.codes]


def _is_zero(word: str) -> bool:
    return 0 in (cells.value(word, "point"), cells.value(word, "comma"))


def clear_diagonal(grid: Grid) -> bool:
    return not (grid.numeric & ~zero_cells(grid)).diagonal().any()


def placed(body: Grid, *, by_row: bool, by_column: bool, tip: str) -> tuple[Grid, int, int, int]:
    """Return the block, the row and column of the square at which it starts, and the square's size.

    `by_row` and `by_column` tell which sides have labels. `tip` is the lone cell above the block:
    in a lower triangle, its first label or its first 0.
    """
    for block in (_with_blanks(body, rows=not by_row, columns=not by_column), _flush_right(body)):
        if block is not None and (fit := _fit(block, by_row, by_column, tip)):
            return block, *fit
    raise InputError(
        f"The distances fill {body.height} rows and {body.width} columns, which is neither a square nor a "
        f"triangle. Look for a missing row or cell, or {remedy('labels', 'both, rows, columns or none')}."
    )


def _fit(block: Grid, by_row: bool, by_column: bool, tip: str) -> tuple[int, int, int] | None:
    height, width = block.height, block.width
    if not height or not width or abs(height - width) > 1:
        return None
    distances = block.numeric & ~zero_cells(block)
    lower, upper = (not half.any() for half in (np.triu(distances, 1), np.tril(distances, -1)))
    triangle = (lower or upper) and height > 1
    if not distances.diagonal().any() and (height == width or triangle):
        if (by_row and width > height) or (by_column and height > width):
            return None
        return 0, 0, max(height, width)
    if (
        lower
        and width >= height
        and not by_column
        and (not by_row or tip)
        and _after_tip(block, distances, tip, by_row)
    ):
        return 1, 0, height + 1
    if lower and by_column and width == height + 1:
        return 1, 0, width
    if upper and by_row and height == width + 1:
        return 0, 1, height
    if upper and triangle and height == width and not by_row and not by_column:
        return 0, 1, height + 1
    return (0, 0, height) if height == width and not triangle else None


def _after_tip(block: Grid, distances: np.ndarray, tip: str, by_row: bool) -> bool:
    """Whether the block is a lower triangle that lacks its first row."""
    return not distances[:, block.height :].any() and (block.height > 1 or bool(tip))


def _with_blanks(body: Grid, *, rows: bool, columns: bool) -> Grid | None:
    """Put back the blank rows and columns within the block: where no label holds them, they are vertices."""
    if not body.height or not body.width or zero_cells(body).any():
        return None
    down = body.rows - body.rows[0] if rows else np.arange(body.height)
    across = body.columns - body.columns[0] if columns else np.arange(body.width)
    height, width = int(down[-1]) + 1, int(across[-1]) + 1
    if (height, width) == body.codes.shape or abs(height - width) > 1:
        return None
    check_size("table cells", height * width)
    codes = np.zeros((height, width), dtype=body.codes.dtype)
    codes[np.ix_(down, across)] = body.codes
    return replace(
        body,
        codes=codes,
        rows=body.rows[0] + np.arange(height) if rows else body.rows,
        columns=body.columns[0] + np.arange(width) if columns else body.columns,
    )


def _flush_right(body: Grid) -> Grid:
    """An upper triangle that was typed without padding has each row one cell shorter than the last."""
    lengths = body.width - np.arange(body.height)
    if body.height < 2 or not (body.filled == (np.arange(body.width) < lengths[:, None])).all():
        return body
    return replace(body, codes=np.array([np.roll(row, at) for at, row in enumerate(body.codes)]))
