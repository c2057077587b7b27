"""The events of the center methods. Clients and sites are given by their indexes, and None is infinity."""

from typing import TypedDict

from boundwalk.solvers.center.model import Reason
from boundwalk.solvers.events import EventKind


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


OPENED = EventKind("open", Opened)
INCUMBENT = EventKind("incumbent", Incumbent)
BOUND = EventKind("bound", Bound)
FARTHEST_FIRST_KINDS: tuple[EventKind[...], ...] = (OPENED, INCUMBENT, BOUND)
