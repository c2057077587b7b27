"""Location as a mixed-integer programme, which needs no big M.

Let d(u, f) be the distance from the vertex u to the facility f, which is linear in f's binary variables. By
the triangle inequality d(u, f) − d(u, g) is at most the distance between f and g, and it equals that distance
when g stands on u. So bounding the difference at every site u of g bounds the distance exactly.
"""

import numpy as np

from boundwalk.solvers.distances.base import Distances
from boundwalk.solvers.distances.tables import distances_of
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.programs.mip import Formulation, Mip, total
from boundwalk.solvers.runs.run import Run


def _linked_pairs(instance: LocationInstance) -> np.ndarray:
    return np.triu((instance.facility_weights > 0) | np.isfinite(instance.facility_limits))


def _size(instance: LocationInstance) -> int:
    vertices, pairs = len(instance.network.vertices), _linked_pairs(instance)
    linked = int((pairs | pairs.T).any(axis=0).sum())
    # The table of distances counts once, since it has to be computed even if no row holds it.
    return vertices * (2 * len(instance.facilities) + (1 + linked) * vertices + 5 * int(pairs.sum()))


def _build(instance: LocationInstance) -> Mip:
    mip = Mip(
        "Minimax facility location. z is the cost of the costliest link.",
        "x_f_v is 1 if the facility f stands on the vertex v. It is left out where f would break a limit.",
        "d_f_v is the distance from f to v. Two facilities are as far apart as their d differ at most.",
    )
    facilities, vertices = mip.tags("f", instance.facilities), mip.tags("v", instance.network.vertices)
    roads = distances_of(instance.network, Run())
    roads.require_connected()
    z = mip.variable("z", 1)
    placed: list[dict[int, int]] = []
    for facility, tag in enumerate(facilities):
        costs = _site_costs(instance, roads, facility)
        x = {site: mip.variable(f"x_{tag}_{vertices[site]}", binary=True) for site in costs}
        mip.row(f"place_{tag}", total(x.values()), "=", 1)
        mip.row(f"cost_{tag}", [*((costs[site], x[site]) for site in x), (-1, z)], "<=", 0)
        placed.append(x)

    defined: dict[tuple[int, int], int] = {}

    def distance(facility: int, vertex: int) -> int:
        if (facility, vertex) not in defined:
            name, row = f"{facilities[facility]}_{vertices[vertex]}", roads.row(vertex).tolist()
            d = defined[facility, vertex] = mip.variable(f"d_{name}")
            terms = [(row[site], x) for site, x in placed[facility].items()]
            mip.row(f"distance_{name}", [*terms, (-1, d)], "=", 0)
        return defined[facility, vertex]

    for first, second in np.argwhere(_linked_pairs(instance)).tolist():
        weight, limit = instance.facility_weights[first, second], instance.facility_limits[first, second]
        for site in placed[second]:
            name = f"{facilities[first]}_{facilities[second]}_{vertices[site]}"
            far, near = distance(first, site), distance(second, site)
            if weight:
                mip.row(f"link_{name}", [(weight, far), (-weight, near), (-1, z)], "<=", 0)
            if np.isfinite(limit):
                mip.row(f"limit_{name}", [(1, far), (-1, near)], "<=", limit)
    return mip


def _site_costs(instance: LocationInstance, roads: Distances, facility: int) -> dict[int, float]:
    """Return the vertices that keep a facility's limits to vertices, each with its costliest such link."""
    weights, limits = instance.vertex_weights[:, facility], instance.vertex_limits[:, facility]
    linked = np.flatnonzero((weights > 0) | np.isfinite(limits))
    distances = roads.rows(linked)
    costs = instance.precision.snap((weights[linked, None] * distances).max(axis=0, initial=0))
    allowed = instance.length_precision.widen(limits[linked, None])
    sites = np.flatnonzero((distances <= allowed).all(axis=0))
    return dict(zip(sites.tolist(), costs[sites].tolist(), strict=True))


FORMULATION = Formulation(_build, _size)
