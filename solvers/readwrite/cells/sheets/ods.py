"""Reads ODS workbooks, following the OpenDocument specification's tables.

python-calamine would lose merged ranges and errors, and would expand repeated cells before any limit applies.
"""

import re
import zipfile
from collections.abc import Iterator
from datetime import datetime
from functools import partial
from xml.etree.ElementTree import Element

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.sheets.sheet import (
    Contents,
    Merge,
    Sheet,
    check_column,
    check_row,
    check_tags,
    protected,
    unpacked_xml,
    with_names_counted,
)
from boundwalk.solvers.readwrite.cells.typed import TypedNumber, typed_cell
from boundwalk.solvers.readwrite.questions import Cell
from boundwalk.solvers.readwrite.xml_stream import xml_stream

_OFFICE, _TABLE, _TEXT, _STYLE = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "table", "text", "style")
)
_CALC_TYPE = "{urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0}value-type"
_TABLE_TAG = re.compile(
    rb"""<(?: !--.*?(?:-->|\Z) | !\[CDATA\[.*?(?:\]\]>|\Z)  # A tag within these is only text.
      | /?(?:[\w.-]++:)?table (?=[\s>]) (?:[^<>"']++ | "[^"]*+" | '[^']*+')*+ > )""",
    re.VERBOSE | re.DOTALL,
)
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_LONGEST_GAP = 100
# A few bytes can repeat a row a million times. Rows of real data differ, if only in their labels.
_MOST_COPIED_CELLS = 500_000


def ods_sheets(archive: zipfile.ZipFile) -> dict[str, Sheet]:
    from defusedxml.ElementTree import fromstring

    if b"encryption-data" in archive.read("META-INF/manifest.xml"):
        raise protected()
    # One document holds all the sheets. Its outline gives their names, and each is parsed only when wanted.
    xml = unpacked_xml(archive, "content.xml")
    bodies = list(_table_bodies(xml))
    root = fromstring(_outline(xml, bodies))
    hidden = {
        style.get(f"{_STYLE}name")
        for style in root.iter(f"{_STYLE}style")
        if any(properties.get(f"{_TABLE}display") == "false" for properties in style)
    }
    return {
        table.attrib[f"{_TABLE}name"]: Sheet(
            table.get(f"{_TABLE}style-name") not in hidden, partial(_read, xml, bodies, table.text)
        )
        for table in root.iterfind(f"{_OFFICE}body/{_OFFICE}spreadsheet/{_TABLE}table")
    }


def _table_bodies(xml: bytes) -> Iterator[slice]:
    """Yield what lies between the start and end tags of each table, other than a table within a cell."""
    starts: list[int] = []
    for tag in _TABLE_TAG.finditer(xml):
        if tag[0].startswith(b"</"):
            start = starts.pop()
            if not starts:
                yield slice(start, tag.start())
        elif not tag[0].startswith(b"<!") and not tag[0].endswith(b"/>"):
            starts.append(tag.end())


def _outline(xml: bytes, bodies: list[slice], kept: str | None = None) -> bytes:
    """Return the document with a number in place of each table's body, except for the number `kept`."""
    pieces = []
    start = 0
    for number, body in enumerate(bodies):
        if str(number) != kept:
            pieces += [xml[start : body.start], str(number).encode()]
            start = body.stop
    return b"".join([*pieces, xml[start:]])


def _read(xml: bytes, bodies: list[slice], number: str | None) -> Contents:
    sheet = _outline(xml, bodies, kept=number)
    check_tags(sheet, row=b"table-row", cell=b"(?:covered-)?table-cell")
    merges: list[Merge] = []
    unsaved: list[Cell] = []
    return Contents(Grid.from_rows(with_names_counted(_rows(sheet, merges, unsaved))), merges, unsaved)


def _row_elements(sheet: bytes) -> Iterator[Element]:
    """Yield each row as soon as it is parsed, and then free it. A table within a cell is skipped."""
    row_tag = f"{_TABLE}table-row"
    table_tag = f"{_TABLE}table"
    depth = 0
    for event, element in xml_stream(sheet):
        if element.tag == table_tag:
            depth += 1 if event == "start" else -1
        elif element.tag == row_tag and event == "end" and depth == 1:
            yield element
            element.clear()


def _amount(element: Element, what: str) -> int:
    return max(int(element.get(f"{_TABLE}number-{what}", 1)), 1)


def _rows(sheet: bytes, merges: list[Merge], unsaved: list[Cell]) -> Iterator[list[str | TypedNumber]]:
    """Yield the rows. A sheet is often padded to its full size with repeated blanks, which are left out."""
    number, yielded, size, copied = 1, 0, 0, 0
    for element in _row_elements(sheet):
        repeats = _amount(element, "rows-repeated")
        cells, spans = _row(element, number, unsaved)
        if cells:
            check_row(number + repeats - 1)
            size += repeats * len(cells)
            check_size("table cells", size)
            copied += (repeats - 1) * len(cells)
            if copied > _MOST_COPIED_CELLS:
                raise InputError(
                    f"Row {number:,} is repeated {repeats:,} times, which takes the sheet past the limit of "
                    f"{_MOST_COPIED_CELLS:,} cells in repeated rows. Remove the repeats, or save it as CSV."
                )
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
                check_column(column + repeats - 1)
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
