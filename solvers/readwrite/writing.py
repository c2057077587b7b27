"""Instances, templates and other tables as files."""

import csv
import io
import json
import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from functools import partial
from typing import Any

from ..instance import Instance
from ..network import exact
from .build_instance import TABLES, parts_of
from .cells.formula_guard import guard
from .graphs.graphml import write_graphml

Rows = Iterator[Sequence[Any]]


def csv_bytes(rows: Iterable[Iterable[Any]]) -> bytes:
    """Return a CSV file that Excel opens as UTF-8, and in which no text becomes a formula."""
    return _csv_text(rows).encode("utf-8-sig")


def _csv_text(rows: Iterable[Iterable[Any]]) -> str:
    file = io.StringIO()
    csv.writer(file).writerows(
        [guard(cell) if isinstance(cell, str) else cell for cell in row] for row in rows
    )
    return file.getvalue()


def downloads(instance: Instance) -> dict[str, Callable[[], bytes]]:
    """Return file names and their lazy contents. Each file reads back as the whole instance."""
    stem = "-".join(re.findall(r"\w+", instance.title.lower()))[:60] or instance.problem
    writers = {"json": write_json, "csv": write_sheet}
    if instance.problem != "assignment":
        writers["graphml"] = write_graphml
    return {f"{stem}.{extension}": partial(write, instance) for extension, write in writers.items()}


def templates(instance: Instance) -> dict[str, Callable[[], bytes]]:
    """Return a lazy CSV file for each further table, filled in with the instance's labels and values."""
    return {name: partial(_template, instance, name) for name in TABLES[instance.problem]}


def _template(instance: Instance, name: str) -> bytes:
    return csv_bytes(_table(instance, name))


def write_json(instance: Instance) -> bytes:
    """Return the JSON format, with a line for each vertex, edge and row of a table."""
    compact = json.JSONEncoder(ensure_ascii=False).encode

    def laid_out(value: Any) -> str:
        if isinstance(value, list) and value and isinstance(value[0], list | dict):
            return "[\n    " + ",\n    ".join(map(compact, value)) + "\n  ]"
        return compact(value)

    entries = (f'  "{key}": {laid_out(value)}' for key, value in instance.to_dict().items())
    return ("{\n" + ",\n".join(entries) + "\n}\n").encode()


def write_sheet(instance: Instance) -> bytes:
    """Return one CSV sheet with the instance's tables one below the other, each under a [heading]."""
    sections = (f"[{name}]\r\n{_csv_text(rows)}" for name, rows in _sections(instance))
    return "\r\n".join(sections).encode("utf-8-sig")


def _sections(instance: Instance) -> Iterator[tuple[str, Iterable[Sequence[Any]]]]:
    data = instance.to_dict()
    yield "boundwalk", [(key, value) for key, value in data.items() if isinstance(value, str | int)]
    if instance.problem == "assignment":
        rows = ([worker, *row] for worker, row in zip(data["workers"], data["can_do"], strict=True))
        yield "can_do", [["worker", *data["tasks"]], *rows]
    else:
        yield "vertices", [("id", "x", "y"), *([*vertex.values()] for vertex in data["vertices"])]
        yield "edges", [("u", "v", "weight"), *([*edge.values()] for edge in data["edges"])]
    for name in TABLES[instance.problem]:
        if name == "requirements":
            yield name, [("vertex", "requirement"), *data[name].items()]
        elif name in data:
            yield name, _table(instance, name)


def _table(instance: Instance, name: str) -> Rows:
    parts = parts_of(instance)
    if name == "capacity":
        yield "worker", "capacity"
        yield from zip(parts["workers"], parts[name].tolist(), strict=True)
    elif name == "requirements":
        yield "vertex", "requirement"
        yield from ((vertex, parts[name].get(vertex)) for vertex in parts["network"].vertices)
    else:
        mutual = name.startswith("facility")
        yield "facility" if mutual else "vertex", *parts["facilities"]
        labels = parts["facilities"] if mutual else parts["network"].vertices
        for label, row in zip(labels, parts[name].tolist(), strict=True):
            yield label, *map(exact, row)
