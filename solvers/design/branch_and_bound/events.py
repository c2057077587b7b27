"""The events of branch and bound. Each gives a node a new status."""

from boundwalk.solvers.algorithms.search import NodeData
from boundwalk.solvers.events import EventKind


class AscentNode(NodeData):
    """A node's decisions, and the `edges` of its trimmed network, if it has one.

    `source` is [forced, forbidden] for the ascent that gave the bound, which may be an ancestor's.
    """

    forced: list[int]
    forbidden: list[int]
    edges: list[int]
    source: list[list[int]]


class BranchedNode(AscentNode):
    """The search branches on `edge`, one of the `ties` that the rule rates highest.

    `dear` lists the edges that both children forbid because of their reduced costs.
    """

    edge: int
    ties: list[int]
    dear: list[int]


class InfeasibleNode(AscentNode):
    """Too few allowed edges, the `others`, leave the set `inside`."""

    inside: list[int]
    others: list[int]


OPEN = EventKind("open", AscentNode)
PRUNED = EventKind("pruned-bound", AscentNode)
NEW_INCUMBENT = EventKind("record", AscentNode)
BRANCHED = EventKind("branched", BranchedNode)
INFEASIBLE = EventKind("infeasible", InfeasibleNode)
