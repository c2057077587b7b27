"""The cuts that the cut ascent may raise next, kept up to date as edges turn tight."""

from typing import NamedTuple

from boundwalk.solvers.design.connectivity import Subgraph
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.design.result import DesignRun


class Moat(NamedTuple):
    """The smallest set around one end of a pair that too few tight edges leave, with its cut `edges`."""

    pair: Pair
    inside: frozenset[int]
    edges: list[int]


class Moats:
    """The moats of the `pairs` that have fewer than `level` tight paths. Pairs come largest need first."""

    def __init__(
        self, graph: Subgraph, tight: Subgraph, pairs: list[Pair], level: int, run: DesignRun
    ) -> None:
        self._graph, self._tight, self._level, self._run = graph, tight, level, run
        self._pairs = pairs
        self._waiting: dict[Pair, Moat | None] = dict.fromkeys(pairs)
        self._around_root: Moat | None = None

    def first(self) -> Moat | None:
        """Return the moat around the terminal of the first pair that lacks a path."""
        while self._waiting:
            pair = next(iter(self._waiting))
            if moat := self._waiting[pair] or self._find_moat(pair, pair.terminal, pair.root):
                return moat
            del self._waiting[pair]
        return None

    def smallest(self) -> Moat | None:
        """Return the moat with the fewest edges, among those around the terminals and around the root."""
        distinct: dict[frozenset[int], Moat] = {}
        for pair, known in self._waiting.items():
            # Terminals with the same moat have `level` paths to each other. Once the first of them has
            # its paths to the root, all have, so only the first is kept.
            if moat := known or self._find_moat(pair, pair.terminal, pair.root):
                distinct.setdefault(moat.inside, moat)
        self._waiting = {moat.pair: moat for moat in distinct.values()}
        if not distinct:
            return None
        pair = next(iter(self._waiting))
        if self._around_root is None or self._around_root.pair != pair:
            self._around_root = self._find_moat(pair, pair.root, pair.terminal)
        assert self._around_root is not None
        best = min((*distinct.values(), self._around_root), key=lambda moat: len(moat.edges))
        # The bound gains most if the cut is credited to the pair with the largest k that it separates.
        holds_root = pair.root in best.inside
        neediest = next(other for other in self._waiting if (other.terminal in best.inside) != holds_root)
        return best._replace(pair=neediest) if neediest.paths > best.pair.paths else best

    def every(self) -> list[Moat]:
        """Return each distinct moat, at either end, with the neediest pair that it separates."""
        found: dict[frozenset[int], Moat] = {}
        for pair in self._pairs:
            for near, far in ((pair.terminal, pair.root), (pair.root, pair.terminal)):
                if (moat := self._find_moat(pair, near, far)) is None:
                    break
                holds_root = pair.root in moat.inside
                apart = (other for other in self._pairs if (other.terminal in moat.inside) != holds_root)
                found.setdefault(moat.inside, moat._replace(pair=next(apart)))
        return list(found.values())

    def tighten(self, edge: int) -> None:
        """Add a tight edge, and forget the moats that it crosses."""
        self._tight.add(edge)
        u, v = self._tight.ends(edge)
        for pair, moat in self._waiting.items():
            if moat and (u in moat.inside) != (v in moat.inside):
                self._waiting[pair] = None
        if self._around_root and (u in self._around_root.inside) != (v in self._around_root.inside):
            self._around_root = None

    def _find_moat(self, pair: Pair, near: int, far: int) -> Moat | None:
        self._run.check()
        inside = self._tight.route(near, (far,), self._level).inside
        return Moat(pair, frozenset(inside), self._graph.leaving(inside)) if inside else None
