"""The events of the LP relaxation, besides that in `network`. Branch and cut shares two of them."""

from typing import Literal, TypedDict

from boundwalk.solvers.events import EventKind, NoData

Sense = Literal["x", "core", "entering"]


class LpSolved(TypedDict):
    """An LP optimum: the `edges` with x > 0, and their x as `shares`.

    `heads` holds the vertex to which each edge points, or −1 if it has no direction.
    """

    edges: list[int]
    shares: list[float]
    heads: list[int]
    value: float


class CutViolated(TypedDict):
    """The `shares` of the `edges` across the set `inside` sum to `total`, but `terminal` needs `need`.

    `heads` are the edges' ends inside. `sense` tells which shares count: all of x, the core shares, or those
    of the entering arcs.
    """

    inside: list[int]
    edges: list[int]
    heads: list[int]
    shares: list[float]
    terminal: int
    total: float
    need: int
    sense: Sense


# The first cuts are in the model.
MODEL = EventKind("model", NoData)
# No cut is violated. It is a milestone.
MET = EventKind("met", NoData)
OPTIMUM = EventKind("optimum", LpSolved)
CUT = EventKind("cut", CutViolated)
