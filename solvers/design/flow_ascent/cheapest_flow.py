"""A cheapest flow through edges of capacity 1, by successive shortest paths, with its potentials."""

import heapq
import math
from collections import defaultdict

from boundwalk.solvers.design.connectivity import Flow, Subgraph, push
from boundwalk.solvers.design.result import DesignRun

_VERTICES_BETWEEN_CHECKS = 64


class CheapestFlow:
    """Each call of `augment` adds one unit, in O(m log n).

    `heights[v]` is y(sink) − y(v), where y are the usual potentials, capped at the sink's. It is 0 for
    every vertex that is farther from the source than the sink is, so the search need not visit those.
    """

    def __init__(self, graph: Subgraph, costs: list[int], source: int, sink: int) -> None:
        self._graph, self._costs, self._source, self._sink = graph, costs, source, sink
        self.flow: Flow = {}
        self.heights: defaultdict[int, int] = defaultdict(int)

    def augment(self, run: DesignRun) -> list[int]:
        """Send a unit, which must be possible, and return its edges from the source on."""
        settled, came_by = self._shortest_paths(run)
        for vertex, distance in settled.items():
            self.heights[vertex] += settled[self._sink] - distance
        path, vertex = [], self._sink
        while vertex != self._source:
            edge = came_by[vertex]
            path.append(edge)
            vertex = push(self.flow, edge, vertex, self._graph.around[vertex][edge])
        return path[::-1]

    def _shortest_paths(self, run: DesignRun) -> tuple[dict[int, int], dict[int, int]]:
        """Dijkstra's algorithm up to the sink; among equally short paths it takes one with few edges."""
        costs, flow, height = self._costs, self.flow, self.heights.get
        settled: dict[int, int] = {}
        came_by: dict[int, int] = {}
        best: dict[int, float] = {self._source: 0}
        heap = [(0, 0, self._source)]
        while self._sink not in settled:
            distance, hops, vertex = heapq.heappop(heap)
            if vertex in settled:
                continue
            if len(settled) % _VERTICES_BETWEEN_CHECKS == 0:
                run.check()
            settled[vertex] = distance
            base = distance - height(vertex, 0)
            for edge, other in self._graph.around[vertex].items():
                head = flow.get(edge)
                if other in settled or head == other:
                    continue
                reach = base + height(other, 0) + (costs[edge] if head is None else -costs[edge])
                if reach < best.get(other, math.inf):
                    best[other], came_by[other] = reach, edge
                    heapq.heappush(heap, (reach, hops + 1, other))
        return settled, came_by
