"""What surrounds either ascent: the feasibility test before it, and reverse deletion after it.

Events, on the lines `start`, `network` and `delete`:
    prepaid  edges: those that are tight from the start, being forced or free
    network  edges: the feasible network that the ascent leaves (a milestone)
    delete   edge
    keep     edge; without it only the edges `others` would leave `inside`, too few for `pair`
"""

from collections.abc import Callable, Iterable
from typing import Any

from ..run import Run
from ..wording import count, listing, number
from .connectivity import Subgraph, ThinCut, deletions, ends_of, ensure_feasible
from .decisions import Decisions
from .demands import Demands
from .dual import Costs, Dual
from .instance import DesignInstance

# Raises the dual of a feasible instance, and returns a feasible network of tight edges, oldest first.
Ascent = Callable[[Dual, Run], list[int]]


def bound_and_trim(
    instance: DesignInstance, run: Run, ascend: Ascent, force: Iterable[Any], forbid: Iterable[Any]
) -> None:
    network, demands = instance.network, Demands.of(instance)
    decisions = Decisions.parse(network, force, forbid)
    if not ensure_feasible(network, demands, decisions, run):
        return
    dual = Dual(network, demands, Costs(network.weights), decisions, run)
    run.raise_lower(dual.bound)
    if run.tracing and (dual.tight or decisions.forbidden):
        run.step("prepaid", "start", _tell_prepaid(dual), edges=dual.tight)
    try:
        edges = ascend(dual, run)
    finally:
        # The dual is feasible after every step, so a stopped ascent has its certificate too.
        run.certificate = dual.certificate()
    _trim(dual, edges, run)


def _trim(dual: Dual, edges: list[int], run: Run) -> None:
    kept, cost = set(edges), dual.costs.total(edges)
    run.offer(dual.costs.real(cost), {"edges": sorted(kept)})
    if run.keeps_milestones and edges:
        text = (
            f"Every pair has its paths within {count(len(edges), 'tight edge')}, so they are a feasible "
            f"network: the optimum lies between {number(run.lower)} and their cost, {number(run.upper)}."
        )
        run.milestone("network", "network", text, edges=edges)
    graph, forced = Subgraph(dual.network, edges, run), set(dual.decisions.forced)
    trials = [edge for edge in reversed(edges) if edge not in forced]
    for edge, cut in deletions(graph, dual.demands, trials, run):
        if cut is None:
            kept.remove(edge)
            cost -= dual.costs.whole[edge]
            # `offer` would refuse the deletion of a free edge, as no gain.
            run.incumbent = (dual.costs.real(cost), {"edges": sorted(kept)})
        if run.tracing:
            _trace_trial(dual, graph, edge, cut, run)


def _trace_trial(dual: Dual, graph: Subgraph, edge: int, cut: ThinCut | None, run: Run) -> None:
    name = dual.network.edge_name(edge)
    if cut is None:
        text = (
            f"Every pair still has its paths without {name}, so it is deleted: that saves "
            f"{number(dual.network.weights[edge])}, and the network now costs {number(run.upper)}."
        )
        run.step("delete", "delete", text, major=True, edge=edge)
        return
    near, far = (dual.network.vertices[end] for end in ends_of(cut))
    paths = f"only {count(cut.found, 'path')}" if cut.found else "no path"
    text = f"{name} stays: without it {near} would have {paths} to {far}, where it needs {cut.pair.paths}."
    others = [other for other in graph.leaving(cut.inside) if other != edge]
    run.step("keep", "delete", text, edge=edge, inside=cut.inside, others=others, pair=ends_of(cut))


def _tell_prepaid(dual: Dual) -> str:
    forced, forbidden = dual.decisions.forced, dual.decisions.forbidden
    parts = []
    if forced:
        parts.append(f"{count(len(forced), 'forced edge')}, paid for in advance")
    if len(dual.tight) > len(forced):
        parts.append(count(len(dual.tight) - len(forced), "free edge"))
    tight = f"Tight from the start: {listing(parts)}" if parts else "No edge is tight yet"
    without = f", and the ascent does without {count(len(forbidden), 'forbidden edge')}" if forbidden else ""
    return f"{tight}; so the bound begins at {number(dual.bound)}{without}."
