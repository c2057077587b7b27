"""Fills each merged range of a sheet with its value, except where it is a title or a heading over a group."""

from dataclasses import replace

import numpy as np

from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.cells.cell_types import CellType
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.sheets.sheet import Merge


def with_merges_filled(grid: Grid, merges: list[Merge]) -> Grid:
    """Return the grid with the merged ranges filled.

    The grid has no blank rows or columns, so a range that only makes a cell wider or taller adds none.
    """
    ranges = _ranges(grid, merges)
    if not ranges:
        return grid
    check_size("table cells", sum(grid.codes[rows, columns].size for rows, columns in ranges))
    codes = grid.codes.copy()
    is_merged = np.zeros(codes.shape, dtype=bool)
    is_wide = np.zeros(grid.height, dtype=bool)
    for rows, columns in ranges:
        codes[rows, columns] = 0
        codes[rows, columns.start] = grid.codes[rows.start, columns.start]
        is_merged[rows, columns] = True
        is_wide[rows] |= columns.stop - columns.start > 1
    cells = np.count_nonzero(codes, axis=1)
    is_heading = _heading_rows(cells > 1, is_wide, is_merged[:, 0] | (codes[:, 0] == 0))
    for rows, columns in ranges:
        is_title = (cells[rows] == 1).all()
        is_text = grid.cell_types[rows.start, columns.start] == CellType.TEXT
        if not is_title and not (is_text and is_heading[rows.start]):
            codes[rows, columns] = codes[rows.start, columns.start]
    return replace(grid, codes=codes).compact()


def _ranges(grid: Grid, merges: list[Merge]) -> list[tuple[slice, slice]]:
    """Return the grid's rows and columns in each range that has a value and several of the grid's cells."""
    ranges = []
    for merge in merges:
        top, bottom = np.searchsorted(grid.rows, (merge.top, merge.bottom + 1)).tolist()
        left, right = np.searchsorted(grid.columns, (merge.left, merge.right + 1)).tolist()
        has_several = bottom > top and (bottom - top) * (right - left) > 1
        if has_several and grid.cell(top, left) == (merge.top, merge.left) and grid.filled[top, left]:
            ranges.append((slice(top, bottom), slice(left, right)))
    return ranges


def _heading_rows(has_several: np.ndarray, is_wide: np.ndarray, lacks_label: np.ndarray) -> np.ndarray:
    """Return a mask of the rows at the top whose wide cells head groups of columns.

    They are the first row of several cells, and those after it with wide cells and no label of their own.
    """
    rows = np.arange(len(has_several))
    first = int(has_several.argmax())
    is_body = has_several & (~is_wide | (~lacks_label & (rows > first)))
    return rows < (is_body.argmax() if is_body.any() else first + 1)
