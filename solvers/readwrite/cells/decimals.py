"""A table's cells as numbers, with the decimal mark told from the table as a whole."""

import numpy as np

from ...errors import InputError
from ...limits import LARGEST_NUMBER
from ...validation import RANGE_REMEDY
from ..overrides import remedy
from ..report import Reading, shown
from .grid import Grid
from .values import value


def amounts(grid: Grid, reading: Reading, *, gaps: str = "") -> np.ndarray:
    """Return numbers that are not negative. A blank, a dash or inf is NaN if `gaps` says what it means."""
    advice = f"Use a number{gaps and f', or leave it empty for {gaps}'}."
    grid.refuse(grid.textual if gaps else ~grid.numeric, advice)
    values = numbers(grid, reading)
    grid.refuse((values < 0) | (values > LARGEST_NUMBER), RANGE_REMEDY)
    return values


def coordinates(grid: Grid, reading: Reading) -> np.ndarray:
    """Return a row (x, y) for each row of two cells, or NaN where both are blank."""
    grid.refuse(~grid.numeric & grid.filled.any(axis=1, keepdims=True), "A position needs two numbers.")
    values = numbers(grid, reading)
    grid.refuse(np.abs(values) > LARGEST_NUMBER, f"Use a coordinate within ±{LARGEST_NUMBER:g}.")
    return values


def numbers(grid: Grid, reading: Reading) -> np.ndarray:
    """Return the cells' values, with NaN where a cell holds no number."""
    used = np.zeros(len(grid.words), dtype=bool)
    used[grid.codes[grid.numeric]] = True
    words = [grid.words[code] for code in np.flatnonzero(used).tolist()]
    point, comma = (np.array([value(word, mark) for word in words]) for mark in ("point", "comma"))
    table = np.full(len(used), np.nan)
    mark = reading.overrides.get("decimal") or _mark(grid, used, point, comma, reading)
    if (point != comma).any() or "decimal" not in reading.guesses:
        reading.choose("decimal", mark)
    chosen, other = (point, comma) if mark == "point" else (comma, point)
    table[used] = chosen if "decimal" in reading.overrides else np.where(np.isnan(chosen), other, chosen)
    values = table[grid.codes]
    grid.refuse(np.isnan(values) & grid.numeric, f"That is no number with a decimal {mark}. Mend it.")
    return values + 0.0


def _mark(grid: Grid, used: np.ndarray, point: np.ndarray, comma: np.ndarray, reading: Reading) -> str:
    """Only a number such as 1.234 or 1,234 can be read in two ways, and the others may show which."""
    points, commas = np.isnan(comma).any(), np.isnan(point).any()
    doubtful = (point != comma) & ~np.isnan(point + comma)
    if points != commas:
        return "point" if points else "comma"
    if not doubtful.any():
        if points:
            reading.note(
                "Some numbers have a decimal point and some a decimal comma. Both are read as decimals."
            )
        return "point"
    if "decimal" in reading.hints:
        return reading.hints["decimal"]
    doubts = np.flatnonzero(used)[doubtful]
    word = grid.words[doubts[0]]
    marks = {"point" if "." in grid.words[code] else "comma" for code in doubts.tolist()}
    # Hundreds without a mark suggest that the mark in the larger numbers groups thousands.
    hundreds = ((point == comma) & (np.abs(point) >= 100)).any()
    if marks == {"point"} and not points and grid.separator in ("comma", ""):
        return "point"
    usual = {"comma"} if grid.separator == "semicolon" else {"point"}
    if marks == usual and not points and not hundreds:
        mark = marks.pop()
        reading.note(f"The {mark} in {shown(word)} is read as a decimal mark, not as grouping thousands.")
        return mark
    reading.guesses["decimal"] = "unclear"
    place = grid.place(*np.argwhere(grid.codes == doubts[0])[0])
    small, large = sorted((point[doubtful][0], comma[doubtful][0]), key=abs)
    raise InputError(
        f"The cell at {place} holds {shown(word)}, which may be {small:g} or {large:g}. "
        f"To say which, {remedy('decimal', 'point or comma')}."
    )
