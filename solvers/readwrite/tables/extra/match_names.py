"""Matches an extra table's labels to the names of the instance's vertices, facilities or workers."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.cell_types import INFINITIES
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, listing


def count_known_names(labels: Sequence[str], names: Sequence[str]) -> int:
    """Count how many of `names` occur among the labels."""
    return len(set(headings.positions(labels, names)) - {-1})


def match_by_name(labels: Grid, names: Sequence[str], what: str) -> list[int]:
    """Return the position in `names` of each label in a single row or column. Refuse an unknown label."""
    found = np.array(headings.positions(labels.labels(what), names), dtype=int).reshape(labels.codes.shape)
    labels.reject_cells(
        found < 0, f"That is not a {what} of the instance, which has {listing(names)}. Correct the name."
    )
    labels.reject_cells(np.bincount(found.ravel())[found] > 1, f"That {what} is given twice. Keep one.")
    return found.ravel().tolist()


def match_by_order(amount: int, names: Sequence[str], what: str, reading: Reading) -> list[int]:
    """Match `amount` unlabelled rows or columns to `names` in order, if there are equally many."""
    if amount != len(names):
        raise InputError(
            f"The table has no {what} labels and {count(amount, 'entry', 'entries')}, but the instance has "
            f"{len(names)}: {listing(names)}. Label the entries, or start from the template."
        )
    reading.note(f"The table has no {what} labels, so it is taken in the instance's order: {listing(names)}.")
    return list(range(amount))


def reject_infinity(grid: Grid, remedy: str) -> None:
    grid.reject_cells(
        np.isin(grid.codes, [code for code, word in enumerate(grid.texts) if word.lower() in INFINITIES]),
        remedy,
    )


def note_missing_numbers(grid: Grid, meaning: str, reading: Reading) -> None:
    """Add a note that the cells without a number are read as `meaning`."""
    if len(gaps := np.argwhere(~grid.numeric)):
        cells = count(len(gaps), "cell has", "cells have")
        reading.note(f"{cells} no number, first at {grid.place(*gaps[0])}: read as {meaning}.")
