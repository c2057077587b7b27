"""The events that all methods share."""

from typing import Literal, NotRequired, TypedDict

from ...events import EventKind
from ...search import NodeData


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
