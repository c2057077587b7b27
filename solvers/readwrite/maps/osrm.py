"""Reads the response of OSRM's table service. Mapbox and openrouteservice answer in the same form."""

from collections import Counter
from dataclasses import dataclass
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.geometry import can_be_degrees
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_distance_table, check_size
from boundwalk.solvers.instances.validation import RANGE_REMEDY
from boundwalk.solvers.readwrite.all_pairs import network_of_pairs
from boundwalk.solvers.readwrite.graphs.attributes import distinct_names
from boundwalk.solvers.readwrite.graphs.weights import offer_attributes
from boundwalk.solvers.readwrite.json_values import expect_list, expect_object, expect_text
from boundwalk.solvers.readwrite.maps.points import Point, expect_point
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.matrix.distances import matrix_edges
from boundwalk.solvers.readwrite.trips import trips, wants_table
from boundwalk.solvers.wording import listing, quote

_MEASURES = ("durations", "distances")
# A waypoint's name, and its position if it has one.
_Waypoint = tuple[str, Point | None]


@dataclass(frozen=True)
class TravelTable:
    """The time or distance from each source (a row) to each destination (a column), or NaN for no route.

    A place that is both a source and a destination has the same name in `rows` and in `columns`.
    `places` has the longitude and latitude of every name, or NaN.
    """

    values: np.ndarray
    rows: list[str]
    columns: list[str]
    places: dict[str, Point]


def is_osrm(data: Any) -> bool:
    return isinstance(data, dict) and any(key in data for key in _MEASURES) and "edges" not in data


def read_osrm(data: Any, reading: Reading) -> Parts:
    table = parse_osrm(data, reading)
    names = list(table.places)
    check_distance_table(len(names), "Reading a matrix")
    points = np.array(list(table.places.values()))
    geographic = can_be_degrees(points)
    if wants_table(reading):
        sources, destinations = (
            np.array([table.places[name] for name in side]) for side in (table.rows, table.columns)
        )
        distances = DistanceTable(
            tuple(table.rows), tuple(table.columns), table.values, sources, destinations, geographic
        )
        return trips(distances, reading, sides=("sources", "destinations"))
    index = {name: position for position, name in enumerate(names)}
    square = np.full((len(names), len(names)), np.nan)
    rows, columns = ([index[name] for name in side] for side in (table.rows, table.columns))
    square[np.ix_(rows, columns)] = table.values
    np.fill_diagonal(square, np.nan)
    if set(table.rows) != set(table.columns):
        reading.note("The sources and the destinations differ, so each edge joins a source to a destination.")
    ends, weights = matrix_edges(square, names, reading)
    return {"network": network_of_pairs(names, ends, weights, points, geographic)}


def parse_osrm(data: Any, reading: Reading) -> TravelTable:
    """Return the table as it stands, with the durations or the distances as the override "weight" says."""
    present = [key for key in _MEASURES if expect_object(data, "The table").get(key) is not None]
    if not present:
        raise InputError('The JSON has neither "durations" nor "distances". Save an answer of OSRM\'s table.')
    measure = reading.choose("weight", present[0])
    if measure not in present:
        raise InputError(f"The table has no {quote(measure)}. Use {listing(present, last='or')}.")
    reading.note(f"The weights are the table's {measure}.")
    if "weight" not in reading.overrides:
        offer_attributes(present[1:], reading)
    values = _values(data[measure], measure)
    if np.isnan(values).any():
        reading.note("A null is read as no route.")
    sources, destinations = (
        _waypoints(data.get(side), side, amount)
        for side, amount in zip(("sources", "destinations"), values.shape, strict=True)
    )
    return _named_table(values, sources, destinations, reading)


def _values(given: Any, measure: str) -> np.ndarray:
    rows = expect_list(given, f'"{measure}"')
    width = len(expect_list(rows[0], f"Row 1 of the {measure}")) if rows else 0
    if not width:
        raise InputError(f"The {measure} are empty. Ask for a table of at least two places.")
    check_size("table cells", len(rows) * width)
    for number, row in enumerate(rows, start=1):
        place = f"Row {number} of the {measure}"
        if len(expect_list(row, place)) != width:
            raise InputError(f"{place} has {len(row)} values. Give it {width}, as the first has.")
        for column, value in enumerate(row, start=1):
            if value is not None and not (type(value) in (int, float) and 0 <= value <= LARGEST_NUMBER):
                raise InputError(f"{place} has {quote(value)} in column {column}. {RANGE_REMEDY}")
    return np.array(rows, dtype=float)


def _waypoints(given: Any, side: str, amount: int) -> list[_Waypoint]:
    check_size("places", amount)
    if given is None:
        return [("", None)] * amount
    if len(expect_list(given, f'"{side}"')) != amount:
        raise InputError(
            f"The table has values for {amount} {side}, but lists {len(given)}. Ask for it again."
        )
    waypoints: list[_Waypoint] = []
    for number, item in enumerate(given, start=1):
        place = f"In item {number} of the {side},"
        waypoint = expect_object(item or {}, f"Item {number} of the {side}")
        name = expect_text(waypoint.get("name") or "", f"{place} the name").strip()
        waypoints.append(
            (name, expect_point(waypoint["location"], place) if "location" in waypoint else None)
        )
    return waypoints


def _named_table(
    values: np.ndarray, sources: list[_Waypoint], destinations: list[_Waypoint], reading: Reading
) -> TravelTable:
    """Work out which sources are also destinations, and give each place its own name."""
    unknown = [side for side in (sources, destinations) if set(side) == {("", None)}]
    if unknown and len(sources) == len(destinations):
        sources = destinations = destinations if unknown[0] is sources else sources
    elif unknown:
        sources = [(name or f"From {n}", point) for n, (name, point) in enumerate(sources, start=1)]
        destinations = [(name or f"To {n}", point) for n, (name, point) in enumerate(destinations, start=1)]
    rows, columns = _with_occurrences(sources), _with_occurrences(destinations)
    places = list(dict.fromkeys(rows + columns))
    numbers = [str(number) for number in range(1, len(places) + 1)]
    labels = [label for (label, _), _ in places]
    names = dict(zip(places, distinct_names(labels, numbers, reading), strict=True))
    points = {name: point or (np.nan, np.nan) for ((_, point), _), name in names.items()}
    return TravelTable(values, [names[row] for row in rows], [names[column] for column in columns], points)


def _with_occurrences(waypoints: list[_Waypoint]) -> list[tuple[_Waypoint, int]]:
    """Number the waypoints that are alike: two addresses can be moved to the same point of a road."""
    seen: Counter[_Waypoint] = Counter()
    numbered = []
    for waypoint in waypoints:
        seen[waypoint] += 1
        numbered.append((waypoint, seen[waypoint]))
    return numbered
