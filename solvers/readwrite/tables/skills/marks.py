"""Decides which marks in a skills matrix mean yes, and which mean no."""

import numpy as np

from ....wording import count, listing
from ...cells.cell_types import CIRCLES, CROSSES, MARKS, NO, YES, normalise_mark
from ...cells.grid import Grid
from ...report import Reading

_TICK_MARKS = frozenset("✓✔☑✅√🗸")


def _marks_by_code(grid: Grid) -> dict[int, str]:
    """Return the normalised text of each distinct cell in the grid, by its code."""
    used = np.zeros(len(grid.texts), dtype=bool)
    used[grid.codes] = True
    return {code: normalise_mark(grid.texts[code]) for code in np.flatnonzero(used).tolist()}


def _cells_with(grid: Grid, marks: frozenset[str]) -> np.ndarray:
    chosen = np.zeros(len(grid.texts), dtype=bool)
    chosen[[code for code, mark in _marks_by_code(grid).items() if mark in marks]] = True
    return chosen[grid.codes]


def marks_in(grid: Grid) -> frozenset[str]:
    return frozenset(_marks_by_code(grid).values())


def is_mark_or_blank(grid: Grid) -> np.ndarray:
    """Return a mask of the cells that are blank or say yes or no."""
    return _cells_with(grid, MARKS | {""})


def read_marks(grid: Grid, reading: Reading) -> np.ndarray:
    """Return a mask of the cells that mean yes.

    Crosses and circles depend on the other marks: a cross means yes, unless it is used beside ticks, or
    beside circles that mean yes.
    """
    grid.reject_cells(~is_mark_or_blank(grid), "Use 1 or 0, x or blank, yes or no, or a tick.")
    used = marks_in(grid)
    yes = used & YES
    if used & set("○◯〇") and not yes:
        yes = used & CIRCLES  # In East Asia a circle is yes, and a cross no.
    elif used & {"n", "non"} and not yes and not used & CROSSES:
        # French: O for "oui", beside N for "non".
        yes = used & CIRCLES
    elif not yes & _TICK_MARKS:
        yes |= used & CROSSES
    no = used - yes - {""}
    if used - {"0", "1", ""}:
        blank = ["a blank"] if "" in used else []
        meanings = [
            f"{listing(marks)} as {meaning}"
            for marks, meaning in ((sorted(yes), "yes"), (sorted(no) + blank, "no"))
            if marks
        ]
        reading.note(f"The marks are read as follows: {'; '.join(meanings)}.")
    if no & NO and "" in used:
        blanks = np.argwhere(~grid.filled)
        reading.note(
            f"{count(len(blanks), 'cell is', 'cells are')} empty, first at {grid.place(*blanks[0])}, and "
            "read as no."
        )
    return _cells_with(grid, yes)
