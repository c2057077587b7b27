"""Carries the data of a location instance over to the center problem."""

import numpy as np

from boundwalk.solvers import CenterInstance
from boundwalk.solvers.instances.distance_table import DistanceTable, shortest_edges
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.location.instance import LocationInstance


def is_bare_table(instance: LocationInstance) -> bool:
    """Whether a location instance is only distances: every pair is an edge, and one facility serves all."""
    return (
        len(instance.facilities) == 1
        and bool((instance.vertex_weights == 1).all() and np.isinf(instance.vertex_limits).all())
        and _is_complete(instance.network)
    )


def as_center(instance: LocationInstance, p: int | None = None) -> CenterInstance:
    """Return the center instance on the same places. A complete network becomes a table.

    The clients are the vertices that have a link, each with the weight of its heaviest.
    By default, p is the number of facilities. Limits and links between facilities are left out.
    """
    network = instance.network
    weights = instance.vertex_weights.max(axis=1)
    if not weights.any():
        weights = np.ones(len(weights))
    rows = np.flatnonzero(weights)
    clients = tuple(network.vertices[row] for row in rows)
    table = _table(network, rows, clients) if _is_complete(network) else None
    return CenterInstance(
        len(instance.facilities) if p is None else p,
        None if table else network,
        table,
        clients,
        weights=weights[rows],
        title=instance.title,
    )


def _is_complete(network: Network) -> bool:
    if isinstance(network, TableNetwork):
        return True
    size = len(network.vertices)
    pairs = np.minimum(*network.ends.T) * size + np.maximum(*network.ends.T)
    all_pairs = size * (size - 1) // 2
    # The count comes first only because it is quicker.
    return size > 2 and len(pairs) >= all_pairs and len(np.unique(pairs)) == all_pairs


def _table(network: Network, rows: np.ndarray, clients: tuple[str, ...]) -> DistanceTable:
    if isinstance(network, TableNetwork):
        values, points, geographic = network.table.values, network.table.row_points, network.table.geographic
    else:
        values = shortest_edges(len(network.vertices), network.ends, network.weights)
        points, geographic = network.positions, False
        if network.map_latitude is not None:
            unprojected = points / (np.cos(np.radians(network.map_latitude)), 1)
            points, geographic = unprojected.clip((-180, -90), (180, 90)), True
    kept = None if values is None else values[rows]
    return DistanceTable(clients, network.vertices, kept, points[rows], points, geographic)
