"""What the three methods share: distances, costs, radii, and the incumbent with its bottleneck."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from boundwalk.solvers.algorithms.decisions import Decisions
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.distances.base import Distances
from boundwalk.solvers.distances.tables import distances_of
from boundwalk.solvers.location.conditions import Position
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.result import LocationRun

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
    """An instance during one run. A placement is an array with a vertex for each facility.

    `precision` compares costs, and `lengths` compares distances.
    """

    def __init__(self, instance: LocationInstance, run: LocationRun, decisions: Decisions[Position]) -> None:
        self.instance = instance
        self.run = run
        self.decisions = decisions
        self.precision, self.lengths = instance.precision, instance.length_precision
        self.vertices = instance.network.vertices
        self.facilities = instance.facilities
        self.distances = distances_of(instance.network, run)
        self.distances.require_connected()
        # Whether events may hold whole tables.
        self.is_small = instance.vertex_weights.size <= MOST_TRACED_CELLS
        self.incumbent: np.ndarray | None = None
        self._vertex_links = self._in_units(instance.vertex_weights, instance.vertex_limits)
        self._facility_links = self._in_units(instance.facility_weights, instance.facility_limits)

    def _in_units(self, weights: np.ndarray, limits: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        # A unit of cost is a unit of weight times a unit of length.
        of_weights = Precision(self.precision.decimals - self.lengths.decimals, step=1)
        return of_weights.in_units(weights), self.lengths.in_units(self.lengths.widen(limits))

    def vertex_radii(self, z: float) -> np.ndarray:
        """Return K: how far each facility (column) may be from each vertex (row) if no link costs over z.

        It is in units of length, from which an edge's length can be subtracted without error.
        """
        return self._radii(z, *self._vertex_links)

    def facility_radii(self, z: float) -> np.ndarray:
        """Return B: how far each facility may be from each other one, in units of length."""
        return self._radii(z, *self._facility_links)

    def _radii(self, z: float, weights: np.ndarray, limits: np.ndarray) -> np.ndarray:
        most = self.precision.in_units(self.precision.widen(z))
        with np.errstate(all="ignore"):
            # 0 / 0 is NaN, which `fmin` ignores, so a zero weight imposes nothing even when z is 0.
            return np.fmin(most / weights, limits)

    def standalone_costs(self) -> np.ndarray:
        """Return the cost of each facility (row) at each vertex (column), ignoring the other facilities.

        That is the cost of its costliest link to a vertex, or infinity if it would break a limit there.
        """
        return np.column_stack(list(self.standalone_cost_columns()))

    def standalone_cost_columns(self) -> Iterator[np.ndarray]:
        """Yield the columns of `standalone_costs` as their distances become known."""
        weighted = np.flatnonzero(self.instance.vertex_weights.any(axis=1))
        limited = np.flatnonzero(np.isfinite(self.instance.vertex_limits).any(axis=1))
        weights = self.instance.vertex_weights[weighted]
        limits = self.lengths.widen(self.instance.vertex_limits[limited])
        products = np.empty_like(weights)
        for start in range(0, self.distances.size, self.distances.batch):
            for row in self.distances.rows(
                np.arange(start, min(start + self.distances.batch, self.distances.size))
            ):
                self.run.check()
                costs = np.multiply(weights, row[weighted, None], out=products).max(axis=0, initial=0)
                if len(limited):
                    costs[(row[limited, None] > limits).any(axis=0)] = np.inf
                yield self.precision.snap(costs)

    def cost(self, placement: np.ndarray, distances: Distances) -> float:
        rows = distances.rows(placement)
        to_vertices = (self.instance.vertex_weights.T * rows).max()
        between = (self.instance.facility_weights * rows[:, placement]).max()
        return self.precision.snap(float(max(to_vertices, between)))

    def offer(self, placement: np.ndarray, cost: float) -> bool:
        """Offer a placement that keeps the limits, and tell whether it is the new incumbent."""
        named = {name: self.vertices[vertex] for name, vertex in zip(self.facilities, placement, strict=True)}
        improved = self.run.offer(cost, {"placement": named})
        if improved:
            self.incumbent = placement
        return improved

    def bottleneck(self, placement: np.ndarray, most: int = MOST_BOTTLENECKS) -> tuple[list[Link], int]:
        """Return the first `most` of the costliest links, and how many there are: none if the cost is 0."""
        rows = self.distances.rows(placement)
        weights = np.hstack([self.instance.vertex_weights.T, np.triu(self.instance.facility_weights)])
        costs = self.precision.snap(weights * np.hstack([rows, rows[:, placement]]))
        costliest = np.argwhere((costs >= self.precision.narrow(costs.max())) & (costs > 0))
        links = []
        for facility, column in costliest[:most].tolist():
            mutual = column >= self.distances.size
            target = column - self.distances.size if mutual else column
            end = placement[target] if mutual else target
            path = self.distances.path(placement[facility], end)
            weight, distance = weights[facility, column], rows[facility, end]
            links.append(
                Link(facility, target, mutual, weight, distance, path, self.distances.edges_along(path))
            )
        return links, len(costliest)
