"""Random instances that suit homework better than those of the general generators."""

from dataclasses import replace

import numpy as np

from solvers import AssignmentInstance, DesignInstance
from solvers.assignment.generators import random_skills
from solvers.design.generators import geometric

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
