"""Seeded random instances."""

import numpy as np

from boundwalk.solvers.algorithms.spanning import spanning_forest
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.validation import frozen

_SIDE = 100
_NEIGHBOURS = 3


def points(clients: int = 30, p: int = 3, most_weight: int = 1, seed: int = 0) -> CenterInstance:
    """Return points that are uniform in a square of side 100. Each is a client and a site.

    Args:
        clients: The number of points.
        p: The most sites that may open.
        most_weight: The weights are whole numbers, uniform from 1 to this.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Raises:
        InputError: If a number is below 1, or the instance would be too large.

    Example:
        >>> points(clients=5000, p=10).table.values is None
        True
    """
    if most_weight < 1:
        raise InputError(f"The largest weight is {most_weight}. Make it 1 or more.")
    random, names = np.random.default_rng(seed), _names("P", clients)
    spots = random.uniform(0, _SIDE, (clients, 2)).round(2)
    return CenterInstance(
        p,
        table=DistanceTable(names, names, None, spots, spots),
        weights=random.integers(1, most_weight + 1, clients),
        title=f"Random points, {clients:,}, seed {seed}",
    )


def roads(vertices: int = 20, p: int = 3, seed: int = 0) -> CenterInstance:
    """Return a connected network of random points, each joined to a few neighbours.

    Every vertex is a client and a site, and a road has a whole length in proportion to the drawn one.

    Args:
        vertices: The number of vertices.
        p: The most sites that may open.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Raises:
        InputError: If a number is below 1, or the instance would be too large.

    Example:
        >>> solve(roads(vertices=12, p=2, seed=1)).status
        'optimal'
    """
    from scipy.spatial import Delaunay

    names = _names("V", vertices)
    spots = np.random.default_rng(seed).uniform(0, _SIDE, (vertices, 2))
    if vertices < 4:
        ends = np.column_stack(np.triu_indices(vertices, 1))
    else:
        sides = Delaunay(spots).simplices[:, [0, 1, 1, 2, 2, 0]].reshape(-1, 2)
        ends = np.unique(np.sort(sides, axis=1), axis=0)
    lengths = np.hypot(*(spots[ends[:, 0]] - spots[ends[:, 1]]).T)
    order = np.argsort(lengths, kind="stable")
    ends, lengths = ends[order], lengths[order]
    kept = set(spanning_forest(ends, vertices).tolist())
    seen = np.zeros(vertices, dtype=int)
    for edge, pair in enumerate(ends):
        if seen[pair].min() < _NEIGHBOURS:
            kept.add(edge)
        seen[pair] += 1
    edges = sorted(kept)
    network = Network(
        names, ends[edges], np.ceil(lengths[edges] * max(1, vertices / 100) ** 0.5), spots.round(2)
    )
    return CenterInstance(p, network, title=f"Random roads, {vertices:,}, seed {seed}")


def travel_times(clients: int = 12, sites: int = 6, p: int = 2, seed: int = 0) -> CenterInstance:
    """Return a table without positions, which is neither symmetric nor metric.

    A time is the distance between two random points, lengthened by a detour of up to a half.

    Args:
        clients: The number of rows.
        sites: The number of columns.
        p: The most sites that may open.
        seed: The seed of the random numbers. The same arguments give the same instance.

    Raises:
        InputError: If a number is below 1, or the instance would be too large.

    Example:
        >>> travel_times(clients=8, sites=3).table.values.shape
        (8, 3)
    """
    rows, columns = _names("C", clients), _names("S", sites)
    check_size("table cells", clients * sites)
    random = np.random.default_rng(seed)
    starts, ends = (random.uniform(0, _SIDE, (amount, 2)) for amount in (clients, sites))
    times = np.ceil(
        DistanceTable(rows, columns, None, starts, ends).block() * random.uniform(1, 1.5, (clients, sites))
    )
    title = f"Random travel times, {clients:,} × {sites:,}, seed {seed}"
    return CenterInstance(p, table=DistanceTable(rows, columns, frozen(times)), title=title)


def _names(prefix: str, amount: int) -> tuple[str, ...]:
    if amount < 1:
        raise InputError(f"The number of places is {amount}. Ask for at least one.")
    check_size("places", amount)
    return tuple(f"{prefix}{number}" for number in range(1, amount + 1))
