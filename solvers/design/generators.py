"""Seeded random instances."""

import math

import numpy as np
from scipy.spatial import KDTree

from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.wording import listing

LEVELS = ("1", "2", "1,2", "1,2,3")
_NEIGHBOURS = 5
# The square grows with the number of points, so that costs keep two digits and points stay apart.
_SPACING = 25
_LEAST_DISTANCE = 10


def geometric(
    vertices: int = 20, terminal_share: float = 0.5, levels: str = "1,2", seed: int = 0
) -> DesignInstance:
    """Random points in a square, each joined to its five nearest and to a ring through all.

    An edge costs its length, rounded to a whole number.

    Args:
        vertices: The number of points, 2 or more.
        terminal_share: The share of them that are terminals, from 0 to 1. There are always at least two.
        levels: The requirements that the terminals take in turn: "1", "2", "1,2" or "1,2,3". With more
            than one level, the instance has the min rule.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Returns:
        The instance.

    Raises:
        InputError: If `vertices`, `terminal_share` or `levels` is out of range.

    Example:
        >>> instance = geometric(vertices=10, terminal_share=0.4, levels="1,2", seed=1)
        >>> sorted(instance.requirements.values()), instance.rule
        ([1, 1, 2, 2], 'min')
    """
    if vertices < 2 or not 0 <= terminal_share <= 1 or levels not in LEVELS:
        raise InputError(
            "A geometric instance needs 2 or more vertices, a share of terminals from 0 to 1, "
            f"and the levels {listing(map(repr, LEVELS), last='or')}."
        )
    check_size("vertices", vertices)
    random = np.random.default_rng(seed)
    points = _scatter(vertices, random)
    ends = _edge_ends(points)
    costs = np.rint(np.linalg.norm(points[ends[:, 0]] - points[ends[:, 1]], axis=1))
    names = tuple(chr(ord("A") + v) if vertices <= 26 else f"V{v + 1}" for v in range(vertices))
    terminals = random.permutation(vertices)[: max(2, round(terminal_share * vertices))].tolist()
    falling = [int(level) for level in reversed(levels.split(","))]
    needs = {vertex: falling[turn % len(falling)] for turn, vertex in enumerate(terminals)}
    return DesignInstance(
        Network(names, ends, costs, points),
        {names[vertex]: needs[vertex] for vertex in sorted(needs)},
        "min" if len(falling) > 1 else "max",
        title=f"Geometric network, seed {seed}",
        description=f"{vertices} random points, of which {len(needs)} are terminals with r in {{{levels}}}.",
    )


def _scatter(size: int, random: np.random.Generator) -> np.ndarray:
    points = np.empty((size, 2))
    placed = 0
    while placed < size:
        points[placed] = random.uniform(0, _SPACING * math.sqrt(size), 2).round(1)
        placed += bool((np.hypot(*(points[:placed] - points[placed]).T) >= _LEAST_DISTANCE).all())
    return points[np.argsort(points[:, 0], kind="stable")]


def _edge_ends(points: np.ndarray) -> np.ndarray:
    size = len(points)
    nearest = KDTree(points).query(points, min(size, _NEIGHBOURS + 1))[1][:, 1:]
    near = np.column_stack([np.repeat(np.arange(size), nearest.shape[1]), nearest.ravel()])
    ring = np.argsort(np.arctan2(*(points - points.mean(axis=0)).T), kind="stable")
    return np.unique(np.sort(np.vstack([near, np.column_stack([ring, np.roll(ring, 1)])]), axis=1), axis=0)
