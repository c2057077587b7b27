"""Edge-disjoint paths and thin cuts in a changing subset of the edges."""

from collections.abc import Container, Iterable, Iterator
from typing import NamedTuple

from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands, Pair
from boundwalk.solvers.design.result import DesignRun, ThinCutProof
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.wording import braces, count, listing

# Each edge that carries a unit of flow, and the vertex to which it carries it.
Flow = dict[int, int]
_EDGES_BETWEEN_CHECKS = 50_000


class Routing(NamedTuple):
    """If `found` is less than was wanted, `inside` is the smallest source side of a minimum cut."""

    found: int
    flow: Flow
    inside: set[int]


class ThinCut(NamedTuple):
    """A cut with fewer edges than `pair` needs paths: only `found` leave `inside`, which holds one end."""

    pair: Pair
    inside: set[int]
    found: int


class Subgraph:
    """Some of a network's edges. `around[v]` maps each edge at v to its other end."""

    def __init__(self, network: Network, edges: Iterable[int] = (), run: DesignRun | None = None) -> None:
        self._tails, self._heads = network.ends.T.tolist()
        self.around: list[dict[int, int]] = [{} for _ in network.vertices]
        for position, edge in enumerate(edges, start=1):
            self.add(edge)
            if run is not None and position % _EDGES_BETWEEN_CHECKS == 0:
                run.check()

    def ends(self, edge: int) -> tuple[int, int]:
        return self._tails[edge], self._heads[edge]

    def add(self, edge: int) -> None:
        u, v = self._tails[edge], self._heads[edge]
        self.around[u][edge] = v
        self.around[v][edge] = u

    def remove(self, edge: int) -> None:
        del self.around[self._tails[edge]][edge], self.around[self._heads[edge]][edge]

    def leaving(self, inside: set[int]) -> list[int]:
        return sorted(e for v in inside for e, other in self.around[v].items() if other not in inside)

    def route(self, source: int, sinks: Container[int], wanted: int) -> Routing:
        """Find up to `wanted` edge-disjoint paths from the source to any of the sinks, in O(wanted · m)."""
        flow: Flow = {}
        for found in range(wanted):
            came_by, sink = self._search(source, sinks, flow)
            if sink is None:
                return Routing(found, flow, set(came_by))
            while sink != source:
                sink = push(flow, came_by[sink], sink, self.around[sink][came_by[sink]])
        return Routing(wanted, flow, set())

    def _search(self, source: int, sinks: Container[int], flow: Flow) -> tuple[dict[int, int], int | None]:
        came_by = {source: -1}
        queue = [source]
        for vertex in queue:
            for edge, other in self.around[vertex].items():
                if other not in came_by and flow.get(edge) != other:
                    came_by[other] = edge
                    if other in sinks:
                        return came_by, other
                    queue.append(other)
        return came_by, None

    def paths_of(self, flow: Flow, source: int, sink: int) -> list[list[int]]:
        """Split a flow into simple paths, each a list of edges from the source to the sink."""
        exits: dict[int, list[int]] = {}
        for edge, head in sorted(flow.items(), reverse=True):
            exits.setdefault(self.around[head][edge], []).append(edge)
        paths = []
        while exits.get(source):
            vertices: list[int] = [source]
            edges: list[int] = []
            while vertices[-1] != sink:
                edges.append(exits[vertices[-1]].pop())
                head = flow[edges[-1]]
                if head in vertices:
                    loop_start = vertices.index(head)
                    del edges[loop_start:], vertices[loop_start:]
                vertices.append(head)
            paths.append(edges)
        return paths

    def thin_cut(self, demands: Demands, run: DesignRun) -> ThinCut | None:
        """Return a cut with too few edges for some pair, or None if these edges are a feasible network."""
        # Pairs come largest need first. So a terminal that has its paths to the root can stand in for the
        # root in all later tests, which shortens their searches.
        passed = {demands.root or 0}
        for pair in demands.pairs:
            run.check()
            routing = self.route(pair.terminal, passed, pair.paths)
            if routing.found < pair.paths:
                return ThinCut(pair, routing.inside, routing.found)
            passed.add(pair.terminal)
        return None


def push(flow: Flow, edge: int, head: int, tail: int) -> int:
    """Send a unit along an edge, or cancel the unit that runs against it. Return the tail."""
    if flow.pop(edge, None) is None:
        flow[edge] = head
    return tail


def deletions(
    graph: Subgraph, demands: Demands, edges: Iterable[int], run: DesignRun
) -> Iterator[tuple[int, ThinCut | None]]:
    """Try to remove each edge in turn from a feasible graph.

    Yield the edge with None if it is removed, or with the thin cut that its removal would leave if it stays.
    """
    for edge in edges:
        run.check()
        graph.remove(edge)
        cut = _thin_cut_without(graph, demands, edge, run)
        if cut is not None:
            graph.add(edge)
        yield edge, cut


def _thin_cut_without(graph: Subgraph, demands: Demands, removed: int, run: DesignRun) -> ThinCut | None:
    # Only a cut between the removed edge's ends can have become thin. A flow between those two ends
    # usually decides the matter, which saves testing every pair.
    u, v = sorted(graph.ends(removed), key=lambda end: len(graph.around[end]))
    found, _, inside = graph.route(u, (v,), demands.most_paths)
    if found == demands.most_paths:
        return None
    holds_root = demands.root in inside
    for pair in demands.pairs:
        if pair.paths > found and (pair.terminal in inside) != holds_root:
            return ThinCut(pair, inside, found)
    return graph.thin_cut(demands, run) if found else None


def reverse_delete(
    network: Network, demands: Demands, edges: list[int], run: DesignRun, forced: Container[int] = ()
) -> list[int]:
    """Trim a feasible network to a minimal one, trying its last edge first and keeping forced edges."""
    trials = [edge for edge in reversed(edges) if edge not in forced]
    tried = deletions(Subgraph(network, edges, run), demands, trials, run)
    return sorted(set(edges) - {edge for edge, cut in tried if cut is None})


def minimum_cut(graph: Subgraph, pair: Pair) -> ThinCut:
    """Return a minimum cut of a pair that lacks paths: the one around whichever end has the smaller set."""
    ends = ((pair.terminal, pair.root), (pair.root, pair.terminal))
    sides = [graph.route(source, (sink,), pair.paths) for source, sink in ends]
    return ThinCut(pair, min((side.inside for side in sides), key=len), sides[0].found)


def ends_of(cut: ThinCut) -> tuple[int, int]:
    """Return the pair's end inside the cut, then the one outside."""
    terminal, root, _ = cut.pair
    return (terminal, root) if terminal in cut.inside else (root, terminal)


def describe_thin_cut(network: Network, cut: ThinCut) -> str:
    """Return "A needs 3 paths to B, but only these 2 edges leave {A, C}"."""
    near, far = (network.vertices[end] for end in ends_of(cut))
    inside = braces((network.vertices[vertex] for vertex in sorted(cut.inside)), most=4)
    leave = {0: "no edge leaves", 1: "only this edge leaves"}.get(cut.found)
    needs = f"{near} needs {count(cut.pair.paths, 'path')} to {far}"
    return f"{needs}, but {leave or f'only these {cut.found} edges leave'} {inside}"


def ensure_feasible(network: Network, demands: Demands, decisions: Decisions, run: DesignRun) -> bool:
    """Tell whether the allowed edges meet the demands; if not, prove the run infeasible by a thin cut.

    Either way the run's certificate states the decisions. Every method starts with this call, whether or
    not it has a narrator, so the cause of infeasibility is worded here and not in `narration`.
    """
    run.certificate = decisions.to_certificate()
    graph = Subgraph(network, decisions.allowed(network), run)
    cut = graph.thin_cut(demands, run)
    if cut is None:
        return True
    cut = minimum_cut(graph, cut.pair)
    edges = graph.leaving(cut.inside)
    cause = describe_thin_cut(network, cut) + (
        f": {listing(map(network.edge_name, edges))}." if edges else "."
    )
    if lost := Subgraph(network, decisions.forbidden).leaving(cut.inside):
        cause += f" {listing(map(network.edge_name, lost))} would help, but"
        cause += " is forbidden." if len(lost) == 1 else " are forbidden."
    proof: ThinCutProof = {
        "pair": [network.vertices[end] for end in ends_of(cut)],
        "paths": cut.pair.paths,
        "vertices": [network.vertices[vertex] for vertex in sorted(cut.inside)],
        "edges": edges,
    }
    run.prove_infeasible(cause, {**run.certificate, "thin_cut": proof})
    return False
