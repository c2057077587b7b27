"""The random instances of homework.

Links that lecturers have handed out name these instances, so a change to a generator, to its arguments or to
`CANDIDATES` needs a new version of the links. A new method only adds its line to `GENERATORS`.
"""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from boundwalk.solvers import AssignmentInstance, DesignInstance, InputError, Instance
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.center.generators import points, travel_times
from boundwalk.solvers.design.generators import geometric
from boundwalk.solvers.location.generators import sparse, tree

# Each seed has so many instances of its own to choose from.
CANDIDATES = 100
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


def paired_skills(workers: int, tasks: int, most_capacity: int, seed: int) -> AssignmentInstance:
    """Return an instance in which two workers can do each task, so its LP often hires halves."""
    instance = random_skills(workers, tasks, 1.0, 2, most_capacity, seed)
    ranks = np.random.default_rng(seed).random((workers, tasks)).argsort(axis=0)
    return replace(instance, can_do=ranks < 2)


# By problem and method. Given a seed, each returns an instance that is small enough to work by hand.
GENERATORS: dict[str, dict[str, Callable[..., Instance]]] = {
    "location": {
        "sdla": partial(tree, 6, 3),
        "branch-and-bound": partial(sparse, 7, 4),
        "propagation": partial(sparse, 8, 4),
    },
    "design": {
        "cut-ascent": partial(uncluttered_network, 9, 0.5, "1,2"),
        "flow-ascent": partial(uncluttered_network, 10, 0.6, "1,2"),
        "directed-ascent": partial(uncluttered_network, 9, 0.5, "1"),
        "lp": partial(uncluttered_network, 11, 0.7, "1,2"),
        "branch-and-bound": partial(uncluttered_network, 10, 0.6, "1,2"),
        "branch-and-cut": partial(uncluttered_network, 14, 0.7, "1,2"),
    },
    "assignment": {
        "augmenting": partial(random_skills, 5, 10, 0.45, 2, 3),
        "potentials": partial(random_skills, 4, 8, 0.45, 1, 3),
        "enumeration": partial(random_skills, 7, 9, 0.35, 2, 4),
        "interval": partial(random_skills, 7, 9, 0.35, 2, 4),
        "branch-and-bound": partial(random_skills, 6, 9, 0.35, 2, 4),
        "hall-cuts": partial(paired_skills, 10, 20, 6),
    },
    "center": {
        "farthest-first": partial(points, 10, 5),
        "cover-search": partial(travel_times, 10, 7, 3),
    },
}


def candidate_instance(problem: str, method: str, seed: int, candidate: int) -> Instance:
    if method not in GENERATORS[problem]:
        raise InputError(f"The method {method!r} has no exercises. Choose another.")
    instance = GENERATORS[problem][method](seed=seed * CANDIDATES + candidate)
    return replace(instance, title=f"Exercise {seed}")
