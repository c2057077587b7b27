"""Reads XLSX workbooks with the parts of openpyxl, which tells errors and formulas from empty cells.

Its `load_workbook` is not used. Before any limit could apply, that parses all the shared strings, and every
sheet that does not declare its size.
"""

import io
from collections.abc import Iterator
from functools import partial
from typing import Any
from xml.etree.ElementTree import Element

from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.sheets.sheet import (
    Contents,
    Merge,
    Sheet,
    check_row,
    check_tags,
    unpacked_xml,
    with_names_counted,
)
from boundwalk.solvers.readwrite.cells.typed import TypedNumber, typed_cell
from boundwalk.solvers.readwrite.questions import Cell
from boundwalk.solvers.readwrite.xml_stream import xml_stream

_ROW, _FORMULA, _MERGE = (
    f"{{http://schemas.openxmlformats.org/spreadsheetml/2006/main}}{name}"
    for name in ("row", "f", "mergeCell")
)


def xlsx_sheets(content: bytes) -> dict[str, Sheet]:
    from openpyxl.reader.excel import ExcelReader
    from openpyxl.styles.stylesheet import apply_stylesheet

    book = ExcelReader(io.BytesIO(content), read_only=True, keep_links=False)
    book.read_manifest()
    book.read_workbook()
    apply_stylesheet(book.archive, book.wb)
    return {
        sheet.name: Sheet(sheet.state == "visible", partial(_read, book, link.target))
        for sheet, link in book.parser.find_sheets()
        if link.target in book.valid_files and "chartsheet" not in link.Type
    }


def _read(book: Any, member: str) -> Contents:
    from openpyxl.worksheet._reader import WorkSheetParser

    xml = unpacked_xml(book.archive, member)
    check_tags(xml, row=b"row", cell=b"c")
    if not book.shared_strings:
        book.read_strings()
    parser = WorkSheetParser(
        None,
        book.shared_strings,
        data_only=True,
        epoch=book.wb.epoch,
        date_formats=book.wb._date_formats,
        timedelta_formats=book.wb._timedelta_formats,
    )
    merges: list[Merge] = []
    unsaved: list[Cell] = []
    return Contents(Grid.from_rows(with_names_counted(_rows(xml, parser, merges, unsaved))), merges, unsaved)


def _rows(
    xml: bytes, parser: Any, merges: list[Merge], unsaved: list[Cell]
) -> Iterator[list[str | TypedNumber]]:
    """Yield the rows, with an empty one for each that the file skips."""
    from openpyxl.utils import range_boundaries

    yielded, size = 0, 0
    for event, element in xml_stream(xml):
        if event == "end" and element.tag == _MERGE:
            left, top, right, bottom = range_boundaries(element.attrib["ref"])
            merges.append(Merge(top, left, bottom, right))
        elif event == "end" and element.tag == _ROW:
            number, cells = _row(element, parser, unsaved)
            element.clear()
            check_row(number)
            size += len(cells)
            check_size("table cells", size)
            if number > yielded:
                yield from [[]] * (number - 1 - yielded)
                yield cells
                yielded = number


def _row(row: Element, parser: Any, unsaved: list[Cell]) -> tuple[int, list[str | TypedNumber]]:
    """Return a row's number, and its cells as far as the last that is filled."""
    number, parsed = parser.parse_row(row)
    cells: list[str | TypedNumber] = []
    for element, cell in zip(row, parsed, strict=True):
        column = cell["column"]
        if value := typed_cell(cell["value"]):
            cells += [""] * (column - len(cells))
            cells[column - 1] = value
        elif cell["data_type"] == "n" and element.find(_FORMULA) is not None:
            unsaved.append((number, column))
    return number, cells
