"""Matches a further table's labels to an instance's names."""

from collections.abc import Sequence

import numpy as np

from ....errors import InputError
from ....wording import count, listing
from ... import headings
from ...cells.grid import Grid
from ...cells.values import INFINITIES
from ...report import Reading


def known(labels: Sequence[str], names: Sequence[str]) -> int:
    """Count the distinct names among the labels."""
    return len(set(headings.positions(labels, names)) - {-1})


def matched(labels: Grid, names: Sequence[str], what: str) -> list[int]:
    """Return where each cell of a single row or column stands among the names."""
    found = np.array(headings.positions(labels.labels(what), names), dtype=int).reshape(labels.codes.shape)
    labels.refuse(found < 0, f"That is no {what} of the instance, which has {listing(names)}. Mend the name.")
    labels.refuse(np.bincount(found.ravel())[found] > 1, f"That {what} is given twice. Keep one.")
    return found.ravel().tolist()


def in_order(amount: int, names: Sequence[str], what: str, reading: Reading) -> list[int]:
    if amount != len(names):
        raise InputError(
            f"The table has no {what} labels and {count(amount, 'entry', 'entries')}, but the instance has "
            f"{len(names)}: {listing(names)}. Label the entries, or start from the template."
        )
    reading.note(f"The table has no {what} labels, so it is taken in the instance's order: {listing(names)}.")
    return list(range(amount))


def refuse_infinity(grid: Grid, remedy: str) -> None:
    grid.refuse(
        np.isin(grid.codes, [at for at, word in enumerate(grid.words) if word.lower() in INFINITIES]), remedy
    )


def tell_gaps(grid: Grid, meaning: str, reading: Reading) -> None:
    if len(gaps := np.argwhere(~grid.numeric)):
        cells = count(len(gaps), "cell has", "cells have")
        reading.note(f"{cells} no number, first at {grid.place(*gaps[0])}: read as {meaning}.")
