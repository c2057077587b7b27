"""Design instances of the sizes that users bring, and their runs as offline pages."""

import tempfile
from pathlib import Path

from boundwalk.components.export.replay import replay_html
from boundwalk.solvers import DesignInstance, Trace, solve
from boundwalk.solvers.readwrite import read
from boundwalk.solvers.recording import Recording
from tests.browser.real_files import distance_matrix, street_network


def cities(size):
    """A distance matrix, in which every city is a terminal."""
    network = _network(distance_matrix(size))
    return DesignInstance(network, dict.fromkeys(network.vertices, 1))


def streets(side, terminals):
    network = _network(street_network(side))
    return DesignInstance(network, dict.fromkeys(network.vertices[7 :: side * side // terminals + 1], 1))


def write_replay(path, instance, method):
    """Returns the run's events."""
    trace = Trace()
    result = solve(instance, method, trace=trace)
    path.write_text(replay_html(Recording(instance, {}, trace.events, result)), encoding="utf-8")
    return trace.events


def _network(content):
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder, "network.csv")).write_bytes(content)
        return read(path, "design").network
