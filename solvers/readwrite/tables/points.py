"""Reads a list of points with their names and coordinates."""

from collections.abc import Collection
from itertools import pairwise

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import can_be_degrees
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.all_pairs import parts_of_points
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import coordinates
from boundwalk.solvers.readwrite.overrides import labelled_sides
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.questions import Answer, Question
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.axes import (
    AXIS_OVERRIDES,
    NO_AXES,
    Axes,
    check_axes,
    choose_axes,
    headed_axes,
    names_axes,
    read_coordinates,
)
from boundwalk.solvers.readwrite.tables.columns import (
    all_differ,
    counts_up,
    distinct_texts,
    has_fractions,
    named_columns,
    numbers_the_rows,
    overlap,
    reference,
    store_roles,
)
from boundwalk.solvers.wording import listing, quote

# Two columns that share this much of their values are likelier to be an edge's ends than coordinates.
_OVERLAP_OF_ENDS = 0.25
_MOST_COLUMNS_WITHOUT_HEADINGS = 8


def is_points(table: Grid, reading: Reading) -> bool:
    """Whether a table that is no matrix lists points rather than edges. Ask if it may be either."""
    if names_axes(reading):
        return True
    axes = headed_axes(table.row(0))
    if axes.complete and not table[1:, list(axes.roles)].text_columns().any():
        return axes.geographic or not _x_and_y_are_ends(table, axes, reading)
    if axes.complete or table.width > _MOST_COLUMNS_WITHOUT_HEADINGS:
        return False
    header, body = _split(table, Reading(reading.problem, reading.overrides))
    axes = _unheaded_axes(body)
    if (
        not axes.complete
        or body.height < 3
        or headings.find(header, reading.takes.weight_headings) is not None
    ):
        return False
    texts = np.flatnonzero(body.text_columns())
    whole = [column for column in _number_columns(body) if not has_fractions(body[:, [column]])]
    if any(_may_be_ends(body, pair) for pair in pairwise(whole)):
        return False
    if len(texts):
        return len(texts) == 1 and all_differ(body, texts[0])
    if body.width > 3 or overlap(body, 0, 1) >= _OVERLAP_OF_ENDS:
        return False
    if not {*axes.roles} & {*whole}:
        return True
    if body.width == 3 and body.height > 3 and numbers_the_rows(body, 0) and _is_varied(body, 1):
        _ask_points_or_edges(body, header, axes, [0, 1], reading)
    return False


def _may_be_ends(body: Grid, columns: tuple[int, int]) -> bool:
    """Whether two columns share values, and have few enough for their rows to join most of them."""
    is_joined = len(distinct_texts(body[:, list(columns)])) <= 1.2 * body.height + 1
    return is_joined and overlap(body, *columns) > 0


def _is_varied(body: Grid, column: int) -> bool:
    return 2 * len(np.unique(body.codes[:, column])) > body.height


def _x_and_y_are_ends(table: Grid, axes: Axes, reading: Reading) -> bool:
    """Whether the headings x and y stand above vertices, as they do when a textbook lists edges."""
    header, body, columns = table.row(0), table[1:, :], list(axes.roles)
    others = ["" if column in columns else heading for column, heading in enumerate(header)]
    if (
        headings.find(others, reading.takes.weight_headings, loosely=True) is None
        or headings.find(others, headings.CORNER[1:]) is not None
        or body.text_columns().any()
        or has_fractions(body[:, columns])
        or (body.codes[:, columns[0]] == body.codes[:, columns[1]]).any()
        or not overlap(body, *columns)
    ):
        return False
    if not counts_up(sorted(distinct_texts(body[:, columns]), key=lambda text: (len(text), text))):
        if overlap(body, *columns) < _OVERLAP_OF_ENDS:
            return False
        _ask_points_or_edges(body, header, axes, columns, reading)
    points = Answer("It is a list of points", {"kind": "points"})
    reading.note(
        f"The columns x and y are read as an edge's ends. If they are positions, {points.how_to_give()}."
    )
    reading.offers.append(points)
    return True


def _ask_points_or_edges(
    body: Grid, header: list[str], axes: Axes, ends: list[int], reading: Reading
) -> None:
    reading.guesses["kind"] = "unclear"
    answers = [
        Answer("Each row is an edge", {"ends": reference(body, ends, header)}),
        Answer("Each row is a point", axes.overrides(body, header)),
    ]
    raise Question("Each row may be an edge with its two ends, or a point with its x and y.", answers)


def read_points(grid: Grid, reading: Reading) -> Parts:
    header, body = _split(grid, reading)
    reading.plan.header_row = int(grid.rows[0]) if header else None
    if body.width < 2 or not body.height:
        raise InputError("A list of points needs a row for each, with a name, x and y. Add them.")
    named = named_columns(body, header, reading, "label_column")
    free = [column for column in range(body.width) if column not in named]
    headed = headed_axes(["" if column in named else heading for column, heading in enumerate(header)])
    guess = headed if headed.complete else _unheaded_axes(body, named)
    axes = choose_axes(
        guess if guess.complete else Axes(free[-2:-1], free[-1:], False), body, header, reading
    )
    label = _label_column(body, header, axes, reading)
    store_roles(body, axes.roles if label is None else {label: "label", **axes.roles}, reading)
    check_axes(axes)
    cells = body[:, list(axes.roles)]
    cells.reject_cells(~cells.numeric, "A position needs two numbers.")
    check_size("vertices", body.height)
    if not axes.geographic and not names_axes(reading):
        _consider_degrees(
            body, header, axes, reading, ask=not headed.complete and "kind" not in reading.overrides
        )
    points, geographic = read_coordinates(body, axes, reading)
    names = (
        numbered_names("", body.height, "vertices") if label is None else body[:, [label]].labels("vertex")
    )
    if not reading.takes.trips:
        reading.note("The table lists points, so every pair of them is an edge.")
    return parts_of_points(names, points, geographic, reading)


def _split(grid: Grid, reading: Reading) -> tuple[list[str], Grid]:
    """Return the header, which is empty if there is none, and the rows below it."""
    first = grid.row(0)
    is_header = (
        not grid.numeric[0].any()
        or headed_axes(first).complete
        or (
            counts_up(first)
            and ((grid.width > 2 and grid[1:, :].text_columns().any()) or has_fractions(grid[1:2, :]))
        )
    )
    has_header = labelled_sides(reading.choose("labels", "columns" if is_header else "none"))[0]
    return (first, grid[1:, :]) if has_header else ([], grid)


def _number_columns(body: Grid) -> list[int]:
    return np.flatnonzero(body.numeric.any(axis=0) & ~body.text_columns()).tolist()


def _unheaded_axes(body: Grid, taken: Collection[int] = ()) -> Axes:
    """Return the only two columns of numbers besides an id, or else the only two that have fractions."""
    columns = [column for column in _number_columns(body) if column not in taken]
    if len(columns) == 3 and columns[0] == 0 and numbers_the_rows(body, 0):
        columns = columns[1:]
    if len(columns) > 2:
        columns = [column for column in columns if has_fractions(body[:, [column]])]
    return Axes(columns[:1], columns[1:], geographic=False) if len(columns) == 2 else NO_AXES


def _label_column(body: Grid, header: list[str], axes: Axes, reading: Reading) -> int | None:
    """Return the column of names: one of text, or else one of ids. A point's demand is no name."""
    if "label_column" in reading.overrides:
        reading.choose("label_column", "none")
        return next(iter(named_columns(body, header, reading, "label_column")), None)
    others = [column for column in range(body.width) if column not in axes.roles]
    texts = [column for column in others if body.textual[0, column]]
    ids = [column for column in others if column not in texts and _is_id(body, header, column)]
    label = next((column for column in texts + ids if all_differ(body, column)), next(iter(texts), None))
    reading.choose("label_column", "none" if label is None else body.column_name(label, header))
    return label


def _is_id(body: Grid, header: list[str], column: int) -> bool:
    heading = header[column : column + 1]
    if headings.find(heading, (*headings.LENGTH_OR_COST, *headings.DEMAND), loosely=True) is not None:
        return False
    return not has_fractions(body[:, [column]])


def _consider_degrees(body: Grid, header: list[str], axes: Axes, reading: Reading, *, ask: bool) -> None:
    """Ask whether two columns are x and y or degrees. If x and y is likely enough, only offer the other."""
    first, second = axes.roles
    cells = body[:, [first, second]]
    points = coordinates(cells, reading)
    degrees = [
        Axes([across], [up], geographic=True).answer(label, body, header, reading)
        for label, across, up, values in (
            ("Latitude and longitude", second, first, points[:, ::-1]),
            ("Longitude and latitude", first, second, points),
        )
        if can_be_degrees(values)
    ]
    names = listing(quote(body.column_name(column, header)) for column in (first, second))
    if ask:
        reading.guesses |= dict.fromkeys(AXIS_OVERRIDES, "unclear")
        prompt = f"The table seems to list points. What do the columns {names} hold?"
        raise Question(prompt, [axes.answer("x and y", body, header, reading), *degrees])
    if degrees and has_fractions(cells):
        reading.note(
            f"The columns {names} are read as x and y. If they are degrees, {degrees[-1].how_to_give()}."
        )
        reading.offers += degrees
