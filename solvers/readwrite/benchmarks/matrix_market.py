"""Reads a square Matrix Market file as a network whose vertices are numbered from 1.

SciPy's reader is not used, because it drops the rest of a value that it cannot parse: it reads "1,5" as 1,
and so too "1.5" in a file that is declared as integer.
"""

import re
from collections.abc import Iterator

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_listed_edges, check_size
from boundwalk.solvers.readwrite.benchmarks import tokens
from boundwalk.solvers.readwrite.benchmarks.tokens import Line
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_BANNER = re.compile(
    r"\s*+%+ ?MatrixMarket[ \t]+matrix[ \t]+(coordinate|array)[ \t]+(real|double|integer|pattern)"
    r"[ \t]+(general|symmetric)\b",
    re.IGNORECASE,
)
# An entry's row and column from 0, its value as written, and its line's number.
_Entry = tuple[int, int, str, int]


def read_matrix_market(text: str, reading: Reading) -> Parts:
    if not (banner := _BANNER.match(text)):
        raise InputError(
            "The first line must be like “%%MatrixMarket matrix coordinate real symmetric”. Save the matrix "
            "as real, integer or pattern, and as general or symmetric."
        )
    layout, field, symmetry = map(str.lower, banner.groups())
    sparse = layout == "coordinate"
    lines = (line for line in tokens.lines(text) if not line[1][0].startswith("%"))
    head = next(lines, (2, []))
    form = "rows columns entries" if sparse else "rows columns"
    size, width, *declared = (
        tokens.whole_number(word, head[0]) for word in tokens.fields(head, len(form.split()), form)
    )
    if size != width:
        raise InputError(f"The matrix has {size:,} rows and {width:,} columns. A network needs a square one.")
    names = numbered_names("", size, "vertices")
    if sparse:
        entries = _listed_entries(lines, size, declared[0], field == "pattern")
    else:
        entries = _dense_entries(lines, size, symmetry == "symmetric")
    weighted = field != "pattern" and _uses_values(reading)
    if not weighted:
        reading.note("Only the matrix's pattern is read, so each edge has the weight 1.")
    ends, weights = _edges(entries, reading, weighted=weighted, sparse=sparse)
    return {"network": build_network(names, ends, weights, reading, directed=True)}


def _uses_values(reading: Reading) -> bool:
    if (weight := reading.choose("weight", "value")) not in ("value", "none"):
        raise InputError(f"A Matrix Market file has no column {quote(weight)}. Use value or none.")
    return weight == "value"


def _listed_entries(lines: Iterator[Line], size: int, declared: int, pattern: bool) -> Iterator[_Entry]:
    check_listed_edges(declared - size)
    form = "row column" if pattern else "row column value"
    found = 0
    for line in lines:
        row, column, value = [*tokens.fields(line, 2 if pattern else 3, form), "1"][:3]
        found += 1
        yield tokens.index(row, size, line[0]), tokens.index(column, size, line[0]), value, line[0]
    tokens.check_count("entries", declared, found)


def _dense_entries(lines: Iterator[Line], size: int, symmetric: bool) -> Iterator[_Entry]:
    """The values come column by column, and those of a symmetric matrix start at its diagonal."""
    check_size("table cells", size * size)
    places = ((row, column) for column in range(size) for row in range(column if symmetric else 0, size))
    found = 0
    for line in lines:
        found += 1
        if place := next(places, None):
            yield *place, tokens.fields(line, 1, "value")[0], line[0]
    tokens.check_count("entries", size * (size + 1) // 2 if symmetric else size * size, found)


def _edges(
    entries: Iterator[_Entry], reading: Reading, *, weighted: bool, sparse: bool
) -> tuple[np.ndarray, np.ndarray]:
    """Return the ends and the weights. A dense matrix has to write something where there is no edge."""
    listed = [
        (row, column, tokens.real_number(word, line_number, signed=not weighted or row == column))
        for row, column, word, line_number in entries
        if word.lower() not in ("inf", "infinity", "nan")
    ]
    table = np.array(listed, dtype=float).reshape(-1, 3)
    zeros, diagonal = table[:, 2] == 0, table[:, 0] == table[:, 1]
    kept = ~(zeros & diagonal)
    if (zeros & ~diagonal).any():
        if reading.choose("zero", "edge" if sparse else "no-edge") == "edge":
            meaning, other = "an edge", Answer("Read 0 as no edge", {"zero": "no-edge"})
        else:
            meaning, other, kept = "no edge", Answer("Read 0 as an edge", {"zero": "edge"}), ~zeros
        reading.note(f"A 0 off the diagonal is read as {meaning}. If that is wrong, {other.how_to_give()}.")
        reading.offers.append(other)
    return table[kept, :2].astype(np.intp), table[kept, 2] if weighted else np.ones(kept.sum())
