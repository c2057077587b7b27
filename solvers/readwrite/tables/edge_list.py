"""Reads edge lists: tables with a row for each edge."""

import re
from itertools import pairwise

import numpy as np

from ...errors import InputError
from ...limits import check_listed_edges, check_size
from ...wording import listing
from .. import headings
from ..build_network import build_network
from ..cells.grid import Grid
from ..cells.numbers import non_negative_numbers
from ..overrides import how_to_set, labelled_sides
from ..parts import Parts
from ..report import Reading, quote

_ARROWS = {"->", "--", "<->", "→", "↔", "-", "–"}


def named_ends(header: list[str]) -> tuple[int, int] | None:
    """Return the columns of the two ends, if they have headings such as "from" and "to"."""
    return headings.find_pair(header, (headings.SOURCE, headings.TARGET))


def read_edge_list(grid: Grid, reading: Reading) -> Parts:
    if grid.width < 2:
        raise InputError(
            "The table has one column, and an edge needs two ends. If it has more, "
            f"{how_to_set('separator', 'NAME')}."
        )
    if (
        grid.width > 2
        and grid.textual[0, :-1].all()
        and not grid.filled[0, -1]
        and _has_index_column(grid[1:, :])
    ):
        grid = grid.with_header_shifted_right()
    if grid.width > 2 and {*grid.column(1)} <= _ARROWS:
        grid = grid[:, np.arange(grid.width) != 1]
    has_header = labelled_sides(
        reading.choose("labels", "columns" if _has_header(grid, reading) else "none")
    )[0]
    header, body = (grid.row(0), grid[1:, :]) if has_header else ([], grid)
    if not body.height:
        raise InputError("The table has a header, but no edges. Add a row for each edge.")
    check_listed_edges(body.height)
    ends = _end_columns(body, header, reading)
    weight = _weight_column(body, header, ends, reading)
    _check_unused_columns(body, header, [*ends, *([] if weight is None else [weight])], reading)
    if body.height <= body.width + 1 and body.numeric.all() and not named_ends(header):
        reading.note(
            f"Each row is read as an edge. If the table is a matrix, {how_to_set('kind', 'matrix')}."
        )
    names, pairs = _vertices(body[:, ends], reading)
    if weight is None:
        reading.note("The edges have no weights, so each has the weight 1.")
    weights = (
        np.ones(body.height) if weight is None else non_negative_numbers(body[:, [weight]], reading)[:, 0]
    )
    return {"network": build_network(names, pairs, weights, reading, directed=True)}


def _has_index_column(body: Grid) -> bool:
    """Whether the first column only numbers the rows from 0 or 1, as in a saved data frame."""
    numbers = body.column(0)
    return body.height > 1 and any(
        numbers == [str(position + first) for position in range(body.height)] for first in (0, 1)
    )


def _has_header(grid: Grid, reading: Reading) -> bool:
    """Whether the first row is a header. The main clue is that vertices recur below, and headings do not."""
    recurs = np.isin(grid.codes[0], grid.codes[1:]) & grid.filled[0]
    if grid.numeric[0].any():
        # The only header with numbers is a data frame's default: an empty cell, and then 0, 1, 2, …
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
            f"The first row, {listing(map(quote, grid.row(0)))}, is read as a header. "
            f"If it is an edge, {how_to_set('labels', 'none')}."
        )
    return True


def _end_columns(body: Grid, header: list[str], reading: Reading) -> list[int]:
    if "ends" in reading.overrides:
        ends = [body.find_column(name, header) for name in reading.overrides["ends"].split(",")]
        if len(set(ends)) != 2 or len(ends) != 2:
            raise InputError(
                f"The end columns are set to {quote(reading.overrides['ends'])}. Name two, as in 1,2."
            )
    else:
        ends = list(named_ends(header) or _likeliest_ends(body, header))
    reading.choose("ends", ",".join(body.column_name(position, header) for position in ends))
    texts = body.text_columns()
    if (
        not reading.overrides.keys() & {"ends", "kind"}
        and not named_ends(header)
        and texts[ends[0]] != texts[ends[1]]
    ):
        first, second = (body.codes[:, position] for position in ends)
        if not np.isin(first, second).any() and len(np.unique(first)) > 1:
            raise InputError(
                "The table is not a distance matrix, and its columns do not look like the two ends of edges. "
                f"Check that it is the network's file, or {how_to_set('kind', 'edges, matrix or points')}."
            )
    return ends


def _likeliest_ends(body: Grid, header: list[str]) -> tuple[int, int]:
    """Guess the two adjacent columns of the ends. Prefer columns of text that have names in common."""
    texts = body.text_columns()
    indexed = (
        bool(header)
        and body.width > 2
        and headings.normalise(header[0]) in ("", "unnamed0", *headings.IDENTIFIER)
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
    """Return the column with a weight's heading, or else the first other column of numbers, or None."""
    if wanted := reading.overrides.get("weight"):
        reading.choose("weight", wanted)
        return None if wanted == "none" else body.find_column(wanted, header)
    others = [
        position
        for position in range(body.width)
        if position not in ends and not (position == 0 and _has_index_column(body))
    ]
    names, known = (
        [header[position] if header else "" for position in others],
        headings.weights(reading.problem),
    )
    found = headings.find(names, known)
    found = headings.find(names, known, loosely=True) if found is None else found
    candidates = [
        position
        for position, name in zip(others, names, strict=True)
        if headings.normalise(name) not in (*headings.IDENTIFIER, *headings.TIME)
    ]
    # A column of cells such as "5 km" is meant as the weight. Choose it, so that it is refused with a
    # message instead of being left out.
    numeric = [position for position in candidates if body.numeric[:, position].any()] or [
        position for position in candidates if re.match(r"\W?\d", body.text(0, position))
    ]
    weight = others[found] if found is not None else next(iter(numeric), None)
    if weight is not None and not body.filled[:, weight].any():
        weight = None
    reading.choose("weight", "none" if weight is None else body.column_name(weight, header))
    return weight


def _check_unused_columns(body: Grid, header: list[str], used: list[int], reading: Reading) -> None:
    """Note the columns that are left out, and refuse those that are signs of a misread.

    The signs are a number split in two at its decimal comma, and more vertices, as in an adjacency
    list.
    """
    unused = [position for position in range(body.width) if position not in used]
    after = used[-1] + 1
    if after in unused and body.separator == "comma" and len(used) == 3 and "weight" not in reading.overrides:
        overflow = body[:, [after]]
        if not header[after] if header else not overflow.filled.all():
            overflow.reject_cells(
                overflow.numeric, "It is one cell too many. Put a number with a decimal comma in quotes."
            )
    if len(used) == 2 and unused and not header and not reading.overrides.keys() & {"ends", "weight"}:
        rest = body[:, unused]
        advice = "That is a vertex, but a row is one edge. Give each neighbour a row of its own."
        rest.reject_cells(rest.textual & np.isin(rest.codes, body.codes[:, used]), advice)
    if unused:
        u, v, *weight = (quote(body.column_name(position, header)) for position in used)
        weight_clause = f", with the weights in {weight[0]}" if weight else ""
        reading.note(
            f"The edges join the columns {u} and {v}{weight_clause}. Left out: "
            f"{listing(quote(body.column_name(position, header)) for position in unused)}."
        )


def _vertices(ends: Grid, reading: Reading) -> tuple[list[str], np.ndarray]:
    """Return the vertices' names, and each edge's ends as indices into them.

    The names are in order of first appearance, or in numeric order if all are whole numbers.
    """
    ends.reject_cells(~ends.filled, "Give the edge two ends.")
    codes, first = np.unique(ends.codes, return_index=True)
    check_size("vertices", len(codes))
    codes = codes[np.argsort(first)]
    labels = [ends.texts[code] for code in codes.tolist()]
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
    vertex = np.zeros(len(ends.texts), dtype=np.intp)
    vertex[codes] = [index[label] for label in labels]
    return names, vertex[ends.codes]
