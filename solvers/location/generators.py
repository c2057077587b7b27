"""Seeded random instances."""

import numpy as np

from ..network import Network
from .instance import LocationInstance


def tree(vertices: int = 9, facilities: int = 3, seed: int = 0) -> LocationInstance:
    """A random tree, on which SDLA is exact. Each facility serves three vertices and a few facilities."""
    random = np.random.default_rng(seed)
    network = _network(random, vertices, 0, (2, 9))
    weights = _served(random, vertices, facilities, 3, (1, 5))
    return _instance("Random tree", seed, network, weights, _partners(random, facilities, 1, (1, 5)))


def dense(vertices: int = 10, facilities: int = 4, seed: int = 0) -> LocationInstance:
    """The paper's family: a random tree plus 2m edges, with all lengths and weights uniform in 1..100."""
    random = np.random.default_rng(seed)
    network = _network(random, vertices, 2 * vertices, (1, 100))
    weights = random.integers(1, 101, (vertices, facilities))
    mutual = np.triu(random.integers(1, 101, (facilities, facilities)), 1)
    return _instance("Dense", seed, network, weights, mutual + mutual.T)


def sparse(vertices: int = 10, facilities: int = 4, seed: int = 0) -> LocationInstance:
    """A random tree plus m edges. Two vertices pull each facility, and about four others pull harder."""
    random = np.random.default_rng(seed)
    network = _network(random, vertices, vertices, (10, 30))
    weights = _served(random, vertices, facilities, 2, (8, 10))
    return _instance("Sparse", seed, network, weights, _partners(random, facilities, 2, (14, 18)))


def _network(random: np.random.Generator, size: int, extra: int, lengths: tuple[int, int]) -> Network:
    parents = [int(random.integers(vertex)) for vertex in range(1, size)]
    pairs = dict.fromkeys((parent, vertex) for vertex, parent in enumerate(parents, start=1))
    while len(pairs) < min(size - 1 + extra, size * (size - 1) // 2):
        u, v = sorted(random.integers(size, size=2).tolist())
        if u != v:
            pairs[u, v] = None
    names = tuple(chr(ord("A") + vertex) if size <= 26 else f"V{vertex + 1}" for vertex in range(size))
    weights = random.integers(*lengths, len(pairs), endpoint=True)
    # These networks have no geometry of their own, so the picture is left to lay them out by distance.
    return Network(names, np.array(list(pairs)), weights, np.full((size, 2), np.nan))


def _served(
    random: np.random.Generator, vertices: int, facilities: int, each: int, weights: tuple[int, int]
) -> np.ndarray:
    table = np.zeros((vertices, facilities))
    for facility in range(facilities):
        served = random.choice(vertices, min(each, vertices), replace=False)
        table[served, facility] = random.integers(*weights, len(served), endpoint=True)
    return table


def _partners(
    random: np.random.Generator, facilities: int, each: int, weights: tuple[int, int]
) -> np.ndarray:
    """Each facility picks `each` partners, and so has about twice as many."""
    table = np.zeros((facilities, facilities))
    for facility in range(facilities):
        for step in random.choice(facilities - 1, min(each, facilities - 1), replace=False):
            partner = (facility + 1 + step) % facilities
            table[facility, partner] = table[partner, facility] = random.integers(*weights, endpoint=True)
    return table


def _instance(
    family: str, seed: int, network: Network, weights: np.ndarray, mutual: np.ndarray
) -> LocationInstance:
    names = tuple(f"F{facility + 1}" for facility in range(len(mutual)))
    title = f"{family} ({len(network.vertices)}, {len(names)}), seed {seed}"
    return LocationInstance(network, names, weights, mutual, title=title)
