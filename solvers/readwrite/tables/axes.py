"""Finds and reads the columns of coordinates: x and y, or longitude and latitude."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import can_be_degrees
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.numbers import coordinates
from boundwalk.solvers.readwrite.overrides import OverrideName, Overrides
from boundwalk.solvers.readwrite.plan import OVERRIDE_OF_ROLE, Role
from boundwalk.solvers.readwrite.questions import Answer
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.readwrite.tables.columns import named_columns, reference

AXIS_OVERRIDES: tuple[OverrideName, ...] = ("longitude", "latitude", "x", "y")
_ROLES: dict[bool, tuple[Role, Role]] = {True: ("longitude", "latitude"), False: ("x", "y")}


@dataclass(frozen=True)
class Axes:
    """The columns of x and of y, which are those of longitude and of latitude if `geographic`.

    A list of points has one of each. An edge list may have one for each end.
    """

    across: list[int]
    up: list[int]
    geographic: bool

    @property
    def roles(self) -> dict[int, Role]:
        across, up = _ROLES[self.geographic]
        return dict.fromkeys(self.across, across) | dict.fromkeys(self.up, up)

    @property
    def complete(self) -> bool:
        return len(self.across) == len(self.up) > 0

    def overrides(self, grid: Grid, header: Sequence[str]) -> Overrides:
        """Return the overrides that choose these axes, and no others."""
        across, up = (OVERRIDE_OF_ROLE[role] for role in _ROLES[self.geographic])
        return {across: reference(grid, self.across, header), up: reference(grid, self.up, header)}

    def answer(self, label: str, grid: Grid, header: Sequence[str], reading: Reading) -> Answer:
        unset: Overrides = {name: "none" for name in AXIS_OVERRIDES if name in reading.overrides}
        return Answer(label, unset | self.overrides(grid, header))


NO_AXES = Axes([], [], geographic=False)


def headed_axes(header: Sequence[str]) -> Axes:
    """Return the columns with headings such as x and y, or lat and lon."""
    whole = [{headings.normalise(heading)} for heading in header]
    for names, spellings in (
        (headings.LONGITUDE_LATITUDE, whole),
        (headings.AXES, whole),
        (headings.LONGITUDE_LATITUDE, [{*headings.words_of(heading)} for heading in header]),
    ):
        across, up = (headings.first_match(spellings, words) for words in names)
        if across is not None and up is not None and across != up:
            return Axes([across], [up], names is headings.LONGITUDE_LATITUDE)
    return NO_AXES


def names_axes(reading: Reading) -> bool:
    """Whether the user has named a column of coordinates."""
    return any(reading.overrides.get(name, "none") != "none" for name in AXIS_OVERRIDES)


def choose_axes(guess: Axes, grid: Grid, header: Sequence[str], reading: Reading) -> Axes:
    """Apply the user's overrides to the guess. If they name one axis only, the guess supplies the other."""
    axes = guess
    if names_axes(reading):
        geographic = bool(named_columns(grid, header, reading, "longitude", "latitude"))
        names = [OVERRIDE_OF_ROLE[role] for role in _ROLES[geographic]]
        across, up = (named_columns(grid, header, reading, name) for name in names)
        spare = [column for column in guess.roles if column not in across + up]
        if len(spare) == len(across + up) and not all(name in reading.overrides for name in names):
            across, up = across or spare, up or spare
        axes = Axes(across, up, geographic)
    elif any(OVERRIDE_OF_ROLE[role] in reading.overrides for role in guess.roles.values()):
        axes = NO_AXES
    chosen = axes.overrides(grid, header)
    for name in AXIS_OVERRIDES:
        reading.choose(name, chosen.get(name) or "none")
    return axes


def check_axes(axes: Axes, most: int = 1) -> None:
    """Refuse axes that do not form up to `most` pairs of different columns."""
    if not axes.complete or len(axes.up) > most or len(axes.roles) < 2 * len(axes.up):
        across, up = _ROLES[axes.geographic]
        raise InputError(
            f"A position needs one column for {across} and another for {up}. "
            f"Set both “{across.title()}” (--{across} N) and “{up.title()}” (--{up} N)."
        )


def read_coordinates(body: Grid, axes: Axes, reading: Reading) -> tuple[np.ndarray, bool]:
    """Return a row (x, y) for each row and pair of axes, and whether those are longitudes and latitudes."""
    cells = [body[:, [across, up]] for across, up in zip(axes.across, axes.up, strict=True)]
    points = [coordinates(pair, reading) for pair in cells]
    if not axes.geographic or all(map(can_be_degrees, points)):
        return np.vstack(points), axes.geographic
    if names_axes(reading):
        for pair, values in zip(cells, points, strict=True):
            advice = (
                "A longitude is within ±180 and a latitude within ±90. Swap the two, or make them x and y."
            )
            pair.reject_cells(np.abs(values) > (180, 90), advice)
    reading.note("The longitudes and latitudes are too large for degrees, so they are read as x and y.")
    return np.vstack(points), False
