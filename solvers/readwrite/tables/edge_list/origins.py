"""Reads an origin-destination list as a table of trips, and tells it from a list of roads."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.trips import SHORTEST_PATHS, trips, wants_table
from boundwalk.solvers.wording import count

# A list with this share of all pairs is meant to have them all: an export leaves out those without a route.
_NEARLY_ALL = 0.9
_DIRECT = Answer("They are whole trips: use them as they stand", {"distances": "direct"})


def lists_trips(ends: np.ndarray, size: int, end_headings: Sequence[str], reading: Reading) -> bool:
    """Whether the problem takes the rows as whole trips. Note which, and offer the other reading."""
    if not reading.takes.trips:
        return False
    is_table = wants_table(reading, "direct" if _looks_like_trips(ends, size, end_headings) else "paths")
    if is_table:
        reading.note(
            "Each row is read as a whole trip from an origin to a destination. If the rows are roads, "
            f"{SHORTEST_PATHS.how_to_give()}."
        )
    else:
        reading.note(
            "Each row is read as a road, and a trip takes the shortest path. If the rows are whole trips, "
            f"{_DIRECT.how_to_give()}."
        )
    reading.offers.append(SHORTEST_PATHS if is_table else _DIRECT)
    return is_table


def _looks_like_trips(ends: np.ndarray, size: int, end_headings: Sequence[str]) -> bool:
    origins, destinations = map(np.unique, ends.T)
    shared = len(origins) + len(destinations) - size
    apart = ends[ends[:, 0] != ends[:, 1]]
    if headings.find(end_headings, headings.CLIENT + headings.SITE, loosely=True) is not None and (
        not shared or None not in _sides(end_headings)
    ):
        return True
    if not shared:
        # The roads of a tree can happen to be listed so that no place is at both ends.
        return _distinct(apart, size) >= size
    return size > 2 and (
        _joins_all(ends, size) or _distinct(np.sort(apart), size) == size * (size - 1) // 2 > 3
    )


def _distinct(ends: np.ndarray, size: int) -> int:
    return len(np.unique(ends[:, 0] * size + ends[:, 1]))


def _joins_all(ends: np.ndarray, size: int) -> bool:
    """Whether nearly every origin has every destination, and there are more rows than in a ring of roads."""
    origins, destinations = (len(np.unique(side)) for side in ends.T)
    possible = origins * destinations - (origins + destinations - size)
    listed = _distinct(ends[ends[:, 0] != ends[:, 1]], size)
    is_one_side_whole = max(origins, destinations) == size
    return listed >= _NEARLY_ALL * possible and listed > size and is_one_side_whole


def _sides(end_headings: Sequence[str]) -> tuple[int | None, int | None]:
    """Return which end is headed as the clients, and which as the sites."""
    clients, sites = (
        headings.find(end_headings, side, loosely=True) for side in (headings.CLIENT, headings.SITE)
    )
    return clients, sites


def read_trips(
    names: Sequence[str],
    ends: np.ndarray,
    routes: tuple[np.ndarray, np.ndarray],
    places: tuple[np.ndarray, bool],
    end_headings: Sequence[str],
    reading: Reading,
) -> Parts:
    """`ends` has all rows, and `routes` the ends and lengths of those with a route."""
    size, (joined, lengths), (points, geographic) = len(names), routes, places
    rows, columns = map(np.unique, ends.T)
    if repeats := len(joined) - _distinct(joined, size):
        reading.note(f"{count(repeats, 'row repeats', 'rows repeat')} a trip: the shortest is kept.")
    apart = ends[ends[:, 0] != ends[:, 1]]
    is_one_way = _distinct(apart, size) == _distinct(np.sort(apart), size)
    is_headed = None not in _sides(end_headings)
    if len(rows) + len(columns) > size and is_one_way and not is_headed and not _joins_all(ends, size):
        reading.note("No pair is listed both ways, so each distance is taken both ways.")
        rows = columns = np.arange(size)
        joined, lengths = np.vstack([joined, joined[:, ::-1]]), np.tile(lengths, 2)
    check_size("table cells", len(rows) * len(columns))
    values = np.full((len(rows), len(columns)), np.inf)
    cells = np.searchsorted(rows, joined[:, 0]), np.searchsorted(columns, joined[:, 1])
    np.minimum.at(values, cells, lengths)
    itself = np.equal.outer(rows, columns)
    # If origins and destinations are only numbered alike, a missing trip from 1 to 1 is no route.
    if not values[itself & np.isfinite(values)].any():
        values[itself] = 0
    origins, destinations = (tuple(names[place] for place in side) for side in (rows, columns))
    table = DistanceTable(origins, destinations, values, points[rows], points[columns], geographic)
    clients, sites = _sides(end_headings)
    guess = "columns" if clients == 1 or (clients is None and sites == 0) else "rows"
    return trips(table, reading, guess, ("origins", "destinations"))
