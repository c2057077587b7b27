"""Reads XLS workbooks with xlrd. Unlike python-calamine, it tells an error such as #REF! from a blank."""

import io
from functools import partial
from typing import Any

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.sheets.sheet import Contents, Merge, Sheet, protected
from boundwalk.solvers.readwrite.cells.typed import TypedNumber, typed_cell

# The names of streams, as a compound file's directory spells them.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")
_WORD_PROCESSOR_OR_SLIDES = tuple(
    name.encode("utf-16-le") for name in ("WordDocument", "PowerPoint Document")
)


def xls_sheets(content: bytes) -> dict[str, Sheet]:
    import xlrd

    try:
        # Merged ranges count as formatting.
        book = xlrd.open_workbook(
            file_contents=content,
            logfile=io.StringIO(),
            formatting_info=True,
            ragged_rows=True,
            on_demand=True,
        )
    except xlrd.XLRDError as error:
        # An XLSX workbook with a password is wrapped in the same kind of file as an XLS one.
        if _ENCRYPTED in content or "encrypted" in str(error):
            raise protected() from None
        if any(name in content for name in _WORD_PROCESSOR_OR_SLIDES):
            raise InputError(
                "The file is a Word or PowerPoint document. Save its table as XLSX or CSV."
            ) from None
        raise
    # The public `visibility` is on a loaded sheet, and loading them all would escape the limit on cells.
    return {
        title: Sheet(not hidden, partial(_read, book, title))
        for title, hidden in zip(book.sheet_names(), book._sheet_visibility, strict=False)
    }


def _read(book: Any, title: str) -> Contents:
    sheet = book.sheet_by_name(title)
    grid = Grid.from_rows([_cell(cell, book.datemode) for cell in row] for row in sheet.get_rows())
    merges = [Merge(top + 1, left + 1, bottom, right) for top, bottom, left, right in sheet.merged_cells]
    book.unload_sheet(title)
    return Contents(grid, merges)


def _cell(cell: Any, date_mode: int) -> str | TypedNumber:
    import xlrd

    if cell.ctype == xlrd.XL_CELL_ERROR:
        return str(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
    if cell.ctype == xlrd.XL_CELL_DATE:
        try:
            moment = xlrd.xldate_as_datetime(cell.value, date_mode)
        except OverflowError:
            return "#VALUE!"
        return str(moment.time() if 0 <= cell.value < 1 else moment)
    return typed_cell(bool(cell.value) if cell.ctype == xlrd.XL_CELL_BOOLEAN else cell.value)
