"""The location problem's tables of weights and limits, which have a column for each facility."""

from collections.abc import Sequence

import numpy as np

from ....errors import InputError
from ....limits import check_size
from ....location.instance import NEUTRAL
from ....wording import listing
from ... import headings
from ...build_instance import numbered
from ...cells.decimals import amounts
from ...cells.grid import Grid
from ...cells.values import Holds
from ...overrides import labels_name, sides
from ...report import Parts, Reading, shown
from .match_names import in_order, known, matched, refuse_infinity, tell_gaps


def read_location_table(name: str, grid: Grid, parts: Parts, reading: Reading) -> None:
    mutual, limits = name.startswith("facility"), name.endswith("limits")
    facilities = parts.get("facilities", ())
    names = facilities if mutual else parts["network"].vertices
    if "labels" not in reading.overrides:
        grid = _upright(grid, names, facilities, mutual)
    header, side = sides(reading.choose("labels", _guess_labels(grid, names, facilities, mutual)))
    if header and side:
        grid = _without_remarks(grid, reading)
    body, across, down = grid[int(header) :, int(side) :], grid[:1, int(side) :], grid[int(header) :, :1]
    if not body.width or not (body.height or limits):
        raise InputError(
            "The table has no values. Give it a column for each facility, or start from the template."
        )
    if header:
        body.refuse_unlabelled(across)
    columns = _columns(
        name, across if header else down if mutual and side else None, body.width, parts, reading
    )
    names, what = (parts["facilities"], "facility") if mutual else (names, "vertex")
    if side:
        rows = matched(down, names, what)
    else:
        rows = (
            columns
            if mutual and header and body.height == body.width
            else in_order(body.height, names, what, reading)
        )
    if len(columns) < body.width or len(columns) > body.width + 1:
        raise InputError(
            f"The table has {len(columns)} rows and {body.width} columns. Give each facility one of each."
        )
    check_size("table cells", len(names) * len(parts["facilities"]))
    meaning = "no limit" if limits else "the weight 0"
    if not limits:
        refuse_infinity(body, "A weight must be finite.")
    table = np.full((len(names), len(parts["facilities"])), np.nan)
    table[np.ix_(rows, columns[: body.width])] = amounts(body, reading, gaps=meaning)
    if mutual:
        table = _mirrored(table, body, rows, columns, reading)
    else:
        if not limits:
            tell_gaps(body, meaning, reading)
        if absent := sorted({*range(len(names))} - {*rows}):
            reading.note(f"There is no row for {listing(names[at] for at in absent)}: read as {meaning}.")
    parts[name] = np.where(np.isnan(table), NEUTRAL[name], table)


def _without_remarks(grid: Grid, reading: Reading) -> Grid:
    """Leave out the columns, other than the labels, that hold several texts and no number."""
    remarks = (
        (grid.textual[1:].sum(axis=0) > 1)
        & ~grid.numeric[1:].any(axis=0)
        & (grid.holds[1:] == Holds.TEXT).any(axis=0)
    )
    remarks[0] = False
    if remarks.any():
        reading.note(
            "These columns hold no numbers, and are left out: "
            f"{listing(map(shown, grid[:, remarks].row(0)))}."
        )
    return grid[:, ~remarks]


def _upright(grid: Grid, names: Sequence[str], facilities: Sequence[str], mutual: bool) -> Grid:
    """Turn a table that has its vertices across, and give a header that is one cell short its corner."""
    if not mutual and _has_vertices_across(grid, names):
        grid = grid.transposed()
    short = grid.width > 1 and grid.textual[0, :-1].all() and not grid.filled[0, -1]
    corner = grid.word(0, 0)
    if facilities and known([corner], facilities):
        # Between facilities, a first row that is blank but for its label looks the same.
        return grid.with_corner() if short and (not mutual or corner in grid.column(0)[1:]) else grid
    unknown = not known([corner], names) and headings.plain(corner) not in headings.CORNER
    return grid.with_corner() if short and unknown and not facilities and grid.filled[1:].all() else grid


def _has_vertices_across(grid: Grid, vertices: Sequence[str]) -> bool:
    if grid.numeric[0, 0] and not grid.textual.any():
        return grid.width == len(vertices) != grid.height
    across = known(grid.row(0), vertices)
    labelled_down = grid.height > 1 and known(grid.column(0)[1:], vertices) == grid.height - 1
    return across > max(known(grid.column(0), vertices), 1) and 2 * across >= grid.width and not labelled_down


def _guess_labels(grid: Grid, names: Sequence[str], facilities: Sequence[str], mutual: bool) -> str:
    corner = grid.word(0, 0)
    if corner in ("vertex", "facility") and grid.width > 1:
        return "both"  # As in the templates.
    side = grid.width > 1 and _has_side(grid, names, facilities, mutual)
    first = grid[:1, int(side) :]
    if first.textual.sum() > first.numeric.sum():
        return labels_name(True, side)
    # A header of numbers shows by its corner: blank, a heading, or at any rate no label and a row too many.
    stranger = side and not known([corner], names)
    surplus = bool(names) and grid.height > len(names)
    return labels_name(stranger and (surplus or headings.plain(corner) in headings.CORNER), side)


def _has_side(grid: Grid, names: Sequence[str], facilities: Sequence[str], mutual: bool) -> bool:
    """Whether the first column holds labels: text, or numbers that all name a row and are no facility's."""
    body = grid[int(grid.height > 1 and not grid.numeric[0, 0]) :, :1]
    if body.text_columns()[0] or (not grid.filled[0, 0] and grid.textual[0, 1:].all()):
        return True
    if not mutual and known([grid.word(0, 0)], facilities):
        return False
    square = grid.numeric[0, 0] and grid.codes.shape == (len(names), len(facilities))
    return known(body.column(0), names) == body.height and not square


def _columns(name: str, labels: Grid | None, amount: int, parts: Parts, reading: Reading) -> list[int]:
    """Return each column's facility. The first table, and any vertex_weights, says which there are."""
    old = parts.get("facilities", ())
    given = None if labels is None else labels.labels("facility")
    same = len(old) == amount if given is None else len(old) == len(given) == known(given, old)
    if old and (same or name != "vertex_weights"):
        return (
            in_order(amount, old, "facility", reading) if labels is None else matched(labels, old, "facility")
        )
    parts["facilities"] = tuple(given or numbered("F", amount, "facilities"))
    check_size("facilities", len(parts["facilities"]))
    lost = [key for key, neutral in NEUTRAL.items() if np.any(parts.pop(key, neutral) != neutral)]
    if lost := [key for key in lost if key != name]:
        reading.note(
            f"The table names other facilities than the instance had, so its {listing(lost)} no longer apply."
        )
    return list(range(len(parts["facilities"])))


def _mirrored(
    table: np.ndarray, body: Grid, rows: list[int], columns: list[int], reading: Reading
) -> np.ndarray:
    """Fill each pair from the side that has it. A triangle of nothing but zeros is padding."""
    unequal = (table != table.T) & ~np.isnan(table + table.T)
    if unequal.any() and not ((np.triu(table, 1) > 0).any() and (np.tril(table, -1) > 0).any()):
        reading.note("One triangle holds only zeros, and is taken for padding.")
    elif unequal.any():
        j, k = np.argwhere(unequal)[0].tolist()
        place, mirror = (body.place(rows.index(u), columns.index(v)) for u, v in ((j, k), (k, j)))
        raise InputError(
            f"The cell at {place} is {table[j, k]:g}, but the same pair at {mirror} is {table[k, j]:g}. Make "
            "them equal."
        )
    return np.fmax(table, table.T)
