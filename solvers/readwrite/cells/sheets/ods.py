"""Reads ODS workbooks, following the OpenDocument specification's tables.

python-calamine would lose merged ranges and errors, and would expand repeated cells before any limit applies.
"""

import zipfile
from collections.abc import Iterator
from datetime import datetime
from functools import partial
from xml.etree.ElementTree import Element

from ....limits import check_size
from ...questions import Cell
from ..grid import Grid
from ..typed import TypedNumber, typed_cell
from .sheet import Contents, Merge, Sheet, check_row, protected

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_ROW_GROUPS = {f"{_TABLE}table-{name}" for name in ("rows", "header-rows", "row-group")}
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_LONGEST_GAP = 100


def ods_sheets(archive: zipfile.ZipFile) -> dict[str, Sheet]:
    from defusedxml.ElementTree import fromstring

    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise protected()
    root = fromstring(archive.read("content.xml"))
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(properties.get(f"{_TABLE}display") == "false" for properties in style)
    }
    return {
        table.attrib[f"{_TABLE}name"]: Sheet(
            table.get(f"{_TABLE}style-name") not in hidden, partial(_read, table)
        )
        for table in root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    }


def _read(table: Element) -> Contents:
    merges: list[Merge] = []
    unsaved: list[Cell] = []
    grid = Grid.from_rows(_rows(table, merges, unsaved))
    return Contents(grid, merges, lambda: next(iter(unsaved), None))


def _row_elements(parent: Element) -> Iterator[Element]:
    for child in parent:
        if child.tag == f"{_TABLE}table-row":
            yield child
        elif child.tag in _ROW_GROUPS:
            yield from _row_elements(child)


def _amount(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _rows(table: Element, merges: list[Merge], unsaved: list[Cell]) -> Iterator[list[str | TypedNumber]]:
    """Yield the rows. A sheet is often padded to its full size with repeated blanks, which are left out."""
    number, yielded, size = 1, 0, 0
    for element in _row_elements(table):
        repeats = _amount(element, "rows-repeated")
        cells, spans = _row(element, number, unsaved)
        if cells:
            check_row(number + repeats - 1)
            size += repeats * len(cells)
            check_size("table cells", size)
            yield from [[]] * (number - 1 - yielded)
            for yielded in range(number, number + repeats):
                merges += [Merge(yielded, left, yielded + rows - 1, right) for left, right, rows in spans]
                yield cells
        number += repeats


def _row(
    row: Element, number: int, unsaved: list[Cell]
) -> tuple[list[str | TypedNumber], list[tuple[int, int, int]]]:
    """Return a row's cells, and the first column, last column and height of each range that starts in it."""
    cells: list[str | TypedNumber] = []
    spans = []
    column = 1
    for element in row:
        repeats = _amount(element, "columns-repeated")
        # A cell that is covered by a merged one may keep a value, which the spreadsheet does not show.
        if element.tag == f"{_TABLE}table-cell":
            if value := _value(element):
                check_size("table cells", column + repeats - 1)
                cells += [""] * (column - 1 - len(cells)) + [value] * repeats
                width, height = _amount(element, "columns-spanned"), _amount(element, "rows-spanned")
                if width * height > 1:
                    spans.append((column, column + repeats + width - 2, height))
            elif f"{_TABLE}formula" in element.attrib and not (
                f"{_OFFICE}value-type" in element.attrib or len(element)
            ):
                unsaved.append((number, column))
        column += repeats
    return cells, spans


def _value(cell: Element) -> str | TypedNumber:
    kind = cell.get(f"{_OFFICE}value-type")
    shown = "\n".join(map(_text, cell.iterfind(f"{_TEXT}p")))
    if cell.get(_CALC_TYPE) == "error":
        return shown if shown.startswith("#") else "#VALUE!"
    if kind in ("float", "percentage", "currency"):
        return typed_cell(float(cell.attrib[f"{_OFFICE}value"]))
    if kind == "boolean":
        return typed_cell(cell.get(f"{_OFFICE}boolean-value") in ("true", "1"))
    if kind == "date":
        return typed_cell(datetime.fromisoformat(cell.attrib[f"{_OFFICE}date-value"]))
    if kind == "time":
        return shown if ":" in shown else cell.attrib[f"{_OFFICE}time-value"]
    return cell.get(f"{_OFFICE}string-value") or shown


def _text(element: Element) -> str:
    if element.tag in _SPACES:
        return _SPACES[element.tag] * min(int(element.get(f"{_TEXT}c", 1)), _LONGEST_GAP)
    return (element.text or "") + "".join(_text(child) + (child.tail or "") for child in element)
