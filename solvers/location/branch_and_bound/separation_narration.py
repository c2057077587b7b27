"""Why the separation conditions leave a facility no vertex."""

import math
from itertools import pairwise

import numpy as np

from boundwalk.solvers.location.auxiliary import Separation
from boundwalk.solvers.location.branch_and_bound.events import DirectPath
from boundwalk.solvers.location.model import MOST_LISTED_VERTICES, Model
from boundwalk.solvers.wording import count, listing, number

MOST_NAMED = 3


def explain_separation(
    model: Model, separation: Separation, fixed: list[tuple[int, int]], facility: int
) -> tuple[str, list[DirectPath]]:
    """Return the reason as a clause, and as a few direct paths in N(z) that end at the facility.

    Each path keeps the facility near the path's start, and no vertex is near enough to all of them.
    `fixed` holds each placed facility with its vertex.
    """
    size = model.distances.size
    centres = [*range(size), *(vertex for _, vertex in fixed)]
    to_fixed = separation.between.row(facility)[[other for other, _ in fixed]]
    reaches = np.append(separation.path_lengths(facility), to_fixed)
    within = model.distances.all()[centres] <= reaches[:, None]
    reasons: list[DirectPath] = []
    for source in _disjoint(within):
        vertex, is_fixed = centres[source], source >= size
        chain = (
            separation.between.path(fixed[source - size][0], facility)
            if is_fixed
            else separation.chain(vertex, facility)
        )
        ball = np.flatnonzero(within[source])
        reasons.append(
            {
                "vertex": vertex,
                "chain": chain,
                "fixed": is_fixed,
                "reach": reaches[source],
                "within": ball.tolist() if len(ball) <= MOST_LISTED_VERTICES else [],
            }
        )
    aim = "to keep the limits" if math.isinf(separation.z) else f"to beat {number(separation.z)}"
    demands = listing(_demand(model, separation, reason) for reason in reasons)
    if len(reasons) > MOST_NAMED:
        demands = f"within reach of {count(len(reasons), 'place')} at once"
    return f"{aim}, {model.facilities[facility]} must be {demands}, but no vertex is", reasons


def _disjoint(within: np.ndarray) -> list[int]:
    """Pick rows, greedily, until no column is true in all of them."""
    chosen, common = [], np.arange(within.shape[1])
    while len(common):
        chosen.append(int(within[:, common].sum(axis=1).argmin()))
        common = common[within[chosen[-1], common]]
    return chosen


def _demand(model: Model, separation: Separation, reason: DirectPath) -> str:
    chain, name = reason["chain"], model.vertices[reason["vertex"]]
    arcs = [(separation.facility_radii, model.instance.facility_limits, pair) for pair in pairwise(chain)]
    if reason["fixed"] and len(chain) == 1:
        return f"at {name}"
    if reason["fixed"]:
        name, chain = model.facilities[chain[0]], chain[1:]
    else:
        arcs.append((separation.vertex_radii, model.instance.vertex_limits, (reason["vertex"], chain[0])))
    # A limit may be met exactly, but a link that costs as much as the incumbent is too costly.
    strict = any(radii[arc] < limits[arc] for radii, limits, arc in arcs)
    reach = number(reason["reach"])
    demand = f"under {reach} from {name}" if strict else f"within {reach} of {name}"
    if len(chain) == 1:
        return demand
    via = model.facilities[chain[0]] if len(chain) == 2 else f"{len(chain) - 1} others"
    return f"{demand} (via {via})"
