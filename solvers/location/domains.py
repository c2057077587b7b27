"""Each facility's possible vertices, kept consistent with the radii between facilities."""

from collections.abc import Callable, Iterable

import numpy as np

from ..run import Run

_ROWS_PER_BATCH = 256
# Told the source, the partners that are about to lose vertices, and a row of those vertices for each.
Watcher = Callable[[int, np.ndarray, np.ndarray], None]


class Domains:
    """`open[j, s]` tells whether facility j may still stand at `vertices[s]`. Every change can be undone."""

    def __init__(self, distances: np.ndarray, possible: np.ndarray, radii: np.ndarray, run: Run) -> None:
        self.vertices = np.flatnonzero(possible.any(axis=0))
        if 0 < 2 * len(self.vertices) <= len(distances):
            distances = distances[np.ix_(self.vertices, self.vertices)]
        else:
            self.vertices = np.arange(len(distances))
        self.open = np.ascontiguousarray(possible[:, self.vertices])
        self.sizes = self.open.sum(axis=1)
        self.radii = radii
        self.run = run
        self._distances = distances
        self._binding = radii < 2 * distances[0].max()
        self._pairs = np.nonzero(np.triu(self._binding))
        self._pair_radii = radii[self._pairs]
        self._failures = np.ones(len(radii))
        self._trail: list[tuple[np.ndarray, np.ndarray]] = []

    def mark(self) -> int:
        return len(self._trail)

    def undo(self, mark: int) -> None:
        for cells in self._trail[mark:]:
            self.open[cells] = True
        del self._trail[mark:]
        self.sizes = self.open.sum(axis=1)

    def decide(self, facility: int, column: int, there: bool) -> None:
        """Put a facility at a vertex, or close that vertex to it."""
        lost = self.open[facility] & ((np.arange(len(self.vertices)) == column) != there)
        self._close(np.array([facility]), lost[None])

    def propagate(self, changed: Iterable[int], watcher: Watcher | None) -> int | None:
        """Close vertices until a fixed point. Return a facility that has none left, if one turns up."""
        waiting = set(changed)
        while waiting:
            self.run.check()
            source = min(waiting, key=self.sizes.__getitem__)
            waiting.remove(source)
            if not self.sizes[source]:
                return source
            nearest = self._nearest(source)
            partners = (self._binding[source] & (self.radii[source] < nearest.max())).nonzero()[0]
            lost = self.open[partners] & (nearest > self.radii[source, partners, None])
            losing = lost.any(axis=1)
            partners, lost = partners[losing], lost[losing]
            if not len(partners):
                continue
            if self.run.tracing and watcher:
                watcher(source, partners, lost)
            self._close(partners, lost)
            for emptied in partners[self.sizes[partners] == 0][:1].tolist():
                self._failures[[source, emptied]] += 1
                return int(emptied)
            waiting.update(partners.tolist())
        return None

    def guess(self) -> tuple[np.ndarray, int | None]:
        """Put each facility at its most widely shared vertex. Return those columns, and whom to branch on.

        That is nobody if the guess keeps every radius, and otherwise a facility with a broken radius,
        few vertices and many past failures.
        """
        by_popularity = np.argsort(-self.open.sum(axis=0), kind="stable")
        columns = by_popularity[self.open[:, by_popularity].argmax(axis=1)]
        first, second = self._pairs
        broken = self._distances[columns[first], columns[second]] > self._pair_radii
        suspects = np.concatenate([first[broken], second[broken]])
        suspects = suspects[self.sizes[suspects] > 1]
        if not len(suspects):
            return columns, None
        return columns, int(suspects[(self.sizes[suspects] / self._failures[suspects]).argmin()])

    def _nearest(self, facility: int) -> np.ndarray:
        """Return each vertex's distance to the nearest one that is open to the facility."""
        rows = self.open[facility].nonzero()[0]
        nearest = self._distances[rows[:_ROWS_PER_BATCH]].min(axis=0)
        for start in range(_ROWS_PER_BATCH, len(rows), _ROWS_PER_BATCH):
            np.minimum(
                nearest, self._distances[rows[start : start + _ROWS_PER_BATCH]].min(axis=0), out=nearest
            )
        return np.asarray(nearest)

    def _close(self, facilities: np.ndarray, lost: np.ndarray) -> None:
        rows, columns = lost.nonzero()
        self._trail.append((facilities[rows], columns))
        self.open[self._trail[-1]] = False
        self.sizes[facilities] -= lost.sum(axis=1)
