"""The events that the location methods share.

In every event, facilities, vertices and edges are given by index. A number that is None stands for infinity.
"""

from typing import TypedDict

from boundwalk.solvers.events import EventKind


class LinkData(TypedDict):
    """A link from `facility` to `target`, which is a facility if `mutual` and otherwise a vertex.

    `path` and `edges` are the vertices and the edges of a shortest path between its ends.
    """

    facility: int
    target: int
    mutual: bool
    weight: float
    distance: float
    path: list[int]
    edges: list[int]


class PlacementData(TypedDict):
    """The vertex of each facility, and a few of the costliest links."""

    placement: list[int]
    links: list[LinkData]


class RangeData(TypedDict):
    """The state of the search over z: its lower end, its upper end and, during a test, z itself.

    Each is a pair of a position on the drawn scale, from 0 to 1, and a value.
    """

    range: list[list[float | None]]


class TreeData(TypedDict):
    """The edges of a minimum spanning tree."""

    edges: list[int]


# No placement meets the z that was tested.
FAILURE = EventKind("failure", RangeData)
