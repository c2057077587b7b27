"""How a location instance is read from files, and written to them."""

from collections.abc import Iterator, Mapping
from functools import partial
from types import NoneType
from typing import Any

import numpy as np

from boundwalk.solvers.instances.limits import check_distance_table, check_size
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.location.extra_tables import read_location_table
from boundwalk.solvers.location.goal import LocationKeywords, apply_goal
from boundwalk.solvers.location.instance import NEUTRAL, LocationInstance, TableName
from boundwalk.solvers.location.parts import LocationParts
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.files import ExtraTable, Files, Rows, network_counts
from boundwalk.solvers.readwrite.json_values import (
    expect_list,
    expect_names,
    expect_table,
    table_width,
)
from boundwalk.solvers.readwrite.keywords import declarations
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.source import Source
from boundwalk.solvers.readwrite.tables.extra.loading import load_table
from boundwalk.solvers.readwrite.tables.section_cells import section
from boundwalk.solvers.readwrite.takes import Takes
from boundwalk.solvers.wording import count


def _counts(instance: LocationInstance) -> str:
    return network_counts(instance, count(len(instance.facilities), "facility", "facilities"))


def _add_defaults(parts: LocationParts, reading: Reading) -> None:
    check_distance_table(len(parts["network"].vertices), "Facility location")
    if "facilities" not in parts:
        parts["facilities"] = ("F1",)
        reading.note("No facilities are given, so there is one, F1.")
    if "vertex_weights" not in parts:
        check_size("facilities", len(parts["facilities"]))
        parts["vertex_weights"] = np.ones((len(parts["network"].vertices), len(parts["facilities"])))
        reading.note("No links are given, so each facility has the weight 1 to every vertex.")


def _read_json(data: Mapping[str, Any], parts: LocationParts, reading: Reading) -> None:
    if "facilities" in data:
        parts["facilities"] = expect_names(data["facilities"], "facilities")
    for name in NEUTRAL:
        if name not in data:
            continue
        rows = expect_list(data[name], name)
        if "facilities" not in parts:
            parts["facilities"] = numbered_names("F", table_width(rows, name), "facilities")
            reading.note("The facilities have no names, so they are called F1, F2, …")
        labels = parts["facilities"] if name.startswith("facility") else parts["network"].vertices
        no_limit = (NoneType,) if name.endswith("limits") else ()
        parts[name] = expect_table(rows, name, labels, parts["facilities"], also=no_limit)


def _read_sections(sections: Mapping[str, Grid], parts: LocationParts, reading: Reading) -> None:
    for name in NEUTRAL:
        if name in sections:
            read_location_table(name, section(sections, name, 2), parts, reading)


def _write_sections(instance: LocationInstance) -> Iterator[tuple[str, Rows]]:
    for name in instance.tables_to_save:
        yield name, _rows(name, instance)


def _read_table(name: TableName, source: Source, parts: LocationParts, reading: Reading) -> None:
    labels = (*parts["network"].vertices, *parts.get("facilities", ()))
    read_location_table(name, load_table(source, labels, reading), parts, reading)


def _rows(name: TableName, instance: LocationInstance) -> Rows:
    between_facilities = name.startswith("facility")
    yield "facility" if between_facilities else "vertex", *instance.facilities
    labels = instance.facilities if between_facilities else instance.network.vertices
    for label, row in zip(labels, getattr(instance, name).tolist(), strict=True):
        yield label, *map(exact, row)


# Each table's title and meaning. The first is read first, because it names the facilities.
_TABLES: dict[TableName, tuple[str, str]] = {
    "vertex_weights": (
        "Weights w",
        "How much each facility's distance to each vertex counts. Its columns name the facilities.",
    ),
    "facility_weights": ("Weights v", "How much the distance between each two facilities counts."),
    "vertex_limits": ("Limits c", "How far each facility may be from each vertex. A blank is no limit."),
    "facility_limits": ("Limits b", "How far apart each two facilities may be. A blank is no limit."),
}

FILES = Files(
    LocationInstance,
    takes=Takes(network_on_table=True),
    counts=_counts,
    tables={
        name: ExtraTable(title, meaning, partial(_read_table, name), partial(_rows, name))
        for name, (title, meaning) in _TABLES.items()
    },
    keywords=declarations(LocationKeywords),
    apply_goal=apply_goal,
    add_defaults=_add_defaults,
    json_keys=("facilities", *NEUTRAL),
    read_json=_read_json,
    sections=tuple(NEUTRAL),
    read_sections=_read_sections,
    write_sections=_write_sections,
    rows_by_vertex=("vertex_weights", "vertex_limits"),
)
