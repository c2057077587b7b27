"""The plan of a reading: which range of a table is read, as what kind, and the role of each column.

The reader only proposes a plan. Every part of it can be set by an override, and this module translates
between the columns' roles and those overrides.
"""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Literal

from boundwalk.solvers.readwrite.overrides import OverrideName, Overrides, labels_override
from boundwalk.solvers.registry import files_of

Role = Literal[
    "end",
    "weight",
    "label",
    "task",
    "level",
    "capacity",
    "latitude",
    "longitude",
    "x",
    "y",
    "demand",
    "ignored",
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
    "demand": "demand",
    "ignored": "ignore",
}


def roles_of(kind: str, problem: str) -> tuple[Role, ...]:
    """Return the roles that a user can give to a column. "demand" is that of the clients' weights."""
    roles = ROLES_OF_KIND.get(kind, ())
    if kind in ("points", "matrix") and files_of(problem).takes.trips:
        *used, ignored = roles
        return (*used, "demand", ignored)
    return roles


@dataclass
class Plan:
    """How a table is read. Rows and columns go by their numbers in the file, from 1.

    Attributes:
        rows: The numbers of the rows in `cells`.
        columns: The numbers of the columns in `cells`.
        cells: The sheet's texts, or of a large sheet the top left part and the cells around a fault.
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


def shown_roles(plan: Plan, overrides: Overrides) -> dict[int, Role]:
    """Return each column's role. What the user has set counts even if reading stopped before it."""
    roles = dict(plan.roles)
    for role, name in OVERRIDE_OF_ROLE.items():
        roles.update(dict.fromkeys(_named_columns(plan, overrides.get(name, "")), role))
    return roles


def with_role(plan: Plan, kind: str, overrides: Overrides, column: int, role: Role) -> Overrides:
    """Return the overrides under which a column of a table of this kind has the role.

    Where only one or two columns can have a role, the one that has had it longest gives it up. The kind is
    set too, since the roles belong to it.
    """
    roles = shown_roles(plan, overrides)
    old = roles.get(column)
    if role == old:
        return overrides.copy()
    edit = _RoleEdit(plan, kind, overrides | {"kind": kind}, roles)
    if old:
        edit.take_away(column, old)
    displaced = edit.give(column, role)
    if displaced and old and (old, role) in _SWAPS:
        edit.give(displaced, old)
    for rival in _RIVALS.get(role, ()):
        edit.overrides.pop(rival, None)
    if (old, role) == ("weight", "end") and kind == "edges":
        # The weights are probably in the column that was taken for an end, so let the reader look.
        del edit.overrides["weight"]
    if kind == "matrix" and ((old, role) == ("label", "weight") or role == "label"):
        edit.overrides["labels"] = labels_override(plan.header_row is not None, role == "label")
    return edit.overrides


# If a column goes from the first role to the second, the column that had the second gets the first.
_SWAPS = {("end", "weight"), ("latitude", "longitude"), ("longitude", "latitude"), ("x", "y"), ("y", "x")}

# Coordinates are either degrees or plain numbers, so a role of one sort unsets the overrides of the other.
_RIVALS: dict[Role, tuple[OverrideName, ...]] = {
    "latitude": ("x", "y"),
    "longitude": ("x", "y"),
    "x": ("latitude", "longitude"),
    "y": ("latitude", "longitude"),
}


@dataclass
class _RoleEdit:
    plan: Plan
    kind: str
    overrides: Overrides
    roles: dict[int, Role]

    def give(self, column: int, role: Role) -> int | None:
        """Give a column a role, and return the column that loses it, if any."""
        columns, most = [*self._columns(role), column], self._most_columns(role)
        displaced = columns.pop(0) if most and len(columns) > most else None
        if (self.kind, role) != ("adjacency", "end"):
            self._set(role, columns)
        return displaced

    def take_away(self, column: int, role: Role) -> None:
        name, most = OVERRIDE_OF_ROLE[role], self._most_columns(role)
        others = [other for other in self._columns(role) if other != column]
        del self.roles[column]
        if others and (most or name in self.overrides):
            self._set(role, others)
        elif most and role not in ("label", "end"):
            self.overrides[name] = "none"
        else:
            self.overrides.pop(name, None)

    def _columns(self, role: Role) -> list[int]:
        """Return the columns that the role's override names, or must name to keep the reading as it is."""
        named = _named_columns(self.plan, self.overrides.get(OVERRIDE_OF_ROLE[role], ""))
        # An adjacency list has weights after all of its neighbours or after none, so one column says it.
        if named or self.kind == "adjacency" or not (self._most_columns(role) or role == "task"):
            return named
        return sorted(column for column in self.roles if self.roles[column] == role)

    def _most_columns(self, role: Role) -> int | None:
        if role in ("task", "ignored") or (self.kind, role) in (("matrix", "weight"), ("adjacency", "end")):
            return None
        return 2 if self.kind == "edges" and role != "weight" else 1

    def _set(self, role: Role, columns: Iterable[int]) -> None:
        self.overrides[OVERRIDE_OF_ROLE[role]] = ",".join(f"#{column}" for column in columns)


def _named_columns(plan: Plan, value: str) -> list[int]:
    """Return the columns in an override's value, which has headings, numbers and ranges such as 2-5."""
    if value in ("", "none"):
        return []
    header = plan.cells[plan.rows.index(plan.header_row)] if plan.header_row in plan.rows else []
    headed = {text.casefold(): column for text, column in zip(header, plan.columns, strict=False) if text}
    columns = []
    for name in [value] if value.casefold() in headed else map(str.strip, value.split(",")):
        numbers = re.fullmatch(r"#?(\d{1,5})(?:-#?(\d{1,5}))?", name)
        if name.casefold() in headed and not (numbers and name.startswith("#")):
            columns.append(headed[name.casefold()])
        elif numbers:
            columns += range(int(numbers[1]), int(numbers[2] or numbers[1]) + 1)
    return columns
