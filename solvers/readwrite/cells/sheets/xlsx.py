"""Reads XLSX workbooks with openpyxl, which tells errors and formulas from empty cells."""

import io
import re
from collections.abc import Iterator
from functools import partial
from typing import Any

from ....limits import check_size
from ...questions import Cell
from ..grid import Grid
from ..typed import TypedNumber, typed_cell
from .sheet import Contents, Merge, Sheet, check_row

_MERGE = re.compile(rb"""<(?:\w+:)?mergeCell\s[^<>]*?\bref=["']([A-Z]+\d+:[A-Z]+\d+)""")


def xlsx_sheets(content: bytes) -> dict[str, Sheet]:
    return {
        sheet.title: Sheet(sheet.sheet_state == "visible", partial(_read, content, sheet))
        for sheet in _open(content, values=True).worksheets
    }


def _open(content: bytes, *, values: bool) -> Any:
    from openpyxl import load_workbook

    return load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)


def _read(content: bytes, sheet: Any) -> Contents:
    empty_cells: set[Cell] = set()
    grid = Grid.from_rows(_rows(sheet, empty_cells))
    return Contents(grid, _merges(sheet), partial(_first_formula, content, sheet.title, empty_cells))


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # The declared size may be wrong, or huge.
    cells = 0
    for number, row in enumerate(sheet.iter_rows(), start=1):
        cells += len(row)
        check_size("table cells", cells)
        check_row(number)
        yield row


def _rows(sheet: Any, empty_cells: set[Cell]) -> Iterator[list[str | TypedNumber]]:
    """Yield each row's cells, and add to `empty_cells` those that may be uncalculated formulas."""
    for row in _cells(sheet):
        empty_cells.update(
            (cell.row, cell.column)
            for cell in row
            if cell.value is None and cell.data_type == "n" and hasattr(cell, "row")
        )
        cells = [typed_cell(cell.value) for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        yield cells


def _merges(sheet: Any) -> list[Merge]:
    """openpyxl gives merged ranges only for a sheet that it loads whole, with an object for every cell."""
    from openpyxl.utils import range_boundaries

    with sheet._get_source() as source:
        ranges = (range_boundaries(found.decode()) for found in _MERGE.findall(source.read()))
    return [Merge(top, left, bottom, right) for left, top, right, bottom in ranges]


def _first_formula(content: bytes, title: str, cells: set[Cell]) -> Cell | None:
    if not cells:
        return None
    rows = _cells(_open(content, values=False)[title])
    formulas = ((cell.row, cell.column) for row in rows for cell in row if cell.data_type == "f")
    return next((cell for cell in formulas if cell in cells), None)
