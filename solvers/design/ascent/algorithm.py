"""What the cut ascent and the flow ascent share: the bound's certificate, and reverse deletion."""

from collections.abc import Callable
from typing import Protocol

from boundwalk.solvers.design.ascent.dual import Dual
from boundwalk.solvers.design.connectivity import Subgraph, ThinCut, deletions
from boundwalk.solvers.design.result import DesignRun

# Raises the dual of a feasible instance, and returns a feasible network of tight edges, oldest first.
Ascent = Callable[[Dual, DesignRun], list[int]]


class AscentObserver(Protocol):
    def started(self) -> None: ...
    def network_found(self, edges: list[int]) -> None: ...
    def edge_deleted(self, edge: int) -> None: ...
    def edge_kept(self, edge: int, cut: ThinCut, graph: Subgraph) -> None: ...


def bound_and_trim(dual: Dual, run: DesignRun, ascend: Ascent, observer: AscentObserver) -> None:
    """Publish an ascent's lower bound, and the network that reverse deletion leaves of its tight edges."""
    run.raise_lower(dual.bound)
    if run.tracing:
        observer.started()
    try:
        edges = ascend(dual, run)
    finally:
        # The dual is feasible after every step, so a stopped ascent has its certificate too.
        run.certificate = dual.certificate()
    _trim(dual, edges, run, observer)


def _trim(dual: Dual, edges: list[int], run: DesignRun, observer: AscentObserver) -> None:
    kept, cost = set(edges), dual.costs.total(edges)
    run.offer(dual.costs.real(cost), {"edges": sorted(kept)})
    if run.keeps_milestones and edges:
        observer.network_found(edges)
    graph, forced = Subgraph(dual.network, edges, run), set(dual.decisions.forced)
    trials = [edge for edge in reversed(edges) if edge not in forced]
    for edge, cut in deletions(graph, dual.demands, trials, run):
        if cut is None:
            kept.remove(edge)
            cost -= dual.costs.whole[edge]
            # Deleting a free edge saves nothing, so `run.offer` would refuse the smaller network.
            run.incumbent = (dual.costs.real(cost), {"edges": sorted(kept)})
            if run.tracing:
                observer.edge_deleted(edge)
        elif run.tracing:
            observer.edge_kept(edge, cut, graph)
