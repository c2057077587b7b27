"""Writes instances, templates for extra tables, and other tables as files."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from itertools import chain

from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.instances.table_network import MEASURED, TableNetwork
from boundwalk.solvers.readwrite.build_instance import TABLES
from boundwalk.solvers.readwrite.cells.formula_guard import guard
from boundwalk.solvers.readwrite.graphs.graphml import write_graphml
from boundwalk.solvers.readwrite.parts import ExtraTable, parts_of
from boundwalk.solvers.readwrite.tables.center_sections import center_sections

Rows = Iterator[Sequence[object]]


def csv_bytes(rows: Iterable[Iterable[object]]) -> bytes:
    """Write rows as a CSV file that Excel opens as UTF-8, and in which no text becomes a formula.

    Args:
        rows: The rows of cells. None gives an empty cell.

    Returns:
        The file's bytes, starting with a byte-order mark.

    Example:
        >>> csv_bytes([["name", "cost"], ["=1+1", 2]]).decode("utf-8-sig").splitlines()
        ['name,cost', "'=1+1,2"]
    """
    return _csv_text(rows).encode("utf-8-sig")


def _csv_text(rows: Iterable[Iterable[object]]) -> str:
    file = io.StringIO()
    csv.writer(file).writerows(
        [guard(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return file.getvalue()


def downloads(instance: Instance) -> dict[str, Callable[[], bytes]]:
    """Offer an instance as JSON, as CSV and, for location and design with listed edges, as GraphML.

    Args:
        instance: The instance to write. Its title gives the files' names.

    Returns:
        For each file name, a function that returns the file's bytes. Each file holds the whole instance.

    Example:
        >>> list(downloads(from_dict({"title": "One road", "edges": [{"u": "A", "v": "B"}]}, "design")))
        ['one-road.json', 'one-road.csv', 'one-road.graphml']
    """
    stem = "-".join(re.findall(r"\w+", instance.title.lower()))[:60] or instance.problem
    writers = {"json": write_json, "csv": write_sheet}
    if instance.problem in ("location", "design") and not isinstance(
        parts_of(instance)["network"], TableNetwork
    ):
        writers["graphml"] = write_graphml
    return {f"{stem}.{extension}": partial(write, instance) for extension, write in writers.items()}


def templates(instance: Instance) -> dict[str, Callable[[], bytes]]:
    """Offer a CSV file for each of an instance's extra tables, to be edited and read back.

    Args:
        instance: The instance whose labels and values fill the tables.

    Returns:
        For each table's name, a function that returns the file's bytes.

    Example:
        >>> road = from_dict({"edges": [{"u": "A", "v": "B"}]}, "design")
        >>> templates(road)["requirements"]().decode("utf-8-sig").splitlines()
        ['vertex,requirement', 'A,1', 'B,1']
    """
    return {name: partial(_template, instance, name) for name in TABLES[instance.problem]}


def _template(instance: Instance, name: ExtraTable) -> bytes:
    return csv_bytes(_table(instance, name))


def write_json(instance: Instance) -> bytes:
    """Write an instance in Boundwalk's JSON format.

    Args:
        instance: The instance to write.

    Returns:
        UTF-8 bytes, with a line for each vertex, each edge and each row of a table.

    Example:
        >>> grid = read("sample_instances/design/island-grid.json", "design")
        >>> from_dict(json.loads(write_json(grid))).to_dict() == grid.to_dict()
        True
    """
    compact = json.JSONEncoder(ensure_ascii=False).encode

    def format_value(value: object) -> str:
        if isinstance(value, list) and value and isinstance(value[0], list | dict):
            return "[\n    " + ",\n    ".join(map(compact, value)) + "\n  ]"
        return compact(value)

    entries = (f'  "{key}": {format_value(value)}' for key, value in instance.to_dict().items())
    return ("{\n" + ",\n".join(entries) + "\n}\n").encode()


def write_sheet(instance: Instance) -> bytes:
    """Return one CSV sheet with the instance's tables one below the other, each under a [heading]."""
    sections = (f"[{name}]\r\n{_csv_text(rows)}" for name, rows in _sections(instance))
    return "\r\n".join(sections).encode("utf-8-sig")


def _sections(instance: Instance) -> Iterator[tuple[str, Iterable[Sequence[object]]]]:
    data = instance.to_dict()
    yield "boundwalk", [(key, value) for key, value in data.items() if isinstance(value, str | int | float)]
    if instance.problem == "assignment":
        rows = ([worker, *row] for worker, row in zip(data["workers"], data["can_do"], strict=True))
        yield "can_do", [["worker", *data["tasks"]], *rows]
    elif "vertices" in data:
        yield "vertices", [("id", "x", "y"), *([*vertex.values()] for vertex in data["vertices"])]
        if "edges" in data:
            yield "edges", [("u", "v", "weight"), *([*edge.values()] for edge in data["edges"])]
        elif data["distances"] != MEASURED:
            names = [vertex["id"] for vertex in data["vertices"]]
            rows = ([name, *row] for name, row in zip(names, data["distances"], strict=True))
            yield "distances", chain([["vertex", *names]], rows)
    if isinstance(instance, CenterInstance):
        yield from center_sections(instance)
    for name in TABLES[instance.problem]:
        if name == "requirements":
            yield name, [("vertex", "requirement"), *data[name].items()]
        elif name in data and name != "weights":
            yield name, _table(instance, name)


def _table(instance: Instance, name: ExtraTable) -> Rows:
    """Yield the rows of an extra table, header first."""
    parts = parts_of(instance)
    if name == "capacity":
        yield "worker", "capacity"
        yield from zip(parts["workers"], parts[name].tolist(), strict=True)
    elif name == "weights":
        yield "client", "weight"
        yield from zip(parts["clients"], map(exact, parts[name].tolist()), strict=True)
    elif name == "requirements":
        yield "vertex", "requirement"
        yield from ((vertex, parts[name].get(vertex)) for vertex in parts["network"].vertices)
    else:
        between_facilities = name.startswith("facility")
        yield "facility" if between_facilities else "vertex", *parts["facilities"]
        labels = parts["facilities"] if between_facilities else parts["network"].vertices
        for label, row in zip(labels, parts[name].tolist(), strict=True):
            yield label, *map(exact, row)
