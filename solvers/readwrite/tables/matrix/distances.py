"""Turns the cells of a distance matrix, full or triangular, into edges."""

from collections.abc import Callable, Sequence

import numpy as np

from .... import tolerance
from ....errors import InputError
from ....limits import check_listed_edges, check_size
from ....network import Network
from ....wording import count, listing
from ...cells.grid import Grid
from ...cells.numbers import non_negative_numbers
from ...overrides import how_to_set
from ...parts import Parts
from ...report import Reading
from .labels import Layout


def read_matrix(layout: Layout, reading: Reading) -> Parts:
    body, names = layout.body, layout.names
    check_size("vertices", len(names))
    check_listed_edges(int((body.numeric & ~body.zeros).sum()) - len(names))
    values = non_negative_numbers(_without_diagonal_marks(layout), reading, blank_means="no edge")
    square = np.full((len(names), len(names)), np.nan)
    square[np.ix_(layout.rows, layout.columns)] = values

    def place(u: int, v: int) -> str:
        return f" ({body.place(layout.rows.index(u), layout.columns.index(v))})"

    if (loops := np.flatnonzero(square.diagonal() > 0)).size:
        reading.note(
            f"The diagonal is left out, though it is not 0 at {listing(names[vertex] for vertex in loops)}."
        )
    np.fill_diagonal(square, np.nan)
    _interpret_zeros(square, reading)
    ends, weights = matrix_edges(square, names, reading, place)
    return {"network": Network(tuple(names), ends, weights, layout.positions, layout.map_latitude)}


def _without_diagonal_marks(layout: Layout) -> Grid:
    """Return the matrix's cells, with any text on the diagonal, such as x or *, made blank."""
    body = layout.body[np.arange(layout.body.height), :]
    diagonal = np.equal.outer(layout.rows, layout.columns)
    body.codes[diagonal & layout.body.textual] = 0
    return body


def _interpret_zeros(square: np.ndarray, reading: Reading) -> None:
    """Replace by NaN, in place, each 0 that means "no edge".

    Zeros that fill one triangle are padding. Other zeros are real edges only if the matrix shows
    missing edges in another way, such as by blanks.
    """
    upper = ~np.tri(len(square), dtype=bool)
    for half, other in ((square, square.T), (square.T, square)):
        if (half[upper] == 0).any() and not (half[upper] > 0).any() and (other[upper] > 0).any():
            reading.note("One triangle holds only zeros, so it is ignored as padding.")
            half[upper] = np.nan
    if not (zeros := square == 0).any():
        return
    other_gaps = (np.isnan(square) & np.isnan(square.T) & upper).any()
    if reading.choose("zero", "edge" if other_gaps else "no-edge") == "edge":
        reading.note(
            "A 0 off the diagonal is read as an edge of weight 0. If it means no edge, "
            f"{how_to_set('zero', 'no-edge')}."
        )
    else:
        reading.note(
            f"A 0 off the diagonal is read as no edge. If it is an edge, {how_to_set('zero', 'edge')}."
        )
        square[zeros] = np.nan


def matrix_edges(
    square: np.ndarray,
    names: Sequence[str],
    reading: Reading,
    place: Callable[[int, int], str] = lambda u, v: "",
) -> tuple[np.ndarray, np.ndarray]:
    """Return the ends and weights of the edges in a square matrix that has NaN for no edge.

    `place` describes where the cell for a pair of vertices is in the file, for messages.
    """
    given = ~np.isnan(square)
    pairs = np.triu(given | given.T, 1)
    check_size("edges", int(pairs.sum()))
    ends = np.argwhere(pairs)
    above, below = square[pairs], square.T[pairs]
    one_sided = np.isnan(above + below)
    if one_sided.any() and not (np.isnan(above).all() or np.isnan(below).all()):
        u, v = ends[one_sided][0]
        reading.note(
            f"{count(int(one_sided.sum()), 'pair is', 'pairs are')} filled on one side only, such as "
            f"{names[u]}–{names[v]}: that side gives the edge."
        )
    weights = np.where(np.isnan(above), below, above)
    unequal = ~one_sided & ~np.isclose(above, below, rtol=tolerance.RELATIVE, atol=0)
    if not unequal.any():
        return ends, weights
    u, v = ends[unequal][0].tolist()
    mismatch = (
        f"{names[u]} to {names[v]} is {square[u, v]:.15g}{place(u, v)}, but the way back is "
        f"{square[v, u]:.15g}{place(v, u)}"
    )
    keep = reading.choose("repeats", "unclear")
    if keep == "unclear":
        raise InputError(
            f"{mismatch}. An edge has one weight: make the two equal, or {how_to_set('repeats', 'smallest')}."
        )
    kept = "both are kept, as parallel edges" if keep == "parallel" else f"the {keep} is kept"
    reading.note(f"{mismatch}. Wherever they differ ({count(int(unequal.sum()), 'pair')}), {kept}.")
    if keep == "parallel":
        return np.vstack([ends, ends[unequal]]), np.append(weights, below[unequal])
    choices = {
        "smallest": np.fmin(above, below),
        "largest": np.fmax(above, below),
        "first": above,
        "last": below,
    }
    return ends, np.where(unequal, choices[keep], weights)
