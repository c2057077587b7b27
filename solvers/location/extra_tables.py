"""Reads the location problem's tables of weights and limits, which have a column for each facility."""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.location.instance import NEUTRAL, TableName
from boundwalk.solvers.location.parts import LocationParts
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.cells.cell_types import CellType
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import non_negative_numbers
from boundwalk.solvers.readwrite.overrides import labelled_sides, labels_override
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.extra.match_names import (
    count_known_names,
    match_by_name,
    match_by_order,
    note_missing_numbers,
    reject_infinity,
)
from boundwalk.solvers.wording import listing, quote


def read_location_table(name: TableName, grid: Grid, parts: LocationParts, reading: Reading) -> None:
    """Read the table `name` into `parts`. Its rows are vertices, or facilities for the facility_ tables."""
    between_facilities, limits = name.startswith("facility"), name.endswith("limits")
    facilities = parts.get("facilities", ())
    names = facilities if between_facilities else parts["network"].vertices
    if "labels" not in reading.overrides:
        grid = _normalise_orientation(grid, names, facilities, between_facilities)
    header, row_labels = labelled_sides(
        reading.choose("labels", _guess_labels(grid, names, facilities, between_facilities))
    )
    if header and row_labels:
        grid = _without_text_columns(grid, reading)
    body, across, down = (
        grid[int(header) :, int(row_labels) :],
        grid[:1, int(row_labels) :],
        grid[int(header) :, :1],
    )
    if not body.width or not (body.height or limits):
        raise InputError(
            "The table has no values. Give it a column for each facility, or start from the template."
        )
    if header:
        body.reject_unlabelled_columns(across)
    facility_labels = None
    if header:
        facility_labels = across
    elif between_facilities and row_labels:
        facility_labels = down
    columns = _facility_columns(name, facility_labels, body.width, parts, reading)
    names, what = (parts["facilities"], "facility") if between_facilities else (names, "vertex")
    if row_labels:
        rows = match_by_name(down, names, what)
    elif between_facilities and header and body.height == body.width:
        rows = columns
    else:
        rows = match_by_order(body.height, names, what, reading)
    if len(columns) < body.width or len(columns) > body.width + 1:
        raise InputError(
            f"The table has {len(columns)} rows and {body.width} columns. Give each facility one of each."
        )
    check_size("table cells", len(names) * len(parts["facilities"]))
    meaning = "no limit" if limits else "the weight 0"
    if not limits:
        reject_infinity(body, "A weight must be finite.")
    table = np.full((len(names), len(parts["facilities"])), np.nan)
    table[np.ix_(rows, columns[: body.width])] = non_negative_numbers(body, reading, blank_means=meaning)
    if between_facilities:
        table = _make_symmetric(table, body, rows, columns, reading)
    else:
        if not limits:
            note_missing_numbers(body, meaning, reading)
        if absent := sorted({*range(len(names))} - {*rows}):
            reading.note(f"There is no row for {listing(names[row] for row in absent)}: read as {meaning}.")
    parts[name] = np.where(np.isnan(table), NEUTRAL[name], table)


def _without_text_columns(grid: Grid, reading: Reading) -> Grid:
    """Leave out the columns, other than the labels, that hold several texts and no number."""
    text_only = (
        (grid.textual[1:].sum(axis=0) > 1)
        & ~grid.numeric[1:].any(axis=0)
        & (grid.cell_types[1:] == CellType.TEXT).any(axis=0)
    )
    text_only[0] = False
    if text_only.any():
        reading.note(
            "These columns hold no numbers, and are left out: "
            f"{listing(map(quote, grid[:, text_only].row(0)))}."
        )
    return grid[:, ~text_only]


def _normalise_orientation(
    grid: Grid, names: Sequence[str], facilities: Sequence[str], between_facilities: bool
) -> Grid:
    """Transpose a table whose columns are vertices, and shift a header that omits the top left cell."""
    if not between_facilities and _has_vertices_across(grid, names):
        grid = grid.transposed()
    short = grid.width > 1 and grid.textual[0, :-1].all() and not grid.filled[0, -1]
    corner = grid.text(0, 0)
    if facilities and count_known_names([corner], facilities):
        # In a table between facilities, this could also be a labelled first row with an empty last cell. It
        # is a header only if its first name also labels a row below.
        return (
            grid.with_header_shifted_right()
            if short and (not between_facilities or corner in grid.column(0)[1:])
            else grid
        )
    unknown = not count_known_names([corner], names) and headings.normalise(corner) not in headings.CORNER
    return (
        grid.with_header_shifted_right()
        if short and unknown and not facilities and grid.filled[1:].all()
        else grid
    )


def _has_vertices_across(grid: Grid, vertices: Sequence[str]) -> bool:
    if grid.numeric[0, 0] and not grid.textual.any():
        return grid.width == len(vertices) != grid.height
    across = count_known_names(grid.row(0), vertices)
    labelled_down = grid.height > 1 and count_known_names(grid.column(0)[1:], vertices) == grid.height - 1
    return (
        across > max(count_known_names(grid.column(0), vertices), 1)
        and 2 * across >= grid.width
        and not labelled_down
    )


def _guess_labels(
    grid: Grid, names: Sequence[str], facilities: Sequence[str], between_facilities: bool
) -> str:
    """Guess which sides of the table have labels, as a value of the override "labels"."""
    corner = grid.text(0, 0)
    if corner in ("vertex", "facility") and grid.width > 1:
        return "both"  # As in the templates.
    row_labels = grid.width > 1 and _has_row_labels(grid, names, facilities, between_facilities)
    first = grid[:1, int(row_labels) :]
    if first.textual.sum() > first.numeric.sum():
        return labels_override(True, row_labels)
    # A first row of numbers is a header if its first cell is not a row's name, and either that cell is
    # empty or a known heading, or the table has more rows than there are names.
    corner_is_no_name = row_labels and not count_known_names([corner], names)
    surplus = bool(names) and grid.height > len(names)
    return labels_override(
        corner_is_no_name and (surplus or headings.normalise(corner) in headings.CORNER), row_labels
    )


def _has_row_labels(
    grid: Grid, names: Sequence[str], facilities: Sequence[str], between_facilities: bool
) -> bool:
    """Whether the first column holds labels: text, or numbers that are all among `names`."""
    body = grid[int(grid.height > 1 and not grid.numeric[0, 0]) :, :1]
    if body.text_columns()[0] or (not grid.filled[0, 0] and grid.textual[0, 1:].all()):
        return True
    if not between_facilities and count_known_names([grid.text(0, 0)], facilities):
        return False
    square = grid.numeric[0, 0] and grid.codes.shape == (len(names), len(facilities))
    return count_known_names(body.column(0), names) == body.height and not square


def _facility_columns(
    name: TableName, labels: Grid | None, amount: int, parts: LocationParts, reading: Reading
) -> list[int]:
    """Return the index of each column's facility.

    If there are no facilities yet, this table defines them. A vertex_weights table may also replace
    them, which drops the tables that were given for the old ones.
    """
    old = parts.get("facilities", ())
    given = None if labels is None else labels.labels("facility")
    same = len(old) == amount if given is None else len(old) == len(given) == count_known_names(given, old)
    if old and (same or name != "vertex_weights"):
        return (
            match_by_order(amount, old, "facility", reading)
            if labels is None
            else match_by_name(labels, old, "facility")
        )
    parts["facilities"] = tuple(given or numbered_names("F", amount, "facilities"))
    check_size("facilities", len(parts["facilities"]))
    lost = [key for key in NEUTRAL if np.any(parts.pop(key, NEUTRAL[key]) != NEUTRAL[key])]
    if lost := [key for key in lost if key != name]:
        reading.note(
            f"The table names different facilities, so the instance's {listing(lost)} no longer apply."
        )
    return list(range(len(parts["facilities"])))


def _make_symmetric(
    table: np.ndarray, body: Grid, rows: list[int], columns: list[int], reading: Reading
) -> np.ndarray:
    """Copy each value to its mirror image across the diagonal, and refuse a pair with two values.

    If one triangle holds only zeros, they are padding and the other triangle is used.
    """
    unequal = (table != table.T) & ~np.isnan(table + table.T)
    if unequal.any() and not ((np.triu(table, 1) > 0).any() and (np.tril(table, -1) > 0).any()):
        reading.note("One triangle holds only zeros, so it is ignored as padding.")
    elif unequal.any():
        j, k = np.argwhere(unequal)[0].tolist()
        place, mirror = (body.place(rows.index(u), columns.index(v)) for u, v in ((j, k), (k, j)))
        raise InputError(
            f"The cell at {place} is {table[j, k]:g}, but the same pair at {mirror} is {table[k, j]:g}. Make "
            "them equal."
        )
    return np.fmax(table, table.T)
