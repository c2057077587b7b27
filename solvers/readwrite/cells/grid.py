"""A rectangle of cells that remembers each cell's row and column in the file."""

import re
from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property, partial
from itertools import count, repeat
from unicodedata import normalize

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.cells.cell_types import CellType, cell_type
from boundwalk.solvers.readwrite.cells.formula_guard import unguard
from boundwalk.solvers.readwrite.cells.plain_numbers import spellings
from boundwalk.solvers.readwrite.cells.typed import TypedNumber
from boundwalk.solvers.readwrite.overrides import OverrideName
from boundwalk.solvers.readwrite.questions import Cell, CellError
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

# Which rows or columns to take: a slice, a boolean mask, or positions. NumPy's type stubs allow
# that `any(axis=…)` returns a single boolean, so that is listed too.
Selection = slice | np.ndarray | np.bool_ | list[int]


@dataclass(frozen=True, eq=False)
class Grid:
    """A table of cells. Each distinct cell is stored and classified once, which keeps large tables fast.

    `codes` has an integer for each cell, which is 0 for an empty one. It indexes `raw_texts` (the cell
    as it is in the file), `texts` (without the formula guard), `types_by_code` (its `CellType`) and
    `typed_by_code` (whether the file stores it as a number).

    `rows` and `columns` hold the numbers in the file, from 1, for use in messages. `separator` is the
    separator's name, or "" for a workbook.
    """

    codes: np.ndarray
    raw_texts: list[str]
    texts: list[str]
    types_by_code: np.ndarray
    typed_by_code: np.ndarray
    rows: np.ndarray
    columns: np.ndarray
    separator: str
    is_transposed: bool = False

    @classmethod
    def from_rows(cls, rows: Iterable[Sequence[str | TypedNumber]], separator: str = "") -> "Grid":
        code_of: defaultdict[str | TypedNumber, int] = defaultdict(count(1).__next__, {"": 0})
        flat, numbers, lengths, width = array("i"), array("i"), array("i"), 0
        for row_number, row in enumerate(rows, start=1):
            if any(row):
                width = max(width, len(row))
                check_size("table cells", (len(numbers) + 1) * width)
                flat.extend(map(code_of.__getitem__, row))
                numbers.append(row_number)
                lengths.append(len(row))
        cells = list(code_of)
        is_typed = np.fromiter(map(isinstance, cells, repeat(TypedNumber)), bool, len(cells))
        raw_texts = [cell if isinstance(cell, str) else cell.text for cell in cells]
        texts, found = raw_texts.copy(), spellings(raw_texts)
        types_by_code = np.where(found.zero, CellType.ZERO, CellType.NUMBER).astype(np.int8)
        # Most cells of a large table are plain numbers, which need no cleaning.
        others = np.flatnonzero(~found.plain | is_typed.any())
        for code in others.tolist():
            raw_texts[code] = raw_texts[code].strip()
            texts[code] = unguard(raw_texts[code])
            types_by_code[code] = cell_type(texts[code])
        cleaned, merged = [raw_texts[code] for code in others.tolist()], np.arange(len(cells), dtype=np.int32)
        merged[others] = others[_first_spellings(cleaned, is_typed[others])]
        if len(others) < len(cells):
            twins = np.array([code_of.get(text, 0) for text in cleaned])
            merged[others[found.plain[twins]]] = twins[found.plain[twins]]
        # A shared code counts as typed, so that no decimal mark can turn a typed number into another.
        is_typed[merged[is_typed]] = True
        codes = np.zeros((len(numbers), width), dtype=np.int32)
        codes[np.arange(width) < np.array(lengths)[:, None]] = merged[np.array(flat, dtype=np.int32)]
        columns = np.arange(1, width + 1)
        return cls(
            codes, raw_texts, texts, types_by_code, is_typed, np.array(numbers), columns, separator
        ).compact()

    def __getitem__(self, key: tuple[Selection, Selection]) -> "Grid":
        """Select rows and columns, each by a slice, a mask or a list."""
        rows, columns = key
        return replace(
            self, codes=self.codes[rows][:, columns], rows=self.rows[rows], columns=self.columns[columns]
        )

    @property
    def height(self) -> int:
        return len(self.rows)

    @property
    def width(self) -> int:
        return len(self.columns)

    @cached_property
    def cell_types(self) -> np.ndarray:
        return self.types_by_code[self.codes]

    @cached_property
    def filled(self) -> np.ndarray:
        return self.cell_types != CellType.BLANK

    @cached_property
    def numeric(self) -> np.ndarray:
        return self.zeros | (self.cell_types == CellType.NUMBER)

    @cached_property
    def zeros(self) -> np.ndarray:
        return self.cell_types == CellType.ZERO

    @cached_property
    def textual(self) -> np.ndarray:
        return self.cell_types >= CellType.MARK

    def text_columns(self) -> np.ndarray:
        """Return a mask of the columns that hold more text than numbers."""
        return self.textual.sum(axis=0) > self.numeric.sum(axis=0)

    def compact(self) -> "Grid":
        """Drop the blank rows and columns."""
        return self[self.filled.any(axis=1), self.filled.any(axis=0)]

    def transposed(self) -> "Grid":
        return replace(
            self,
            codes=self.codes.T,
            rows=self.columns,
            columns=self.rows,
            is_transposed=not self.is_transposed,
        )

    def with_header_shifted_right(self) -> "Grid":
        """Move the header one cell to the right. R and aligned text omit the empty top left cell."""
        codes = self.codes.copy()
        codes[0] = np.roll(codes[0], 1)
        return replace(self, codes=codes)

    def with_labels_first(self) -> "Grid":
        """Bring the last column to the front if it is the only one with text."""
        texts = self[1:, :].text_columns()
        return self[:, np.roll(np.arange(self.width), 1)] if texts[-1] and texts.sum() == 1 else self

    def text(self, row: int, column: int) -> str:
        return self.texts[int(self.codes[row, column])]

    def row(self, row: int) -> list[str]:
        return [self.texts[code] for code in self.codes[row].tolist()]

    def column(self, column: int) -> list[str]:
        return [self.texts[code] for code in self.codes[:, column].tolist()]

    def place(self, row: int, column: int) -> str:
        """Return a cell's place in the file, such as "row 3, column 2"."""
        return "row {}, column {}".format(*self.cell(row, column))

    def cell(self, row: int, column: int) -> Cell:
        """Return the numbers that a cell's row and column have in the file."""
        down, across = int(self.rows[row]), int(self.columns[column])
        return (across, down) if self.is_transposed else (down, across)

    def describe(self, row: int, column: int) -> str:
        """Return the start of a message, such as "The cell at row 3, column 2 holds 'x'"."""
        text = self.text(row, column)
        return f"The cell at {self.place(row, column)} " + (f"holds {quote(text)}" if text else "is empty")

    def reject_cells(self, mask: np.ndarray, remedy: str) -> None:
        """Raise an InputError that names the first cell in `mask` and the remedy, if the mask has any."""
        if mask.any():
            row, column = divmod(int(mask.argmax()), self.width)
            others = int(mask.sum()) - 1
            more = f" The same goes for {others:,} more." if others else ""
            message = f"{self.describe(row, column)}. {remedy}{more}"
            raise CellError(message, self.cell(row, column))

    def reject_unlabelled_columns(self, header: "Grid") -> None:
        """Raise an InputError if a filled cell is below an empty cell of `header`."""
        advice = "Its column has no label. Add one, or put numbers with a decimal comma in quotes."
        self.reject_cells(self.filled & ~header.filled, advice)

    def labels(self, what: str) -> list[str]:
        """Return the texts of a grid of one row or one column, which must all be filled and distinct.

        `what` is the thing that they name, such as "vertex", for the error message.
        """
        self.reject_cells(~self.filled, f"Give the {what} a name there.")
        codes = self.codes.ravel()
        repeated = np.ones(len(codes), dtype=bool)
        repeated[np.unique(codes, return_index=True)[1]] = False
        self.reject_cells(
            repeated.reshape(self.codes.shape), f"An earlier {what} has that name too: rename one."
        )
        return [self.texts[code] for code in codes.tolist()]

    def find_column(self, wanted: str, header: Sequence[str]) -> int:
        """Return the position of the column that a user named by its heading or its number.

        "#3" means the file's third column, even if some heading is "3".
        """
        name = wanted.strip().casefold()
        folded = [heading.casefold() for heading in header]
        numbers = [str(number) for number in self.columns.tolist()]
        for known in ([f"#{number}" for number in numbers], folded, numbers):
            if name in known:
                return known.index(name)
        line = "row" if self.is_transposed else "column"
        raise InputError(
            f"The table has no {line} {quote(wanted)}. Give a heading, or a number such as {numbers[-1]}."
        )

    def find_columns(self, wanted: str, header: Sequence[str]) -> list[int]:
        """Return the positions of the columns in a list such as "2,Cost,#5,7-9", without repeats.

        A heading that has a comma in it can be given alone.
        """
        folded = {heading.casefold() for heading in header}
        names = [wanted] if wanted.strip().casefold() in folded else wanted.split(",")
        found = []
        for name in filter(None, map(str.strip, names)):
            span = None if name in folded else re.fullmatch(r"#?(\d{1,9})-#?(\d{1,9})", name)
            within = span and np.flatnonzero((self.columns >= int(span[1])) & (self.columns <= int(span[2])))
            found += (
                within.tolist() if within is not None and within.size else [self.find_column(name, header)]
            )
        return list(dict.fromkeys(found))

    def choose_column(
        self, override: OverrideName, guess: int, header: Sequence[str], reading: Reading
    ) -> int:
        """Return the column that an override names, or else the guess."""
        reading.choose(override, self.column_name(guess, header))
        return (
            self.find_column(reading.overrides[override], header) if override in reading.overrides else guess
        )

    def column_name(self, column: int, header: Sequence[str]) -> str:
        """Return a column's heading, or its number in the file if it has none."""
        return header[column] if header and header[column] else str(self.columns[column])


def _first_spellings(cells: list[str], is_typed: np.ndarray) -> np.ndarray:
    """Return for each cell the index of the first that equals it, but for the form of accents.

    Boundwalk's own sheet keeps the accents apart, since it must give back exactly the names that were saved.
    A typed number equals the same number as text, which may be one label, unless that text could also be
    grouped thousands.
    """
    keys: list[str | TypedNumber] = [
        *(cells if "[boundwalk]" in cells else map(partial(normalize, "NFC"), cells))
    ]
    for index in np.flatnonzero(is_typed).tolist():
        if cells[index][-4:-3] == ".":
            keys[index] = TypedNumber(cells[index])
    first: dict[str | TypedNumber, int] = {}
    return np.array([first.setdefault(key, index) for index, key in enumerate(keys)], np.int32)
