"""Partial placements, and the paper's lower bound on them.

A partial placement is a tuple with the vertices of the first facilities in the search's order.
"""

from collections.abc import Callable

import numpy as np

from ..run import Run
from ..tolerance import widen
from .model import Model

_CELLS_PER_BATCH = 250_000


class PartialTable:
    """A table that each placed facility updates. Only the latest is kept, so nodes hold no tables."""

    def __init__(
        self, empty: np.ndarray, order: np.ndarray, update: Callable[[np.ndarray, int, int], None], run: Run
    ) -> None:
        self._empty = empty
        self._order = order
        self._update = update
        self._run = run
        self._table = empty.copy()
        self._placed: tuple[int, ...] = ()

    def after(self, placed: tuple[int, ...]) -> np.ndarray:
        """Return the table of a partial placement. It holds until the next call."""
        if placed[: len(self._placed)] != self._placed:
            self._table[:], self._placed = self._empty, ()
        for level in range(len(self._placed), len(placed)):
            self._run.check()
            self._update(self._table, self._order[level], placed[level])
        self._placed = placed
        return self._table


class Bounds:
    """`costs.after(placed)[k, s]` is the dearest link of an unplaced facility k at s, or inf past a limit.

    A placement's bound is the larger of its own cost and the worst unplaced facility's best vertex.
    """

    def __init__(self, model: Model, order: np.ndarray) -> None:
        self.order = order
        self.costs = PartialTable(model.own_costs(), order, self.place, model.run)
        self._run = model.run
        self._distances = model.roads.all()
        self._weights = model.instance.facility_weights
        self._limits = widen(model.instance.facility_limits)
        linked = (self._weights > 0) | np.isfinite(self._limits)
        level = np.argsort(order)
        self._later_partners = [np.flatnonzero(row) for row in linked & (level > level[:, None])]

    def at_root(self) -> float:
        return float(self.costs.after(()).min(axis=1).max())

    def of_children(
        self, placed: tuple[int, ...], vertices: np.ndarray, floor: float, cutoff: float
    ) -> np.ndarray:
        """Return the bound with the next facility at each vertex. Those past `cutoff` may be understated."""
        costs, facility = self.costs.after(placed), self.order[len(placed)]
        partners = self._later_partners[facility]
        bounds = np.maximum(costs[facility, vertices], floor)
        # A partner can raise a child's bound only if the new link spoils the partner's best vertex.
        to_best = self._distances[np.ix_(costs[partners].argmin(axis=1), vertices)]
        spoilt, children = np.nonzero(
            (self._link_costs(facility, partners, to_best) > bounds) & (bounds < cutoff)
        )
        batch = max(1, _CELLS_PER_BATCH // costs.shape[1])
        for start in range(0, len(children), batch):
            self._run.check()
            partner, child = partners[spoilt[start : start + batch]], children[start : start + batch]
            links = self._link_costs(facility, partner, self._distances[vertices[child]])
            np.maximum.at(bounds, child, np.maximum(links, costs[partner]).min(axis=1))
        return np.asarray(bounds)

    def place(self, costs: np.ndarray, facility: int, vertex: int) -> None:
        partners = self._later_partners[facility]
        costs[partners] = np.maximum(
            costs[partners], self._link_costs(facility, partners, self._distances[vertex])
        )

    def _link_costs(self, facility: int, partners: np.ndarray, distances: np.ndarray) -> np.ndarray:
        costs = self._weights[facility, partners, None] * distances
        costs[distances > self._limits[facility, partners, None]] = np.inf
        return np.asarray(costs)
