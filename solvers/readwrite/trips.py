"""Builds the table of trips from clients to sites, whichever file the distances are in."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import count, listing

SHORTEST_PATHS = Answer("They are roads: use shortest paths", {"distances": "paths"})


def wants_table(reading: Reading, guess: str = "direct") -> bool:
    """Whether the distances are used as they stand, rather than as the edges of a network."""
    return reading.takes.trips and reading.choose("distances", guess) == "direct"


def square_trips(
    names: Sequence[str], square: np.ndarray, points: np.ndarray, geographic: bool, reading: Reading
) -> Parts:
    """Return the table of a matrix, full or triangular, with NaN for no route. It overwrites `square`."""
    diagonal = _own_distances(names, square, reading)
    upper = ~np.tri(len(square), dtype=bool)
    for half, other in ((square, square.T), (square.T, square)):
        if not (half[upper] > 0).any() and (other[upper] > 0).any():
            reading.note("Only one triangle holds distances, so each is taken both ways.")
            half[upper] = other[upper]
    np.fill_diagonal(square, np.nan)
    interpret_zeros(square, reading, may_be_roads=True)
    np.fill_diagonal(square, diagonal)
    if np.isnan(square).any():
        reading.note(f"If a trip may pass through other places, {SHORTEST_PATHS.how_to_give()}.")
        reading.offers.append(SHORTEST_PATHS)
    table = DistanceTable(tuple(names), tuple(names), square, points, points, geographic)
    return trips(table, reading)


def _own_distances(names: Sequence[str], square: np.ndarray, reading: Reading) -> np.ndarray:
    """Return each place's distance to itself. A blank is 0, and so is a filler that bars the diagonal."""
    diagonal = np.nan_to_num(square.diagonal())
    if len(square) > 2 and diagonal.min() == np.nanmax(square, initial=0) > 0:
        reading.note(f"The diagonal holds only the largest number, {diagonal[0]:.15g}, so it is read as 0.")
        return np.zeros(len(square))
    if diagonal.any():
        where = listing(names[place] for place in np.flatnonzero(diagonal).tolist())
        reading.note(f"The diagonal is kept, so a site is not at distance 0 from its own place at {where}.")
    return diagonal


def interpret_zeros(values: np.ndarray, reading: Reading, *, may_be_roads: bool = False) -> None:
    """Keep each 0 as a distance, unless the user says that it means no route. Then make it NaN, in place.

    A square matrix that `may_be_roads` and is largely zeros is likelier to be a network's, so ask.
    """
    if not (zeros := values == 0).any():
        return
    if may_be_roads and "zero" not in reading.overrides and 4 * zeros.sum() >= (~np.isnan(values)).sum() > 2:
        reading.guesses["zero"] = "unclear"
        raise Question(
            f"Off the diagonal, {count(int(zeros.sum()), 'cell holds', 'cells hold')} 0. What is a 0?",
            [
                Answer("No road: use shortest paths", {"zero": "no-edge", "distances": "paths"}),
                Answer("No route", {"zero": "no-edge"}),
                Answer("A distance of 0", {"zero": "edge"}),
            ],
        )
    if reading.choose("zero", "edge") == "edge":
        reading.note(f"A 0 is read as a distance. If it means no route, {how_to_set('zero', 'no-edge')}.")
        reading.offers.append(Answer("A 0 means no route", {"zero": "no-edge"}))
    else:
        values[zeros] = np.nan


def trips(
    table: DistanceTable, reading: Reading, guess: str = "rows", sides: tuple[str, str] = ("rows", "columns")
) -> Parts:
    """Return the table with the clients in its rows. `sides` is what the file calls its rows and columns."""
    values = table.block()
    if missing := int(np.isinf(values).sum()):
        reading.note(f"{count(missing, 'pair has', 'pairs have')} no distance, and so no route.")
    if table.rows == table.columns and np.array_equal(values, values.T):
        reading.note("Each place is a client and a candidate site, and the distances are used as they stand.")
        return {"table": table}
    other = "columns"
    if reading.choose("clients", guess) == "columns":
        table = DistanceTable(
            table.columns, table.rows, values.T, table.column_points, table.row_points, table.geographic
        )
        sides, other = (sides[1], sides[0]), "rows"
    swap = Answer(f"The clients are the {sides[1]}", {"clients": other})
    reading.note(
        f"The {sides[0]} are the clients ({listing(table.rows, 3)}), and the {sides[1]} are the sites "
        f"({listing(table.columns, 3)}). The distances are used as they stand. If it is the other way round, "
        f"{swap.how_to_give()}."
    )
    reading.offers.append(swap)
    return {"table": table}
