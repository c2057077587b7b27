"""Boundwalk's JSON format, read strictly."""

import json
import re
from collections import Counter
from difflib import get_close_matches
from typing import Any

import numpy as np

from ..errors import InputError
from ..instance import FORMAT, Instance
from ..limits import LARGEST_NUMBER, check_size
from ..location.instance import NEUTRAL
from ..network import Network
from ..validation import RANGE_REMEDY
from ..wording import listing
from .build_instance import assemble, check_problem, numbered
from .coordinates import default_weights
from .report import Parts, Reading, shown

_NETWORK_KEYS = ("vertices", "edges", "facilities", *NEUTRAL, "requirements", "rule")
_SKILLS_KEYS = ("workers", "tasks", "can_do", "capacity")
_COMMON_KEYS = ("format", "problem", "title", "description")
_SURROGATE = re.compile("[\ud800-\udfff]")


def from_dict(data: Any, problem: str | None = None) -> Instance:
    """Build an instance from the JSON format. Without `problem`, the data must name its own."""
    if problem is None:
        if "problem" not in mapping(data, "The instance"):
            raise InputError(
                'The instance names no problem. Add "problem": "location", "design" or "assignment".'
            )
        check_format(data)
        problem = data["problem"]
    reading = Reading(check_problem(problem))
    return assemble(read_document(data, reading), reading)


def parse_json(text: str, first_line: int = 1) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_without_repeats)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON breaks at line {error.lineno + first_line - 1}, column {error.colno} ({error.msg}). "
            "Mend it there: JSON needs straight double quotes, and allows no comments or trailing commas."
        ) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(
            "The JSON is nested too deeply, or holds an endless number. Check the file."
        ) from None


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(f"The key {shown(key)} occurs twice in one JSON object. Keep one of them.")
    return found


def check_format(data: dict[str, Any]) -> None:
    version = data.get("format", FORMAT)
    if type(version) in (int, float) and version > FORMAT:
        raise InputError(
            f"The file has format {shown(version)}, newer than this Boundwalk's {FORMAT}. Update Boundwalk."
        )
    if version != FORMAT or version is True:
        raise InputError(f'The format is {shown(version)}. Write "format": {FORMAT}.')


def read_document(data: Any, reading: Reading) -> Parts:
    check_format(mapping(data, "The instance"))
    if check_problem(data.get("problem", reading.problem)) != reading.problem:
        reading.note(f"The file is for the {data['problem']} problem, so only its network is used.")
    skills = "can_do" in data or (
        data.get("problem", reading.problem) == "assignment" and "edges" not in data
    )
    _tell_unknown(set(data), (*_COMMON_KEYS, *(_SKILLS_KEYS if skills else _NETWORK_KEYS)), "", reading)
    given = {key: value for key, value in data.items() if value is not None}
    parts: Parts = {
        key: text(given[key], f"The {key}") for key in ("title", "description", "rule") if key in given
    }
    return parts | (_skills(given) if skills else _network_parts(given, reading))


def _tell_unknown(keys: set[Any], known: tuple[str, ...], where: str, reading: Reading) -> None:
    def described(key: str) -> str:
        close = get_close_matches(key[:40].lower(), known, 1, 0.75)
        return shown(key) + (f" (did you mean {close[0]!r}?)" if close else "")

    if unknown := sorted(map(str, keys - set(known))):
        reading.note(f"Unknown keys{where} are left out: {listing(map(described, unknown[:99]))}.")


def _network_parts(data: dict[str, Any], reading: Reading) -> Parts:
    parts: Parts = {"network": _network(data, reading)}
    if "facilities" in data:
        parts["facilities"] = _names(data["facilities"], "facilities")
    for key in (key for key in NEUTRAL if key in data):
        rows = sequence(data[key], key)
        if "facilities" not in parts:
            parts["facilities"] = numbered("F", _width(rows, key), "facilities")
            reading.note("The facilities have no names, so they are called F1, F2, …")
        names = parts["facilities"] if key.startswith("facility") else parts["network"].vertices
        parts[key] = _table(rows, key, names, parts["facilities"])
    if "requirements" in data:
        needs = mapping(data["requirements"], "requirements")
        parts["requirements"] = {
            name(key, "A terminal"): number(r, f"The requirement of {shown(key)}") for key, r in needs.items()
        }
    return parts


def _network(data: dict[str, Any], reading: Reading) -> Network:
    if "edges" not in data:
        raise InputError(
            'The instance has no "edges". Add a list such as [{"u": "A", "v": "B", "weight": 2}].'
        )
    edges = _records(data["edges"], "edges", ("u", "v", "weight"), reading)
    pairs = [
        (name(edge.get("u"), f'"u" of edge {at}'), name(edge.get("v"), f'"v" of edge {at}'))
        for at, edge in enumerate(edges, start=1)
    ]
    if "vertices" not in data:
        reading.note("No vertices are listed, so they are the ends of the edges.")
    listed = sequence(
        data.get("vertices", list(dict.fromkeys(end for pair in pairs for end in pair))), "vertices"
    )
    objects = [vertex if isinstance(vertex, dict) else {"id": vertex} for vertex in listed]
    names, positions = [], {}
    for at, vertex in enumerate(_records(objects, "vertices", ("id", "x", "y"), reading), start=1):
        names.append(name(vertex.get("id"), f'"id" of vertex {at}'))
        if vertex.get("x") is not None or vertex.get("y") is not None:
            x, y = (number(vertex.get(axis), f'"{axis}" of vertex {shown(names[-1])}') for axis in "xy")
            positions[names[-1]] = (x, y)
    if edges and all(edge.keys() == {"u", "v"} for edge in edges):
        bare = Network.from_edges(names, ((u, v, 1) for u, v in pairs), positions)
        weights = default_weights(bare.ends, bare.positions, reading).tolist()
    else:
        weights = [number(edge.get("weight"), f'"weight" of edge {at}') for at, edge in enumerate(edges, 1)]
    return Network.from_edges(names, ((u, v, w) for (u, v), w in zip(pairs, weights, strict=True)), positions)


def _records(value: Any, what: str, keys: tuple[str, ...], reading: Reading) -> list[dict[str, Any]]:
    records = sequence(value, what)
    check_size(what, len(records))
    for at, record in enumerate(records, start=1):
        if not isinstance(record, dict):
            raise InputError(
                f"Item {at} of the {what} is {shown(record)}. Use an object with {listing(keys)}."
            )
    _tell_unknown(set().union(*records), keys, f" in the {what}", reading)
    return records


def _skills(data: dict[str, Any]) -> Parts:
    if "can_do" not in data:
        raise InputError('The instance has no "can_do". Add it, with a row of 0s and 1s for each worker.')
    rows = sequence(data["can_do"], "can_do")
    workers = _names(data["workers"], "workers") if "workers" in data else numbered("W", len(rows), "workers")
    tasks = (
        _names(data["tasks"], "tasks") if "tasks" in data else numbered("T", _width(rows, "can_do"), "tasks")
    )
    parts = {"workers": workers, "tasks": tasks, "can_do": _table(rows, "can_do", workers, tasks)}
    if "capacity" in data:
        capacity = sequence(data["capacity"], "capacity")
        if len(capacity) != len(workers):
            raise InputError(
                f"capacity has {len(capacity)} numbers. Give one for each of {len(workers)} workers."
            )
        return parts | {
            "capacity": [
                number(d, f"The capacity of {shown(w)}") for w, d in zip(workers, capacity, strict=True)
            ]
        }
    return parts


def _width(rows: list[Any], key: str) -> int:
    return len(sequence(rows[0], f"Row 1 of {key}")) if rows else 0


def _table(rows: list[Any], key: str, names: tuple[str, ...], columns: tuple[str, ...]) -> np.ndarray:
    check_size("table cells", len(names) * len(columns))
    if len(rows) != len(names):
        raise InputError(f"{key} has {len(rows)} rows. Give it {len(names)}: one each for {listing(names)}.")
    allowed: set[type] = {int, float}
    allowed |= {bool} if key == "can_do" else {type(None)} if key.endswith("limits") else set()
    for label, row in zip(names, rows, strict=True):
        if len(sequence(row, f"In {key}, row {shown(label)}")) != len(columns):
            raise InputError(f"In {key}, row {shown(label)} has {len(row)} values. Give it {len(columns)}.")
        if not set(map(type, row)) <= allowed or any(value != value for value in row):
            for column, value in zip(columns, row, strict=True):
                if type(value) not in allowed or value != value:
                    number(value, f"In {key}, row {shown(label)}, column {shown(column)}")
    try:
        return np.array(rows, dtype=float).reshape(len(names), len(columns))
    except OverflowError:
        raise InputError(f"{key} holds a number that is too large. {RANGE_REMEDY}") from None


def _names(value: Any, what: str) -> tuple[str, ...]:
    items = sequence(value, what)
    check_size(what, len(items))
    return tuple(name(item, f"Name {at} of the {what}") for at, item in enumerate(items, start=1))


def mapping(value: Any, place: str) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise InputError(f"{place} is {shown(value)}. Make it a JSON object, in braces.")
    return value


def sequence(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list | tuple):
        raise InputError(f"{place} is {shown(value)}. Make it a list, in square brackets.")
    return list(value)


def text(value: Any, place: str) -> str:
    if not isinstance(value, str) or (not value.isascii() and _SURROGATE.search(value)):
        raise InputError(f"{place} is {_told(value)}. Make it text, in double quotes.")
    return value


def name(value: Any, place: str) -> str:
    return str(value) if type(value) is int and abs(value) < 1e30 else text(value, place)


def number(value: Any, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | np.integer | np.floating):
        raise InputError(f"{place} is {_told(value)}. Make it a number, without quotes.")
    if not -LARGEST_NUMBER <= value <= LARGEST_NUMBER:
        raise InputError(f"{place} is {shown(value)}. {RANGE_REMEDY}")
    return float(value)


def _told(value: Any) -> str:
    return "missing" if value is None else shown(value)
