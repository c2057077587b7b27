"""The events of the directed ascent, besides that in `network`."""

from typing import TypedDict

from boundwalk.solvers.events import EventKind


class MoatChosen(TypedDict):
    """The set `inside` around `terminal`, and the arcs into it, each an edge and its head.

    `left` is each arc's reduced cost.
    """

    terminal: int
    inside: list[int]
    edges: list[int]
    heads: list[int]
    left: list[float]


class MoatRaised(MoatChosen):
    """The same arcs after `delta` is paid on each. `paid` is the terminal's total so far."""

    delta: float
    paid: float


class TerminalJoined(TypedDict):
    """Tight arcs lead from `source` through `inside` to `terminal`, which is therefore done."""

    terminal: int
    source: int
    inside: list[int]


MOAT = EventKind("moat", MoatChosen)
RAISE = EventKind("raise", MoatRaised)
JOINED = EventKind("joined", TerminalJoined)
