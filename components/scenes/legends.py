"""Legends. In a view, a colour on one kind of element has one meaning."""

from collections.abc import Collection, Sequence
from typing import Literal

from boundwalk.components.drawing.theme import Role

Symbol = Literal[
    "vertex",
    "edge",
    "terminal",
    "pin",
    "region",
    "arrow",
    "bands",
    "stretch",
    "overflow",
    "reach",
    "area",
    "seat",
    "series",
    "cell",
    "heading",
    "label",
]
Legend = Sequence[tuple[Symbol, Role, str]]
# A kind of element, and its role.
Look = tuple[str, str]

# A table's heading stands for a vertex, and its cell for an edge.
_KIND_OF_SYMBOL = {"terminal": "vertex", "pin": "vertex", "heading": "vertex", "cell": "edge"}
_KIND_OF_KEY = dict.fromkeys("vrk", "vertex") | dict.fromkeys("ecp", "edge")
# These take their colours from a series. Any other plain entry explains the picture under the marks.
_SERIES_SYMBOLS = ("bands", "stretch", "overflow", "reach", "area", "seat", "series")
THIS_STEP: Legend = (("heading", "current", "this step"),)


def look_of_entry(entry: Sequence[str]) -> Look:
    return _KIND_OF_SYMBOL.get(entry[0], entry[0]), entry[1]


def look_of_mark(key: str, role: str) -> Look:
    return key.partition(":")[0] if ":" in key else _KIND_OF_KEY[key[0]], role


def merged(*legends: Legend) -> Legend:
    """Join legends. Where two explain the same look, the first one counts."""
    entries: dict[Look, tuple[Symbol, Role, str]] = {}
    for legend in legends:
        for entry in legend:
            entries.setdefault(look_of_entry(entry), entry)
    return list(entries.values())


def for_table(legend: Legend) -> Legend:
    """Return what a network's legend says about a table of the same vertices and edges."""
    symbols: dict[Symbol, Symbol] = {"vertex": "heading", "edge": "cell"}
    return [(symbols[symbol], role, meaning) for symbol, role, meaning in legend if symbol in symbols]


def trimmed(legend: Legend, used: Collection[Look]) -> Legend:
    """Leave out the colours that are never drawn. A colour's only entry stands for every kind of element."""
    roles: list[str] = [role for _, role, _ in legend]
    sole = {role for _, role in used if roles.count(role) == 1}

    def is_drawn(symbol: Symbol, role: Role) -> bool:
        if look_of_entry((symbol, role)) in used:
            return True
        if role == "plain":
            return symbol not in _SERIES_SYMBOLS
        return role in sole

    return [(symbol, role, meaning) for symbol, role, meaning in legend if is_drawn(symbol, role)]
