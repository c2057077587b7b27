"""The guesses that a user can override, alike in the browser, on the command line and in Python."""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

from ..errors import InputError
from ..wording import listing

KINDS = {
    "matrix": "distance matrix",
    "edges": "edge list",
    "points": "list of points",
    "skills": "skills matrix",
    "pairs": "list of workers and their tasks",
    "sections": "Boundwalk sheet",
    "json": "Boundwalk JSON",
    "node-link": "node-link JSON",
    "graphml": "GraphML",
    "gml": "GML",
    "steinlib": "SteinLib or PACE",
    "tsplib": "TSPLIB",
    "sndlib": "SNDlib",
    "pmed": "OR-Library p-median",
    "set-cover": "OR-Library set cover",
}
SKILLS_KINDS = ("skills", "pairs", "set-cover")
SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "bar": "|", "space": " "}
# Whether a table has a header, and whether it has labels down its side.
_SIDES = {"both": (True, True), "rows": (False, True), "columns": (True, False), "none": (False, False)}
_SPELLINGS = {mark: name for name, mark in SEPARATORS.items()} | {"\\t": "tab", ".": "point"}


@dataclass(frozen=True)
class Override:
    """One of `choices`, or any text if there are none."""

    label: str
    help: str
    choices: tuple[str, ...] = ()


OVERRIDES = {
    "kind": Override("Kind", "what the file holds", tuple(KINDS)),
    "encoding": Override("Encoding", "the text's encoding, such as utf-8, utf-16, cp1252 or cp1251"),
    "sheet": Override("Sheet", "the workbook's sheet, by name or number"),
    "separator": Override("Separator", "what stands between a table's cells", tuple(SEPARATORS)),
    "decimal": Override("Decimal mark", "the decimal mark", ("point", "comma")),
    "first_row": Override("First row", "the row at which the table starts, with its header if it has one"),
    "labels": Override("Labels", "which of a table's rows and columns have labels", tuple(_SIDES)),
    "label_column": Override("Label column", "the column of a matrix's row labels, by heading or number"),
    "zero": Override("A zero means", "what 0 means in a distance matrix", ("no-edge", "edge")),
    "ends": Override("End columns", "the two columns of an edge's ends, by heading or number, as in 2,3"),
    "weight": Override("Weight", "the column or attribute of the edges' weights, or none"),
    "repeats": Override(
        "Repeated pairs",
        "what to keep of a pair that is given more than once",
        ("parallel", "smallest", "largest", "first", "last"),
    ),
    "capacity_column": Override("Capacity column", "a skills matrix's column of capacities, or none"),
    "workers": Override("Workers are in", "where a skills matrix has its workers", ("rows", "columns")),
}


def checked(given: Mapping[str, Any]) -> dict[str, str]:
    """Return the overrides in force. None and "auto" leave the guess to the reader."""
    overrides = {}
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


def remedy(name: str, value: str) -> str:
    """Name an override so that users of the browser and of the command line both find it."""
    return f"set “{OVERRIDES[name].label}” (--{name.replace('_', '-')} {value})"


def without_flags(message: str) -> str:
    """Return a message for the browser, where the controls are at hand."""
    return re.sub(r"(?<=”) \(--[^()]*\)", "", message)


def sides(labels: str) -> tuple[bool, bool]:
    return _SIDES[labels]


def labels_name(header: bool, side: bool) -> str:
    return next(name for name, labelled in _SIDES.items() if labelled == (header, side))
