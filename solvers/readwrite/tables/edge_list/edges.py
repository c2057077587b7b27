"""Reads an edge list by the roles of its columns."""

from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import project_to_plane
from boundwalk.solvers.instances.limits import check_listed_edges
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.coordinates import default_weights
from boundwalk.solvers.readwrite.overrides import how_to_set, labelled_sides
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.axes import (
    NO_AXES,
    Axes,
    check_axes,
    choose_axes,
    names_axes,
    read_coordinates,
)
from boundwalk.solvers.readwrite.tables.columns import (
    named_columns,
    numbers_the_rows,
    overlap,
    reference,
    store_roles,
)
from boundwalk.solvers.readwrite.tables.edge_list.ends import (
    confirm_ends,
    end_axes,
    ends_at,
    headed_ends,
    likeliest_ends,
    named_ends,
)
from boundwalk.solvers.readwrite.tables.edge_list.header import has_header
from boundwalk.solvers.readwrite.tables.edge_list.origins import lists_trips, read_trips
from boundwalk.solvers.readwrite.tables.edge_list.weights import guess_weight, offer_other_weights
from boundwalk.solvers.readwrite.tables.no_route import route_weights
from boundwalk.solvers.readwrite.tables.vertices import named_vertices
from boundwalk.solvers.wording import count, listing, quote

_ARROWS = {"->", "--", "<->", "→", "↔", "-", "–"}


@dataclass(frozen=True)
class _Columns:
    """The roles of an edge list's columns. `ends` is empty if only coordinates identify the vertices."""

    ends: list[int]
    weight: int | None
    axes: Axes

    @property
    def roles(self) -> dict[int, Role]:
        roles: dict[int, Role] = dict.fromkeys(self.ends, "end")
        return roles | self.axes.roles | ({} if self.weight is None else {self.weight: "weight"})


def read_edge_list(grid: Grid, reading: Reading) -> Parts:
    store_roles(grid, {}, reading)
    header, body = _split(grid, reading)
    columns = _choose_columns(body, header, reading)
    _check_unused_columns(body, header, columns, reading)
    if body.height <= body.width + 1 and body.numeric.all() and not named_ends(header):
        reading.note(
            f"Each row is read as an edge. If the table is a matrix, {how_to_set('kind', 'matrix')}."
        )
    cells = body[:, columns.ends] if columns.ends else _places(body, columns.axes)
    cells.reject_cells(~cells.filled, "Give the edge two ends.")
    names, ends = named_vertices(cells, reading)
    points, geographic = _points(body, columns.axes, ends, len(names), reading)
    if columns.weight is not None:
        routes = _routes(body[:, [columns.weight]], ends, reading)
        titles = [header[column] for column in columns.ends if header]
        if lists_trips(ends, len(names), titles, reading):
            return read_trips(names, ends, routes, (points, geographic), titles, reading)
        ends, weights = routes
    elif columns.axes.complete or not np.delete(body.numeric, columns.ends, axis=1).any():
        weights = default_weights(ends, points, reading, geographic=geographic)
    else:
        reading.note("No column is read as the weights, so each edge has the weight 1.")
        weights = np.ones(len(ends))
    positions, map_latitude = project_to_plane(points, geographic)
    network = build_network(names, ends, weights, reading, positions=positions, directed=True)
    return {"network": replace(network, map_latitude=map_latitude) if geographic else network}


def _split(grid: Grid, reading: Reading) -> tuple[list[str], Grid]:
    """Return the header, which is empty if there is none, and the rows of edges."""
    if grid.width < 2:
        raise InputError(
            "The table has one column, and an edge needs two ends. If it has more, "
            f"{how_to_set('separator', 'NAME')}."
        )
    if (
        grid.width > 2
        and grid.textual[0, :-1].all()
        and not grid.filled[0, -1]
        and numbers_the_rows(grid[1:, :], 0)
    ):
        grid = grid.with_header_shifted_right()
    if grid.width > 2 and grid.text(0, 1) in _ARROWS and {*grid.column(1)} <= _ARROWS:
        grid = grid[:, np.arange(grid.width) != 1]
    labels = reading.overrides.get("labels") or ("columns" if has_header(grid, reading) else "none")
    header, body = (
        (grid.row(0), grid[1:, :]) if labelled_sides(reading.choose("labels", labels))[0] else ([], grid)
    )
    reading.plan.header_row = int(grid.rows[0]) if header else None
    if not body.height:
        raise InputError("The table has a header, but no edges. Add a row for each edge.")
    check_listed_edges(body.height)
    return header, body


def _choose_columns(body: Grid, header: list[str], reading: Reading) -> _Columns:
    """Give each column its role, and store that in the plan. The user's choices go before any guess."""
    ends, weights = (named_columns(body, header, reading, name) for name in ("ends", "weight"))
    guess = end_axes(["" if column in ends + weights else heading for column, heading in enumerate(header)])
    # Headed coordinates that cannot be read are only left out, since the edges do not depend on them.
    readable = (
        guess.complete
        and not body.textual[:, list(guess.roles)].any()
        and all(
            (body.numeric[:, across] == body.numeric[:, up]).all()
            for across, up in zip(guess.across, guess.up, strict=True)
        )
    )
    axes = choose_axes(guess if readable else NO_AXES, body, header, reading)
    taken = {*weights, *axes.roles, *guess.roles}
    free = [column for column in range(body.width) if column not in taken]
    ends = ends or list(headed_ends(body, header, taken) or ())
    guessed = None
    if not ends and len(axes.across) == len(axes.up) == 2:
        ends = list(ends_at(body, axes, free) or ())
        texts = [column for column in free if body.textual[:, column].all()]
        ends = ends or next(([u, v] for u, v in pairwise(texts) if overlap(body, u, v)), [])
    elif not ends:
        guessed = likeliest_ends(body, header, taken, reading)
        ends = list(guessed)
    taken |= {*ends}
    is_guess = "weight" not in reading.overrides
    weight = guess_weight(body, header, taken, reading.takes) if is_guess else next(iter(weights), None)
    columns = _Columns(ends, weight, axes)
    store_roles(body, columns.roles, reading)
    reading.choose("ends", ",".join(body.column_name(column, header) for column in ends) or "none")
    reading.choose("weight", "none" if weight is None else body.column_name(weight, header))
    if ends and len(ends) != 2:
        raise InputError(f"The end columns are set to {quote(reading.guesses['ends'])}. Name two, as in 1,2.")
    if len(weights) > 1 or weight in ends:
        raise InputError(
            f"The weight is set to {quote(reading.guesses['weight'])}. Name one column, not an end."
        )
    if names_axes(reading):
        check_axes(axes, most=2)
    if guessed:
        confirm_ends(body, header, guessed, free, reading)
    if is_guess:
        offer_other_weights(body, header, weight, taken, reading)
    return columns


def _places(body: Grid, axes: Axes) -> Grid:
    """Return two columns that name each edge's ends by their coordinates."""
    cells = body[:, list(axes.roles)]
    cells.reject_cells(~cells.numeric, "A position needs two numbers.")
    first, second = (axes.up, axes.across) if axes.geographic else (axes.across, axes.up)
    ends = (
        map("({}, {})".format, body.column(a), body.column(b)) for a, b in zip(first, second, strict=True)
    )
    return Grid.from_rows(zip(*ends, strict=True))


def _points(body: Grid, axes: Axes, ends: np.ndarray, size: int, reading: Reading) -> tuple[np.ndarray, bool]:
    """Return each vertex's coordinates from the first row that has them, and whether they are degrees."""
    points = np.full((size, 2), np.nan)
    if not axes.complete:
        return points, False
    given, geographic = read_coordinates(body, axes, reading)
    known = ~np.isnan(given[:, 0])
    # The pairs of axes belong to the ends in whichever order gives the vertices the fewest positions.
    owners = min(
        (order.ravel()[: len(given)][known] for order in (ends.T, ends.T[::-1])),
        key=lambda owners: int((_first_positions(owners, given[known], size)[owners] != given[known]).sum()),
    )
    return _first_positions(owners, given[known], size), geographic


def _first_positions(owners: np.ndarray, given: np.ndarray, size: int) -> np.ndarray:
    points = np.full((size, 2), np.nan)
    vertices, first = np.unique(owners, return_index=True)
    points[vertices] = given[first]
    return points


def _routes(cells: Grid, ends: np.ndarray, reading: Reading) -> tuple[np.ndarray, np.ndarray]:
    """Return the ends and the weights of the rows that have a route."""
    # An export leaves the way from a place to itself empty as often as it writes 0.
    loops = ends[:, 0] == ends[:, 1]
    rows = ~loops | cells.filled[:, 0]
    weights = route_weights(cells[rows, :], reading, blank_is_no_route=False)[:, 0]
    ends, missing = ends[rows], np.isnan(weights)
    if missing.any():
        row = int(np.flatnonzero(rows)[missing.argmax()])
        amount = count(int(missing.sum()), "row has", "rows have")
        reading.note(f"{amount} no route, and so no edge, such as row {cells.rows[row]}.")
    to_itself = weights[loops[rows]]
    if (to_itself > 0).sum() > 1 and not (to_itself == 0).any() and not reading.takes.trips:
        reading.note(
            "No vertex has the distance 0 to itself. If origins and destinations are different places "
            "that are numbered alike, give them different names."
        )
    return ends[~missing], weights[~missing]


def _check_unused_columns(body: Grid, header: list[str], columns: _Columns, reading: Reading) -> None:
    """Note the columns that are left out, and stop at those that are signs of a misread.

    The signs are a number split in two at its decimal comma, and more vertices, as in an adjacency
    list.
    """
    unused = [column for column in range(body.width) if column not in columns.roles]
    if not unused:
        return
    weight = columns.weight
    if (
        weight is not None
        and weight + 1 in unused
        and body.separator == "comma"
        and "weight" not in reading.overrides
    ):
        overflow = body[:, [weight + 1]]
        if not header[weight + 1] if header else not overflow.filled.all():
            overflow.reject_cells(
                overflow.numeric, "It is one cell too many. Put a number with a decimal comma in quotes."
            )
    if weight is None and not header and not reading.overrides.keys() & {"ends", "weight"}:
        rest = body[:, unused]
        for row, column in np.argwhere(rest.textual & np.isin(rest.codes, body.codes[:, columns.ends]))[:1]:
            raise Question(
                f"{rest.describe(row, column)}, which is a vertex.",
                [
                    Answer("Each row is a vertex and its neighbours", {"kind": "adjacency"}),
                    Answer("Each row is one edge", {"ends": reference(body, columns.ends, header)}),
                ],
                rest.cell(row, column),
            )
    ends = listing(quote(body.column_name(column, header)) for column in columns.ends or columns.axes.roles)
    weight_clause = (
        "" if weight is None else f", with the weights in {quote(body.column_name(weight, header))}"
    )
    reading.note(
        f"The edges join the columns {ends}{weight_clause}. Left out: "
        f"{listing(quote(body.column_name(column, header)) for column in unused)}."
    )
