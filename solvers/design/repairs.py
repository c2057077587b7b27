"""Ways to make a design instance feasible: ask for less, or add edges."""

from collections.abc import Iterator, Mapping
from dataclasses import replace

from scipy.sparse import csgraph

from boundwalk.solvers.design.connectivity import Subgraph, reverse_delete
from boundwalk.solvers.design.demands import Demands, requirements
from boundwalk.solvers.design.findings import pairs_to_best_root
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.new_edges import EdgeProposer, NewEdge, describe_edges, with_edges
from boundwalk.solvers.inspection.report import Repair, elements
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import count, listing

_MOST_NEW_EDGES = 2_000
# While so few terminals are known to be well connected, a new edge may also end at a vertex near them.
_FEW_TERMINALS = 20


def repairs(instance: DesignInstance, run: Run) -> Iterator[Repair]:
    graph = Subgraph(instance.network, range(len(instance.network.weights)), run)
    levels = requirements(instance)
    if instance.rule == "min":
        yield _with_levels(instance, _lowered_singly(graph, levels, run))
    else:
        yield _with_levels(instance, _lowered_together(graph, levels, run))
        top = max(levels.values())
        kept = {terminal: levels[terminal] for terminal in _largest_class(graph, list(levels), top, run)}
        if len(kept) > 1 and top in kept.values():
            yield _with_levels(instance, kept)
        by_min_rule = replace(instance, rule="min")
        if graph.thin_cut(Demands.of(by_min_rule), run) is None:
            change = "use the min rule, by which two terminals need only the smaller of their requirements"
            yield Repair([change], by_min_rule)
    if edges := _new_edges(instance, graph, run):
        changes, pairs, caution = describe_edges(instance.network, edges, "cost")
        repaired = replace(instance, network=with_edges(instance.network, edges))
        yield Repair(changes, repaired, elements(pairs=pairs), caution)


def _with_levels(instance: DesignInstance, levels: Mapping[int, int]) -> Repair:
    index, old = instance.network.index, instance.requirements
    new = {name: levels[index[name]] for name in old if index[name] in levels}
    changes = {
        name: f"lower the requirement of {name} from {level:,} to {new[name]:,}"
        if name in new
        else f"drop {name} from the terminals"
        for name, level in old.items()
        if new.get(name) != level
    }
    summary = ""
    if len(targets := {new.get(name) for name in changes}) == 1:
        which = f"{count(len(changes), 'terminal')} ({listing(changes, most=4)})"
        level_left = targets.pop()
        summary = (
            f"drop {which}" if level_left is None else f"lower the requirement of {which} to {level_left:,}"
        )
    repaired = replace(instance, requirements=new)
    return Repair(list(changes.values()), repaired, elements(vertices=changes), summary=summary)


def _lowered_singly(graph: Subgraph, levels: Mapping[int, int], run: Run) -> dict[int, int]:
    """Under the min rule, the terminals with r ≥ k need k paths to each other, and that is all."""
    lowered, kept, level = dict(levels), list(levels), 1
    while len(asking := [terminal for terminal in kept if levels[terminal] >= level]) > 1:
        kept = _largest_class(graph, asking, level, run)
        lowered |= dict.fromkeys(set(asking).difference(kept), level - 1)
        level += 1
    return lowered


def _lowered_together(graph: Subgraph, levels: Mapping[int, int], run: Run) -> dict[int, int]:
    """Under the max rule all terminals need the largest r, so all are capped. Those cut off are dropped."""
    kept = _largest_class(graph, list(levels), 1, run)
    top = max(levels[terminal] for terminal in kept)
    if top == 0:
        return {terminal: 0 for terminal, level in levels.items() if level == 0}
    cap = 1 if len(kept) > 1 else top
    while cap < top and len(_largest_class(graph, kept, cap + 1, run)) == len(kept):
        cap += 1
    return {terminal: min(levels[terminal], cap) for terminal in kept}


def _largest_class(graph: Subgraph, terminals: list[int], paths: int, run: Run) -> list[int]:
    """Return the most terminals that all have so many edge-disjoint paths to each other."""
    by_degree = sorted(terminals, key=lambda terminal: -len(graph.around[terminal]))
    best = by_degree[:1]
    left = [terminal for terminal in by_degree if len(graph.around[terminal]) >= paths]
    while len(left) > len(best):
        members, behind = {left[0]}, set()
        for terminal in left[1:]:
            if terminal not in behind:
                run.check()
                routing = graph.route(terminal, members, paths)
                behind |= routing.inside
                if routing.found == paths:
                    members.add(terminal)
        best = max(best, sorted(members), key=len)
        left = [terminal for terminal in left if terminal not in members]
    return best


def _new_edges(instance: DesignInstance, graph: Subgraph, run: Run) -> list[NewEdge]:
    """Add edges to `graph` until no cut is thin, and return those that later ones did not make needless."""
    network, demands = instance.network, Demands.of(instance)
    paths = Graph(network)
    proposer, old = EdgeProposer(paths), len(network.weights)
    added: list[NewEdge] = []
    pairs = pairs_to_best_root(graph, demands)
    root = pairs[0].root
    distances = csgraph.dijkstra(paths.matrix, indices=root, unweighted=True)
    passed = {root}
    for need in sorted({pair.paths for pair in pairs}, reverse=True):
        lacking = []
        for terminal in (pair.terminal for pair in pairs if pair.paths == need):
            run.check()
            if graph.route(terminal, passed, need).found == need:
                passed.add(terminal)
            else:
                lacking.append(terminal)
        # An edge to the far end of a chain serves the whole chain.
        for terminal in sorted(lacking, key=lambda terminal: -distances[terminal]):
            while (routing := graph.route(terminal, passed, need)).found < need:
                run.check()
                if len(added) == _MOST_NEW_EDGES or not proposer.has_room(len(added) + 1):
                    return []
                far = passed if len(passed) > _FEW_TERMINALS else graph.route(root, (terminal,), need).inside
                edge = proposer.between(routing.inside, far)
                graph.around[edge.u][old + len(added)] = edge.v
                graph.around[edge.v][old + len(added)] = edge.u
                added.append(edge)
            passed.add(terminal)
    everything = list(range(old + len(added)))
    kept = reverse_delete(with_edges(network, added), demands, everything, run, forced=range(old))
    return [added[edge - old] for edge in kept[old:]]
