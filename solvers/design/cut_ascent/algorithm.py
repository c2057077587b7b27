"""The first algorithm of Sharifov, "Algorithms for finding a lower bound for design network problems".

It raises one cut at a time and keeps the dual feasible, so its bound is at most the LP value, and its
tight edges end as a feasible network. Each raise makes an edge tight: there are at most m, each
costing O(k·m) for every moat that it changes.
"""

from typing import Protocol

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.connectivity import Subgraph
from boundwalk.solvers.design.cut_ascent.moats import Moat, Moats
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.design.result import DesignRun

SMALLEST_CUT, PAIR_BY_PAIR = "smallest-cut", "pair-by-pair"


class CutAscentObserver(Protocol):
    """Amounts are in the whole units of `Dual.costs`."""

    def level_started(self, level: int, pairs: list[Pair]) -> None: ...
    def choose_cut(self, own: Moat, moats: list[Moat], level: int) -> Moat: ...
    def cut_chosen(self, moat: Moat) -> None: ...
    def cut_raised(self, moat: Moat, whole_delta: int, whole_gain: int, turned: list[int]) -> None: ...


def ascend(dual: Dual, run: DesignRun, order: str, observer: CutAscentObserver) -> list[int]:
    """Raise cuts until the tight edges are a feasible network, and return those edges, oldest first."""
    tight = Subgraph(dual.network, dual.tight, run)
    for level in range(1, dual.demands.most_paths + 1):
        pairs = [pair for pair in dual.demands.pairs if pair.paths >= level]
        if run.keeps_milestones:
            observer.level_started(level, pairs)
        moats = Moats(dual.graph, tight, pairs, level, run)
        for own in iter(moats.smallest if order == SMALLEST_CUT else moats.first, None):
            moat = observer.choose_cut(own, moats.every(), level) if run.driving else own
            if run.tracing:
                observer.cut_chosen(moat)
            for edge in _raise(dual, moat, run, observer):
                moats.tighten(edge)
    return dual.tight


def _raise(dual: Dual, moat: Moat, run: DesignRun, observer: CutAscentObserver) -> list[int]:
    """Raise a cut as far as its edges allow, and return those that turn tight."""
    reduced, value_before, tight_before = dual.reduced, dual.value, len(dual.tight)
    delta = min(reduced[edge] for edge in moat.edges if reduced[edge])
    for edge in moat.edges:
        dual.pay(edge, delta)
    dual.value += moat.pair.paths * delta
    potentials = dual.potentials[moat.pair]
    lift = -delta if moat.pair.root in moat.inside else delta
    for vertex in moat.inside:
        potentials[vertex] += lift
    run.raise_lower(dual.bound)
    turned = dual.tight[tight_before:]
    if run.tracing:
        observer.cut_raised(moat, delta, dual.value - value_before, turned)
    return turned
