"""The binary search over the threshold z."""

import math

import numpy as np

from boundwalk.solvers.algorithms.thresholds import ThresholdSearch
from boundwalk.solvers.distances.base import Distances
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.model import Model

MOST_CANDIDATES = 200_000


class Thresholds(ThresholdSearch):
    """The search among the costs that a link can have, which are listed if they are few."""

    def __init__(
        self,
        model: Model,
        distances: Distances,
        low: float = 0,
        high: float = math.inf,
        first: float | None = None,
    ) -> None:
        candidates = candidate_costs(model.instance, distances, low, high)
        super().__init__(model.precision, candidates, low, high, first)


def candidate_costs(
    instance: LocationInstance, distances: Distances, low: float = 0, high: float = math.inf
) -> np.ndarray | None:
    """Return each weight × distance from low up to high, sorted, or None if there are too many to list."""
    weights = instance.vertex_weights
    mutual = np.unique(instance.facility_weights)[1:]
    size = distances.size
    if np.count_nonzero(weights) * size + len(mutual) * size**2 // 2 > MOST_CANDIDATES:
        return None
    vertices, facilities = np.nonzero(weights)
    products = [np.zeros(1), (weights[vertices, facilities, None] * distances.rows(vertices)).ravel()]
    if len(mutual):
        products.append(np.outer(mutual, np.unique(distances.all())).ravel())
    precision = instance.precision
    values = precision.snap(np.concatenate(products))
    values = np.unique(np.append(values[(values >= low) & (values < precision.narrow(high))], low))
    return values[np.append(True, values[1:] > precision.widen(values[:-1]))]
