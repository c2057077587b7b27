"""Reads the CSV that Boundwalk writes: an instance's tables one below another, each under a [heading]."""

import re
from dataclasses import replace

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import MEASURED, TableNetwork
from boundwalk.solvers.readwrite.all_pairs import square_table
from boundwalk.solvers.readwrite.build_instance import check_problem
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import coordinates, non_negative_numbers, numbers
from boundwalk.solvers.readwrite.json_format import check_format
from boundwalk.solvers.readwrite.overrides import Overrides
from boundwalk.solvers.readwrite.parts import LOCATION_TABLES, TEXT_FIELDS, ExtraTable, Parts
from boundwalk.solvers.readwrite.report import Reading, quote
from boundwalk.solvers.readwrite.tables.center_sections import (
    CENTER_SECTIONS,
    CENTER_SETTINGS,
    is_geographic,
    read_center_sections,
    read_distances,
)
from boundwalk.solvers.readwrite.tables.extra.dispatch import read_extra_table
from boundwalk.solvers.readwrite.tables.skills.marks import read_marks
from boundwalk.solvers.wording import listing

_TABLES: tuple[ExtraTable, ...] = (*LOCATION_TABLES, "requirements", "capacity")
_SECTIONS = ("boundwalk", "vertices", "edges", "can_do", *_TABLES, *CENTER_SECTIONS)


def has_sections(grid: Grid) -> bool:
    return "[boundwalk]" in grid.raw_texts and any(
        f"[{name}]" in grid.raw_texts for name in ("vertices", "can_do", "clients")
    )


def read_sections(grid: Grid, reading: Reading) -> Parts:
    sections = _split(grid)
    parts = _settings(_section(sections, "boundwalk", 2), reading)
    # Every table in this format has labels on both sides. Only the decimal mark can vary: a spreadsheet
    # that saves with semicolons uses decimal commas.
    hints: Overrides = {"decimal": "comma" if grid.separator == "semicolon" else "point", **reading.hints}
    inner = replace(reading, overrides=reading.overrides | {"labels": "both"}, hints=hints, guesses={})
    has_distances = "distances" in sections or MEASURED in sections["boundwalk"].column(1)
    is_on_table = has_distances and not sections.keys() & {"edges", "clients", "sites"}
    if "can_do" in sections:
        table = _section(sections, "can_do", 1)
        parts["workers"] = tuple(table[1:, :1].labels("worker"))
        parts["tasks"] = tuple(table[:1, 1:].labels("task"))
        parts["can_do"] = read_marks(table[1:, 1:], inner)
    elif is_on_table:
        parts["network"] = _table_network(sections, inner)
    elif "vertices" in sections or "clients" not in sections:
        parts["network"] = _network(_section(sections, "vertices", 1), _section(sections, "edges", 3), inner)
        parts["network"] = replace(parts["network"], map_latitude=_map_latitude(sections["boundwalk"], inner))
    if sections.keys() & CENTER_SECTIONS and not is_on_table:
        parts |= read_center_sections(sections, inner)
    for name in (name for name in _TABLES if name in sections):
        if ("can_do" if name == "capacity" else "network") not in parts:
            raise InputError(f"The section [{name}] does not belong with the others. Remove it.")
        read_extra_table(name, _section(sections, name, 2), parts, inner)
    reading.choose("decimal", inner.guesses.get("decimal", "point"))
    return parts


def _split(grid: Grid) -> dict[str, Grid]:
    is_heading = np.array([bool(re.fullmatch(r"\[\w+\]", cell)) for cell in grid.raw_texts])
    starts = np.flatnonzero(is_heading[grid.codes[:, 0]] & (grid.filled.sum(axis=1) == 1)).tolist()
    sections = {}
    for start, end in zip(starts, [*starts[1:], grid.height], strict=False):
        name = grid.text(start, 0)[1:-1]
        if name not in _SECTIONS or name in sections:
            raise InputError(
                f"Row {grid.rows[start]} opens an unknown or repeated section, {quote(name)}. "
                f"Use each of {listing(_SECTIONS, 20)} at most once."
            )
        sections[name] = grid[start + 1 : end, :].compact()
    return sections


def _section(sections: dict[str, Grid], name: str, width: int) -> Grid:
    """Return the section `name`, which must be there and have at least `width` columns."""
    if name not in sections or sections[name].width < width:
        raise InputError(
            f"The section [{name}] is missing or lacks a column. Check that the file is complete."
        )
    return sections[name]


def _settings(grid: Grid, reading: Reading) -> Parts:
    _reject_surplus_columns(grid, 2)
    settings = dict(zip(grid[:, :1].labels("setting"), grid.column(1), strict=True))
    version = settings.pop("format", "1")
    check_format({"format": int(version) if re.fullmatch(r"\d{1,9}", version) else version})
    if (problem := check_problem(settings.pop("problem", reading.problem))) != reading.problem:
        reading.note(f"The file is for the {problem} problem, so only its network is used.")
    if unknown := [
        quote(key)
        for key in settings
        if key not in (*TEXT_FIELDS, "map_latitude", "distances", *CENTER_SETTINGS)
    ]:
        reading.note(f"Unknown settings are left out: {listing(unknown)}.")
    parts: Parts = {}
    for key in TEXT_FIELDS:
        if key in settings:
            parts[key] = settings[key]
    return parts


def _map_latitude(settings: Grid, reading: Reading) -> float | None:
    if "map_latitude" not in settings.column(0):
        return None
    cell = settings[[settings.column(0).index("map_latitude")], 1:]
    cell.reject_cells(~cell.numeric, "Use a latitude in degrees.")
    return float(numbers(cell, reading)[0, 0])


def _reject_surplus_columns(grid: Grid, width: int) -> None:
    grid[:, width:].reject_cells(
        grid[:, width:].filled, "It is one cell too many. Put text with a separator in quotes."
    )


def _check_header(table: Grid, header: list[str]) -> None:
    _reject_surplus_columns(table, 3)
    if [word.lower() for word in table.row(0)] not in (header, ["id"]):
        raise InputError(f"Row {table.rows[0]} is not its section's header. Make it {', '.join(header)}.")


def _vertices(vertices: Grid, reading: Reading) -> tuple[tuple[str, ...], np.ndarray]:
    _check_header(vertices, ["id", "x", "y"])
    names = tuple(vertices[1:, :1].labels("vertex"))
    if vertices.width == 1:
        return names, np.full((len(names), 2), np.nan)
    return names, coordinates(vertices[1:, 1:], reading)


def _table_network(sections: dict[str, Grid], reading: Reading) -> TableNetwork:
    names, points = _vertices(_section(sections, "vertices", 1), reading)
    values = read_distances(sections, names, names, "the [vertices]", reading)
    return TableNetwork.of(square_table(names, values, points, is_geographic(sections["boundwalk"])))


def _network(vertices: Grid, edges: Grid, reading: Reading) -> Network:
    names, positions = _vertices(vertices, reading)
    _check_header(edges, ["u", "v", "weight"])
    index = {name: position for position, name in enumerate(names)}
    ends = np.array([index.get(word, -1) for word in edges.texts])[edges.codes[1:, :2]]
    edges[1:, :2].reject_cells(
        ends < 0, "That is not in the section [vertices]. Add it there, or correct the name."
    )
    return Network(names, ends, non_negative_numbers(edges[1:, 2:], reading), positions)
