"""Buying edges by hand."""

import networkx as nx

from boundwalk.components.problems.attempt import Assessment, Attempt, index_in
from boundwalk.components.scenes.design.base import add_network
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import DesignInstance
from boundwalk.solvers.design.resilience import damage
from boundwalk.solvers.design.result import DesignSolution
from boundwalk.solvers.wording import count, listing

LEGEND: Legend = [
    ("edge", "chosen", "bought"),
    ("vertex", "violated", "lacks paths"),
    ("vertex", "current", "start of a route"),
]


class DesignAttempt(Attempt[frozenset[int], DesignSolution]):
    """The state is the edges bought."""

    action = "Buy or drop"

    def __init__(self, instance: DesignInstance) -> None:
        super().__init__(frozenset())
        self._instance, self._network = instance, instance.network
        self._start: int | None = None

    def instructions(self) -> str:
        return (
            "Click an edge to buy or drop it, or two vertices to buy the cheapest new route between them. "
            "Give the terminals their paths at the least cost."
        )

    def apply(self) -> None:
        self.change(self.state ^ {self.picks[0]})

    def change(self, state: frozenset[int]) -> None:
        self._start = None
        super().change(state)

    def click(self, target: str) -> None:
        if (edge := index_in(target, {"network/e": len(self._network.weights)})) is not None:
            self.picks[0] = edge
            self.apply()
        elif (vertex := index_in(target, {"network/v": len(self._network.vertices)})) is not None:
            if self._start is None:
                self._start = vertex
                self.remark = f"Click where the route from {self._network.vertices[vertex]} should end."
            else:
                self._buy_route(self._start, vertex)

    def _buy_route(self, start: int, end: int) -> None:
        """The route shares no edge with those bought, so it always adds a path between its ends."""
        network, graph = self._network, nx.Graph()
        graph.add_nodes_from((start, end))
        ends, costs = network.ends.tolist(), network.weights.tolist()
        # Of parallel edges, the cheapest is added last and stays.
        for edge in sorted(set(range(len(costs))) - self.state, key=lambda edge: -costs[edge]):
            graph.add_edge(*ends[edge], weight=costs[edge], edge=edge)
        try:
            stops = nx.dijkstra_path(graph, start, end)
        except nx.NetworkXNoPath:
            self._start = None
            self.remark = (
                f"The edges that you have not bought give no route from {network.vertices[start]} "
                f"to {network.vertices[end]}."
            )
        else:
            self.change(self.state | {graph.edges[hop]["edge"] for hop in nx.utils.pairwise(stops)})

    def draw(self, stage: Stage) -> Assessment[DesignSolution]:
        marks, edges = add_network(stage, self._instance, LEGEND).keep, sorted(self.state)
        names, found = self._network.vertices, damage(self._instance, edges, ())
        for edge in edges:
            marks.edge(edge, "chosen")
        faults = []
        # While the network is in pieces every terminal lacks paths, so only those outside the main one count.
        apart = sorted(found.affected.difference(*found.parts[:1]))
        for vertex in apart or found.affected:
            marks.vertex(vertex, "violated")
        if found.worst is not None:
            first, second, needed, left = found.worst
            if apart:
                faults.append(f"Not yet joined to the rest: {listing(names[vertex] for vertex in apart)}.")
            faults.append(
                f"{names[first]} and {names[second]} need {count(needed, 'path')}"
                f"{' with no edge in common' if needed > 1 else ''}, and have {left or 'none'}."
            )
            if found.short > 1:
                faults.append(f"In all, {found.short:,} pairs of terminals lack paths.")
        if self._start is not None:
            marks.vertex(self._start, "current")
        cost, progress = (
            self._network.total(edges),
            f"You have bought {count(len(edges), 'edge')}.",
        )
        return Assessment(cost, progress, faults, None if faults else {"edges": edges})
