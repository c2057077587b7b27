"""The reader's guesses that a user can override. The app, the command line and Python share them."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Annotated, TypedDict

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.keywords import declarations
from boundwalk.solvers.wording import listing

# A key of `OVERRIDES`.
OverrideName = str
# Values by override name: what the user set, or what the reader guessed.
Overrides = dict[OverrideName, str]

KINDS = {
    "matrix": "distance matrix",
    "edges": "edge list",
    "adjacency": "adjacency list",
    "points": "list of points",
    "skills": "skills matrix",
    "pairs": "list of workers and their tasks",
    "sections": "Boundwalk sheet",
    "json": "Boundwalk JSON",
    "node-link": "node-link JSON",
    "graphml": "GraphML",
    "gml": "GML",
    "gexf": "GEXF",
    "pajek": "Pajek",
    "dot": "DOT",
    "matrix-market": "Matrix Market",
    "geojson": "GeoJSON lines",
    "geojson-points": "GeoJSON points",
    "osrm": "OSRM table",
    "steinlib": "SteinLib or PACE",
    "tsplib": "TSPLIB",
    "sndlib": "SNDlib",
    "pmed": "OR-Library p-median",
    "set-cover": "OR-Library set cover",
}
SKILLS_KINDS = ("skills", "pairs", "set-cover")
SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " "}
# For each value of the override "labels": whether the table has a header, and whether it has row labels.
_SIDES = {"both": (True, True), "rows": (False, True), "columns": (True, False), "none": (False, False)}
_SPELLINGS = {mark: name for name, mark in SEPARATORS.items()} | {"\\t": "tab", ".": "point"}


@dataclass(frozen=True)
class Override:
    """How one override is presented. Its value is one of `choices`, or any text if that is empty."""

    label: str
    help: str
    choices: tuple[str, ...] = ()


class OverrideKeywords(TypedDict, total=False):
    """Each override, with its type as a keyword of `read` and `understand`."""

    kind: Annotated[str | None, Override("Kind", "what the file holds", tuple(KINDS))]
    encoding: Annotated[
        str | None, Override("Encoding", "the text's encoding, such as utf-8, utf-16, cp1252 or cp1251")
    ]
    sheet: Annotated[str | int | None, Override("Sheet", "the workbook's sheet, by name or number")]
    separator: Annotated[
        str | None, Override("Separator", "what stands between a table's cells", tuple(SEPARATORS))
    ]
    decimal: Annotated[str | None, Override("Decimal mark", "the decimal mark", ("point", "comma"))]
    first_row: Annotated[
        str | int | None,
        Override("First row", "the row at which the table starts, with its header if it has one"),
    ]
    labels: Annotated[
        str | None, Override("Labels", "which of a table's rows and columns have labels", tuple(_SIDES))
    ]
    label_column: Annotated[
        str | int | None,
        Override("Label column", "the column of a matrix's row labels, by heading or number"),
    ]
    zero: Annotated[
        str | None, Override("A zero means", "what 0 means in a distance matrix", ("no-edge", "edge"))
    ]
    ends: Annotated[
        str | None,
        Override("End columns", "the two columns of an edge's ends, by heading or number, as in 2,3"),
    ]
    weight: Annotated[
        str | int | None, Override("Weight", "the column or attribute of the edges' weights, or none")
    ]
    repeats: Annotated[
        str | None,
        Override(
            "Repeated pairs",
            "what to keep of a pair that is given more than once",
            ("parallel", "smallest", "largest", "mean", "first", "last"),
        ),
    ]
    capacity_column: Annotated[
        str | int | None, Override("Capacity column", "the column of the workers' capacities, or none")
    ]
    workers: Annotated[
        str | None, Override("Workers are in", "where a skills matrix has its workers", ("rows", "columns"))
    ]
    last_row: Annotated[str | int | None, Override("Last row", "the row at which the table ends")]
    task_columns: Annotated[
        str | None, Override("Task columns", "the columns of tasks, by heading or number, as in 2-5,7")
    ]
    level_column: Annotated[
        str | int | None,
        Override("Level column", "in a list of skills, the column of levels or of yes and no, or none"),
    ]
    latitude: Annotated[str | int | None, Override("Latitude", "the column of latitudes in degrees, or none")]
    longitude: Annotated[
        str | int | None, Override("Longitude", "the column of longitudes in degrees, or none")
    ]
    x: Annotated[str | int | None, Override("X", "the column of x coordinates, or none")]
    y: Annotated[str | int | None, Override("Y", "the column of y coordinates, or none")]
    ignore: Annotated[
        str | None, Override("Ignored columns", "the columns to leave out, by heading or number, as in 1,4")
    ]
    threshold: Annotated[
        str | float | None, Override("Least level", "the least skill level at which a worker can do a task")
    ]
    yes: Annotated[
        str | None, Override("Marks for yes", "the marks that mean that a worker can do a task, as in E,L,EL")
    ]
    no_route: Annotated[
        str | float | None,
        Override("No route", "what stands for no route: a number such as 99999, blank, or none"),
    ]
    part: Annotated[
        str | None,
        Override("Keep", "what to keep of a network that falls into separate parts", ("all", "largest")),
    ]
    directions: Annotated[
        str | None,
        Override(
            "Two directions",
            "what to keep where A to B differs from B to A, while real parallel edges stay",
            ("smallest", "largest", "mean", "parallel"),
        ),
    ]
    distances: Annotated[
        str | None,
        Override(
            "Trips are", "for center, whether a trip is one entry or a shortest path", ("direct", "paths")
        ),
    ]
    clients: Annotated[
        str | None,
        Override(
            "Clients are in",
            "for center, the side with the clients; a list's origins are rows",
            ("rows", "columns"),
        ),
    ]
    demand: Annotated[
        str | int | None,
        Override("Client weights", "for center, the column of the clients' weights, or none"),
    ]


OVERRIDES: dict[OverrideName, Override] = declarations(OverrideKeywords)


def validate_overrides(given: Mapping[str, object]) -> Overrides:
    """Check the names and values, and return them as text. None, "" and "auto" count as not set."""
    overrides: Overrides = {}
    for name, value in given.items():
        if name not in OVERRIDES:
            raise InputError(f"There is no override {name!r}. Use {listing(OVERRIDES, 20, 'or')}.")
        if value is None or value in ("", "auto"):
            continue
        text, choices = str(value), OVERRIDES[name].choices
        if choices:
            text = _SPELLINGS.get(text, text.lower())
            if text not in choices:
                raise InputError(f"The override {name} is {value!r}. Make it {listing(choices, 20, 'or')}.")
        overrides[name] = text
    return overrides


def how_to_set(name: OverrideName, value: str) -> str:
    """Return advice such as `set “First row” (--first-row 3)`, which names the control and the flag."""
    return f"set “{OVERRIDES[name].label}” (--{name.replace('_', '-')} {value})"


def without_flags(message: str) -> str:
    """Remove the command-line flags from a message, for showing it in the app.

    Args:
        message: A note or an error message from the reader.

    Returns:
        The message, naming only the app's controls.

    Example:
        >>> without_flags("If that is wrong, set “First row” (--first-row N).")
        'If that is wrong, set “First row”.'
    """
    return re.sub(r"(?<=”) \(--[^()]*\)", "", message)


def labelled_sides(labels: str) -> tuple[bool, bool]:
    """Return whether a value of the override "labels" means a header, and whether it means row labels."""
    return _SIDES[labels]


def labels_override(header: bool, row_labels: bool) -> str:
    """Return the value of the override "labels" for a table with or without a header and row labels."""
    return next(name for name, labelled in _SIDES.items() if labelled == (header, row_labels))
