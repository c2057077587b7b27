"""Converts a grid's cells to numbers. The decimal mark is guessed from all its text cells together."""

from itertools import compress

import numpy as np

from boundwalk.solvers.instances.limits import LARGEST_NUMBER
from boundwalk.solvers.instances.validation import RANGE_REMEDY
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.plain_numbers import parse_both_ways
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote


def non_negative_numbers(grid: Grid, reading: Reading, *, blank_means: str = "") -> np.ndarray:
    """Return the cells as numbers, refusing text and negative numbers.

    If `blank_means` is given, such as "no edge", a blank or a placeholder such as "-" or "inf" is
    allowed and becomes NaN. The error message then offers that meaning.
    """
    advice = f"Use a number, or leave it empty for {blank_means}." if blank_means else "Use a number."
    grid.reject_cells(grid.textual if blank_means else ~grid.numeric, advice)
    values = numbers(grid, reading)
    grid.reject_cells((values < 0) | (values > LARGEST_NUMBER), RANGE_REMEDY)
    return values


def coordinates(grid: Grid, reading: Reading) -> np.ndarray:
    """Return a row (x, y) for each row of two cells, or NaN where both are blank."""
    grid.reject_cells(~grid.numeric & grid.filled.any(axis=1, keepdims=True), "A position needs two numbers.")
    values = numbers(grid, reading)
    grid.reject_cells(np.abs(values) > LARGEST_NUMBER, f"Use a coordinate within ±{LARGEST_NUMBER:g}.")
    return values


def numbers(grid: Grid, reading: Reading) -> np.ndarray:
    """Return the cells' values, with NaN where a cell holds no number."""
    used = np.zeros(len(grid.texts), dtype=bool)
    used[grid.codes[grid.numeric]] = True
    table = np.full(len(used), np.nan)
    typed = np.flatnonzero(used & grid.typed_by_code)
    table[typed] = [float(grid.texts[code]) for code in typed.tolist()]
    used[typed] = False
    words = list(compress(grid.texts, used.tolist()))
    point, comma = parse_both_ways(words)
    mark = reading.overrides.get("decimal") or _guess_decimal_mark(grid, used, point, comma, reading)
    if (point != comma).any() or ("decimal" not in reading.guesses and (words or not typed.size)):
        reading.choose("decimal", mark)
    chosen, other = (point, comma) if mark == "point" else (comma, point)
    table[used] = chosen if "decimal" in reading.overrides else np.where(np.isnan(chosen), other, chosen)
    values = table[grid.codes]
    grid.reject_cells(
        np.isnan(values) & grid.numeric, f"That is not a number with a decimal {mark}. Correct it."
    )
    return values + 0.0  # Turns -0.0 into 0.0.


def _guess_decimal_mark(
    grid: Grid, used: np.ndarray, point: np.ndarray, comma: np.ndarray, reading: Reading
) -> str:
    """Return "point" or "comma", or ask if nothing shows which the table uses.

    `point` and `comma` hold each distinct number as parsed with that mark, or NaN where it cannot be.
    Only a number such as 1.234 or 1,234 has two values, and the other numbers may show which is meant.
    """
    has_points, has_commas = np.isnan(comma).any(), np.isnan(point).any()
    ambiguous = (point != comma) & ~np.isnan(point + comma)
    if has_points != has_commas:
        return "point" if has_points else "comma"
    if not ambiguous.any():
        if has_points:
            reading.note(
                "Some numbers have a decimal point and some a decimal comma. Both are read as decimals."
            )
        return "point"
    if "decimal" in reading.hints:
        return reading.hints["decimal"]
    ambiguous_codes = np.flatnonzero(used)[ambiguous]
    word = grid.texts[ambiguous_codes[0]]
    marks = {"point" if "." in grid.texts[code] else "comma" for code in ambiguous_codes.tolist()}
    # If numbers of 100 or more have no mark, then 1.234 among them may well mean 1234.
    hundreds = ((point == comma) & (np.abs(point) >= 100)).any()
    if marks == {"point"} and not has_points and grid.separator in ("comma", ""):
        return "point"
    usual = {"comma"} if grid.separator == "semicolon" else {"point"}
    if marks == usual and not has_points and not hundreds:
        mark = marks.pop()
        reading.note(f"The {mark} in {quote(word)} is read as a decimal mark, not as grouping thousands.")
        return mark
    reading.guesses["decimal"] = "unclear"
    row, column = np.argwhere(grid.codes == ambiguous_codes[0])[0]
    values = {"point": point[ambiguous][0], "comma": comma[ambiguous][0]}
    small, large = sorted(values.values(), key=abs)
    raise Question(
        f"The cell at {grid.place(row, column)} holds {quote(word)}, which may be {small:g} or {large:g}.",
        [Answer(f"It is {value:g}", {"decimal": mark}) for mark, value in values.items()],
        grid.cell(row, column),
    )
