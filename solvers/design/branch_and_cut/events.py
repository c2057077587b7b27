"""The events of branch and cut, besides those in `lp` and `network`."""

from typing import NotRequired, TypedDict

from boundwalk.solvers.algorithms.search import NodeData
from boundwalk.solvers.events import EventKind


class EdgesRemoved(TypedDict):
    """The reduction `test` removes `edges` for the rest of the run."""

    edges: list[int]
    test: str


class AscentFinished(TypedDict):
    """The arcs that a directed ascent from `root` made tight, as edges and heads. It is a milestone."""

    root: int
    edges: list[int]
    heads: list[int]


class ForksMoved(TypedDict):
    """A local search has ended. The best network so far has these `edges`, and branches at the `forks`."""

    edges: list[int]
    forks: list[int]


class SubsetsJoined(TypedDict):
    """`kept` partial trees remain for one size of subset. The most promising joins `terminals` to `top`."""

    root: int
    kept: int
    terminals: list[int]
    top: int
    edges: list[int]


class SubsetsEnded(TypedDict):
    """A pass over the subsets has ended, and has `kept` this many partial trees in all. It is a milestone."""

    kept: int


class InequalityViolated(TypedDict):
    """The core `shares` of `edges`, times their `weights`, sum to `total`, which is below `need`.

    `vertex` is the dead end that the inequality rules out, or None for a parity cut. `others` counts the
    cuts that are added with it and have no step of their own.
    """

    vertex: int | None
    shares: list[float]
    edges: list[int]
    weights: list[int]
    total: float
    need: int
    others: NotRequired[int]


class EdgesTakenIn(TypedDict):
    """The LP takes in these `edges`, and still leaves out `waiting` others."""

    edges: list[int]
    waiting: int


class EdgesFixed(TypedDict):
    """Reduced costs fix the edges `out` at 0 and the edges `kept` at 1, in this node and below it."""

    out: list[int]
    kept: list[int]


class LpNode(NodeData):
    """A node's branching decisions, and all the edges that are fixed at 0 (`out`) and at 1 (`kept`).

    `root` is the terminal from which the LP's arcs point away.
    """

    root: int
    forced: list[int]
    forbidden: list[int]
    out: list[int]
    kept: list[int]


class PrunedNode(LpNode):
    """`value` is that of the node's LP, if that is the reason for pruning it."""

    value: NotRequired[float]


class BranchedNode(LpNode):
    """The search branches on `edge`. The LP optimum costs `value`, and has the `fractional` edges."""

    edge: int
    fractional: list[int]
    value: float


class IncumbentNode(LpNode):
    """The node's LP optimum is a network, `edges`, and the best so far. It is a milestone."""

    edges: list[int]


REDUCE = EventKind("reduce", EdgesRemoved)
ASCENT = EventKind("ascent", AscentFinished)
FORKS = EventKind("forks", ForksMoved)
SUBSETS = EventKind("subsets", SubsetsJoined)
SUBSETS_ENDED = EventKind("subsets-ended", SubsetsEnded)
INEQUALITY = EventKind("inequality", InequalityViolated)
PRICE = EventKind("price", EdgesTakenIn)
FIX = EventKind("fix", EdgesFixed)
OPEN = EventKind("open", LpNode)
INFEASIBLE = EventKind("infeasible", LpNode)
PRUNED = EventKind("pruned-bound", PrunedNode)
BRANCHED = EventKind("branched", BranchedNode)
NEW_INCUMBENT = EventKind("record", IncumbentNode)
