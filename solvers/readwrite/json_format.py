"""Reads Boundwalk's JSON format. Every value must have the right type: nothing is guessed.

The network, the table of trips or the marks are read here, and so are the plain fields. A problem reads its
other keys itself.
"""

from collections.abc import Collection
from dataclasses import replace
from difflib import get_close_matches
from types import NoneType
from typing import Any, Literal

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.plain_fields import Kind
from boundwalk.solvers.instances.table_network import MEASURED, TableNetwork
from boundwalk.solvers.instances.validation import frozen
from boundwalk.solvers.readwrite.all_pairs import square_table
from boundwalk.solvers.readwrite.build_instance import build_instance, numbered_names
from boundwalk.solvers.readwrite.coordinates import default_weights
from boundwalk.solvers.readwrite.files import AnyFiles, all_files, owner_of_file, readers_of
from boundwalk.solvers.readwrite.json_values import (
    check_format,
    expect_list,
    expect_name,
    expect_names,
    expect_number,
    expect_object,
    expect_table,
    expect_text,
    table_width,
)
from boundwalk.solvers.readwrite.parts import Parts, with_plain_fields
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.registry import PROBLEMS, check_problem
from boundwalk.solvers.wording import listing, quote

_COMMON_KEYS = ("format", "problem", "title", "description")
Held = Literal["network", "network on a table", "trips", "marks"]
# The keys of each thing that a file can hold.
_KEYS: dict[Held, tuple[str, ...]] = {
    "network": ("vertices", "edges", "map_latitude"),
    "network on a table": ("vertices", "edges", "map_latitude", "distances", "geographic"),
    "trips": ("clients", "sites", "distances", "client_positions", "site_positions", "geographic"),
    "marks": ("workers", "tasks", "can_do"),
}


def from_dict(data: Any, problem: str | None = None) -> Instance:
    """Build an instance from data in Boundwalk's JSON format, such as an instance's `to_dict()`.

    Args:
        data: The parsed JSON object.
        problem: The problem's name, such as "design". If it is None, `data` must have the key "problem".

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
            names = listing((f'"{name}"' for name in PROBLEMS), last="or")
            raise InputError(f'The instance names no problem. Add "problem": {names}.')
        check_format(data)
        problem = data["problem"]
    reading = Reading(check_problem(problem))
    return build_instance(read_json_instance(data, reading), reading)


def read_json_instance(data: Any, reading: Reading) -> Parts:
    check_format(expect_object(data, "The instance"))
    owner = owner_of_file(data.get("problem", reading.problem), reading)
    given = {key: value for key, value in data.items() if value is not None}
    held = _what_is_held(given, owner.takes)
    candidates = [files for files in all_files() if _may_have_keys(files, held, owner)]
    known = {*_COMMON_KEYS, *_KEYS[held]}
    for files in candidates:
        known.update(files.plain_fields, files.json_keys)
    _note_unknown_keys(set(data), known, "", reading)

    parts = _read_held(held, given, reading)
    plain: dict[str, object] = {}
    for files in readers_of(given, owner, candidates):
        files.read_json(given, parts, reading)
        for key, kind in files.plain_fields.items():
            if key in given:
                plain[key] = _plain_value(given[key], key, kind)
    return with_plain_fields(parts, plain)


def _what_is_held(data: dict[str, Any], takes: Takes) -> Held:
    """Tell by the keys. Where they do not say, expect what the problem takes."""
    if "can_do" in data:
        return "marks"
    if "edges" in data:
        if takes.trips and "distances" in data:
            raise InputError('The instance has both "edges" and "distances". Keep one of them.')
        return "network"
    if takes.marks:
        return "marks"
    if takes.trips:
        return "trips"
    return "network on a table" if "distances" in data else "network"


def _may_have_keys(files: AnyFiles, held: Held, owner: AnyFiles) -> bool:
    """Whether a problem's keys make sense beside what the file holds."""
    if held == "marks":
        return files.takes.marks
    if files.takes.trips:
        return files is owner
    return files.takes.only_network and held != "trips"


def _read_held(held: Held, data: dict[str, Any], reading: Reading) -> Parts:
    if held == "marks":
        return _marks(data)
    if held == "trips":
        return {"table": _distance_table(data)}
    if held == "network on a table":
        return {"network": _table_network(data, reading)}
    network = _network(data, reading)
    if "map_latitude" in data:
        network = replace(network, map_latitude=expect_number(data["map_latitude"], "The map_latitude"))
    return {"network": network}


def _plain_value(value: Any, key: str, kind: Kind) -> object:
    if kind == "text":
        return expect_text(value, f"The {key}")
    if kind == "names":
        return tuple(expect_name(name, f"A name in {key}") for name in expect_list(value, key))
    expect_number(value, key)
    # A whole number stays one, and the instance's refusals quote it as it was written.
    return value


def _note_unknown_keys(keys: set[Any], known: Collection[str], where: str, reading: Reading) -> None:
    def described(key: str) -> str:
        close = get_close_matches(key[:40].lower(), known, 1, 0.75)
        return quote(key) + (f" (did you mean {close[0]!r}?)" if close else "")

    if unknown := sorted(map(str, keys - set(known))):
        reading.note(f"Unknown keys{where} are left out: {listing(map(described, unknown[:99]))}.")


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


def _marks(data: dict[str, Any]) -> Parts:
    if "can_do" not in data:
        raise InputError('The instance has no "can_do". Add it, with a row of 0s and 1s for each worker.')
    rows = expect_list(data["can_do"], "can_do")
    workers = (
        expect_names(data["workers"], "workers")
        if "workers" in data
        else numbered_names("W", len(rows), "workers")
    )
    tasks = (
        expect_names(data["tasks"], "tasks")
        if "tasks" in data
        else numbered_names("T", table_width(rows, "can_do"), "tasks")
    )
    can_do = expect_table(rows, "can_do", workers, tasks, also=(bool,))
    return {"workers": workers, "tasks": tasks, "can_do": can_do}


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
        (len(client_points), len(site_points))
        if rows is None
        else (len(rows), table_width(rows, "distances"))
    )
    clients = (
        expect_names(data["clients"], "clients")
        if "clients" in data
        else numbered_names("C", height, "clients")
    )
    sites = expect_names(data["sites"], "sites") if "sites" in data else numbered_names("S", width, "sites")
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
    values = expect_table(rows, "distances", names, columns, also=(NoneType,))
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
