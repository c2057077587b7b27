"""A rectangle of cells that remembers where in its file each one stood."""

from array import array
from collections import defaultdict
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from itertools import count
from typing import Any

import numpy as np

from ...errors import InputError
from ...limits import check_size
from ..report import Reading, shown
from .formula_guard import unguard
from .values import Holds, holds


@dataclass(frozen=True, eq=False)
class Grid:
    """`codes` index the distinct cells, so that each is examined once however large the table is.

    By code, `typed` has the cell as it was typed, `words` its text, and `kinds` what it holds.
    `rows` and `columns` are numbers in the file, from 1. A workbook has no `separator`.
    """

    codes: np.ndarray
    typed: list[str]
    words: list[str]
    kinds: np.ndarray
    rows: np.ndarray
    columns: np.ndarray
    separator: str
    turned: bool = False

    @classmethod
    def from_rows(cls, rows: Iterable[Sequence[str]], separator: str = "") -> "Grid":
        seen: defaultdict[str, int] = defaultdict(count(1).__next__, {"": 0})
        flat, numbers, lengths, width = array("i"), array("i"), array("i"), 0
        for at, row in enumerate(rows, start=1):
            if any(row):
                width = max(width, len(row))
                check_size("table cells", (len(numbers) + 1) * width)
                flat.extend(map(seen.__getitem__, row))
                numbers.append(at)
                lengths.append(len(row))
        words = [unguard(cell) for cell in seen]
        # Cells that differ only in the blanks round them get one code.
        first: dict[str, int] = {}
        merged = np.array([first.setdefault(cell.strip(), code) for code, cell in enumerate(seen)], np.int32)
        codes = np.zeros((len(numbers), width), dtype=np.int32)
        codes[np.arange(width) < np.array(lengths)[:, None]] = merged[np.array(flat, dtype=np.int32)]
        kinds = np.array([holds(word) for word in words], dtype=np.int8)
        typed = [cell.strip() for cell in seen]
        return cls(
            codes, typed, words, kinds, np.array(numbers), np.arange(1, width + 1), separator
        ).compact()

    def __getitem__(self, key: tuple[Any, Any]) -> "Grid":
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
    def holds(self) -> np.ndarray:
        return self.kinds[self.codes]

    @cached_property
    def filled(self) -> np.ndarray:
        return self.holds != Holds.BLANK

    @cached_property
    def numeric(self) -> np.ndarray:
        return self.zeros | (self.holds == Holds.NUMBER)

    @cached_property
    def zeros(self) -> np.ndarray:
        return self.holds == Holds.ZERO

    @cached_property
    def textual(self) -> np.ndarray:
        return self.holds >= Holds.MARK

    def text_columns(self) -> np.ndarray:
        """Mark the columns that hold more text than numbers."""
        return self.textual.sum(axis=0) > self.numeric.sum(axis=0)

    def compact(self) -> "Grid":
        """Drop the blank rows and columns."""
        return self[self.filled.any(axis=1), self.filled.any(axis=0)]

    def transposed(self) -> "Grid":
        return replace(self, codes=self.codes.T, rows=self.columns, columns=self.rows, turned=not self.turned)

    def with_corner(self) -> "Grid":
        """Move the header one cell to the right: R and aligned text leave out the corner."""
        codes = self.codes.copy()
        codes[0] = np.roll(codes[0], 1)
        return replace(self, codes=codes)

    def with_labels_first(self) -> "Grid":
        """Bring the last column to the front if it is the only one with text."""
        texts = self[1:, :].text_columns()
        return self[:, np.roll(np.arange(self.width), 1)] if texts[-1] and texts.sum() == 1 else self

    def word(self, row: int, column: int) -> str:
        return self.words[int(self.codes[row, column])]

    def row(self, row: int) -> list[str]:
        return [self.words[code] for code in self.codes[row].tolist()]

    def column(self, column: int) -> list[str]:
        return [self.words[code] for code in self.codes[:, column].tolist()]

    def place(self, row: int, column: int) -> str:
        numbers = (self.rows[row], self.columns[column])
        return "row {}, column {}".format(*(numbers[::-1] if self.turned else numbers))

    def refuse(self, mask: np.ndarray, remedy: str) -> None:
        """Raise for the first marked cell, if there is one."""
        if mask.any():
            row, column = divmod(int(mask.argmax()), self.width)
            word, others = self.word(row, column), int(mask.sum()) - 1
            found = f"holds {shown(word)}" if word else "is empty"
            more = f" The same goes for {others:,} more." if others else ""
            raise InputError(f"The cell at {self.place(row, column)} {found}. {remedy}{more}")

    def refuse_unlabelled(self, header: "Grid") -> None:
        advice = "Its column has no label. Add one, or put numbers with a decimal comma in quotes."
        self.refuse(self.filled & ~header.filled, advice)

    def labels(self, what: str) -> list[str]:
        """Return the cells of a single row or column, if they can name `what`."""
        self.refuse(~self.filled, f"Give the {what} a name there.")
        codes = self.codes.ravel()
        repeated = np.ones(len(codes), dtype=bool)
        repeated[np.unique(codes, return_index=True)[1]] = False
        self.refuse(repeated.reshape(self.codes.shape), f"An earlier {what} has that name too: rename one.")
        return [self.words[code] for code in codes.tolist()]

    def find_column(self, wanted: str, header: Sequence[str]) -> int:
        """Return the position of the column that a user named by its heading or its number."""
        folded = [heading.casefold() for heading in header]
        numbers = [str(number) for number in self.columns.tolist()]
        for known in (folded, numbers):
            if wanted.strip().casefold() in known:
                return known.index(wanted.strip().casefold())
        raise InputError(
            f"The table has no column {shown(wanted)}. Give a heading, or a number such as {numbers[-1]}."
        )

    def choose_column(self, override: str, guess: int, header: Sequence[str], reading: Reading) -> int:
        """Return the column that an override names, or else the guess."""
        reading.choose(override, self.column_name(guess, header))
        return (
            self.find_column(reading.overrides[override], header) if override in reading.overrides else guess
        )

    def column_name(self, column: int, header: Sequence[str]) -> str:
        return header[column] if header and header[column] else str(self.columns[column])
