"""Finds where the table is in a sheet that also has comments, titles, a line of counts or footers."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from typing import Literal

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.cell_types import CellType
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import OverrideName, how_to_set
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing, quote

_LONGEST_PREAMBLE = 30
_RULED_LINE = r"((:?-|[=+])[-=+:]{2,}|)$"
_FOOTER = re.compile(r"(\S+ ){3}|\*|\w+: |(eof|end)$|\(?\d+ rows", re.IGNORECASE)


def without_comments(grid: Grid, reading: Reading) -> tuple[Grid, Parts]:
    """Drop comments and ruled lines such as "-----".

    Also return the title and the description, if comments "# title: …" and "# description: …" give
    them.
    """
    if not grid.height:
        return grid, {}
    ruled = _matching(grid, _RULED_LINE)[grid.codes].all(axis=1)
    comments = _comment_rows(grid)
    # A comment with numbers in its cells may be a row whose label starts with #.
    if (rows := grid.rows[comments & grid.numeric.any(axis=1)]).size:
        reading.note(f"These rows are read as comments, and left out: {listing(map(str, rows))}.")
    texts: Parts = {}
    for row in np.flatnonzero(comments)[:_LONGEST_PREAMBLE]:
        line = ", ".join(cell for cell in grid.row(row) if cell)
        if setting := re.fullmatch(r"(?is)#\s*(title|description):\s*(.*)", line):
            key: Literal["title", "description"] = "title" if setting[1].lower() == "title" else "description"
            texts[key] = setting[2].rstrip(",;\t ")
    return grid[~comments & ~ruled, :].compact(), texts


def _matching(grid: Grid, pattern: str) -> np.ndarray:
    """Return a mask, indexed by cell code, of the cells that start with the pattern and are no number."""
    match, found = re.compile(pattern).match, np.zeros(len(grid.raw_texts), dtype=bool)
    codes = np.flatnonzero(~np.isin(grid.types_by_code, (CellType.ZERO, CellType.NUMBER)))
    found[codes] = [match(grid.raw_texts[code]) is not None for code in codes.tolist()]
    return found


def _comment_rows(grid: Grid) -> np.ndarray:
    """Return a mask of the rows that are comments."""
    firsts = grid.codes[np.arange(grid.height), grid.filled.argmax(axis=1)]
    # A spreadsheet's error values, such as #REF!, start with # too.
    has_prefix = _matching(grid, r"#(?![A-ZА-Я/0]+[!?]$|N/A$)|%|//")[firsts]
    if not has_prefix.any():
        return has_prefix
    alone = grid.filled.sum(axis=1) == 1
    certain = _matching(grid, r"(#+|%+|//)\s")[firsts] | (has_prefix & alone)
    ambiguous = has_prefix & ~certain & ~_matching(grid, r"[#%]$")[firsts]
    # A first cell such as "#1" is a label, not a comment, if about half of the rows or more start that way,
    # or if the same text also occurs in another column.
    common = 2 * ambiguous.sum() >= (~certain).sum() - 1
    elsewhere = np.isin(firsts, grid.codes[:, 1:]) & grid.filled[:, 0]
    return (certain | (ambiguous & (not common))) & ~elsewhere


@dataclass(frozen=True)
class TableRange:
    """Where a table is in its sheet.

    `sheet` is the grid without its footers. `table` is the rows of `sheet` from index `start` on,
    without blank columns. `start_is_overridden` says that the user chose the first row. `removed` has
    the file's numbers of the columns that were taken out of both.
    """

    sheet: Grid
    start: int
    table: Grid
    start_is_overridden: bool
    removed: tuple[int, ...] = ()

    def without_columns(self, numbers: Collection[int]) -> "TableRange":
        """Return the range without the columns that have these numbers in the file."""
        if not numbers:
            return self
        sheet, table = (grid[:, ~np.isin(grid.columns, list(numbers))] for grid in (self.sheet, self.table))
        if not table.filled.any():
            raise InputError("No column is left to read. Leave out fewer columns.")
        rows = np.asarray(sheet.filled.any(axis=1))
        start = int(rows[: self.start].sum())
        return replace(
            self, sheet=sheet[rows, :], start=start, table=table.compact(), removed=(*self.removed, *numbers)
        )

    def candidate_tables(self) -> Iterator[tuple[Grid, list[str]]]:
        """Yield the table, and then the table extended upwards by one single-cell row at a time.

        Such a row may be a title, or the first row of a triangular matrix. Each candidate comes with
        the numbers in the single-cell rows that are still above it.
        """
        top = self.start
        while not self.start_is_overridden and top and self.sheet.filled[top - 1].sum() == 1:
            top -= 1
        for start in range(self.start, top - 1, -1):
            above = self.sheet[top:start, :]
            table = self.table if start == self.start else self.sheet[start:, :].compact()
            yield table, [above.texts[code] for code in above.codes[above.filled & ~above.textual].tolist()]

    def report_start(self, table: Grid, reading: Reading) -> None:
        """Store the first row as a guess, and add a note if rows above it are left out."""
        reading.choose("first_row", str(table.rows[0]))
        if table.rows[0] > self.sheet.rows[0] and not self.start_is_overridden:
            reading.note(
                f"The table starts at row {table.rows[0]}; what is above it, beginning with "
                f"{_first_cell(self.sheet, 0)}, is left out. "
                f"If that is wrong, {how_to_set('first_row', 'N')}."
            )


def find_table(grid: Grid, reading: Reading, names: Collection[str] = ()) -> TableRange:
    """Find the table's first and last rows. A row that starts with one of `names` is never a footer."""
    if not grid.height:
        raise InputError("The file holds no table. Choose one with at least a row of values.")
    if "last_row" in reading.overrides:
        grid = grid[grid.rows <= _row_number("last_row", reading.overrides["last_row"], grid.rows[0]), :]
    chosen = reading.choose("first_row", str(grid.rows[_first_table_row(grid, reading)]))
    start = int(np.searchsorted(grid.rows, _row_number("first_row", chosen, 0, grid.rows[-1])))
    end = grid.height if "last_row" in reading.overrides else start + _footer_start(grid[start:, :])
    end = max((row + 1 for row in range(end, grid.height) if grid.text(row, 0) in names), default=end)
    reading.plan.last_row = int(grid.rows[end - 1])
    reading.choose("last_row", str(reading.plan.last_row))
    if end < grid.height:
        # An extra table, which comes with names, has no overrides of its own.
        advice = "" if names else f" If that is wrong, {how_to_set('last_row', str(grid.rows[-1]))}."
        footers = listing(_first_cell(grid, row) for row in range(end, grid.height))
        reading.note(f"Left out below the table: {footers}.{advice}")
    return TableRange(grid[:end, :], start, grid[start:end, :].compact(), "first_row" in reading.overrides)


def _row_number(override: OverrideName, text: str, least: int, most: int | None = None) -> int:
    if re.fullmatch(r"\d{1,9}", text) and least <= int(text) and (most is None or int(text) <= most):
        return int(text)
    allowed = f"from {max(least, 1)} " + ("up" if most is None else f"to {most}")
    raise InputError(f"The {override.replace('_', ' ')} is set to {quote(text)}. Use a number {allowed}.")


def _first_cell(grid: Grid, row: int) -> str:
    """Return a row's first filled cell, quoted for a message."""
    return quote(next(filter(None, grid.row(row))))


def _first_table_row(grid: Grid, reading: Reading) -> int:
    """Return the index of the table's first row, which is its header if it has one."""
    top = grid[:_LONGEST_PREAMBLE, :]
    filled = top.filled.sum(axis=1)
    if not (filled > 1).any():
        return 0
    used = np.flatnonzero(grid.filled[grid.height // 2 :].any(axis=0))
    left, right = used[0], used[-1]
    last_filled = top.width - 1 - top.filled[:, ::-1].argmax(axis=1)
    values = top.numeric | (top.cell_types == CellType.NO_VALUE)
    values |= (top.cell_types == CellType.MARK) & reading.takes.marks
    text_only = (filled > 1) & ~values.any(axis=1)
    # A title is a single cell, or a word with a date or a number beside it.
    title_like = (filled == 1) | ((last_filled <= left + 1) & (right > left + 1) & top.textual.any(axis=1))
    body = int(np.argmin(np.append(text_only | title_like, False)))
    first = int(np.argmax(filled > 1))
    # Rows of skill levels or shift codes are text too. The header above them is as full as any, but for
    # its top left cell.
    beside_labels = top.filled[:, 1:].sum(axis=1) * reading.takes.marks
    if body == top.height:
        # The table has no numbers or marks, as in a list of pairs. Take rows that are shorter than most for
        # titles.
        usual = np.bincount(grid.filled.sum(axis=1)).argmax()
        is_long = (filled >= usual) | (beside_labels >= max(usual - 1, 2))
        return int(np.argmax(is_long)) if usual > 1 and text_only.any() else first
    gaps = np.diff(top.rows, prepend=top.rows[0]) > 1
    follows_blank_row = (
        gaps[body] and not gaps[1:].all() and last_filled[body] == right and top.textual[:body].any()
    )
    if text_only[:body].any():
        # The header is the row of text whose last cell is nearest to the last column of the data.
        rows = np.flatnonzero(text_only[:body])
        candidates = rows[beside_labels[rows] == beside_labels[rows].max()].tolist()
        if beside_labels.any() and not top.filled[candidates[0], 0]:
            candidates = [row for row in candidates if row == candidates[0] or not _recurs(top, row)]
        header = min(
            candidates,
            key=lambda row: (abs(last_filled[row] - right), -filled[row], ~gaps[row]),
        )
        if last_filled[header] >= right - 1 or not follows_blank_row:
            return int(header)
    if follows_blank_row:
        return body
    if first and right == left + 1 and last_filled[first - 1] == right:
        # The table has labels and one column of values, and the row above is that column's heading.
        return first - 1
    return first + _is_count_line(grid[first:, :])


def _recurs(grid: Grid, row: int) -> bool:
    """Whether a text after the row's label occurs in another cell too, unlike a heading."""
    return bool((np.bincount(grid.codes.ravel())[grid.codes[row, 1:]] > 1)[grid.filled[row, 1:]].any())


def _is_count_line(grid: Grid) -> bool:
    """Whether the first row only gives the size of what follows, as "vertices edges" or "rows columns"."""
    words, body = grid.row(0)[:2], grid[1:, :]
    if (
        grid.filled[0].sum() != 2
        or body.height < 2
        or not all(re.fullmatch(r"[1-9]\d{0,8}", word) for word in words)
    ):
        return False
    first, second = map(int, words)
    if grid.width > 2:
        triangle = grid.width > 3 and not body.filled[0, 3:].any() and body.filled[1, 3]
        return (
            not triangle
            and body.filled[0].sum() > 2
            and bool({first, second} & {body.height, body.height - 1})
        )
    distinct = len(np.unique(body.codes))
    return (
        second == body.height
        and distinct <= first <= 2 * distinct
        and not np.isin(grid.codes[0], body.codes).all()
    )


def _footer_start(grid: Grid) -> int:
    """Return the index of the first row below the table: a row of totals, or a single-cell remark."""
    single_cell = grid.filled.sum(axis=1) == 1
    steps = np.diff(grid.rows)
    tail = grid.height - int(np.argmin(single_cell[::-1])) if not single_cell.all() else grid.height
    end = grid.height
    for row in range(max(tail, grid.height - _LONGEST_PREAMBLE), grid.height):
        word = next(filter(None, grid.row(row)))
        unique = (grid.codes == grid.codes[row, grid.filled[row].argmax()]).sum() == 1
        if unique and grid.textual[row].any() and (steps[row - 1] > steps.min() or _FOOTER.match(word)):
            end = row
            break
    if end > 2 and headings.normalise(grid.text(end - 1, 0)) in headings.TOTAL:
        # A vertex or a worker may be called Total too. The row is kept if that name also occurs higher up,
        # other than in the last column, or if the row holds more text.
        elsewhere = (grid.codes[: end - 1, :-1] == grid.codes[end - 1, 0]).any()
        end -= not elsewhere and not grid.textual[end - 1, 1:].any()
    return end
