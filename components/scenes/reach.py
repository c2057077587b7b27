"""A radius as the stretches of road that lie within it."""

import numpy as np

from boundwalk.components.scenes.marks import Road
from boundwalk.solvers.distances.graphs import RoadDistances

MOST_ROADS = 300


def roads_within(
    roads: RoadDistances,
    distances: np.ndarray,
    radius: float,
    most: int | None = MOST_ROADS,
    among: np.ndarray | None = None,
) -> list[Road]:
    """Return the nearest `most` stretches within a radius, given each vertex's distance from the origin.

    `among` is a mask of the vertices between which the stretches may run.
    """
    precision = roads.network.precision
    ends = roads.network.ends_of(roads.edges).reshape(-1, 2)
    # Each edge can be entered from either end.
    edges = np.tile(roads.edges, 2)
    near, far = np.concatenate([ends, ends[:, ::-1]]).T
    entered = distances[near] < precision.narrow(radius)
    if among is not None:
        entered &= among[near] & among[far]
    edges, near, far = edges[entered], near[entered], far[entered]

    lengths = roads.network.weights_of(edges)
    left = radius - distances[near]
    # Beyond this much of the edge, the way through its other end is the shorter one.
    divide = (lengths + distances[far] - distances[near]) / 2
    shares = np.divide(np.minimum(left, divide), lengths, out=np.ones(len(edges)), where=lengths > 0).round(3)
    stops = left <= precision.widen(divide)
    nearest_first = np.argsort(distances[near], kind="stable")
    shown = nearest_first[shares[nearest_first] > 0][:most]
    columns = (column[shown].tolist() for column in (edges, near, shares, stops))
    return [Road(*road) for road in zip(*columns, strict=True)]
