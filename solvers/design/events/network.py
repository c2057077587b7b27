"""The event with which the ascents and the LP methods show a feasible network."""

from typing import TypedDict

from ...events import EventKind


class NetworkFound(TypedDict):
    """A feasible network that is the best so far. It is a milestone."""

    edges: list[int]


NETWORK = EventKind("network", NetworkFound)
