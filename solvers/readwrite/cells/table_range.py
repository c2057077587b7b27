"""Finds the table among a sheet's comments, titles, counts and footers."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass

import numpy as np

from ...errors import InputError
from ...wording import listing
from .. import headings
from ..overrides import remedy
from ..report import Parts, Reading, shown
from .grid import Grid
from .values import Holds

_LONGEST_PREAMBLE = 30
_RULE = r"((:?-|[=+])[-=+:]{2,}|)$"
_FOOTER = re.compile(r"(\S+ ){3}|\*|\w+: |(eof|end)$|\(?\d+ rows", re.IGNORECASE)


def without_comments(grid: Grid, reading: Reading) -> tuple[Grid, Parts]:
    """Drop comments and ruled lines. A comment "# title: …" or "# description: …" gives that text."""
    if not grid.height:
        return grid, {}
    ruled = _matching(grid, _RULE)[grid.codes].all(axis=1)
    comments = _comments(grid)
    # A comment with numbers in its cells may be a row whose label starts with #.
    if (rows := grid.rows[comments & grid.numeric.any(axis=1)]).size:
        reading.note(f"These rows are read as comments, and left out: {listing(map(str, rows))}.")
    texts = {}
    for row in np.flatnonzero(comments)[:_LONGEST_PREAMBLE]:
        line = ", ".join(cell for cell in grid.row(row) if cell)
        if told := re.fullmatch(r"(?is)#\s*(title|description):\s*(.*)", line):
            texts[told[1].lower()] = told[2].rstrip(",;\t ")
    return grid[~comments & ~ruled, :].compact(), texts


def _matching(grid: Grid, pattern: str) -> np.ndarray:
    """Mark the codes of the cells that match."""
    match = re.compile(pattern).match
    return np.array([match(cell) is not None for cell in grid.typed])


def _comments(grid: Grid) -> np.ndarray:
    firsts = grid.codes[np.arange(grid.height), grid.filled.argmax(axis=1)]
    # A spreadsheet's error values, such as #REF!, start with # too.
    marked = _matching(grid, r"#(?![A-ZА-Я/0]+[!?]$|N/A$)|%|//")[firsts]
    if not marked.any():
        return marked
    alone = grid.filled.sum(axis=1) == 1
    plain = _matching(grid, r"(#+|%+|//)\s")[firsts] | (marked & alone)
    doubtful = marked & ~plain & ~_matching(grid, r"[#%]$")[firsts]
    # "#1" is a label if its kind is common, or if it stands in another column too.
    common = 2 * doubtful.sum() >= (~plain).sum() - 1
    elsewhere = np.isin(firsts, grid.codes[:, 1:]) & grid.filled[:, 0]
    return (plain | (doubtful & (not common))) & ~elsewhere


@dataclass(frozen=True)
class Trimmed:
    """A `table`, which is the rows of a `sheet` from `start` on, without blank columns."""

    sheet: Grid
    start: int
    table: Grid
    settled: bool

    def reaching_up(self) -> Iterator[tuple[Grid, list[str]]]:
        """Yield the table with ever more of the lone cells above it, and the lone numbers still left out."""
        top = self.start
        while not self.settled and top and self.sheet.filled[top - 1].sum() == 1:
            top -= 1
        for start in range(self.start, top - 1, -1):
            above = self.sheet[top:start, :]
            table = self.table if start == self.start else self.sheet[start:, :].compact()
            yield table, [above.words[code] for code in above.codes[above.filled & ~above.textual].tolist()]

    def tell_start(self, table: Grid, reading: Reading) -> None:
        reading.choose("first_row", str(table.rows[0]))
        if table.rows[0] > self.sheet.rows[0] and not self.settled:
            reading.note(
                f"The table starts at row {table.rows[0]}; what stands above, from "
                f"{_opening(self.sheet, 0)}, "
                f"is left out. If that is wrong, {remedy('first_row', 'N')}."
            )


def trim(grid: Grid, reading: Reading, names: Collection[str] = ()) -> Trimmed:
    """Find the table. A row that starts with one of the `names` is never taken for a footer."""
    if not grid.height:
        raise InputError("The file holds no table. Choose one with at least a row of values.")
    chosen = reading.choose("first_row", str(grid.rows[_start(grid, reading)]))
    if not re.fullmatch(r"\d{1,9}", chosen) or int(chosen) > grid.rows[-1]:
        raise InputError(f"The first row is set to {shown(chosen)}. Use a number from 1 to {grid.rows[-1]}.")
    start = int(np.searchsorted(grid.rows, int(chosen)))
    end = start + _end(grid[start:, :])
    end = max((row + 1 for row in range(end, grid.height) if grid.word(row, 0) in names), default=end)
    if end < grid.height:
        reading.note(
            f"Left out below the table: {listing(_opening(grid, row) for row in range(end, grid.height))}."
        )
    return Trimmed(grid[:end, :], start, grid[start:end, :].compact(), "first_row" in reading.overrides)


def _opening(grid: Grid, row: int) -> str:
    return shown(next(filter(None, grid.row(row))))


def _start(grid: Grid, reading: Reading) -> int:
    top = grid[:_LONGEST_PREAMBLE, :]
    filled = top.filled.sum(axis=1)
    if not (filled > 1).any():
        return 0
    used = np.flatnonzero(grid.filled[grid.height // 2 :].any(axis=0))
    left, right = used[0], used[-1]
    reach = top.width - 1 - top.filled[:, ::-1].argmax(axis=1)
    values = top.numeric | (top.holds == Holds.VOID)
    values |= (top.holds == Holds.MARK) & (reading.problem == "assignment")
    wordy = (filled > 1) & ~values.any(axis=1)
    # A title is a lone cell, or a word with a date or a number beside it.
    slight = (filled == 1) | ((reach <= left + 1) & (right > left + 1) & top.textual.any(axis=1))
    body = int(np.argmin(np.append(wordy | slight, False)))
    first = int(np.argmax(filled > 1))
    if body == top.height:
        # No values at all, as in a list of pairs: a title is a row shorter than most.
        usual = np.bincount(grid.filled.sum(axis=1)).argmax()
        return int(np.argmax(filled >= usual)) if usual > 1 and wordy.any() else first
    gaps = np.diff(top.rows, prepend=top.rows[0]) > 1
    set_off = gaps[body] and not gaps[1:].all() and reach[body] == right and top.textual[:body].any()
    if wordy[:body].any():
        # The header is the row of words that best spans the data.
        header = min(
            np.flatnonzero(wordy[:body]), key=lambda at: (abs(reach[at] - right), -filled[at], ~gaps[at])
        )
        if reach[header] >= right - 1 or not set_off:
            return int(header)
    if set_off:
        return body
    if first and right == left + 1 and reach[first - 1] == right:
        return first - 1  # The heading of the one column beside the labels.
    return first + _is_count_line(grid[first:, :])


def _is_count_line(grid: Grid) -> bool:
    """Whether the first row is "vertices edges" or "rows columns" for the rows below it."""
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


def _end(grid: Grid) -> int:
    """Return where the footers start: lone remarks, and a row of totals."""
    lone = grid.filled.sum(axis=1) == 1
    steps = np.diff(grid.rows)
    tail = grid.height - int(np.argmin(lone[::-1])) if not lone.all() else grid.height
    end = grid.height
    for row in range(max(tail, grid.height - _LONGEST_PREAMBLE), grid.height):
        word = next(filter(None, grid.row(row)))
        unique = (grid.codes == grid.codes[row, grid.filled[row].argmax()]).sum() == 1
        if unique and grid.textual[row].any() and (steps[row - 1] > steps.min() or _FOOTER.match(word)):
            end = row
            break
    if end > 2 and headings.plain(grid.word(end - 1, 0)) in headings.TOTAL:
        # A vertex or a worker may be called Total too, but then it is not the last of both rows and columns.
        elsewhere = (grid.codes[: end - 1, :-1] == grid.codes[end - 1, 0]).any()
        end -= not elsewhere and not grid.textual[end - 1, 1:].any()
    return end
