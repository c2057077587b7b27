"""What every workbook format gives for a sheet, and the refusals that the formats share."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import NamedTuple

from ....errors import InputError
from ...questions import Cell, CellError
from ..grid import Grid

LAST_ROW = 2**20


class Merge(NamedTuple):
    """A range of merged cells, by the file's numbers from 1, with both ends included."""

    top: int
    left: int
    bottom: int
    right: int


@dataclass(frozen=True)
class Contents:
    """A sheet's cells. `find_unsaved` returns a formula's cell that has no saved value, and may be slow."""

    grid: Grid
    merges: list[Merge]
    find_unsaved: Callable[[], Cell | None] = lambda: None


@dataclass(frozen=True)
class Sheet:
    is_visible: bool
    read: Callable[[], Contents]


def check_row(number: int) -> None:
    if number > LAST_ROW:
        raise InputError(f"The sheet goes on past row {LAST_ROW:,}. Use a smaller one.")


def protected() -> InputError:
    return InputError("The workbook is password-protected. Save a copy without a password, and use that.")


def unsaved_formula(cell: Cell) -> CellError:
    return CellError(
        f"The cell at row {cell[0]}, column {cell[1]} is a formula with no saved value. "
        "Open the workbook in a spreadsheet, and save it again.",
        cell,
    )
