"""What all sources of distances share: rows that are computed on demand, and may be kept."""

import math
from abc import ABC, abstractmethod
from functools import cached_property

import numpy as np

from boundwalk.solvers.runs.run import Run


class Distances(ABC):
    """The distances from `size` places. A row holds those from one place, which is given by its index.

    `compute` keeps nothing, so it suits any number of places. `row`, `rows` and `all` keep what they compute
    in a square table, and check the run's clock after every `batch` rows.
    """

    def __init__(self, size: int, batch: int, run: Run) -> None:
        self.size = size
        self.batch = max(1, batch)
        self._run = run
        self._known = np.zeros(size, dtype=bool)

    @abstractmethod
    def compute(self, sources: np.ndarray, limit: float = math.inf) -> np.ndarray:
        """Return the rows of at most `batch` places. A distance above `limit` may come out as infinite."""

    @cached_property
    def _table(self) -> np.ndarray:
        # Rows that are never asked for are never touched, so they take no memory.
        return np.empty((self.size, self.size))

    def row(self, source: int) -> np.ndarray:
        if not self._known[source]:
            self._keep(np.array([source]))
        return self._table[source]

    def rows(self, sources: np.ndarray) -> np.ndarray:
        self._keep(sources)
        return self._table[sources]

    def all(self) -> np.ndarray:
        self._keep(np.arange(self.size))
        return self._table

    def _keep(self, sources: np.ndarray) -> None:
        known = self._known[sources]
        if known.all():
            return
        missing = np.unique(sources[~known])
        for start in range(0, len(missing), self.batch):
            self._run.check()
            batch = missing[start : start + self.batch]
            self._table[batch] = self.compute(batch)
            self._known[batch] = True
