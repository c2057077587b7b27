"""The event that all design methods share. In every event, vertices and edges are given by index."""

from typing import TypedDict

from boundwalk.solvers.events import EventKind


class NetworkFound(TypedDict):
    """A feasible network that is the best so far. It is a milestone."""

    edges: list[int]


NETWORK = EventKind("network", NetworkFound)
