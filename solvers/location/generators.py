"""Seeded random instances."""

import numpy as np

from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.location.instance import LocationInstance


def tree(vertices: int = 9, facilities: int = 3, seed: int = 0) -> LocationInstance:
    """Return an instance on a random tree, where SDLA is exact.

    Each facility is linked to three vertices and about two other facilities.

    Args:
        vertices: The number of vertices, m.
        facilities: The number of facilities.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Raises:
        InputError: If `facilities` is 0.

    Example:
        >>> instance = tree(vertices=12, facilities=3, seed=1)
        >>> len(instance.network.weights), instance.facilities
        (11, ('F1', 'F2', 'F3'))
    """
    random = np.random.default_rng(seed)
    network = _network(random, vertices, 0, (2, 9))
    weights = _vertex_weights(random, vertices, facilities, 3, (1, 5))
    return _instance("Random tree", seed, network, weights, _facility_weights(random, facilities, 1, (1, 5)))


def dense(vertices: int = 10, facilities: int = 4, seed: int = 0) -> LocationInstance:
    """Return an instance of the paper's family, in which every possible link has a weight.

    The network is a random tree plus 2m edges. All lengths and weights are uniform in 1..100.

    Args:
        vertices: The number of vertices, m.
        facilities: The number of facilities.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Raises:
        InputError: If `facilities` is 0.

    Example:
        >>> instance = dense(vertices=12, facilities=3, seed=1)
        >>> len(instance.network.weights), instance.facilities
        (35, ('F1', 'F2', 'F3'))
    """
    random = np.random.default_rng(seed)
    network = _network(random, vertices, 2 * vertices, (1, 100))
    weights = random.integers(1, 101, (vertices, facilities))
    mutual = np.triu(random.integers(1, 101, (facilities, facilities)), 1)
    return _instance("Dense", seed, network, weights, mutual + mutual.T)


def sparse(vertices: int = 10, facilities: int = 4, seed: int = 0) -> LocationInstance:
    """Return an instance with few links, on a random tree plus m edges.

    Each facility is linked to two vertices and, with larger weights, to about four other facilities.

    Args:
        vertices: The number of vertices, m.
        facilities: The number of facilities.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Raises:
        InputError: If `facilities` is 0.

    Example:
        >>> instance = sparse(vertices=12, facilities=3, seed=1)
        >>> len(instance.network.weights), instance.facilities
        (23, ('F1', 'F2', 'F3'))
    """
    random = np.random.default_rng(seed)
    network = _network(random, vertices, vertices, (10, 30))
    weights = _vertex_weights(random, vertices, facilities, 2, (8, 10))
    return _instance("Sparse", seed, network, weights, _facility_weights(random, facilities, 2, (14, 18)))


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


def _vertex_weights(
    random: np.random.Generator, vertices: int, facilities: int, each: int, weights: tuple[int, int]
) -> np.ndarray:
    table = np.zeros((vertices, facilities))
    for facility in range(facilities):
        served = random.choice(vertices, min(each, vertices), replace=False)
        table[served, facility] = random.integers(*weights, len(served), endpoint=True)
    return table


def _facility_weights(
    random: np.random.Generator, facilities: int, each: int, weights: tuple[int, int]
) -> np.ndarray:
    """Link each facility to `each` others. As it is also picked by others, it has about twice as many."""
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
