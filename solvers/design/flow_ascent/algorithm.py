"""The second algorithm of Sharifov, "Algorithms for finding a lower bound for design network problems".

Each pair in turn takes a cheapest flow through the reduced costs, whose potentials extend the dual
solution. The bound is at most the LP value, and exact for two terminals. O(k·m log n) for each pair.
"""

from typing import Protocol

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.design.flow_ascent.cheapest_flow import CheapestFlow
from boundwalk.solvers.design.result import DesignRun


class FlowAscentObserver(Protocol):
    """Amounts are in the whole units of `Dual.costs`."""

    def pair_started(self, pair: Pair) -> None: ...
    def unit_sent(self, pair: Pair, cheapest: CheapestFlow, unit: int, path: list[int]) -> None: ...
    def potentials_found(self, pair: Pair, heights: dict[int, int]) -> None: ...
    def edges_paid(self, shares: dict[int, int], overpaid: list[int]) -> None: ...
    def pair_finished(self, pair: Pair, whole_gain: int, paths: list[list[int]]) -> None: ...


def ascend(dual: Dual, run: DesignRun, observer: FlowAscentObserver) -> list[int]:
    """Let each pair pay for its cheapest paths, and return the edges of all those paths, oldest first."""
    used = dict.fromkeys(dual.decisions.forced)
    for pair in dual.demands.pairs:
        cheapest = _send(dual, pair, run, observer)
        paths = dual.graph.paths_of(cheapest.flow, pair.terminal, pair.root)
        used.update(dict.fromkeys(edge for path in paths for edge in path))
        before = dual.value
        _charge(dual, pair, cheapest, run, observer)
        run.raise_lower(dual.bound)
        if run.keeps_milestones:
            observer.pair_finished(pair, dual.value - before, paths)
    return list(used)


def _send(dual: Dual, pair: Pair, run: DesignRun, observer: FlowAscentObserver) -> CheapestFlow:
    if run.tracing:
        observer.pair_started(pair)
    cheapest = CheapestFlow(dual.graph, dual.reduced, pair.terminal, pair.root)
    for unit in range(1, pair.paths + 1):
        path = cheapest.augment(run)
        if run.tracing:
            observer.unit_sent(pair, cheapest, unit, path)
    return cheapest


def _charge(
    dual: Dual, pair: Pair, cheapest: CheapestFlow, run: DesignRun, observer: FlowAscentObserver
) -> None:
    """Pay on each edge the difference of the potentials at its ends."""
    heights = cheapest.heights
    shares = {
        edge: share
        for vertex, height in heights.items()
        for edge, other in dual.graph.around[vertex].items()
        if (share := height - heights.get(other, 0)) > 0
    }
    if run.tracing and shares:
        observer.potentials_found(pair, heights)
    overpaid = [edge for edge in cheapest.flow if shares.get(edge, 0) > dual.reduced[edge]]
    for edge, share in shares.items():
        dual.pay(edge, share)
    dual.value += pair.paths * heights[pair.terminal]
    dual.potentials[pair] = heights
    if run.tracing and shares:
        observer.edges_paid(shares, overpaid)
