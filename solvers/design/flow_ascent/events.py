"""The events of the flow ascent, besides those in `ascent` and `network`."""

from typing import TypedDict

from boundwalk.solvers.events import EventKind


class PairStarted(TypedDict):
    """The next source and sink, and the number of paths that they need."""

    pair: list[int]
    paths: int


class UnitSent(TypedDict):
    """A unit goes along `edges` at the cost `length`, undoing earlier flow on those in `cancelled`.

    `flow` lists [edge, head] for all the pair's units so far.
    """

    flow: list[list[int]]
    edges: list[int]
    cancelled: list[int]
    length: float


class PotentialsFound(TypedDict):
    """`top` is the sink's potential, and `u` lists [vertex, potential] for the vertices below it."""

    u: list[list[float]]
    top: float


class EdgesPaid(TypedDict):
    """`state` lists [edge, reduced cost, z] after the payment, and `paid` the amount for each of them."""

    state: list[list[float]]
    paid: list[float]


class PairFinished(TypedDict):
    """What the pair adds to the bound, and its paths as lists of edges. It is a milestone."""

    gain: float
    paths: list[list[int]]


PAIR = EventKind("pair", PairStarted)
PATH = EventKind("path", UnitSent)
POTENTIALS = EventKind("potentials", PotentialsFound)
PAY = EventKind("pay", EdgesPaid)
GAIN = EventKind("gain", PairFinished)
