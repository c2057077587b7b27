"""Collects the vertices that the cells of an edge list or an adjacency list name."""

import re

import numpy as np

from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote


def named_vertices(cells: Grid, reading: Reading) -> tuple[list[str], np.ndarray]:
    """Return the vertices' names, and for each filled cell an index into them.

    The names are in order of first appearance, or in numeric order if all are whole numbers.
    """
    codes, first = np.unique(cells.codes[cells.filled], return_index=True)
    check_size("vertices", len(codes))
    codes = codes[np.argsort(first)]
    labels = [cells.texts[code] for code in codes.tolist()]
    if all(re.fullmatch(r"(0|[1-9]\d{0,17})(\.0+)?", label) for label in labels):
        labels = [label.partition(".")[0] for label in labels]
        names = sorted(set(labels), key=int)
    else:
        names = list(dict.fromkeys(labels))
    spellings: dict[str, str] = {}
    for name in names:
        if (other := spellings.setdefault(headings.label_key(name), name)) != name:
            reading.note(
                f"{quote(other)} and {quote(name)} are read as two vertices. If they are one, spell them "
                "alike."
            )
            break
    index = {name: position for position, name in enumerate(names)}
    vertex = np.zeros(len(cells.texts), dtype=np.intp)
    vertex[codes] = [index[label] for label in labels]
    return names, vertex[cells.codes]
