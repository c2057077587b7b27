"""Reads Boundwalk's JSON format. Every value must have the right type: nothing is guessed."""

import json
import re
from collections import Counter
from dataclasses import replace
from difflib import get_close_matches
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.instance import FORMAT, Instance
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import MEASURED, TableNetwork
from boundwalk.solvers.instances.validation import RANGE_REMEDY, frozen
from boundwalk.solvers.readwrite.all_pairs import square_table
from boundwalk.solvers.readwrite.build_instance import build_instance, check_problem, numbered_names
from boundwalk.solvers.readwrite.coordinates import default_weights
from boundwalk.solvers.readwrite.parts import LOCATION_TABLES, TEXT_FIELDS, Parts
from boundwalk.solvers.readwrite.report import Reading, quote
from boundwalk.solvers.wording import listing

_NETWORK_KEYS = ("vertices", "edges", "map_latitude", "facilities", *LOCATION_TABLES, "requirements", "rule")
_SKILLS_KEYS = ("workers", "tasks", "can_do", "capacity")
_CENTER_KEYS = ("p", "clients", "sites", "weights")
_DISTANCE_TABLE_KEYS = ("distances", "client_positions", "site_positions", "geographic")
_COMMON_KEYS = ("format", "problem", "title", "description")
_SURROGATE = re.compile("[\ud800-\udfff]")


def from_dict(data: Any, problem: str | None = None) -> Instance:
    """Build an instance from data in Boundwalk's JSON format, such as an instance's `to_dict()`.

    Args:
        data: The parsed JSON object.
        problem: "location", "design", "assignment" or "center". If it is None, `data` must have the key
            "problem".

    Returns:
        The instance. Its `notes` report each default and each unknown key.

    Raises:
        InputError: If the data is invalid, too large, or in a newer format.

    Example:
        >>> instance = from_dict({"problem": "design", "edges": [{"u": "A", "v": "B", "weight": 4}]})
        >>> instance.network.vertices
        ('A', 'B')
    """
    if problem is None:
        if "problem" not in expect_object(data, "The instance"):
            raise InputError(
                'The instance names no problem. Add "problem": "location", "design", "assignment" or '
                '"center".'
            )
        check_format(data)
        problem = data["problem"]
    reading = Reading(check_problem(problem))
    return build_instance(read_json_instance(data, reading), reading)


def parse_json(text: str, first_line: int = 1) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_unique_keys_object)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON is invalid at line {error.lineno + first_line - 1}, column {error.colno} "
            f"({error.msg}). Correct it there: JSON needs straight double quotes, and allows no comments "
            "or trailing commas."
        ) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(
            "The JSON is nested too deeply, or holds a number with too many digits. Check the file."
        ) from None


def _unique_keys_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(f"The key {quote(key)} occurs twice in one JSON object. Keep one of them.")
    return found


def check_format(data: dict[str, Any]) -> None:
    """Refuse a file whose format version is not the one that this Boundwalk reads."""
    version = data.get("format", FORMAT)
    if type(version) in (int, float) and version > FORMAT:
        raise InputError(
            f"The file has format {quote(version)}, newer than this Boundwalk's {FORMAT}. Update Boundwalk."
        )
    if version != FORMAT or version is True:
        raise InputError(f'The format is {quote(version)}. Write "format": {FORMAT}.')


def read_json_instance(data: Any, reading: Reading) -> Parts:
    check_format(expect_object(data, "The instance"))
    if check_problem(data.get("problem", reading.problem)) != reading.problem:
        reading.note(f"The file is for the {data['problem']} problem, so only its network is used.")
    problem = data.get("problem", reading.problem)
    skills = "can_do" in data or (problem == "assignment" and "edges" not in data)
    known: tuple[str, ...] = _SKILLS_KEYS if skills else _NETWORK_KEYS
    if on_table := not skills and problem != "center" and "distances" in data and "edges" not in data:
        known = (*known, "distances", "geographic")
    if center := problem == "center" and not skills:
        known = (*_CENTER_KEYS, *(_NETWORK_KEYS if "edges" in data else _DISTANCE_TABLE_KEYS))
    _note_unknown_keys(set(data), (*_COMMON_KEYS, *known), "", reading)
    given = {key: value for key, value in data.items() if value is not None}
    parts: Parts = {}
    for key in TEXT_FIELDS:
        if key in given:
            parts[key] = expect_text(given[key], f"The {key}")
    if center:
        return parts | _center_parts(given, reading)
    if skills:
        return parts | _skills(given)
    return parts | _network_parts(given, reading, _table_network(given, reading) if on_table else None)


def _note_unknown_keys(keys: set[Any], known: tuple[str, ...], where: str, reading: Reading) -> None:
    def described(key: str) -> str:
        close = get_close_matches(key[:40].lower(), known, 1, 0.75)
        return quote(key) + (f" (did you mean {close[0]!r}?)" if close else "")

    if unknown := sorted(map(str, keys - set(known))):
        reading.note(f"Unknown keys{where} are left out: {listing(map(described, unknown[:99]))}.")


def _network_parts(data: dict[str, Any], reading: Reading, on_table: TableNetwork | None = None) -> Parts:
    parts: Parts = {"network": on_table or _network(data, reading)}
    if "map_latitude" in data and not on_table:
        latitude = expect_number(data["map_latitude"], "The map_latitude")
        parts["network"] = replace(parts["network"], map_latitude=latitude)
    if "facilities" in data:
        parts["facilities"] = _names(data["facilities"], "facilities")
    for key in (key for key in LOCATION_TABLES if key in data):
        rows = expect_list(data[key], key)
        if "facilities" not in parts:
            parts["facilities"] = numbered_names("F", _width(rows, key), "facilities")
            reading.note("The facilities have no names, so they are called F1, F2, …")
        names = parts["facilities"] if key.startswith("facility") else parts["network"].vertices
        parts[key] = _table(rows, key, names, parts["facilities"])
    if "requirements" in data:
        requirements = expect_object(data["requirements"], "requirements")
        parts["requirements"] = {
            expect_name(key, "A terminal"): expect_number(r, f"The requirement of {quote(key)}")
            for key, r in requirements.items()
        }
    return parts


def _network(data: dict[str, Any], reading: Reading) -> Network:
    if "edges" not in data:
        raise InputError(
            'The instance has no "edges". Add a list such as [{"u": "A", "v": "B", "weight": 2}].'
        )
    edges = _objects(data["edges"], "edges", ("u", "v", "weight"), reading)
    pairs = [
        (
            expect_name(edge.get("u"), f'"u" of edge {ordinal}'),
            expect_name(edge.get("v"), f'"v" of edge {ordinal}'),
        )
        for ordinal, edge in enumerate(edges, start=1)
    ]
    if "vertices" not in data:
        reading.note("No vertices are listed, so they are the ends of the edges.")
    listed = expect_list(
        data.get("vertices", list(dict.fromkeys(end for pair in pairs for end in pair))), "vertices"
    )
    objects = [vertex if isinstance(vertex, dict) else {"id": vertex} for vertex in listed]
    names, positions = [], {}
    for ordinal, vertex in enumerate(_objects(objects, "vertices", ("id", "x", "y"), reading), start=1):
        names.append(expect_name(vertex.get("id"), f'"id" of vertex {ordinal}'))
        if vertex.get("x") is not None or vertex.get("y") is not None:
            x, y = (
                expect_number(vertex.get(axis), f'"{axis}" of vertex {quote(names[-1])}') for axis in "xy"
            )
            positions[names[-1]] = (x, y)
    if edges and all(edge.keys() == {"u", "v"} for edge in edges):
        unweighted = Network.from_edges(names, ((u, v, 1) for u, v in pairs), positions)
        weights = default_weights(unweighted.ends, unweighted.positions, reading).tolist()
    else:
        weights = [
            expect_number(edge.get("weight"), f'"weight" of edge {ordinal}')
            for ordinal, edge in enumerate(edges, 1)
        ]
    return Network.from_edges(names, ((u, v, w) for (u, v), w in zip(pairs, weights, strict=True)), positions)


def _objects(value: Any, what: str, keys: tuple[str, ...], reading: Reading) -> list[dict[str, Any]]:
    items = expect_list(value, what)
    check_size(what, len(items))
    for ordinal, item in enumerate(items, start=1):
        if not isinstance(item, dict):
            raise InputError(
                f"Item {ordinal} of the {what} is {quote(item)}. Use an object with {listing(keys)}."
            )
    _note_unknown_keys(set().union(*items), keys, f" in the {what}", reading)
    return items


def _skills(data: dict[str, Any]) -> Parts:
    if "can_do" not in data:
        raise InputError('The instance has no "can_do". Add it, with a row of 0s and 1s for each worker.')
    rows = expect_list(data["can_do"], "can_do")
    workers = (
        _names(data["workers"], "workers") if "workers" in data else numbered_names("W", len(rows), "workers")
    )
    tasks = (
        _names(data["tasks"], "tasks")
        if "tasks" in data
        else numbered_names("T", _width(rows, "can_do"), "tasks")
    )
    parts: Parts = {"workers": workers, "tasks": tasks, "can_do": _table(rows, "can_do", workers, tasks)}
    if "capacity" in data:
        capacity = expect_list(data["capacity"], "capacity")
        if len(capacity) != len(workers):
            raise InputError(
                f"capacity has {len(capacity)} numbers. Give one for each of {len(workers)} workers."
            )
        parts["capacity"] = np.array(
            [expect_number(d, f"The capacity of {quote(w)}") for w, d in zip(workers, capacity, strict=True)]
        )
    return parts


def _center_parts(data: dict[str, Any], reading: Reading) -> Parts:
    if "edges" in data and "distances" in data:
        raise InputError('The instance has both "edges" and "distances". Keep one of them.')
    parts: Parts = _network_parts(data, reading) if "edges" in data else {"table": _distance_table(data)}
    for key in ("clients", "sites", "weights"):
        if key in data and not expect_list(data[key], key):
            raise InputError(f"The list of {key} is empty. Fill it, or leave the key out.")
    if "clients" in data:
        parts["clients"] = _names(data["clients"], "clients")
    if "sites" in data:
        parts["sites"] = _names(data["sites"], "sites")
    if "weights" in data:
        weights = enumerate(data["weights"], start=1)
        parts["weights"] = np.array(
            [expect_number(weight, f"Weight {ordinal}") for ordinal, weight in weights]
        )
    if "p" in data:
        expect_number(data["p"], "p")
        parts["p"] = data["p"]
    return parts


def _distance_table(data: dict[str, Any]) -> DistanceTable:
    """Read the distances between clients and sites, or the points between which they are measured."""
    if "distances" not in data and "client_positions" not in data:
        raise InputError(
            'The instance has no distances. Add "edges", "client_positions", or "distances" with a row '
            "for each client and a column for each site."
        )
    client_points, site_points = (
        _points(data.get(key, []), key) for key in ("client_positions", "site_positions")
    )
    rows = expect_list(data["distances"], "distances") if "distances" in data else None
    height, width = (
        (len(client_points), len(site_points)) if rows is None else (len(rows), _width(rows, "distances"))
    )
    clients = (
        _names(data["clients"], "clients") if "clients" in data else numbered_names("C", height, "clients")
    )
    sites = _names(data["sites"], "sites") if "sites" in data else numbered_names("S", width, "sites")
    if rows is None and "site_positions" not in data and sites in ((), clients):
        sites, site_points = clients, client_points
    values = None if rows is None else _distances(rows, clients, sites)
    return DistanceTable(clients, sites, values, client_points, site_points, _is_geographic(data))


def _table_network(data: dict[str, Any], reading: Reading) -> TableNetwork:
    """Read a network that has `distances` in place of `edges`."""
    places = _network({"vertices": data.get("vertices"), "edges": []}, reading)
    names, given = places.vertices, data.get("distances")
    values = None if given == MEASURED else _distances(expect_list(given, "distances"), names, names)
    return TableNetwork.of(square_table(names, values, places.positions, _is_geographic(data)))


def _distances(rows: list[Any], names: tuple[str, ...], columns: tuple[str, ...]) -> np.ndarray:
    values = _table(rows, "distances", names, columns)
    values[np.isnan(values)] = np.inf
    return frozen(values)


def _is_geographic(data: dict[str, Any]) -> bool:
    if not isinstance(geographic := data.get("geographic", False), bool):
        raise InputError(f"geographic is {quote(geographic)}. Make it true or false, without quotes.")
    return geographic


def _points(value: Any, key: str) -> np.ndarray:
    items = expect_list(value, key)
    check_size("places", len(items))
    points = np.full((len(items), 2), np.nan)
    for row, item in enumerate(items):
        if item is not None:
            place = f"Item {row + 1} of {key}"
            if len(expect_list(item, place)) != 2:
                raise InputError(f"{place} is {quote(item)}. Make it two numbers, [x, y], or null.")
            points[row] = [expect_number(number, place) for number in item]
    return points


def _width(rows: list[Any], key: str) -> int:
    return len(expect_list(rows[0], f"Row 1 of {key}")) if rows else 0


def _table(rows: list[Any], key: str, names: tuple[str, ...], columns: tuple[str, ...]) -> np.ndarray:
    """Return a table with a row for each of `names` as an array. A null becomes NaN."""
    check_size("table cells", len(names) * len(columns))
    if len(rows) != len(names):
        raise InputError(f"{key} has {len(rows)} rows. Give it {len(names)}: one each for {listing(names)}.")
    allowed: set[type] = {int, float}
    allowed |= {bool} if key == "can_do" else {type(None)} if key.endswith(("limits", "distances")) else set()
    for label, row in zip(names, rows, strict=True):
        if len(expect_list(row, f"In {key}, row {quote(label)}")) != len(columns):
            raise InputError(f"In {key}, row {quote(label)} has {len(row)} values. Give it {len(columns)}.")
        if not set(map(type, row)) <= allowed or any(value != value for value in row):
            for column, value in zip(columns, row, strict=True):
                if type(value) not in allowed or value != value:
                    expect_number(value, f"In {key}, row {quote(label)}, column {quote(column)}")
    try:
        return np.array(rows, dtype=float).reshape(len(names), len(columns))
    except OverflowError:
        raise InputError(f"{key} holds a number that is too large. {RANGE_REMEDY}") from None


def _names(value: Any, what: str) -> tuple[str, ...]:
    items = expect_list(value, what)
    check_size(what, len(items))
    return tuple(
        expect_name(item, f"Name {ordinal} of the {what}") for ordinal, item in enumerate(items, start=1)
    )


def expect_object(value: Any, place: str) -> dict[str, Any]:
    """Return the value if it is a JSON object. `place` says where it is, for the error message."""
    if not isinstance(value, dict):
        raise InputError(f"{place} is {quote(value)}. Make it a JSON object, in braces.")
    return value


def expect_list(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list | tuple):
        raise InputError(f"{place} is {quote(value)}. Make it a list, in square brackets.")
    return list(value)


def expect_text(value: Any, place: str) -> str:
    if not isinstance(value, str) or (not value.isascii() and _SURROGATE.search(value)):
        raise InputError(f"{place} is {_describe(value)}. Make it text, in double quotes.")
    return value


def expect_name(value: Any, place: str) -> str:
    """Return a name, which may be written as text or as a whole number."""
    return str(value) if type(value) is int and abs(value) < 1e30 else expect_text(value, place)


def expect_number(value: Any, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | np.integer | np.floating):
        raise InputError(f"{place} is {_describe(value)}. Make it a number, without quotes.")
    if not -LARGEST_NUMBER <= value <= LARGEST_NUMBER:
        raise InputError(f"{place} is {quote(value)}. {RANGE_REMEDY}")
    return float(value)


def _describe(value: Any) -> str:
    return "missing" if value is None else quote(value)
