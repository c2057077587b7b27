"""The few clients for which covers are solved, with their costs."""

import numpy as np
from scipy.sparse import csr_array

from boundwalk.solvers.center.model import Model, Sharing
from boundwalk.solvers.center.result import CenterRun


class Watchlist:
    """The watched clients. A *row* is a place in `clients`.

    Only the costs below the incumbent's can matter, so only those are kept, sorted by row. That keeps the
    list small for any p: with few sites it has few clients, and with many the radius is short.
    """

    def __init__(self, model: Model) -> None:
        self._model = model
        self._precision = model.instance.precision
        self.clients = np.empty(0, dtype=np.intp)
        self.is_watched = np.zeros(len(model.instance.clients), dtype=bool)
        self._rows = self._sites = np.empty(0, dtype=np.int32)
        self._costs = np.empty(0)

    def add(self, clients: np.ndarray, run: CenterRun) -> None:
        clients = clients[~self.is_watched[clients]]
        model = self._model
        for start in range(0, len(clients), model.costs.batch):
            run.check()
            batch = clients[start : start + model.costs.batch]
            costs = model.costs.of_clients(batch, run.upper)
            rows, sites = np.nonzero((costs < self._precision.narrow(run.upper)) & model.allowed)
            self._rows = np.concatenate([self._rows, rows + len(self.clients)], dtype=np.int32)
            self._sites = np.concatenate([self._sites, sites], dtype=np.int32)
            self._costs = np.concatenate([self._costs, costs[rows, sites]])
            self.clients = np.concatenate([self.clients, batch])
            self.is_watched[batch] = True

    def forget_from(self, upper: float) -> None:
        """Drop the costs that cannot beat an incumbent."""
        kept = self._costs < self._precision.narrow(upper)
        self._rows, self._sites, self._costs = self._rows[kept], self._sites[kept], self._costs[kept]

    def radii(self, low: float) -> np.ndarray:
        """Return the distinct costs from `low` up, in order. A tie with `low` counts as `low` itself."""
        costs = self._costs[self._costs >= self._precision.narrow(low)]
        return np.unique(np.maximum(costs, low))

    def reach(self, radius: float) -> tuple[np.ndarray, csr_array]:
        """Return the rows that no forced site reaches within a radius, and a table of the sites that do."""
        within = self._costs <= self._precision.widen(radius)
        sites = self._sites[within]
        starts = np.searchsorted(self._rows[within], np.arange(len(self.clients) + 1, dtype=np.int32))
        shape = (len(self.clients), len(self._model.allowed))
        table = csr_array((np.ones(len(sites), dtype=bool), sites, starts), shape=shape)
        if not len(self._model.forced):
            return np.arange(len(self.clients)), table
        rows = np.flatnonzero(np.diff(table[:, self._model.forced].indptr) == 0)
        return rows, table[rows]

    def next_radius(self, rows: np.ndarray, radius: float) -> float:
        """Return the least radius above this one at which some rows gain a site."""
        later = np.isin(self._rows, rows) & (self._costs > self._precision.widen(radius))
        return float(self._costs.min(where=later, initial=np.inf))

    def sharing_radius(self, rows: np.ndarray) -> float:
        """Return the least radius at which two of some rows share a site, or a forced site reaches one."""
        sharing = Sharing(self._model)
        starts = np.searchsorted(self._rows, np.arange(len(self.clients) + 1, dtype=np.int32))
        for row in rows:
            entries = slice(starts[row], starts[row + 1])
            costs = np.full(len(self._model.allowed), np.inf)
            costs[self._sites[entries]] = self._costs[entries]
            sharing.add(costs)
        return sharing.radius
