"""Builds the parts of a file that joins all pairs of places: a square matrix or a list of points.

A problem that takes trips gets them as a table. Any other gets a network, which lists its edges if they are
few enough. Beyond that, the network stands on the table, if the problem takes such a network.
"""

from collections.abc import Sequence

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.distance_table import DistanceTable, shortest_edges
from boundwalk.solvers.instances.geometry import project_to_plane
from boundwalk.solvers.instances.limits import MOST, check_size
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.readwrite.coordinates import default_weights
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading


def check_pairs(pairs: int, reading: Reading) -> None:
    """Refuse more edges than can be listed, unless the problem can do without a list."""
    if pairs > MOST["edges"] and not reading.takes.network_on_table:
        raise InputError(
            f"As a network, the distances are {pairs:,} edges, and the limit is {MOST['edges']:,}. Use fewer "
            "places, or list only the edges that matter. Location and center can use such a table whole."
        )


def parts_of_points(names: Sequence[str], points: np.ndarray, geographic: bool, reading: Reading) -> Parts:
    check_size("vertices", len(names))
    pairs = len(names) * (len(names) - 1) // 2
    distance = "great-circle distance in km" if geographic else "straight distance"
    if reading.takes.trips:
        reading.note(f"Each point is a client and a candidate site, and a trip is the {distance}.")
        return {"table": square_table(names, None, points, geographic)}
    check_pairs(pairs, reading)
    if pairs > MOST["edges"]:
        reading.note(f"The {distance} between two points is measured when it is needed.")
        return {"network": TableNetwork.of(square_table(names, None, points, geographic))}
    ends = np.column_stack(np.triu_indices(len(names), 1))
    weights = default_weights(ends, points, reading, geographic=geographic)
    return {"network": Network(tuple(names), ends, weights, *project_to_plane(points, geographic))}


def network_of_pairs(
    names: Sequence[str], ends: np.ndarray, weights: np.ndarray, points: np.ndarray, geographic: bool
) -> Network:
    """Return the network with these edges, which stands on a table if they are too many to list."""
    if len(weights) <= MOST["edges"]:
        return Network(tuple(names), ends, weights, *project_to_plane(points, geographic))
    values = shortest_edges(len(names), ends, weights)
    return TableNetwork.of(square_table(names, values, points, geographic))


def square_table(
    names: Sequence[str], values: np.ndarray | None, points: np.ndarray, geographic: bool
) -> DistanceTable:
    return DistanceTable(tuple(names), tuple(names), values, points, points, geographic)
