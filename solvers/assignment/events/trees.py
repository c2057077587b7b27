"""The events of `branch-and-bound` and `hall-cuts`."""

from typing import TypedDict

from ...events import EventKind
from ...search import NodeData
from .shared import SHARED_KINDS, Violation
from .teams import FailedRepair


class DecidedWorkers(TypedDict):
    """The workers that a node includes in the team, and those that it excludes."""

    included: list[int]
    excluded: list[int]


class WorkerNode(NodeData, DecidedWorkers):
    """A node of either tree."""


class NodeWithoutRoster(WorkerNode, FailedRepair):
    """A node at which the workers who are not excluded cannot do all the tasks."""


class Branching(TypedDict):
    """The `worker` to branch on, and the node's roster."""

    worker: int
    owner: list[int]


class BranchedNode(WorkerNode, Branching):
    """A node of branch and bound that gets children."""


class Essential(TypedDict):
    """The `workers` in every team, and the `tasks` that only they can do; no tasks if they are forced."""

    workers: list[int]
    tasks: list[int]


class Relaxation(DecidedWorkers):
    """The `value` and the solution of a node's LP."""

    value: float
    shares: list[float]


class RelaxedNode(NodeData, Relaxation):
    """A node whose LP is solved for the first time."""


class Cut(Violation):
    """A new inequality. `takes` holds the coefficient of each of the `workers`; the `shares` violate it."""

    takes: list[float]
    shares: list[float]


class FractionalNode(WorkerNode):
    """A node of branch and cut that gets children, and the `worker` to branch on."""

    worker: int
    shares: list[float]


PRUNED = EventKind("pruned-bound", WorkerNode)
OPEN = EventKind("open", WorkerNode)
INFEASIBLE = EventKind("infeasible", NodeWithoutRoster)
BRANCHED = EventKind("branched", BranchedNode)
# The branching of a node that has just found an incumbent, and keeps that as its status.
SPLIT = EventKind("split", Branching)
ESSENTIAL = EventKind("essential", Essential)
LP_OPEN = EventKind("open", RelaxedNode)
RELAXATION = EventKind("relaxation", Relaxation)
CUT = EventKind("cut", Cut)
LP_INFEASIBLE = EventKind("infeasible", WorkerNode)
LP_BRANCHED = EventKind("branched", FractionalNode)
BRANCH_AND_BOUND_KINDS = (*SHARED_KINDS, OPEN, PRUNED, INFEASIBLE, BRANCHED, SPLIT)
HALL_CUTS_KINDS = (*SHARED_KINDS, ESSENTIAL, LP_OPEN, RELAXATION, CUT, PRUNED, LP_INFEASIBLE, LP_BRANCHED)
