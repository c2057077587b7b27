"""Partial placements, and the paper's lower bound on them.

A partial placement is a tuple with the vertices of the first facilities in the search's order.
"""

from collections.abc import Callable

import numpy as np

from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.result import LocationRun

_CELLS_PER_BATCH = 250_000


class PartialTable:
    """A table that depends on a partial placement: `update(table, facility, vertex)` places one facility.

    To save memory, search nodes hold no tables. One table is extended, or rebuilt, for each request.
    """

    def __init__(
        self,
        initial: np.ndarray,
        order: np.ndarray,
        update: Callable[[np.ndarray, int, int], None],
        run: LocationRun,
    ) -> None:
        self._initial = initial
        self._order = order
        self._update = update
        self._run = run
        self._table = initial.copy()
        self._placed: tuple[int, ...] = ()

    def after(self, placed: tuple[int, ...]) -> np.ndarray:
        """Return the table of a partial placement. The next call overwrites it."""
        if placed[: len(self._placed)] != self._placed:
            self._table[:], self._placed = self._initial, ()
        for level in range(len(self._placed), len(placed)):
            self._run.check()
            self._update(self._table, self._order[level], placed[level])
        self._placed = placed
        return self._table


class LowerBounds:
    """The lower bounds of partial placements.

    `costs.after(placed)[k, s]` is the cost of an unplaced facility k at vertex s: its costliest link to a
    vertex or a placed facility, or infinity if it breaks a limit. The bound is the cost of the placed
    facilities or, if larger, that of the costliest unplaced facility at its best vertex.
    """

    def __init__(self, model: Model, order: np.ndarray) -> None:
        self.order = order
        self.costs = PartialTable(model.standalone_costs(), order, self.place, model.run)
        self._run, self._precision = model.run, model.precision
        self._distances = model.distances.all()
        self._weights = model.instance.facility_weights
        self._limits = model.lengths.widen(model.instance.facility_limits)
        linked = (self._weights > 0) | np.isfinite(self._limits)
        level = np.argsort(order)
        self._later_partners = [np.flatnonzero(row) for row in linked & (level > level[:, None])]

    def at_root(self) -> float:
        return float(self.costs.after(()).min(axis=1).max())

    def of_children(
        self, placed: tuple[int, ...], vertices: np.ndarray, parent_bound: float, cutoff: float
    ) -> np.ndarray:
        """Return the bound of each child, which puts the next facility at one of `vertices`.

        A bound that reaches `cutoff` is not raised further, since that child is pruned anyway.
        """
        costs, facility = self.costs.after(placed), self.order[len(placed)]
        partners = self._later_partners[facility]
        bounds = np.maximum(costs[facility, vertices], parent_bound)
        # A partner is an unplaced facility that is linked to this one. It can raise a child's bound only
        # if their link would cost more than that bound with the partner at its best vertex.
        to_best = self._distances[np.ix_(costs[partners].argmin(axis=1), vertices)]
        affected, children = np.nonzero(
            (self._link_costs(facility, partners, to_best) > bounds) & (bounds < cutoff)
        )
        batch = max(1, _CELLS_PER_BATCH // costs.shape[1])
        for start in range(0, len(children), batch):
            self._run.check()
            partner, child = partners[affected[start : start + batch]], children[start : start + batch]
            links = self._link_costs(facility, partner, self._distances[vertices[child]])
            np.maximum.at(bounds, child, np.maximum(links, costs[partner]).min(axis=1))
        return np.asarray(bounds)

    def place(self, costs: np.ndarray, facility: int, vertex: int) -> None:
        partners = self._later_partners[facility]
        costs[partners] = np.maximum(
            costs[partners], self._link_costs(facility, partners, self._distances[vertex])
        )

    def _link_costs(self, facility: int, partners: np.ndarray, distances: np.ndarray) -> np.ndarray:
        costs = self._precision.snap(self._weights[facility, partners, None] * distances)
        costs[distances > self._limits[facility, partners, None]] = np.inf
        return np.asarray(costs)
