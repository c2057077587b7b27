"""What the three methods share: distances, costs, radii, and the record with its bottleneck."""

from collections.abc import Iterator
from dataclasses import asdict, dataclass
from typing import Any

import numpy as np

from ..run import Run
from ..tolerance import just_below, widen
from .distances import Distances, Roads
from .instance import LocationInstance

MOST_BOTTLENECKS = 12
# Larger tables and sets of vertices are left out of events.
MOST_TRACED_CELLS = 1500
MOST_LISTED_VERTICES = 40


@dataclass(frozen=True)
class Link:
    """A weighted link from a facility to a vertex or, if `mutual`, to another facility, with its path."""

    facility: int
    target: int
    mutual: bool
    weight: float
    distance: float
    path: list[int]
    edges: list[int]


class Model:
    """An instance during one run. A placement is an array with a vertex for each facility."""

    def __init__(self, instance: LocationInstance, run: Run) -> None:
        self.instance = instance
        self.run = run
        self.vertices = instance.network.vertices
        self.facilities = instance.facilities
        self.roads = Roads(instance.network, np.arange(len(instance.network.weights)), run)
        self.roads.require_connected()
        self.small = instance.vertex_weights.size <= MOST_TRACED_CELLS
        self.best: np.ndarray | None = None

    def vertex_radii(self, z: float) -> np.ndarray:
        """Return K: how far each facility (column) may be from each vertex (row) if no link costs over z."""
        return _radii(z, self.instance.vertex_weights, self.instance.vertex_limits)

    def facility_radii(self, z: float) -> np.ndarray:
        """Return B: how far each facility may be from each other one."""
        return _radii(z, self.instance.facility_weights, self.instance.facility_limits)

    def own_costs(self) -> np.ndarray:
        """Return each facility's (row) dearest link to a vertex from each vertex; inf breaks a limit."""
        return np.column_stack(list(self.own_cost_columns()))

    def own_cost_columns(self) -> Iterator[np.ndarray]:
        """Yield the columns of `own_costs` as their distances become known."""
        weighted = np.flatnonzero(self.instance.vertex_weights.any(axis=1))
        limited = np.flatnonzero(np.isfinite(self.instance.vertex_limits).any(axis=1))
        weights, limits = self.instance.vertex_weights[weighted], widen(self.instance.vertex_limits[limited])
        products = np.empty_like(weights)
        for start in range(0, self.roads.size, self.roads.batch):
            for row in self.roads.rows(np.arange(start, min(start + self.roads.batch, self.roads.size))):
                self.run.check()
                costs = np.multiply(weights, row[weighted, None], out=products).max(axis=0, initial=0)
                if len(limited):
                    costs[(row[limited, None] > limits).any(axis=0)] = np.inf
                yield costs

    def cost(self, placement: np.ndarray, distances: Distances) -> float:
        rows = distances.rows(placement)
        to_vertices = (self.instance.vertex_weights.T * rows).max()
        return float(max(to_vertices, (self.instance.facility_weights * rows[:, placement]).max()))

    def offer(self, placement: np.ndarray, cost: float) -> bool:
        """Offer a placement that keeps the limits, and tell whether it is a new record."""
        named = {name: self.vertices[vertex] for name, vertex in zip(self.facilities, placement, strict=True)}
        improved = self.run.offer(cost, {"placement": named})
        if improved:
            self.best = placement
        return improved

    def bottleneck(self, placement: np.ndarray, most: int = MOST_BOTTLENECKS) -> tuple[list[Link], int]:
        """Return the first `most` of the dearest links, and their number. A cost of 0 has none."""
        rows = self.roads.rows(placement)
        weights = np.hstack([self.instance.vertex_weights.T, np.triu(self.instance.facility_weights)])
        costs = weights * np.hstack([rows, rows[:, placement]])
        dearest = np.argwhere(costs > just_below(costs.max()))
        links = []
        for facility, column in dearest[:most].tolist():
            mutual = column >= self.roads.size
            target = column - self.roads.size if mutual else column
            end = placement[target] if mutual else target
            path = self.roads.path(placement[facility], end)
            weight, distance = weights[facility, column], rows[facility, end]
            links.append(Link(facility, target, mutual, weight, distance, path, self.roads.edges_along(path)))
        return links, len(dearest)

    def picture(self, placement: np.ndarray) -> dict[str, Any]:
        """Return an event's fields `placement` and `links`, which holds a few of the dearest links."""
        return {"placement": placement, "links": [asdict(link) for link in self.bottleneck(placement, 3)[0]]}


def _radii(z: float, weights: np.ndarray, limits: np.ndarray) -> np.ndarray:
    with np.errstate(all="ignore"):
        # 0 / 0 is NaN, which `fmin` passes over: a zero weight imposes nothing.
        return widen(np.fmin(z / weights, limits))
