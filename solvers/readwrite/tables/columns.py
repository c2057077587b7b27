"""What the readers of network tables share: naming columns, telling what they hold, and storing roles."""

import re
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import OverrideName
from boundwalk.solvers.readwrite.plan import Role
from boundwalk.solvers.readwrite.report import Reading


def reference(grid: Grid, columns: Iterable[int], header: Sequence[str]) -> str:
    """Return an override's value that names these columns beyond doubt, and needs no quotes in a shell."""
    folded = [heading.casefold() for heading in header]

    def name(column: int) -> str:
        if header and re.fullmatch(r"[^\W\d]\w*", header[column]) and folded.count(folded[column]) == 1:
            return header[column] if folded[column] not in ("none", "auto") else str(grid.columns[column])
        return (
            f"#{grid.columns[column]}" if str(grid.columns[column]) in header else str(grid.columns[column])
        )

    return ",".join(map(name, columns))


def possible_headings(table: Grid) -> list[str]:
    """Return the first row for looking up columns, before it is known to be a header.

    A cell such as 3 may be data, so it does not hide the third column.
    """
    numbers = {*map(str, table.columns.tolist())}
    return ["" if text in numbers else text for text in table.row(0)]


def named_columns(grid: Grid, header: Sequence[str], reading: Reading, *overrides: OverrideName) -> list[int]:
    """Return the columns that the user has named in these overrides."""
    values = (reading.overrides.get(name, "none") for name in overrides)
    return [column for value in values if value != "none" for column in grid.find_columns(value, header)]


def store_roles(grid: Grid, roles: Mapping[int, Role], reading: Reading) -> None:
    """Store the columns' roles, given by position, in the plan. Any other column of the grid is ignored."""
    for position, number in enumerate(grid.columns.tolist()):
        reading.plan.roles[number] = roles.get(position, "ignored")


def counts_up(labels: Sequence[str]) -> bool:
    """Whether the labels are 0, 1, 2, … or 1, 2, 3, …"""
    return (
        len(labels) > 1
        and labels[0] in ("0", "1")
        and all(label == str(number) for number, label in enumerate(labels, int(labels[0])))
    )


def numbers_the_rows(body: Grid, column: int) -> bool:
    """Whether a column only counts the rows, as the index of a saved data frame does."""
    return counts_up(body[:3, :].column(column)) and counts_up(body.column(column))


def distinct_texts(grid: Grid) -> list[str]:
    return [grid.texts[code] for code in np.unique(grid.codes[grid.filled]).tolist()]


def has_fractions(grid: Grid) -> bool:
    """Whether some cell is a number that is negative or not whole, and so is hardly the name of a vertex."""
    numbers = (grid.texts[code] for code in np.unique(grid.codes[grid.numeric]).tolist())
    return any(not text.isdecimal() and not re.fullmatch(r"\d+[.,]0+", text) for text in numbers)


def all_differ(body: Grid, column: int) -> bool:
    """Whether a column is filled, with another text in each row."""
    return bool(body.filled[:, column].all()) and len(np.unique(body.codes[:, column])) == body.height


def overlap(body: Grid, first: int, second: int) -> float:
    """Return the share of two columns' distinct texts that occur in both. It is large for an edge's ends."""
    one, other = (np.unique(body.codes[body.filled[:, column], column]) for column in (first, second))
    shared = len(np.intersect1d(one, other, assume_unique=True))
    return shared / max(len(one) + len(other) - shared, 1)
