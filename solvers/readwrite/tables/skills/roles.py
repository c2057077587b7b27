"""What the two forms of a table of skills share: columns named by overrides, and their roles in the plan."""

import re
from collections.abc import Iterable
from dataclasses import dataclass
from itertools import groupby

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import OVERRIDES, OverrideName
from boundwalk.solvers.readwrite.plan import OVERRIDE_OF_ROLE, Role
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing, quote


@dataclass(frozen=True)
class Table:
    """The rows of a table below its header. `titles` is the header, and is empty if there is none."""

    body: Grid
    titles: list[str]

    def title(self, column: int) -> str:
        return self.titles[column] if self.titles else ""

    @property
    def line(self) -> str:
        """What the table's columns are in the file."""
        return "row" if self.body.is_transposed else "column"

    def names(self, columns: Iterable[int]) -> str:
        """Return the columns' names for a message."""
        return listing(quote(self.body.column_name(column, self.titles)) for column in columns)

    def reference(self, column: int | None) -> str:
        """Return an override's value for one column: its heading if that is one word and names no other."""
        if column is None:
            return "none"
        title = self.title(column)
        is_usable = re.fullmatch(r"\w+", title) and title not in ("none", "auto")
        if is_usable and self.body.find_column(title, self.titles) == column:
            return title
        return self.references([column])

    def references(self, columns: Iterable[int]) -> str:
        """Return an override's value for several columns, such as "2-5,7"."""
        sign = "#" if any(re.fullmatch(r"\d+(-\d+)?", title) for title in self.titles) else ""
        runs = []
        for _, run in groupby(enumerate(sorted(columns)), key=lambda pair: pair[1] - pair[0]):
            numbers = [f"{sign}{self.body.columns[column]}" for _, column in run]
            runs += numbers if len(numbers) < 3 else [f"{numbers[0]}-{numbers[-1]}"]
        return ",".join(runs)

    def overridden(self, roles: Iterable[Role], reading: Reading) -> dict[Role, list[int]]:
        """Return the columns of each role whose override is set. The value "none" gives no column."""
        chosen: dict[Role, list[int]] = {}
        owners: dict[int, OverrideName] = {}
        for role in roles:
            name = OVERRIDE_OF_ROLE[role]
            if (wanted := reading.overrides.get(name)) is None:
                continue
            if wanted == "none":
                chosen[role] = []
            elif role == "task":
                chosen[role] = sorted(self.body.find_columns(wanted, self.titles))
            else:
                chosen[role] = [self.body.find_column(wanted, self.titles)]
            for column in chosen[role]:
                if owners.setdefault(column, name) != name:
                    both = " and ".join(f"“{OVERRIDES[key].label}”" for key in (owners[column], name))
                    raise InputError(f"{both} both name {self.names([column])}. Take it out of one.")
        return chosen

    def show_roles(self, columns: dict[Role, list[int]], reading: Reading) -> None:
        """Store the roles as guesses, and in the plan if the table's columns are the file's columns."""
        for role, found in columns.items():
            value = self.references(found) if role == "task" else self.reference(found[0] if found else None)
            reading.choose(OVERRIDE_OF_ROLE[role], value)
        if not self.body.is_transposed:
            numbers = self.body.columns.tolist()
            reading.plan.roles.update(dict.fromkeys(numbers, "ignored"))
            reading.plan.roles.update(
                {numbers[column]: role for role, found in columns.items() for column in found}
            )
