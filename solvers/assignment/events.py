"""The events that the assignment methods share.

In every event, workers and tasks are given by their indexes. `owner` lists the worker of each task, or −1 for
a task that is waiting. `shares` lists the fraction of each worker that an LP hires. A cell of the tableau is
[worker, task], and the dummy task comes after the real ones.
"""

from typing import Literal, NotRequired, TypedDict

from boundwalk.solvers.algorithms.search import NodeData
from boundwalk.solvers.events import EventKind


class SpecialCase(TypedDict):
    """The instance is a case of a better-known problem."""

    case: Literal["matching", "set cover"]


class Bound(TypedDict):
    """A lower bound. L1 and L2 come with the `workers` that they count, and the LP with its `shares`."""

    name: Literal["L1", "L2", "LP"]
    value: int
    workers: NotRequired[list[int]]
    shares: NotRequired[list[float]]


class Incumbent(NodeData):
    """A roster that is the best so far. It has the keys of a node only if a node of a tree found it."""

    owner: list[int]
    included: NotRequired[list[int]]
    excluded: NotRequired[list[int]]


class Violation(TypedDict):
    """A violating set of `tasks`, and the `workers` who can do any of them."""

    tasks: list[int]
    workers: list[int]


SPECIAL = EventKind("special", SpecialCase)
BOUND = EventKind("bound", Bound)
INCUMBENT = EventKind("record", Incumbent)
VIOLATION = EventKind("violation", Violation)
SHARED_KINDS: tuple[EventKind[...], ...] = (SPECIAL, BOUND, INCUMBENT, VIOLATION)


class FailedRepair(Violation):
    """A roster in which some tasks still wait, and the violating set that shows why."""

    owner: list[int]


class DecidedWorkers(TypedDict):
    """The workers that a node includes in the team, and those that it excludes."""

    included: list[int]
    excluded: list[int]


class WorkerNode(NodeData, DecidedWorkers):
    """A node of either tree."""


PRUNED = EventKind("pruned-bound", WorkerNode)
