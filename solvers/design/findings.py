"""What is odd about a design instance."""

from collections.abc import Iterator
from itertools import islice

import numpy as np

from boundwalk.solvers.design.connectivity import Subgraph, ThinCut, minimum_cut
from boundwalk.solvers.design.demands import Demands, Pair
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.networks import network_findings
from boundwalk.solvers.inspection.report import Finding, clauses, elements
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import braces, count, listing

_MOST_CUTS = 100


def findings(instance: DesignInstance, run: Run) -> Iterator[Finding]:
    graph, demands = Graph(instance.network), Demands.of(instance)
    yield from network_findings(graph, instance.notes, run)
    if not demands.pairs:
        yield Finding("no-demand", "No two terminals need a path, so nothing has to be bought.")
        return
    yield from _bridges(graph, demands)
    if demands.most_paths > 1:
        yield from _cuts(instance, demands, run)


def _bridges(graph: Graph, demands: Demands) -> Iterator[Finding]:
    is_terminal = np.zeros(graph.size, dtype=bool)
    is_terminal[[end for pair in demands.pairs for end in (pair.terminal, pair.root)]] = True
    in_part = np.bincount(graph.part_of, weights=is_terminal)
    edges = [
        edge
        for edge, side in graph.bridges()
        if 0 < is_terminal[side].sum() < in_part[graph.part_of[side[0]]]
    ]
    if edges:
        names = listing(map(graph.network.edge_name, edges), most=4)
        subject = f"{names} is a bridge" if len(edges) == 1 else f"{len(edges):,} edges are bridges ({names})"
        text = f"{subject}: the only way between some terminals, which no network can do without."
        yield Finding("bridges", text, elements(edges=edges))


def _cuts(instance: DesignInstance, demands: Demands, run: Run) -> Iterator[Finding]:
    """Report the cuts with too few edges or, if there are none, those with no edge to spare."""
    network = instance.network
    graph = Subgraph(network, range(len(network.weights)), run)
    kind, opening = "thin-cuts", "Too few edges leave"
    cuts = _distinct(_cuts_short_of(graph, demands, 0, run))
    if not cuts:
        kind, opening = "tight-cuts", "There is no choice but to buy every edge that leaves"
        cuts = _distinct(cut for cut in _cuts_short_of(graph, demands, 1, run) if cut.found > 1)
    if cuts:
        sides = [[network.vertices[vertex] for vertex in sorted(cut.inside)] for cut in cuts]
        cases = (
            f"{braces(side, most=4)}: {count(cut.found, 'edge')} for {count(cut.pair.paths, 'path')}"
            for side, cut in zip(sides, cuts, strict=True)
        )
        rest = ", at least" if len(cuts) == _MOST_CUTS else ""
        edges = dict.fromkeys(edge for cut in cuts for edge in graph.leaving(cut.inside))
        vertices = dict.fromkeys(name for side in sides for name in side)
        text = f"{opening} {clauses(cases, len(cuts))}{rest}."
        yield Finding(kind, text, elements(vertices=vertices, edges=edges))


def _distinct(cuts: Iterator[ThinCut]) -> list[ThinCut]:
    found = {frozenset(cut.inside): cut for cut in islice(cuts, _MOST_CUTS)}
    return list(found.values())


def _cuts_short_of(graph: Subgraph, demands: Demands, spare: int, run: Run) -> Iterator[ThinCut]:
    """Yield cuts that lack `spare` edges beyond their need, until each such terminal lies behind one."""
    pairs = pairs_to_best_root(graph, demands)
    passed, behind = {pairs[0].root}, set()
    for terminal, root, paths in pairs:
        if terminal not in behind:
            run.check()
            wanted = paths + spare
            routing = graph.route(terminal, passed, wanted)
            if routing.found == wanted:
                passed.add(terminal)
                continue
            behind |= routing.inside
            cut = ThinCut(Pair(terminal, root, wanted), routing.inside, routing.found)
            if 2 * len(cut.inside) > len(graph.around):
                cut = minimum_cut(graph, cut.pair)
            yield cut._replace(pair=Pair(terminal, root, paths))


def pairs_to_best_root(graph: Subgraph, demands: Demands) -> list[Pair]:
    """Return equivalent pairs whose root has the most edges. A weak root would make all others look weak."""
    first = demands.pairs[0].root
    top = [pair.terminal for pair in demands.pairs if pair.paths == demands.most_paths]
    root = max([first, *top], key=lambda vertex: len(graph.around[vertex]))
    return [
        Pair(first if terminal == root else terminal, root, paths) for terminal, _, paths in demands.pairs
    ]
