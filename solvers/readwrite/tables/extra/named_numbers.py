"""The further tables, and among them those with one number for each name: requirements and capacities."""

from collections.abc import Sequence

import numpy as np

from ....errors import InputError
from ....wording import listing
from ... import headings
from ...cells.decimals import amounts
from ...cells.grid import Grid
from ...overrides import labels_name, sides
from ...report import Parts, Reading
from .facilities import read_location_table
from .match_names import in_order, known, matched, refuse_infinity, tell_gaps


def read_further(name: str, grid: Grid, parts: Parts, reading: Reading) -> None:
    """Put the table `name` into `parts`."""
    if name == "capacity":
        workers = parts["workers"]
        rows, values = _column(grid, workers, "worker", headings.CAPACITY_PERHAPS, reading)
        if missing := sorted({*range(len(workers))} - {*rows}):
            raise InputError(
                f"No capacity is given for {listing(workers[at] for at in missing)}. Add a row for each."
            )
        parts[name] = capacities(values[np.argsort(rows), :], len(parts["tasks"]), reading)
    elif name == "requirements":
        parts[name] = _requirements(grid, parts["network"].vertices, reading)
    else:
        read_location_table(name, grid, parts, reading)


def capacities(column: Grid, tasks: int, reading: Reading) -> np.ndarray:
    values = _whole(column, reading, "no limit")
    tell_gaps(column, "no limit", reading)
    return np.where(np.isnan(values), tasks, values)


def _whole(column: Grid, reading: Reading, gaps: str) -> np.ndarray:
    values = amounts(column, reading, gaps=gaps)
    column.refuse(values % 1 > 0, "Use a whole number.")
    return values[:, 0]


def _requirements(grid: Grid, vertices: Sequence[str], reading: Reading) -> dict[str, int]:
    if min(grid.height, grid.width) == 1 and "labels" not in reading.overrides:
        line = grid if grid.width == 1 else grid.transposed()
        line = line[int(line.textual[0, 0] and not known(line.row(0), vertices)) :, :]
        # With numbered vertices, "3,2" in one row is a requirement rather than two terminals.
        listed = known(line.column(0), vertices) == line.height != len(vertices) and grid.width != 2
        if listed or not line.numeric.any():
            reading.note("The table only lists vertices, so each is a terminal with r = 1.")
            return {vertices[at]: 1 for at in matched(line, vertices, "vertex")}
    rows, column = _column(grid, vertices, "vertex", headings.REQUIREMENT, reading)
    refuse_infinity(column, "Use a whole number of paths.")
    values = _whole(column, reading, "no terminal")
    return {vertices[at]: int(value) for at, value in zip(rows, values, strict=True) if not np.isnan(value)}


def _column(
    grid: Grid, names: Sequence[str], what: str, titles: Sequence[str], reading: Reading
) -> tuple[list[int], Grid]:
    """Return whose each value is, and the values as one column."""
    if "labels" in reading.overrides:
        labels = 0
    else:
        grid = grid.transposed() if _runs_across(grid, names) else grid
        labels = max(range(max(grid.width - 1, 1)), key=lambda at: known(grid.column(at), names))
    headed = not known([grid.word(0, labels)], names) and not grid.numeric[0].any()
    headed |= grid.word(0, -1) == titles[0]
    header, side = sides(reading.choose("labels", labels_name(headed, grid.width > 1)))
    body = grid[int(header) :, :]
    if not side:
        return in_order(body.height, names, what, reading), body[:, -1:]
    others = [at for at in range(grid.width) if at != labels]
    titled = headings.find([grid.word(0, at) for at in others], titles, loosely=True) if header else None
    numeric = [at for at in others if not body.text_columns()[at]] or others
    if titled is None and len(numeric) != 1:
        raise InputError(
            f"The table has {len(numeric)} columns of values. Keep one, or head it “{titles[0]}”."
        )
    return matched(body[:, [labels]], names, what), body[
        :, [numeric[0] if titled is None else others[titled]]
    ]


def _runs_across(grid: Grid, names: Sequence[str]) -> bool:
    if grid.height == 1:
        return grid.width > 2 or not known([grid.word(0, 0)], names)
    return (
        grid.height == 2
        and known(grid.row(0), names) > max(1, known(grid.column(0), names))
        and (grid.width > 2 or grid.textual[0].all())
    )
