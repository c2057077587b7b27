"""What the marks in a skills matrix mean."""

import numpy as np

from ....wording import count, listing
from ...cells.grid import Grid
from ...cells.values import CIRCLES, CROSSES, MARKS, NO, YES, mark
from ...report import Reading

_TICKS = frozenset("✓✔☑✅√🗸")


def _spelt(grid: Grid) -> dict[int, str]:
    used = np.zeros(len(grid.words), dtype=bool)
    used[grid.codes] = True
    return {code: mark(grid.words[code]) for code in np.flatnonzero(used).tolist()}


def _among(grid: Grid, marks: frozenset[str]) -> np.ndarray:
    chosen = np.zeros(len(grid.words), dtype=bool)
    chosen[[code for code, spelt in _spelt(grid).items() if spelt in marks]] = True
    return chosen[grid.codes]


def marks_in(grid: Grid) -> frozenset[str]:
    return frozenset(_spelt(grid).values())


def marked(grid: Grid) -> np.ndarray:
    """Mark the cells that are blank or say yes or no."""
    return _among(grid, MARKS | {""})


def ticks(grid: Grid, reading: Reading) -> np.ndarray:
    """Return where a worker can do a task."""
    grid.refuse(~marked(grid), "Use 1 or 0, x or blank, yes or no, or a tick.")
    used = marks_in(grid)
    yes = used & YES
    if used & set("○◯〇") and not yes:
        yes = used & CIRCLES  # In East Asia a circle is yes, and a cross no.
    elif used & {"n", "non"} and not yes and not used & CROSSES:
        yes = used & CIRCLES  # O for oui.
    elif not yes & _TICKS:
        yes |= used & CROSSES
    no = used - yes - {""}
    if used - {"0", "1", ""}:
        blank = ["a blank"] if "" in used else []
        told = [
            f"{listing(marks)} as {meaning}"
            for marks, meaning in ((sorted(yes), "yes"), (sorted(no) + blank, "no"))
            if marks
        ]
        reading.note(f"The marks are read so: {'; '.join(told)}.")
    if no & NO and "" in used:
        blanks = np.argwhere(~grid.filled)
        reading.note(
            f"{count(len(blanks), 'cell is', 'cells are')} empty, first at {grid.place(*blanks[0])}, and "
            "read as no."
        )
    return _among(grid, yes)
