"""Turns the cells of a distance matrix, full or triangular, into edges."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from boundwalk.solvers.instances.limits import MOST, check_distance_table
from boundwalk.solvers.readwrite.all_pairs import check_pairs, network_of_pairs
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.directions import TwoWayPairs, merge_directions
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer, Cell
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.matrix.labels import Layout
from boundwalk.solvers.readwrite.tables.no_route import route_weights
from boundwalk.solvers.readwrite.trips import square_trips, wants_table
from boundwalk.solvers.wording import count, listing


def read_matrix(layout: Layout, reading: Reading) -> Parts:
    names, body = layout.names, layout.body
    check_distance_table(len(names), "Reading a matrix")
    if wants_table(reading):
        return square_trips(names, _square(layout, body, reading), layout.points, layout.geographic, reading)
    ends, weights = matrix_edges(
        matrix_values(layout, reading),
        names,
        reading,
        lambda u, v: body.cell(layout.rows.index(u), layout.columns.index(v)),
    )
    return {"network": network_of_pairs(names, ends, weights, layout.points, layout.geographic)}


def _square(layout: Layout, cells: Grid, reading: Reading) -> np.ndarray:
    """Return the cells' values in their places in the square, with NaN for no route."""
    square = np.full((len(layout.names), len(layout.names)), np.nan)
    # A mark on the diagonal, such as x, says only that a place is itself.
    marks = np.equal.outer(layout.rows, layout.columns) & cells.textual
    cells = replace(cells, codes=np.where(marks, 0, cells.codes))
    square[np.ix_(layout.rows, layout.columns)] = route_weights(cells, reading, blank_is_no_route=True)
    return square


def matrix_values(layout: Layout, reading: Reading) -> np.ndarray:
    """Return the square matrix of distances, with NaN for no edge and on the diagonal."""
    names = layout.names
    diagonal = np.equal.outer(layout.rows, layout.columns)
    if (rows := np.nonzero(diagonal & layout.body.numeric & ~layout.body.zeros)[0]).size:
        where = listing(names[layout.rows[row]] for row in rows)
        reading.note(f"The diagonal is left out, though it is not 0 at {where}.")
    cells = replace(layout.body, codes=np.where(diagonal, 0, layout.body.codes))
    square = _square(layout, cells, reading)
    _interpret_zeros(square, reading)
    return square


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
        reading.offers.append(Answer("A 0 means no edge", {"zero": "no-edge"}))
    else:
        reading.note(
            f"A 0 off the diagonal is read as no edge. If it is an edge, {how_to_set('zero', 'edge')}."
        )
        reading.offers.append(Answer("A 0 is an edge", {"zero": "edge"}))
        square[zeros] = np.nan


def matrix_edges(
    square: np.ndarray,
    names: Sequence[str],
    reading: Reading,
    cell: Callable[[int, int], Cell] | None = None,
) -> tuple[np.ndarray, np.ndarray]:
    """Return the ends and weights of the edges in a square matrix that has NaN for no edge.

    `cell` says where the cell for a pair of vertices is in the file, for messages.
    """
    given = ~np.isnan(square)
    pairs = np.triu(given | given.T, 1)
    check_pairs(int(pairs.sum()), reading)
    if pairs.sum() > MOST["edges"]:
        reading.note("The matrix is kept as a table. As in any network, a distance is a shortest path's.")
    ends = np.argwhere(pairs)
    above, below = square[pairs], square.T[pairs]
    one_sided = np.isnan(above + below)
    if one_sided.any() and not (np.isnan(above).all() or np.isnan(below).all()):
        u, v = ends[one_sided][0]
        reading.note(
            f"{count(int(one_sided.sum()), 'pair is', 'pairs are')} filled on one side only, such as "
            f"{names[u]}–{names[v]}: that side gives the edge."
        )
    both = np.flatnonzero(~one_sided)

    def describe(pair: int) -> tuple[str, Cell | None]:
        u, v = ends[both[pair]].tolist()
        there, back = (" (row {}, column {})".format(*cell(*way)) if cell else "" for way in ((u, v), (v, u)))
        clause = (
            f"{names[u]} to {names[v]} is {square[u, v]:.15g}{there}, "
            f"but the way back is {square[v, u]:.15g}{back}"
        )
        return clause, cell(v, u) if cell else None

    weights = np.where(np.isnan(above), below, above)
    weights[both], apart = merge_directions(
        TwoWayPairs(above[both], below[both], describe),
        reading,
        default=None,
        override="directions" if "directions" in reading.overrides else "repeats",
    )
    return np.vstack([ends, ends[both[apart]]]), np.append(weights, below[both[apart]])
