"""The events of `branch-and-bound`."""

from typing import TypedDict

from boundwalk.solvers.assignment.events import (
    PRUNED,
    SHARED_KINDS,
    FailedRepair,
    WorkerNode,
)
from boundwalk.solvers.events import EventKind


class NodeWithoutRoster(WorkerNode, FailedRepair):
    """A node at which the workers who are not excluded cannot do all the tasks."""


class Branching(TypedDict):
    """The `worker` to branch on, and the node's roster."""

    worker: int
    owner: list[int]


class BranchedNode(WorkerNode, Branching):
    """A node of branch and bound that gets children."""


OPEN = EventKind("open", WorkerNode)
INFEASIBLE = EventKind("infeasible", NodeWithoutRoster)
BRANCHED = EventKind("branched", BranchedNode)
# The branching of a node that has just found an incumbent, and keeps that as its status.
SPLIT = EventKind("split", Branching)
BRANCH_AND_BOUND_KINDS = (*SHARED_KINDS, OPEN, PRUNED, INFEASIBLE, BRANCHED, SPLIT)
