"""Reads the CSV that Boundwalk writes: an instance's tables one below another, each under a [heading]."""

import re
from dataclasses import replace

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.network import Network, exact
from boundwalk.solvers.instances.table_network import MEASURED, TableNetwork
from boundwalk.solvers.readwrite.all_pairs import square_table
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import coordinates, non_negative_numbers, numbers
from boundwalk.solvers.readwrite.files import AnyFiles, all_files, owner_of_file, readers_of
from boundwalk.solvers.readwrite.json_values import check_format
from boundwalk.solvers.readwrite.overrides import Overrides
from boundwalk.solvers.readwrite.parts import Parts, with_plain_fields
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.section_cells import is_geographic, read_distances, section
from boundwalk.solvers.readwrite.tables.skills.marks import read_marks
from boundwalk.solvers.wording import listing, quote

_SHARED_SETTINGS = ("format", "problem", "map_latitude", "distances", "geographic")


def has_sections(grid: Grid) -> bool:
    return "[boundwalk]" in grid.raw_texts and any(
        f"[{name}]" in grid.raw_texts for name in ("vertices", "can_do", *_sections_of_trips())
    )


def read_sections(grid: Grid, reading: Reading) -> Parts:
    """Read the network or the marks, and the plain fields. A problem reads its other sections itself."""
    sections = _split(grid)
    settings = _settings(section(sections, "boundwalk", 2))
    owner = owner_of_file(settings.get("problem", reading.problem), reading)
    readers = readers_of([*settings, *sections], owner, all_files())
    known = {*_SHARED_SETTINGS, *(name for files in readers for name in files.plain_fields)}
    if unknown := [quote(key) for key in settings if key not in known]:
        reading.note(f"Unknown settings are left out: {listing(unknown)}.")
    # Every table in this format has labels on both sides. Only the decimal mark can vary: a spreadsheet
    # that saves with semicolons uses decimal commas.
    hints: Overrides = {"decimal": "comma" if grid.separator == "semicolon" else "point", **reading.hints}
    inner = replace(reading, overrides=reading.overrides | {"labels": "both"}, hints=hints, guesses={})
    parts = _network_or_marks(sections, inner)
    plain: dict[str, object] = {}
    for files in readers:
        _check_sections_belong(files, sections, parts)
        files.read_sections(sections, parts, inner)
        plain |= _plain_fields(files, sections, inner)
    reading.choose("decimal", inner.guesses.get("decimal", "point"))
    return with_plain_fields(parts, plain)


def _sections_of_trips() -> list[str]:
    return [name for files in all_files() if files.takes.trips for name in files.sections]


def _known_sections() -> list[str]:
    names = ["boundwalk", "vertices", "edges", "can_do"]
    for files in all_files():
        names += files.sections
        names += [name for name, kind in files.plain_fields.items() if kind == "names"]
    return list(dict.fromkeys([*names, "distances"]))


def _network_or_marks(sections: dict[str, Grid], reading: Reading) -> Parts:
    """Return nothing for a table of trips, whose labels are in the sections of its problem."""
    if "can_do" in sections:
        table = section(sections, "can_do", 1)
        return {
            "workers": tuple(table[1:, :1].labels("worker")),
            "tasks": tuple(table[:1, 1:].labels("task")),
            "can_do": read_marks(table[1:, 1:], reading),
        }
    if sections.keys() & _sections_of_trips():
        return {"network": _network(sections, reading)} if "vertices" in sections else {}
    has_distances = "distances" in sections or MEASURED in sections["boundwalk"].column(1)
    if has_distances and "edges" not in sections:
        return {"network": _table_network(sections, reading)}
    if "distances" in sections:
        raise InputError("The sheet has both [edges] and [distances]. Keep one of them.")
    return {"network": _network(sections, reading)}


def _check_sections_belong(files: AnyFiles, sections: dict[str, Grid], parts: Parts) -> None:
    """Refuse a section that adds to marks or to a network, if the sheet has none."""
    needed = "can_do" if files.takes.marks else "network"
    if files.takes.trips or needed in parts:
        return
    for name in files.sections:
        if name in sections:
            raise InputError(f"The section [{name}] does not belong with the others. Remove it.")


def _plain_fields(files: AnyFiles, sections: dict[str, Grid], reading: Reading) -> dict[str, object]:
    """A text or a number is a setting, and a list of names is a section with a header."""
    settings = sections["boundwalk"]
    rows = {name: row for row, name in enumerate(settings[:, :1].labels("setting"))}
    plain: dict[str, object] = {}
    for name, kind in files.plain_fields.items():
        if kind == "names" and name in sections:
            _check_header(section(sections, name, 1), ["name"])
            plain[name] = tuple(sections[name][1:, :1].labels("name"))
        elif kind == "text" and name in rows:
            plain[name] = settings.text(rows[name], 1)
        elif kind == "number" and name in rows:
            plain[name] = exact(float(non_negative_numbers(settings[[rows[name]], 1:], reading)[0, 0]))
    return plain


def _split(grid: Grid) -> dict[str, Grid]:
    is_heading = np.array([bool(re.fullmatch(r"\[\w+\]", cell)) for cell in grid.raw_texts])
    starts = np.flatnonzero(is_heading[grid.codes[:, 0]] & (grid.filled.sum(axis=1) == 1)).tolist()
    sections, known = {}, _known_sections()
    for start, end in zip(starts, [*starts[1:], grid.height], strict=False):
        name = grid.text(start, 0)[1:-1]
        if name not in known or name in sections:
            raise InputError(
                f"Row {grid.rows[start]} opens an unknown or repeated section, {quote(name)}. "
                f"Use each of {listing(known, 20)} at most once."
            )
        sections[name] = grid[start + 1 : end, :].compact()
    return sections


def _settings(grid: Grid) -> dict[str, str]:
    _reject_surplus_columns(grid, 2)
    settings = dict(zip(grid[:, :1].labels("setting"), grid.column(1), strict=True))
    version = settings.get("format", "1")
    check_format({"format": int(version) if re.fullmatch(r"\d{1,9}", version) else version})
    return settings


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
    names, points = _vertices(section(sections, "vertices", 1), reading)
    values = read_distances(sections, names, names, "the [vertices]", reading)
    return TableNetwork.of(square_table(names, values, points, is_geographic(sections["boundwalk"])))


def _network(sections: dict[str, Grid], reading: Reading) -> Network:
    vertices, edges = section(sections, "vertices", 1), section(sections, "edges", 3)
    names, positions = _vertices(vertices, reading)
    _check_header(edges, ["u", "v", "weight"])
    index = {name: position for position, name in enumerate(names)}
    ends = np.array([index.get(word, -1) for word in edges.texts])[edges.codes[1:, :2]]
    edges[1:, :2].reject_cells(
        ends < 0, "That is not in the section [vertices]. Add it there, or correct the name."
    )
    network = Network(names, ends, non_negative_numbers(edges[1:, 2:], reading), positions)
    return replace(network, map_latitude=_map_latitude(sections["boundwalk"], reading))
