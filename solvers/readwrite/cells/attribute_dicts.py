"""Reads NetworkX's edge lists, in which each line ends with a Python dict of the edge's attributes."""

import re
from dataclasses import replace

from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import SEPARATORS

_ONLY_WEIGHT = re.compile(
    r"""(?m)(?<=[ ,;\t|])("?)\{(?:'weight': (?:np\.\w+\()?([^\s,{}()]+)\)?)?\}\1(?=\s*$)"""
)
_LINE = re.compile(r"""([^{]*)([ ,;\t|])"?\{('.*|)\}"?\s*""")
_ATTRIBUTE = re.compile(r"""'([^']*)': (?:np\.\w+\()?('[^']*'|"[^"]*"|\[[^][]*\]|\([^()]*\)|[^,)]*)""")
_MOST_ATTRIBUTES = 50


def with_plain_weights(text: str) -> str:
    """Replace each dict that holds nothing but a weight by that weight, unless others hold more."""
    if "{" not in text or "[boundwalk]" in text:
        return text
    plain = _ONLY_WEIGHT.sub(r"\2", text)
    return text if "{'" in plain else plain


def attribute_grid(text: str) -> Grid | None:
    """Return a grid with a column for each attribute, or None if the text is no such list.

    The attributes' names become a header. It is not in the file, so it is row 0.
    """
    if "{'" not in text:
        return None
    edges: list[tuple[list[str], dict[str, str]]] = []
    separator = " "
    for line in text.split("\n"):
        if not line.strip() or line.startswith("#"):
            edges.append(([], {}))
            continue
        match = _LINE.fullmatch(line)
        if not match or len(ends := match[1].split(separator := match[2])) != 2:
            return None
        edges.append((ends, {key: value.strip("'\"") for key, value in _ATTRIBUTE.findall(match[3])}))
    keys = list(dict.fromkeys(key for _, attributes in edges for key in attributes))[:_MOST_ATTRIBUTES]
    rows = ([*ends, *(attributes.get(key, "") for key in keys)] for ends, attributes in edges)
    name = next(name for name, mark in SEPARATORS.items() if mark == separator)
    grid = Grid.from_rows([["source", "target", *keys], *rows], name)
    return replace(grid, rows=grid.rows - 1)
