"""Wong's dual ascent on the bidirected network."""

import heapq
import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import islice
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.design.cutting.candidates import Candidates


@dataclass(slots=True)
class DirectedMoat:
    """The vertices that reach a terminal by tight arcs, in order of arrival, and the arcs into them.

    `raises` holds the set's size and δ for each time that it was raised.
    """

    terminal: int
    inside: dict[int, None]
    cut: list[int]
    raises: list[tuple[int, float]] = field(default_factory=list)

    def sets(self, stride: int = 1) -> Iterator[list[int]]:
        return (list(islice(self.inside, size)) for size, _ in self.raises[::stride])

    def potentials(self) -> dict[int, float]:
        """Return, for each vertex, the sum of δ over the raised sets that hold it."""
        amounts = np.zeros(self.raises[-1][0])
        for size, delta in self.raises:
            amounts[size - 1] += delta
        return dict(zip(self.inside, amounts[::-1].cumsum()[::-1].tolist(), strict=False))


class Raised(NamedTuple):
    moat: DirectedMoat
    delta: float


class Joined(NamedTuple):
    """Tight arcs lead to the moat's terminal from `source`: the root, or a terminal that is still active."""

    moat: DirectedMoat
    source: int


class DirectedAscent:
    """Wong, "A dual ascent approach for Steiner tree problems on a directed graph", small cuts first.

    A tree directed away from the root enters each set that holds a terminal and not the root. So it
    costs at least `value` plus the `reduced` costs of its arcs. Takes O(m · min(m, n · terminals)).
    """

    def __init__(self, candidates: Candidates, root: int) -> None:
        self.root = root
        self.value = 0.0
        self.reduced: list[float] = candidates.costs.repeat(2).tolist()
        self._run, self._precision = candidates.run, candidates.precision
        self._entering = candidates.entering
        self._tails: list[int] = candidates.tails.tolist()
        self._sources = set(candidates.terminals())
        self.moats = [
            DirectedMoat(t, {t: None}, list(self._entering[t])) for t in candidates.terminals() if t != root
        ]

    def steps(self) -> Iterator[Raised | Joined]:
        """Ascend until tight arcs lead from the root to every terminal, or `value` is infinite."""
        queue = sorted((len(moat.cut), turn) for turn, moat in enumerate(self.moats))
        while queue:
            self._run.check()
            turn = heapq.heappop(queue)[1]
            moat = self.moats[turn]
            source = self._grow(moat)
            if source is not None:
                self._sources.remove(moat.terminal)
                yield Joined(moat, source)
                continue
            if not moat.cut:
                self.value = math.inf
                return
            if not queue or len(moat.cut) <= queue[0][0]:
                yield Raised(moat, self._raise(moat))
            heapq.heappush(queue, (len(moat.cut), turn))

    def tight_prices(self, candidates: Candidates) -> np.ndarray:
        """Return each arc's cost if it is tight, and infinity if not."""
        return np.where(np.array(self.reduced) == 0, candidates.costs.repeat(2), math.inf)

    def _grow(self, moat: DirectedMoat) -> int | None:
        """Grow the moat backwards along tight arcs. Return the root or an active terminal if it meets one."""
        reduced, tails, inside, cut = self.reduced, self._tails, moat.inside, moat.cut
        tight = [arc for arc in cut if not reduced[arc]]
        for arc in tight:
            vertex = tails[arc]
            if vertex not in inside:
                if vertex in self._sources:
                    return vertex
                inside[vertex] = None
                for further in self._entering[vertex]:
                    (cut if reduced[further] else tight).append(further)
        if tight:
            moat.cut = [arc for arc in cut if tails[arc] not in inside]
        return None

    def _raise(self, moat: DirectedMoat) -> float:
        reduced = self.reduced
        delta = min([reduced[arc] for arc in moat.cut])
        tie = self._precision.widen(delta)
        for arc in moat.cut:
            reduced[arc] = reduced[arc] - delta if reduced[arc] > tie else 0.0
        moat.raises.append((len(moat.inside), delta))
        self.value += delta
        return delta
