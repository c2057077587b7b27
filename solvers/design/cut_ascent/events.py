"""The events of the cut ascent, besides those in `ascent` and `network`."""

from typing import TypedDict

from boundwalk.solvers.events import EventKind


class LevelStarted(TypedDict):
    """The pairs that need `level` paths or more are served next. It is a milestone."""

    level: int


class CutChosen(TypedDict):
    """The cut to raise: its `edges` leave the set `inside`, and those in `held` are tight already.

    `pair` is the end inside and the end outside, which need `paths` paths.
    """

    pair: list[int]
    paths: int
    inside: list[int]
    edges: list[int]
    held: list[int]


class CutRaised(TypedDict):
    """The cut rises by `delta` and the bound by `gain`. `state` lists [edge, reduced cost, z]."""

    delta: float
    gain: float
    state: list[list[float]]


class TurnedTight(TypedDict):
    """The edges that the last raise has paid in full."""

    edges: list[int]


LEVEL = EventKind("level", LevelStarted)
CUT = EventKind("cut", CutChosen)
RAISE = EventKind("raise", CutRaised)
TIGHT = EventKind("tight", TurnedTight)
