"""Tables with a row for each edge, and tables with a row for each point."""

import re
from itertools import pairwise

import numpy as np

from ...errors import InputError
from ...limits import check_listed_edges, check_size
from ...wording import listing
from .. import headings
from ..build_network import link
from ..cells.decimals import amounts
from ..cells.grid import Grid
from ..overrides import remedy, sides
from ..report import Parts, Reading, shown

_ARROWS = {"->", "--", "<->", "→", "↔", "-", "–"}


def named_ends(header: list[str]) -> tuple[int, int] | None:
    return headings.find_pair(header, (headings.SOURCE, headings.TARGET))


def read_edge_list(grid: Grid, reading: Reading) -> Parts:
    if grid.width < 2:
        raise InputError(
            "The table has one column, and an edge needs two ends. If it has more, "
            f"{remedy('separator', 'NAME')}."
        )
    if grid.width > 2 and grid.textual[0, :-1].all() and not grid.filled[0, -1] and _counts_rows(grid[1:, :]):
        grid = grid.with_corner()
    if grid.width > 2 and {*grid.column(1)} <= _ARROWS:
        grid = grid[:, np.arange(grid.width) != 1]
    headed = sides(reading.choose("labels", "columns" if _has_header(grid, reading) else "none"))[0]
    header, body = (grid.row(0), grid[1:, :]) if headed else ([], grid)
    if not body.height:
        raise InputError("The table has a header, but no edges. Add a row for each edge.")
    check_listed_edges(body.height)
    ends = _end_columns(body, header, reading)
    weight = _weight_column(body, header, ends, reading)
    _leave_out(body, header, [*ends, *([] if weight is None else [weight])], reading)
    if body.height <= body.width + 1 and body.numeric.all() and not named_ends(header):
        reading.note(f"Each row is read as an edge. If the table is a matrix, {remedy('kind', 'matrix')}.")
    names, pairs = _vertices(body[:, ends], reading)
    if weight is None:
        reading.note("The edges have no weights, so each has the weight 1.")
    weights = np.ones(body.height) if weight is None else amounts(body[:, [weight]], reading)[:, 0]
    return {"network": link(names, pairs, weights, reading, directed=True)}


def _counts_rows(body: Grid) -> bool:
    """Whether the first column only numbers the rows, as data frames are saved."""
    numbers = body.column(0)
    return body.height > 1 and any(
        numbers == [str(at + first) for at in range(body.height)] for first in (0, 1)
    )


def _has_header(grid: Grid, reading: Reading) -> bool:
    """A header's cells are no vertices, so they do not recur below."""
    recurs = np.isin(grid.codes[0], grid.codes[1:]) & grid.filled[0]
    if grid.numeric[0].any():
        # Only a data frame's default header, "0,1,2" after a blank corner, holds numbers.
        return grid.row(0) == ["", *map(str, range(grid.width - 1))]
    if (ends := named_ends(grid.row(0))) and not recurs[list(ends)].any():
        return True
    if grid.height == 1:
        return False
    above_numbers = grid.textual[0] & (grid[1:, :].numeric.sum(axis=0) > grid[1:, :].textual.sum(axis=0))
    if recurs.any():
        return bool(above_numbers.any() and not recurs[:2].any())
    if not above_numbers.any():
        reading.note(
            f"The first row, {listing(map(shown, grid.row(0)))}, is read as a header. "
            f"If it is an edge, {remedy('labels', 'none')}."
        )
    return True


def _end_columns(body: Grid, header: list[str], reading: Reading) -> list[int]:
    if "ends" in reading.overrides:
        ends = [body.find_column(name, header) for name in reading.overrides["ends"].split(",")]
        if len(set(ends)) != 2 or len(ends) != 2:
            raise InputError(
                f"The end columns are set to {shown(reading.overrides['ends'])}. Name two, as in 1,2."
            )
    else:
        ends = list(named_ends(header) or _likeliest_ends(body, header))
    reading.choose("ends", ",".join(body.column_name(at, header) for at in ends))
    texts = body.text_columns()
    if (
        not reading.overrides.keys() & {"ends", "kind"}
        and not named_ends(header)
        and texts[ends[0]] != texts[ends[1]]
    ):
        first, second = (body.codes[:, at] for at in ends)
        if not np.isin(first, second).any() and len(np.unique(first)) > 1:
            raise InputError(
                "The table is not a distance matrix, and its columns do not look like the two ends of edges. "
                f"Check that it is the network's file, or {remedy('kind', 'edges, matrix or points')}."
            )
    return ends


def _likeliest_ends(body: Grid, header: list[str]) -> tuple[int, int]:
    """Return the neighbouring columns that are most alike: both names, and with names in common."""
    texts = body.text_columns()
    indexed = (
        bool(header)
        and body.width > 2
        and headings.plain(header[0]) in ("", "unnamed0", *headings.IDENTIFIER)
    )
    pairs = list(pairwise(range(int(indexed), min(body.width, 6))))
    named = [(u, v) for u, v in pairs if texts[u] and texts[v]]
    sharing = [(u, v) for u, v in named if np.isin(body.codes[:, u], body.codes[:, v]).any()]
    if (
        named
        and not sharing
        and not texts[list(pairs[0])].any()
        and np.isin(*body.codes[:, list(pairs[0])].T).any()
    ):
        return pairs[0]
    return (sharing or named or pairs)[0]


def _weight_column(body: Grid, header: list[str], ends: list[int], reading: Reading) -> int | None:
    if wanted := reading.overrides.get("weight"):
        reading.choose("weight", wanted)
        return None if wanted == "none" else body.find_column(wanted, header)
    others = [at for at in range(body.width) if at not in ends and not (at == 0 and _counts_rows(body))]
    names, known = [header[at] if header else "" for at in others], headings.weights(reading.problem)
    found = headings.find(names, known)
    found = headings.find(names, known, loosely=True) if found is None else found
    free = [
        at
        for at, name in zip(others, names, strict=True)
        if headings.plain(name) not in (*headings.IDENTIFIER, *headings.TIME)
    ]
    # A column such as "5 km" is meant as the weight, and must be refused rather than left out.
    numeric = [at for at in free if body.numeric[:, at].any()] or [
        at for at in free if re.match(r"\W?\d", body.word(0, at))
    ]
    weight = others[found] if found is not None else next(iter(numeric), None)
    if weight is not None and not body.filled[:, weight].any():
        weight = None
    reading.choose("weight", "none" if weight is None else body.column_name(weight, header))
    return weight


def _leave_out(body: Grid, header: list[str], used: list[int], reading: Reading) -> None:
    unused = [at for at in range(body.width) if at not in used]
    after = used[-1] + 1
    if after in unused and body.separator == "comma" and len(used) == 3 and "weight" not in reading.overrides:
        spilt = body[:, [after]]
        if not header[after] if header else not spilt.filled.all():
            spilt.refuse(
                spilt.numeric, "It is one cell too many. Put a number with a decimal comma in quotes."
            )
    if len(used) == 2 and unused and not header and not reading.overrides.keys() & {"ends", "weight"}:
        rest = body[:, unused]
        advice = "That is a vertex, but a row is one edge. Give each neighbour a row of its own."
        rest.refuse(rest.textual & np.isin(rest.codes, body.codes[:, used]), advice)
    if unused:
        u, v, *weight = (shown(body.column_name(at, header)) for at in used)
        weighed = f", with the weights in {weight[0]}" if weight else ""
        reading.note(
            f"The edges join the columns {u} and {v}{weighed}. Left out: "
            f"{listing(shown(body.column_name(at, header)) for at in unused)}."
        )


def _vertices(ends: Grid, reading: Reading) -> tuple[list[str], np.ndarray]:
    """Return the names, by first appearance or by value if all are whole numbers, and the edges' ends."""
    ends.refuse(~ends.filled, "Give the edge two ends.")
    codes, first = np.unique(ends.codes, return_index=True)
    check_size("vertices", len(codes))
    codes = codes[np.argsort(first)]
    labels = [ends.words[code] for code in codes.tolist()]
    if all(re.fullmatch(r"(0|[1-9]\d{0,17})(\.0+)?", label) for label in labels):
        labels = [label.partition(".")[0] for label in labels]
        names = sorted(set(labels), key=int)
    else:
        names = list(dict.fromkeys(labels))
    spellings: dict[str, str] = {}
    for name in names:
        if (other := spellings.setdefault(headings.label_key(name), name)) != name:
            reading.note(
                f"{shown(other)} and {shown(name)} are read as two vertices. If they are one, spell them "
                "alike."
            )
            break
    index = {name: at for at, name in enumerate(names)}
    vertex = np.zeros(len(ends.words), dtype=np.intp)
    vertex[codes] = [index[label] for label in labels]
    return names, vertex[ends.codes]
