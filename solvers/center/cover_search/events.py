"""The events that `cover-search` adds to those of `farthest-first`, with which it starts."""

from typing import TypedDict

from boundwalk.solvers.center.farthest_first.events import (
    FARTHEST_FIRST_KINDS,
)
from boundwalk.solvers.events import EventKind


class Radius(TypedDict):
    """The `radius` to test, and the `watched` clients."""

    radius: float | None
    watched: list[int]


class Reduced(TypedDict):
    """The `clients` and `sites` that dominance leaves, and the sites that are `taken` for certain."""

    clients: list[int]
    sites: list[int]
    taken: list[int]


class Covered(TypedDict):
    """Open `sites` that reach every watched client."""

    sites: list[int]


class LeftOut(TypedDict):
    """The `clients` that the cover does not reach, and those of them who are `added` to the watched."""

    clients: list[int]
    added: list[int]


class Undecided(TypedDict):
    """The test of the `radius` is put off."""

    radius: float | None


RADIUS = EventKind("radius", Radius)
REDUCED = EventKind("reduce", Reduced)
COVERED = EventKind("cover", Covered)
LEFT_OUT = EventKind("left-out", LeftOut)
UNDECIDED = EventKind("undecided", Undecided)
COVER_SEARCH_KINDS = (*FARTHEST_FIRST_KINDS, RADIUS, REDUCED, COVERED, LEFT_OUT, UNDECIDED)
