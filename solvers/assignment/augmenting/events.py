"""The events of `augmenting`."""

from typing import TypedDict

from boundwalk.solvers.assignment.events import SHARED_KINDS
from boundwalk.solvers.events import EventKind


class FirstLayer(TypedDict):
    """The next `task`, and the `workers` who can do it. `spare` lists those of them who have room."""

    task: int
    workers: list[int]
    spare: list[int]


class NextLayer(TypedDict):
    """The `tasks` of the layer before, the new `workers` who could take one over, and those with room."""

    depth: int
    tasks: list[int]
    workers: list[int]
    spare: list[int]


class Chain(TypedDict):
    """The `moves` of an augmenting chain, each [task, giver, taker], in the order in which they are made."""

    moves: list[list[int]]


class Shift(TypedDict):
    """A task passes from one worker to another."""

    task: int
    giver: int
    taker: int


class Assign(Shift):
    """The new task gets a worker, so `giver` is −1. `ties` lists the best takers, or none after a shift."""

    ties: list[int]


TASK = EventKind("task", FirstLayer)
LAYER = EventKind("layer", NextLayer)
CHAIN = EventKind("chain", Chain)
SHIFT = EventKind("shift", Shift)
ASSIGN = EventKind("assign", Assign)
AUGMENTING_KINDS = (*SHARED_KINDS, TASK, LAYER, CHAIN, SHIFT, ASSIGN)
