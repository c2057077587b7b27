"""Decides whether an edge list's first row is a header or an edge."""

import re
from itertools import compress

import numpy as np

from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.columns import counts_up
from boundwalk.solvers.readwrite.tables.edge_list.ends import named_ends
from boundwalk.solvers.wording import listing, quote

_HEADER = Answer("The first row is a header", {"labels": "columns"})
_EDGE = Answer("The first row is an edge", {"labels": "none"})


def has_header(grid: Grid, reading: Reading) -> bool:
    """Whether the first row is a header. The main clue is that vertices recur below, and headings do not."""
    first, body = grid.row(0), grid[1:, :]
    recurs = np.isin(grid.codes[0], body.codes) & grid.filled[0]
    ends = named_ends(first)
    above_numbers = grid.textual[0] & (body.numeric.sum(axis=0) > body.textual.sum(axis=0))
    names_weight = (
        headings.find(list(compress(first, above_numbers)), reading.takes.weight_headings, loosely=True)
        is not None
    )
    if grid.numeric[0].any():
        if ends and (above_numbers.any() or (not recurs[list(ends)].any() and len(first[ends[0]]) > 1)):
            return True
        return body.height > 0 and _numbers_are_headings(grid, recurs, reading)
    if ends and not recurs[list(ends)].any():
        return True
    if not body.height:
        return False
    if not recurs.any():
        return above_numbers.any() or _doubtfully(True, grid, reading)
    if not above_numbers.any():
        return False
    if ends or names_weight or not recurs[:2].any():
        return True
    column = int(above_numbers.argmax())
    reading.guesses["labels"] = "unclear"
    raise Question(
        f"{grid.describe(0, column)}. Use a number, unless it is a heading.",
        [_HEADER],
        grid.cell(0, column),
    )


def _numbers_are_headings(grid: Grid, recurs: np.ndarray, reading: Reading) -> bool:
    """Whether a first row with numbers in it is a header: a data frame's 0, 1, 2, …, or one with years."""
    first, body = grid.row(0), grid[1:, :]
    if first == ["", *map(str, range(grid.width - 1))]:
        return True
    if counts_up(first):
        is_vertex = np.isin(grid.codes[0, :2], body.codes[:, :2])
        if body.text_columns().sum() > int(is_vertex.any()):
            return _doubtfully(True, grid, reading)
        if first[0] == "1":
            return False
        if not is_vertex.any() and body.height > 1:
            return _doubtfully(True, grid, reading)
        if grid.width > 2 and (body.codes[:, :2] == grid.codes[0, :2]).all(axis=1).any():
            _ask(grid, reading)
        return grid.width > 2 and _doubtfully(False, grid, reading)
    if recurs[grid.textual[0]].any() or grid.textual[0].sum() < 2 or body.height < 2:
        return False
    if not body.textual[:, grid.textual[0]].any():
        return _doubtfully(True, grid, reading)
    if all(re.fullmatch(r"(19|20)\d\d", first[column]) for column in np.flatnonzero(grid.numeric[0])):
        _ask(grid, reading)
    return False


def _doubtfully(is_header: bool, grid: Grid, reading: Reading) -> bool:
    """Return the guess, with a note and an offer of the other reading."""
    read_as, other, answer = ("a header", "an edge", _EDGE) if is_header else ("an edge", "a header", _HEADER)
    reading.note(
        f"The first row, {listing(map(quote, grid.row(0)))}, is read as {read_as}. "
        f"If it is {other}, {answer.how_to_give()}."
    )
    reading.offers.append(answer)
    return is_header


def _ask(grid: Grid, reading: Reading) -> None:
    reading.guesses["labels"] = "unclear"
    prompt = f"The first row, {listing(map(quote, grid.row(0)))}, may be a header or an edge."
    raise Question(prompt, [_HEADER, _EDGE], grid.cell(0, 0))
