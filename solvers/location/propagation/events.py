"""The events of propagation.

In a large instance `costs` and `domains` are None, and a list of vertices is empty if it would be long.
"""

from typing import NotRequired, TypedDict

from boundwalk.solvers.algorithms.search import NodeData
from boundwalk.solvers.events import EventKind
from boundwalk.solvers.location.events import FAILURE, PlacementData, RangeData


class Costs(TypedDict):
    """The cost of each facility (row) alone at each vertex.

    `facility` costs the most even at its best `vertex`, which gives the first lower bound.
    """

    costs: list[list[float | None]] | None
    facility: int
    vertex: int


class Open(NodeData):
    """Propagation starts at a node, where `domains` lists each facility's possible vertices.

    A node that begins the test of a threshold has `z` and `range`, as in `RangeData`. Any other node puts
    `facility` at `vertex` or, if `there` is false, rules that vertex out for it.
    """

    domains: list[list[int]] | None
    z: NotRequired[float | None]
    range: NotRequired[list[list[float | None]]]
    facility: NotRequired[int]
    vertex: NotRequired[int]
    there: NotRequired[bool]


class Shrink(TypedDict):
    """`facility` loses the vertices `lost`, and keeps the vertices `kept`, which number `left`.

    The lost ones are more than `radius` from all of `around`, the possible vertices of the facility `source`.
    """

    source: int
    facility: int
    radius: float
    left: int
    around: list[int]
    lost: list[int]
    kept: list[int]


class Branched(NodeData, total=False):
    """The search branches on `facility`, whose possible vertices are `kept`. The root has neither key."""

    facility: int
    kept: list[int]


class DeadEnd(NodeData):
    """`facility` has no possible vertex left."""

    facility: int


class Incumbent(NodeData, RangeData, PlacementData):
    """A placement meets the z that was tested, and beats the incumbent."""


COSTS = EventKind("costs", Costs)
# The first incumbent puts all facilities at one vertex.
GATHERED = EventKind("gathered", PlacementData)
OPEN = EventKind("open", Open)
SHRINK = EventKind("shrink", Shrink)
BRANCHED = EventKind("branched", Branched)
DEAD_END = EventKind("infeasible", DeadEnd)
INCUMBENT = EventKind("record", Incumbent)

KINDS: tuple[EventKind[...], ...] = (COSTS, GATHERED, OPEN, SHRINK, BRANCHED, DEAD_END, FAILURE, INCUMBENT)
