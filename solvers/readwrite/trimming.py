"""Finds the table among a sheet's comments, titles, counts and footers."""

import re

import numpy as np

from ..errors import InputError
from ..wording import listing
from . import headings
from .cells import Holds
from .grid import Grid
from .overrides import remedy
from .reading import Parts, Reading, shown

_LONGEST_PREAMBLE = 30
_COMMENT = ("#", "%", "//")
_RULE = re.compile(r"[-=+:_─═┼]{3,}")
_FOOTER = re.compile(r"(\S+ ){3}|\*|\w+: |(eof|end)$|\(?\d+ rows", re.IGNORECASE)


def without_comments(grid: Grid) -> tuple[Grid, Parts]:
    """Drop comments and ruled lines. A comment "# title: …" or "# description: …" gives that text."""
    firsts = grid.codes[np.arange(grid.height), grid.filled.argmax(axis=1)] if grid.width else grid.rows
    ruled = np.array([not cell or bool(_RULE.fullmatch(cell)) for cell in grid.typed])[grid.codes].all(axis=1)
    marked = np.array([cell.startswith(_COMMENT) for cell in grid.typed])
    comments = np.array([bool(re.match(r"(#+|%+|//)\s", cell)) for cell in grid.typed])[firsts]
    # "#1" is a label if its kind is common, or if it stands in other columns too.
    doubtful = marked[firsts] & ~comments
    if doubtful.any():
        alone = grid.filled.sum(axis=1) == 1
        common = 2 * (doubtful & ~alone).sum() >= (~comments & ~alone).sum() - 1 > 0
        elsewhere = np.isin(firsts, grid.codes[:, 1:]) & (grid.filled.argmax(axis=1) == 0)
        corner = np.array([cell in _COMMENT for cell in grid.typed])[firsts] & ~alone
        comments |= doubtful & ~elsewhere & ~corner & (alone | (not common))
    texts = {}
    for row in np.flatnonzero(comments)[:_LONGEST_PREAMBLE]:
        line = ", ".join(cell for cell in grid.row(row) if cell)
        if told := re.fullmatch(r"(?is)#\s*(title|description):\s*(.*)", line):
            texts[told[1].lower()] = told[2].rstrip(",;\t ")
    return grid[~comments & ~ruled, :].compact(), texts


def trimmed(grid: Grid, reading: Reading) -> tuple[Grid, str]:
    """Return the table, and the lone cell just above it, which may be the tip of a triangle."""
    if not grid.height:
        raise InputError("The file holds no table. Choose one with at least a row of values.")
    chosen = reading.choose("first_row", str(grid.rows[_start(grid, reading)]))
    if not re.fullmatch(r"\d{1,9}", chosen) or int(chosen) > grid.rows[-1]:
        raise InputError(f"The first row is set to {shown(chosen)}. Use a number from 1 to {grid.rows[-1]}.")
    start = int(np.searchsorted(grid.rows, int(chosen)))
    end = start + _end(grid[start:, :])
    guessed = start > 0 and "first_row" not in reading.overrides
    tip = next(filter(None, grid.row(start - 1))) if guessed and grid.filled[start - 1].sum() == 1 else ""
    if guessed:
        reading.note(
            f"The table starts at row {grid.rows[start]}; what stands above, from {_opening(grid, 0)}, is left "
            f"out. If that is wrong, {remedy('first_row', 'N')}."
        )
    if end < grid.height:
        reading.note(
            f"Left out below the table: {listing(_opening(grid, row) for row in range(end, grid.height))}."
        )
    return grid[start:end, :].compact(), tip


def _opening(grid: Grid, row: int) -> str:
    return shown(next(filter(None, grid.row(row))))


def _start(grid: Grid, reading: Reading) -> int:
    top = grid[:_LONGEST_PREAMBLE, :]
    filled = top.filled.sum(axis=1)
    extents = grid.width - grid.filled[:, ::-1].argmax(axis=1)
    left = int(grid.filled[grid.height // 2 :].any(axis=0).argmax())
    extent = int(extents[grid.height // 2 :].max())
    if not (filled > 1).any() or (extent - left == 1 and filled[0] > 1):
        return 0
    values = (top.holds == Holds.NUMBER) | (top.holds == Holds.VOID)
    values |= (top.holds == Holds.MARK) & (reading.problem == "assignment")
    wordy = (filled > 1) & ~values.any(axis=1)
    slight = (filled == 1) | ((extents[: top.height] <= left + 2) & (extent > left + 2))
    preamble = int(np.argmin(np.append(wordy | slight, False)))
    gaps = np.diff(top.rows, prepend=top.rows[0]) > 1
    start = int(np.argmax(filled > 1))
    if preamble < top.height and wordy[:preamble].any():
        # The header is the row of words that best spans the data.
        header = min(
            np.flatnonzero(wordy[:preamble]),
            key=lambda at: (abs(extents[at] - extent), -filled[at], ~gaps[at]),
        )
        if extents[header] >= extent - 1 or not (extents[preamble] == extent and gaps[preamble]):
            return int(header)
    if 0 < preamble < top.height and gaps[preamble] and not gaps[1:].all() and extents[preamble] == extent:
        return preamble
    if preamble == top.height and wordy.any():
        # No values at all, as in a list of pairs: a title is a row of another length.
        usual = np.bincount(grid.filled.sum(axis=1)).argmax()
        return int(np.argmax(filled >= usual)) if usual > 1 else start
    return start + _is_count_line(grid[start:, :])


def _is_count_line(grid: Grid) -> bool:
    """Whether the first row is "vertices edges" or "rows columns" for the rows below it."""
    words = [word for word in grid.row(0) if word]
    if len(words) != 2 or not all(re.fullmatch(r"[1-9]\d{0,8}", word) for word in words) or grid.height < 3:
        return False
    first, second = map(int, words)
    body = grid[1:, :]
    if grid.width > 2:
        return bool(body.filled[0].sum() > 2) and bool({first, second} & {body.height, body.height - 1})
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
