"""The random instances of homework, by method. Each is small enough to work by hand.

Links that lecturers have handed out name these instances, so never change a generator or its arguments.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from boundwalk.solvers import DesignInstance
from boundwalk.solvers.design.generators import geometric

# An edge is left out if a detour through one vertex is at most this many times as long.
_NEAR_DETOUR = 1.25


def uncluttered_network(vertices: int, terminal_share: float, levels: str, seed: int) -> DesignInstance:
    """Return a geometric instance without the edges that pass near a vertex, so every label can be read."""
    instance = geometric(vertices, terminal_share, levels, seed)
    network = instance.network
    apart = np.linalg.norm(network.positions[:, None] - network.positions, axis=2)
    np.fill_diagonal(apart, np.inf)
    first, second = network.ends.T
    kept = (apart[first] + apart[second]).min(axis=1) > _NEAR_DETOUR * apart[first, second]
    return replace(instance, network=replace(network, ends=network.ends[kept], weights=network.weights[kept]))


EXERCISES = {
    "cut-ascent": partial(uncluttered_network, 9, 0.5, "1,2"),
    "flow-ascent": partial(uncluttered_network, 10, 0.6, "1,2"),
    "directed-ascent": partial(uncluttered_network, 9, 0.5, "1"),
    "lp": partial(uncluttered_network, 11, 0.7, "1,2"),
    "branch-and-bound": partial(uncluttered_network, 10, 0.6, "1,2"),
    "branch-and-cut": partial(uncluttered_network, 14, 0.7, "1,2"),
}
