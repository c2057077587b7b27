"""Each facility's possible vertices, kept consistent with the radii between facilities."""

from collections.abc import Iterable
from typing import Protocol

import numpy as np

from boundwalk.solvers.location.result import LocationRun

_ROWS_PER_BATCH = 256


class DomainsObserver(Protocol):
    def domains_shrinking(
        self, domains: "Domains", source: int, partners: np.ndarray, lost: np.ndarray
    ) -> None:
        """Each of `partners` is about to lose the columns in its row of `lost`, as too far from `source`."""


class Domains:
    """`possible[j, s]` tells whether facility j may still stand at `vertices[s]`.

    The index s is called a column. Every change is logged on a trail, so that it can be undone.
    """

    def __init__(
        self, distances: np.ndarray, possible: np.ndarray, radii: np.ndarray, run: LocationRun
    ) -> None:
        self.vertices = np.flatnonzero(possible.any(axis=0))
        # Dropping the vertices that no facility can use takes a copy, which pays only if half of them go.
        if 0 < 2 * len(self.vertices) <= len(distances):
            distances = distances[np.ix_(self.vertices, self.vertices)]
        else:
            self.vertices = np.arange(len(distances))
        self.possible = np.ascontiguousarray(possible[:, self.vertices])
        self.sizes = self.possible.sum(axis=1)
        self.radii = radii
        self.run = run
        self._distances = distances
        # No two vertices are farther apart than twice the distance from one vertex to its farthest, so a
        # larger radius rules nothing out.
        self._binding = radii < 2 * distances[0].max()
        self._pairs = np.nonzero(np.triu(self._binding))
        self._pair_radii = radii[self._pairs]
        self._failures = np.ones(len(radii))
        self._trail: list[tuple[np.ndarray, np.ndarray]] = []

    def checkpoint(self) -> int:
        return len(self._trail)

    def undo(self, checkpoint: int) -> None:
        for cells in self._trail[checkpoint:]:
            self.possible[cells] = True
        del self._trail[checkpoint:]
        self.sizes = self.possible.sum(axis=1)

    def decide(self, facility: int, column: int, there: bool) -> None:
        """Put a facility at a vertex, or rule that vertex out for it."""
        lost = self.possible[facility] & ((np.arange(len(self.vertices)) == column) != there)
        self._rule_out(np.array([facility]), lost[None])

    def propagate(self, changed: Iterable[int], observer: DomainsObserver | None) -> int | None:
        """Rule out vertices until nothing changes. Return a facility that has none left, if any."""
        waiting = set(changed)
        while waiting:
            self.run.check()
            source = min(waiting, key=self.sizes.__getitem__)
            waiting.remove(source)
            if not self.sizes[source]:
                return source
            nearest = self._nearest(source)
            partners = (self._binding[source] & (self.radii[source] < nearest.max())).nonzero()[0]
            lost = self.possible[partners] & (nearest > self.radii[source, partners, None])
            losing = lost.any(axis=1)
            partners, lost = partners[losing], lost[losing]
            if not len(partners):
                continue
            if self.run.tracing and observer:
                observer.domains_shrinking(self, source, partners, lost)
            self._rule_out(partners, lost)
            for emptied in partners[self.sizes[partners] == 0][:1].tolist():
                self._failures[[source, emptied]] += 1
                return int(emptied)
            waiting.update(partners.tolist())
        return None

    def guess(self) -> tuple[np.ndarray, int | None]:
        """Put each facility at the vertex of its domain that is possible for the most facilities.

        Return those columns, and the facility to branch on. That is None if the guess keeps every radius,
        and otherwise a facility with a broken radius, few vertices and many past failures.
        """
        by_popularity = np.argsort(-self.possible.sum(axis=0), kind="stable")
        columns = by_popularity[self.possible[:, by_popularity].argmax(axis=1)]
        first, second = self._pairs
        broken = self._distances[columns[first], columns[second]] > self._pair_radii
        violators = np.concatenate([first[broken], second[broken]])
        violators = violators[self.sizes[violators] > 1]
        if not len(violators):
            return columns, None
        return columns, int(violators[(self.sizes[violators] / self._failures[violators]).argmin()])

    def _nearest(self, facility: int) -> np.ndarray:
        """Return each vertex's distance to the nearest possible vertex of the facility."""
        rows = self.possible[facility].nonzero()[0]
        nearest = self._distances[rows[:_ROWS_PER_BATCH]].min(axis=0)
        for start in range(_ROWS_PER_BATCH, len(rows), _ROWS_PER_BATCH):
            np.minimum(
                nearest, self._distances[rows[start : start + _ROWS_PER_BATCH]].min(axis=0), out=nearest
            )
        return np.asarray(nearest)

    def _rule_out(self, facilities: np.ndarray, lost: np.ndarray) -> None:
        rows, columns = lost.nonzero()
        self._trail.append((facilities[rows], columns))
        self.possible[self._trail[-1]] = False
        self.sizes[facilities] -= lost.sum(axis=1)
