"""The events of the center methods. Clients and sites are given by their indexes, and None is infinity."""

from typing import TypedDict

from ..events import EventKind
from .model import Reason


class Opened(TypedDict):
    """The worst served `client`, at this `cost`, gets its nearest `site`, the last of the open `sites`."""

    client: int
    cost: float | None
    site: int
    sites: list[int]


class Incumbent(TypedDict):
    """The open `sites` of the best solution so far, and the client who is served `worst`."""

    sites: list[int]
    worst: int


class Bound(TypedDict):
    """The `clients` cannot all be served below the `radius`."""

    reason: Reason
    clients: list[int]
    radius: float | None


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


OPENED = EventKind("open", Opened)
INCUMBENT = EventKind("incumbent", Incumbent)
BOUND = EventKind("bound", Bound)
RADIUS = EventKind("radius", Radius)
REDUCED = EventKind("reduce", Reduced)
COVERED = EventKind("cover", Covered)
LEFT_OUT = EventKind("left-out", LeftOut)
UNDECIDED = EventKind("undecided", Undecided)
FARTHEST_FIRST_KINDS: tuple[EventKind[...], ...] = (OPENED, INCUMBENT, BOUND)
COVER_SEARCH_KINDS = (*FARTHEST_FIRST_KINDS, RADIUS, REDUCED, COVERED, LEFT_OUT, UNDECIDED)
