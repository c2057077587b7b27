"""Reads one sheet of an XLSX workbook into a grid."""

import io
import warnings
import zipfile
from collections.abc import Iterator
from typing import Any

from ...errors import InputError
from ...limits import MOST, check_size
from ...wording import listing
from ..overrides import how_to_set
from ..report import Reading, quote
from .grid import Grid

_LAST_ROW = 2**20


def is_workbook(content: bytes) -> bool:
    return content.startswith(b"PK\x03\x04")


def workbook_grid(content: bytes, reading: Reading) -> Grid:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            _check_archive(content)
            return _chosen_sheet(content, reading)
    except InputError:
        raise
    except Exception:  # zipfile, zlib, the XML parser and openpyxl each have their own ways to fail.
        raise InputError("The workbook is damaged. Open it in a spreadsheet, and save it again.") from None


def _check_archive(content: bytes) -> None:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members = archive.infolist()
    # Guard against zip bombs. zipfile stops at a member's declared size, but it limits its memory on the
    # way only for stored and deflated members.
    bounded = all(member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members)
    if (size := sum(member.file_size for member in members)) > MOST["bytes"]:
        raise InputError(
            f"The file unpacks to {size:,} bytes, and the limit is {MOST['bytes']:,}. Use a smaller one."
        )
    if not bounded or not any(member.filename.startswith("xl/") for member in members):
        raise InputError(
            "The file is an archive, but not an XLSX workbook. Unpack it, or save it as XLSX or CSV."
        )


def _open(content: bytes, *, values: bool) -> Any:
    from openpyxl import load_workbook

    return load_workbook(io.BytesIO(content), read_only=True, data_only=values, keep_links=False)


def _chosen_sheet(content: bytes, reading: Reading) -> Grid:
    """Read the sheet that the user named, or else the first with several columns, visible sheets first."""
    sheets = {sheet.title: sheet for sheet in _open(content, values=True).worksheets}
    reading.sheets = list(sheets)
    if wanted := reading.overrides.get("sheet"):
        known = {str(number): title for number, title in enumerate(sheets, start=1)} | {
            title: title for title in sheets
        }
        if wanted not in known:
            raise InputError(f"The workbook has no sheet {quote(wanted)}. Use {listing(sheets, 12, 'or')}.")
        titles = [known[wanted]]
    elif reading.hints.get("sheet") in sheets:
        titles = [reading.hints["sheet"]]
    else:
        titles = sorted(sheets, key=lambda title: sheets[title].sheet_state != "visible")[:10]
    best = None
    for title in titles:
        empty_cells: set[tuple[int, int]] = set()
        grid = Grid.from_rows(_texts(sheets[title], empty_cells))
        # A sheet with one column is probably a cover page, so prefer one with more.
        if best is None or min(grid.width, 2) > min(best[1].width, 2):
            best = title, grid, empty_cells
        if grid.width > 1:
            break
    assert best is not None
    title, grid, empty_cells = best
    reading.guesses["sheet"] = title
    if len(sheets) > 1 and not wanted:
        reading.note(
            f"Of the sheets {listing(sheets)}, {quote(title)} is read. For another, "
            f"{how_to_set('sheet', 'NAME')}."
        )
    if empty_cells:
        _reject_uncalculated_formulas(_open(content, values=False)[title], empty_cells)
    return grid


def _cells(sheet: Any) -> Iterator[tuple[Any, ...]]:
    sheet.reset_dimensions()  # The declared size may be wrong, or huge.
    cells = 0
    for number, row in enumerate(sheet.iter_rows(), start=1):
        cells += len(row)
        check_size("table cells", cells)
        if number > _LAST_ROW:
            raise InputError(f"The sheet goes on past row {_LAST_ROW:,}. Use a smaller one.")
        yield row


def _texts(sheet: Any, empty_cells: set[tuple[int, int]]) -> Iterator[list[str]]:
    """Yield each row's texts, and add to `empty_cells` the cells that may be uncalculated formulas."""
    for row in _cells(sheet):
        empty_cells.update(
            (cell.row, cell.column)
            for cell in row
            if cell.value is None and cell.data_type == "n" and hasattr(cell, "row")
        )
        texts = [cell_text(cell.value) for cell in row]
        while texts and not texts[-1]:
            texts.pop()
        yield texts


def cell_text(value: object) -> str:
    if isinstance(value, float) and value.is_integer() and abs(value) < 1e18:
        return str(int(value))
    return "" if value is None else str(value)


def _reject_uncalculated_formulas(sheet: Any, empty_cells: set[tuple[int, int]]) -> None:
    """Refuse a formula without a saved value, which would otherwise be read as an empty cell."""
    for cell in (cell for row in _cells(sheet) for cell in row if cell.data_type == "f"):
        if (cell.row, cell.column) in empty_cells:
            raise InputError(
                f"The cell at row {cell.row}, column {cell.column} is a formula with no saved value. "
                "Open the workbook in a spreadsheet, and save it again."
            )
