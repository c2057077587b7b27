"""The events that the cut ascent and the flow ascent share."""

from typing import TypedDict

from boundwalk.solvers.events import EventKind


class Prepaid(TypedDict):
    """The edges that are tight from the start, because they are forced or free."""

    edges: list[int]


class EdgeDeleted(TypedDict):
    """Reverse deletion removes an edge."""

    edge: int


class EdgeKept(TypedDict):
    """Reverse deletion keeps `edge`: the `others` that leave `inside` are too few for `pair`."""

    edge: int
    inside: list[int]
    others: list[int]
    pair: list[int]


PREPAID = EventKind("prepaid", Prepaid)
DELETE = EventKind("delete", EdgeDeleted)
KEEP = EventKind("keep", EdgeKept)
