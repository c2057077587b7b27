"""Proposes edges to add to a network, with a plausible weight for each."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from itertools import islice
from typing import NamedTuple

import numpy as np
from scipy.sparse import csgraph

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, MOST
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.wording import number

_ARCS_PER_EDGE = 200_000


class NewEdge(NamedTuple):
    u: int
    v: int
    weight: float


class EdgeProposer:
    """Weighs a new edge by its straight line if all vertices have positions, and else by a shortest path.

    Between parts that no path joins, it takes the largest weight in the network.
    """

    def __init__(self, graph: Graph) -> None:
        self._graph = graph
        network = self._network = graph.network
        self._proposed: dict[int, list[int]] = {}
        self._precision = Precision.near(network.weights)
        self._largest = float(network.weights.max()) if len(network.weights) else 1.0
        lines = np.hypot(*(network.positions[network.ends[:, 0]] - network.positions[network.ends[:, 1]]).T)
        self._weight_per_length = None
        if not np.isnan(network.positions).any() and (lines > 0).any():
            self._weight_per_length = float(np.median(network.weights[lines > 0] / lines[lines > 0]))

    def has_room(self, amount: int) -> bool:
        return len(self._network.weights) + amount <= MOST["edges"]

    def between(self, near: Collection[int], far: Collection[int]) -> NewEdge:
        """Return a short edge between two disjoint sets. It doubles another only if it must."""
        starts = list(islice(near, self._graph.searches_within(_ARCS_PER_EDGE)))
        ends = np.fromiter(far, dtype=np.intp)
        weights = self._weights_from(starts)
        is_joined = np.zeros(weights.shape, dtype=bool)
        matrix = self._graph.matrix
        for row, start in enumerate(starts):
            is_joined[row, matrix.indices[matrix.indptr[start] : matrix.indptr[start + 1]]] = True
            is_joined[row, self._proposed.get(start, [])] = True
        best = np.lexsort((weights[:, ends].ravel(), is_joined[:, ends].ravel()))[0]
        row, column = divmod(int(best), len(ends))
        u, v = int(starts[row]), int(ends[column])
        self._proposed.setdefault(u, []).append(v)
        self._proposed.setdefault(v, []).append(u)
        step = self._precision.from_units(self._precision.step)
        weight = tolerance.round_up(float(f"{weights[row, v]:.3g}"), step)
        return NewEdge(u, v, min(self._precision.tidy(weight), LARGEST_NUMBER))

    def _weights_from(self, starts: list[int]) -> np.ndarray:
        if self._weight_per_length is None:
            distances = csgraph.dijkstra(self._graph.matrix, indices=starts)
            return np.where(np.isfinite(distances), distances, self._largest)
        offsets = self._network.positions[starts, None] - self._network.positions
        return self._weight_per_length * np.hypot(offsets[..., 0], offsets[..., 1])


def with_edges(network: Network, edges: Sequence[NewEdge]) -> Network:
    ends = np.vstack([network.ends, *(edge[:2] for edge in edges)])
    return replace(network, ends=ends, weights=np.append(network.weights, [edge.weight for edge in edges]))


def describe_edges(
    network: Network, edges: Sequence[NewEdge], measure: str
) -> tuple[list[str], list[list[str]], str]:
    """Return a repair's changes, its pairs and its caution. `measure` is "cost" or "length"."""
    pairs = [[network.vertices[u], network.vertices[v]] for u, v, _ in edges]
    changes = [
        f"add an edge {u}–{v} of {measure} {number(edge.weight)}"
        for (u, v), edge in zip(pairs, edges, strict=True)
    ]
    caution = f"The {measure} is an estimate." if len(edges) == 1 else f"The {measure}s are estimates."
    return changes, pairs, caution
