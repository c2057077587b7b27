"""Writes an instance as a file, as templates for its extra tables, or as a count of what it holds."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator
from functools import partial
from itertools import chain
from typing import Any

from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.instances.table_network import MEASURED, TableNetwork
from boundwalk.solvers.readwrite.cells.formula_guard import guard
from boundwalk.solvers.readwrite.files import ExtraTable, Rows
from boundwalk.solvers.readwrite.graphs.graphml import write_graphml
from boundwalk.solvers.readwrite.parts import parts_of
from boundwalk.solvers.registry import files_of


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
    """Offer an instance as JSON, as CSV and, if its problem takes only a network, as GraphML.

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
    network = parts_of(instance).get("network")
    if files_of(instance.problem).takes.only_network and not isinstance(network, TableNetwork):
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
    tables = files_of(instance.problem).tables
    return {name: partial(_template, table, instance) for name, table in tables.items()}


def _template(table: ExtraTable[Any, Any], instance: Instance) -> bytes:
    return csv_bytes(table.template(instance))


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


def _sections(instance: Instance) -> Iterator[tuple[str, Rows]]:
    data = instance.to_dict()
    yield "boundwalk", [(key, value) for key, value in data.items() if isinstance(value, str | int | float)]
    if "can_do" in data:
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
    files = files_of(instance.problem)
    yield from files.write_sections(instance)
    for name, kind in files.plain_fields.items():
        if kind == "names" and name in data:
            yield name, [["name"], *zip(data[name])]


def counts(instance: Instance) -> str:
    """Describe an instance's size in words.

    Args:
        instance: An instance of any problem.

    Returns:
        The numbers of vertices, edges, and facilities or terminals; of workers, tasks and skills; or of
        clients and sites.

    Example:
        >>> counts(from_dict({"edges": [{"u": "A", "v": "B", "weight": 4}]}, "design"))
        '2 vertices, 1 edge and 2 terminals'
    """
    return files_of(instance.problem).counts(instance)
