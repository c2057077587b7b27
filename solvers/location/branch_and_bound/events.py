"""The events of branch and bound. In the saved names of kinds, "record" means the incumbent."""

from typing import NotRequired, TypedDict

from boundwalk.solvers.algorithms.search import NodeData
from boundwalk.solvers.events import EventKind
from boundwalk.solvers.location.events import PlacementData, TreeData


class Order(TypedDict):
    """The facilities, in the order in which the levels of the search tree place them."""

    order: list[int]


class TreeIncumbent(TreeData, PlacementData):
    """SDLA finds the first incumbent on a spanning tree."""


class PartialPlacement(TypedDict):
    """`placed` holds the vertices of the first facilities in the order.

    A node that stands for several siblings lists their vertices in `among`.
    """

    placed: list[int]
    among: list[int]


class BranchNode(NodeData, PartialPlacement):
    """What every event about a node of this search holds."""


class Cause(TypedDict):
    """The link that sets a bound or breaks a limit: from `facility` at `vertex`, along `edges`, to `end`."""

    facility: int
    vertex: int
    end: int
    weight: float
    limit: float | None
    edges: list[int]


class Bounded(BranchNode):
    """A node's bound decides its status. Only a new node has a `cause`: None if no one link is named."""

    cause: NotRequired[Cause | None]


class Branched(BranchNode):
    """The node gets children, which place `facility`."""

    facility: int


class DirectPath(TypedDict):
    """A path in N(z) from `vertex` through the `chain` of facilities, of length `reach`.

    `within` lists the vertices at most that far from `vertex`, or is empty if they are many. If `fixed`,
    the path starts at the chain's first facility, which is already placed at `vertex`.
    """

    vertex: int
    chain: list[int]
    fixed: bool
    reach: float
    within: list[int]


class Separated(BranchNode):
    """To beat `z`, `facility` must be within reach of every path in `reasons`, and no vertex is."""

    z: float | None
    facility: int
    reasons: list[DirectPath]


class Incumbent(BranchNode, PlacementData):
    """The node places every facility, and beats the incumbent."""


ORDER = EventKind("order", Order)
TREE_INCUMBENT = EventKind("tree-record", TreeIncumbent)
# No placement keeps the limits on the spanning tree.
NO_TREE_INCUMBENT = EventKind("no-tree-record", TreeData)
OPEN = EventKind("open", Bounded)
INFEASIBLE = EventKind("infeasible", Bounded)
PRUNED_BY_BOUND = EventKind("pruned-bound", Bounded)
PRUNED_BY_SEPARATION = EventKind("pruned-separation", Separated)
BRANCHED = EventKind("branched", Branched)
INCUMBENT = EventKind("record", Incumbent)

KINDS: tuple[EventKind[...], ...] = (
    ORDER,
    TREE_INCUMBENT,
    NO_TREE_INCUMBENT,
    OPEN,
    INFEASIBLE,
    PRUNED_BY_BOUND,
    PRUNED_BY_SEPARATION,
    BRANCHED,
    INCUMBENT,
)
