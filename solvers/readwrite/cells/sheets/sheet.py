"""What every workbook format gives for a sheet, and the refusals that the formats share."""

import codecs
import re
import zipfile
from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import islice, pairwise
from typing import NamedTuple

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.typed import TypedNumber
from boundwalk.solvers.readwrite.questions import Cell, CellError

LAST_ROW = 2**20
# Spreadsheets end at column 16,384, but a program can write more. This has room for a vertex with all its
# neighbours and their weights.
LAST_COLUMN = 250_000


class Merge(NamedTuple):
    """A range of merged cells, by the file's numbers from 1, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Contents:
    """A sheet's cells. `unsaved` lists those whose formula has no saved value."""

    grid: Grid
    merges: list[Merge]
    unsaved: Sequence[Cell] = ()


@dataclass(frozen=True)
class Sheet:
    is_visible: bool
    read: Callable[[], Contents]


def check_row(number: int) -> None:
    if number > LAST_ROW:
        raise InputError(f"The sheet goes on past row {LAST_ROW:,}. Use a smaller one.")


def check_column(number: int) -> None:
    if number > LAST_COLUMN:
        raise InputError(f"A row of the sheet is too wide: the limit is {LAST_COLUMN:,} cells. Shorten it.")


def unpacked_xml(archive: zipfile.ZipFile, member: str) -> bytes:
    """Return a member's XML, in an encoding whose tags can be searched for as ASCII."""
    xml = archive.read(member)
    if xml.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        return re.sub(r"^<\?xml[^>]*>", "", xml.decode("utf-16")).encode()
    return xml


def check_tags(xml: bytes, *, row: bytes, cell: bytes) -> None:
    """Refuse a sheet that is too long or too wide by counting its tags, which is far quicker than parsing."""
    row_tag, cell_tag = (re.compile(rb"<(?:\w++:)?%b[\s/>]" % name) for name in (row, cell))
    starts = [tag.start() for tag in islice(row_tag.finditer(xml), LAST_ROW + 1)]
    check_row(len(starts))
    for start, end in pairwise([*starts, len(xml)]):
        # A row of fewer bytes cannot have too many cells.
        if end - start > LAST_COLUMN:
            cells = islice(cell_tag.finditer(xml, start, end), LAST_COLUMN + 1)
            check_column(sum(1 for _ in cells))


def with_names_counted(rows: Iterator[list[str | TypedNumber]]) -> Iterator[list[str | TypedNumber]]:
    """Pass the rows on, but refuse a long sheet as soon as its names must be too many.

    A table with more rows than there may be vertices is a list of pairs, so two of its columns repeat names.
    """
    # A twentieth more rows allow for headings, and for names that are spelled in two ways.
    enough = MOST["vertices"] + MOST["vertices"] // 20 + 1
    first_rows = list(islice(rows, enough))
    if len(first_rows) == enough and _has_too_many_names(first_rows):
        raise InputError(
            f"The sheet has more than {MOST['vertices']:,} different names, which is the limit. "
            "Use a smaller instance."
        )
    yield from first_rows
    yield from rows


def _has_too_many_names(rows: list[list[str | TypedNumber]]) -> bool:
    columns: defaultdict[int, list[str | TypedNumber]] = defaultdict(list)
    for row in rows:
        for column, cell in enumerate(row):
            if cell:
                columns[column].append(cell)
    # Our own download stacks several tables, so its columns mix names with coordinates.
    if "[edges]" in columns[0] or "[vertices]" in columns[0]:
        return False
    filled = [cells for cells in columns.values() if len(cells) > len(rows) / 2]
    repeating = [cells for cells in filled if len(set(cells)) <= MOST["vertices"]]
    return len(filled) >= 2 and len(repeating) < 2


def protected() -> InputError:
    return InputError("The workbook is password-protected. Save a copy without a password, and use that.")


def unsaved_formula(cell: Cell) -> CellError:
    return CellError(
        f"The cell at row {cell[0]}, column {cell[1]} is a formula with no saved value. "
        "Open the workbook in a spreadsheet, and save it again.",
        cell,
    )
