"""The events of `hall-cuts`."""

from typing import TypedDict

from boundwalk.solvers.algorithms.search import NodeData
from boundwalk.solvers.assignment.events import (
    PRUNED,
    SHARED_KINDS,
    DecidedWorkers,
    Violation,
    WorkerNode,
)
from boundwalk.solvers.events import EventKind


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


ESSENTIAL = EventKind("essential", Essential)
LP_OPEN = EventKind("open", RelaxedNode)
RELAXATION = EventKind("relaxation", Relaxation)
CUT = EventKind("cut", Cut)
LP_INFEASIBLE = EventKind("infeasible", WorkerNode)
LP_BRANCHED = EventKind("branched", FractionalNode)
HALL_CUTS_KINDS = (*SHARED_KINDS, ESSENTIAL, LP_OPEN, RELAXATION, CUT, PRUNED, LP_INFEASIBLE, LP_BRANCHED)
