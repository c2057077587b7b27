"""Boundwalk's own sheet: a whole instance as tables one below the other, each under a [heading]."""

import re
from dataclasses import replace

import numpy as np

from ...errors import InputError
from ...location.instance import NEUTRAL
from ...network import Network
from ...wording import listing
from ..build_instance import check_problem
from ..cells.decimals import amounts, coordinates
from ..cells.grid import Grid
from ..json_format import check_format
from ..report import Parts, Reading, shown
from .extra.named_numbers import read_further
from .skills.marks import ticks

_TABLES = (*NEUTRAL, "requirements", "capacity")
_SECTIONS = ("boundwalk", "vertices", "edges", "can_do", *_TABLES)
_TEXTS = ("title", "description", "rule")


def has_sections(grid: Grid) -> bool:
    return "[boundwalk]" in grid.typed and any(f"[{name}]" in grid.typed for name in ("vertices", "can_do"))


def read_sections(grid: Grid, reading: Reading) -> Parts:
    sections = _split(grid)
    parts = _settings(_section(sections, "boundwalk", 2), reading)
    # The sheet's own form leaves nothing to guess but the decimal mark, which goes with its separator.
    hints = {"decimal": "comma" if grid.separator == "semicolon" else "point"} | reading.hints
    inner = replace(reading, overrides=reading.overrides | {"labels": "both"}, hints=hints, guesses={})
    if "can_do" in sections:
        table = _section(sections, "can_do", 1)
        parts["workers"], parts["tasks"] = table[1:, :1].labels("worker"), table[:1, 1:].labels("task")
        parts["can_do"] = ticks(table[1:, 1:], inner)
    else:
        parts["network"] = _network(_section(sections, "vertices", 1), _section(sections, "edges", 3), inner)
    for name in (name for name in _TABLES if name in sections):
        if (name == "capacity") != ("can_do" in sections):
            raise InputError(f"The section [{name}] does not belong with the others. Remove it.")
        read_further(name, _section(sections, name, 2), parts, inner)
    reading.choose("decimal", inner.guesses.get("decimal", "point"))
    return parts


def _split(grid: Grid) -> dict[str, Grid]:
    is_heading = np.array([bool(re.fullmatch(r"\[\w+\]", cell)) for cell in grid.typed])
    starts = np.flatnonzero(is_heading[grid.codes[:, 0]] & (grid.filled.sum(axis=1) == 1)).tolist()
    sections = {}
    for start, end in zip(starts, [*starts[1:], grid.height], strict=False):
        name = grid.word(start, 0)[1:-1]
        if name not in _SECTIONS or name in sections:
            raise InputError(
                f"Row {grid.rows[start]} opens an unknown or repeated section, {shown(name)}. "
                f"Use each of {listing(_SECTIONS, 20)} at most once."
            )
        sections[name] = grid[start + 1 : end, :].compact()
    return sections


def _section(sections: dict[str, Grid], name: str, width: int) -> Grid:
    if name not in sections or sections[name].width < width:
        raise InputError(f"The section [{name}] is missing or lacks a column. Check that the file is whole.")
    return sections[name]


def _settings(grid: Grid, reading: Reading) -> Parts:
    _refuse_beyond(grid, 2)
    settings = dict(zip(grid[:, :1].labels("setting"), grid.column(1), strict=True))
    version = settings.pop("format", "1")
    check_format({"format": int(version) if re.fullmatch(r"\d{1,9}", version) else version})
    if (problem := check_problem(settings.pop("problem", reading.problem))) != reading.problem:
        reading.note(f"The file is for the {problem} problem, so only its network is used.")
    if unknown := [shown(key) for key in settings if key not in _TEXTS]:
        reading.note(f"Unknown settings are left out: {listing(unknown)}.")
    return {key: value for key, value in settings.items() if key in _TEXTS}


def _refuse_beyond(grid: Grid, width: int) -> None:
    grid[:, width:].refuse(
        grid[:, width:].filled, "It is one cell too many. Put text with a separator in quotes."
    )


def _network(vertices: Grid, edges: Grid, reading: Reading) -> Network:
    for table, header in ((vertices, ["id", "x", "y"]), (edges, ["u", "v", "weight"])):
        _refuse_beyond(table, 3)
        if [word.lower() for word in table.row(0)] not in (header, ["id"]):
            raise InputError(f"Row {table.rows[0]} is not its section's header. Make it {', '.join(header)}.")
    names = vertices[1:, :1].labels("vertex")
    positions = (
        coordinates(vertices[1:, 1:], reading) if vertices.width > 1 else np.full((len(names), 2), np.nan)
    )
    index = {name: at for at, name in enumerate(names)}
    ends = np.array([index.get(word, -1) for word in edges.words])[edges.codes[1:, :2]]
    edges[1:, :2].refuse(ends < 0, "That is not in the section [vertices]. Add it there, or mend the name.")
    return Network(tuple(names), ends, amounts(edges[1:, 2:], reading), positions)
