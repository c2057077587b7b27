"""Finds the cuts that a fractional network violates, by maximum flow."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.demands import Pair

_NOISE = 1e-9
# Paths with more residual capacity than this are augmented first, which takes fewer augmentations.
_WIDE = 0.2


class CutConstraint(NamedTuple):
    """A row of the LP: the pair's paths must enter `inside`, which holds its terminal and not its root."""

    pair: Pair
    inside: list[int]


def violated_cuts(
    candidates: Candidates, capacities: np.ndarray, sources: Iterable[int], pairs: Iterable[Pair]
) -> Iterator[CutConstraint]:
    """Yield sets without a source that are entered by less arc capacity than their terminal needs.

    The pairs come by falling need. If there is such a set, at least one is found. As in Hao and Orlin,
    "A faster algorithm for finding the minimum cut in a directed graph", each terminal becomes a source
    after its turn and the flow is kept, so most searches end after a few steps.
    """
    flow = _ResidualNetwork(candidates, capacities, sources)
    for pair in pairs:
        missing = float(pair.paths)
        for least in (_WIDE, _NOISE):
            missing, reached = flow.augment(pair.terminal, missing, least)
            if missing <= tolerance.LP:
                break
        else:
            yield CutConstraint(pair, list(reached))
        flow.sources.add(pair.terminal)


class _ResidualNetwork:
    """The residual network, on the edges that have any capacity."""

    def __init__(self, candidates: Candidates, capacities: np.ndarray, sources: Iterable[int]) -> None:
        self.sources = set(sources)
        self._run = candidates.run
        widths = capacities.reshape(-1, 2).sum(axis=1)
        used = np.flatnonzero(widths > _NOISE)
        self._residual: list[float] = capacities.reshape(-1, 2)[used].ravel().tolist()
        self._tails: list[int] = candidates.ends[used].ravel().tolist()
        self._entering: dict[float, list[list[tuple[int, int]]]] = {}
        for least in (_WIDE, _NOISE):
            entering: list[list[tuple[int, int]]] = [[] for _ in range(candidates.size)]
            for arc in np.flatnonzero(widths[used].repeat(2) > least).tolist():
                entering[self._tails[arc ^ 1]].append((arc, self._tails[arc]))
            self._entering[least] = entering

    def augment(self, sink: int, missing: float, least: float) -> tuple[float, dict[int, int]]:
        """Send flow from the sources to the sink, along arcs with a residual capacity above `least`.

        Return the amount that is still missing, and the vertices that the last search reached.
        """
        residual, tails = self._residual, self._tails
        onward: dict[int, int] = {}
        # Many paths are a single arc, and need no search.
        for arc, tail in self._entering[least][sink]:
            if tail in self.sources and residual[arc] > least:
                amount = min(missing, residual[arc])
                residual[arc] -= amount
                residual[arc ^ 1] += amount
                missing -= amount
                if missing <= tolerance.LP:
                    break
        while missing > tolerance.LP:
            self._run.check()
            onward, vertex = self._search_back(sink, least)
            if vertex is None:
                break
            path = []
            while vertex != sink:
                path.append(onward[vertex])
                vertex = tails[path[-1] ^ 1]
            amount = min(missing, *[residual[arc] for arc in path])
            for arc in path:
                residual[arc] -= amount
                residual[arc ^ 1] += amount
            missing -= amount
        return missing, onward

    def _search_back(self, sink: int, least: float) -> tuple[dict[int, int], int | None]:
        """Return the next arc towards the sink from each vertex reached, and the nearest source."""
        entering, residual, sources = self._entering[least], self._residual, self.sources
        onward = {sink: -1}
        queue = [sink]
        for vertex in queue:
            for arc, tail in entering[vertex]:
                if tail not in onward and residual[arc] > least:
                    onward[tail] = arc
                    if tail in sources:
                        return onward, tail
                    queue.append(tail)
        return onward, None
