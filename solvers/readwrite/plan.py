"""The plan of a reading: which range of a table is read, as what kind, and the role of each column.

The reader only proposes a plan. Every part of it can be set by an override, and this module translates
between the columns' roles and those overrides.
"""

from dataclasses import dataclass, field
from typing import Literal

from .overrides import OverrideName

Role = Literal[
    "end", "weight", "label", "task", "level", "capacity", "latitude", "longitude", "x", "y", "ignored"
]

# The roles that a user can give to a column, for each kind of table. In a matrix each column of distances
# has the role "weight", and in an adjacency list each column of neighbours has the role "end".
ROLES_OF_KIND: dict[str, tuple[Role, ...]] = {
    "edges": ("end", "weight", "latitude", "longitude", "x", "y", "ignored"),
    "adjacency": ("label", "end", "weight", "ignored"),
    "points": ("label", "latitude", "longitude", "x", "y", "ignored"),
    "matrix": ("label", "weight", "latitude", "longitude", "x", "y", "ignored"),
    "skills": ("label", "task", "capacity", "ignored"),
    "pairs": ("label", "task", "level", "capacity", "ignored"),
}
OVERRIDE_OF_ROLE: dict[Role, OverrideName] = {
    "end": "ends",
    "weight": "weight",
    "label": "label_column",
    "task": "task_columns",
    "level": "level_column",
    "capacity": "capacity_column",
    "latitude": "latitude",
    "longitude": "longitude",
    "x": "x",
    "y": "y",
    "ignored": "ignore",
}


@dataclass
class Plan:
    """How a table is read. Rows and columns go by their numbers in the file, from 1.

    Attributes:
        rows: The numbers of the rows in `cells`.
        columns: The numbers of the columns in `cells`.
        cells: The sheet's texts, or the top left part of a large sheet.
        size: The number of rows and columns in the whole sheet.
        header_row: The row of the table's headings, or None if it has none.
        last_row: The table's last row. The first is the guess "first_row".
        roles: The role of each column, as far as reading got.
    """

    rows: list[int] = field(default_factory=list)
    columns: list[int] = field(default_factory=list)
    cells: list[list[str]] = field(default_factory=list)
    size: tuple[int, int] = (0, 0)
    header_row: int | None = None
    last_row: int | None = None
    roles: dict[int, Role] = field(default_factory=dict)
