"""Places the vertices of a network that came without positions."""

import networkx as nx
import numpy as np
from scipy.sparse import coo_array, csgraph

from solvers import Network
from solvers.spanning import first_of_each_pair

# Above this many vertices the spring model takes seconds, and the picture is too dense to gain from it.
MOST_VERTICES_FOR_SPRINGS = 150
PIVOTS = 40


def positions(network: Network) -> np.ndarray:
    """Return a row (x, y) for every vertex: its own where it has one. The result is repeatable."""
    known = np.isfinite(network.positions).all(axis=1)
    if known.sum() < max(2, len(known) / 2) or not np.ptp(network.positions[known], axis=0).any():
        return automatic(network)
    points = network.positions.copy()
    reach = np.ptp(points[known], axis=0).max() / 12
    for turn, vertex in enumerate(np.flatnonzero(~known)):
        neighbours = np.unique(network.ends[(network.ends == vertex).any(axis=1)])
        anchors = points[neighbours[known[neighbours]]] if known[neighbours].any() else points[known]
        points[vertex] = anchors.mean(axis=0) + reach * np.array([np.cos(2.4 * turn), np.sin(2.4 * turn)])
    return points


def automatic(network: Network) -> np.ndarray:
    """Draw so that distances on the page follow distances in the network, with the long side horizontal."""
    size = len(network.vertices)
    if size < 3:
        return np.column_stack([np.arange(size), np.zeros(size)]).astype(float)
    pivots = (
        np.arange(size) if size <= MOST_VERTICES_FOR_SPRINGS else np.linspace(0, size - 1, PIVOTS).astype(int)
    )
    distances = _distances(network, pivots)
    # Classical multidimensional scaling on the distances to the pivots. A little random jitter then
    # separates vertices that would share one spot.
    squares = distances.T**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    vectors, values, _ = np.linalg.svd(centred, full_matrices=False)
    points = vectors[:, :2] * np.sqrt(values[:2])
    points += np.random.default_rng(0).normal(scale=0.01 * np.ptp(points), size=points.shape)
    if size <= MOST_VERTICES_FOR_SPRINGS:
        lengths = {vertex: dict(enumerate(row)) for vertex, row in enumerate(distances)}
        relaxed = nx.kamada_kawai_layout(nx.empty_graph(size), dist=lengths, pos=dict(enumerate(points)))
        points = np.array([relaxed[vertex] for vertex in range(size)])
    points -= points.mean(axis=0)
    points = points @ np.linalg.svd(points, full_matrices=False)[2].T
    # A layout that is nearly a line is flattened, or the jitter would make a path wobble.
    width, height = np.ptp(points, axis=0)
    return np.asarray(points * [1, height > 0.03 * width])


def cheapest_edges(network: Network) -> np.ndarray:
    """Return the edges by rising weight, keeping only the cheapest of parallel edges."""
    order = np.argsort(network.weights, kind="stable")
    return order[first_of_each_pair(network.ends[order], len(network.vertices))]


def _distances(network: Network, sources: np.ndarray) -> np.ndarray:
    size = len(network.vertices)
    edges = cheapest_edges(network)
    # Evened out, so that very short edges still leave room for their labels.
    lengths = 0.6 + network.weights[edges] / (network.weights.mean() if network.weights.any() else 1)
    graph = coo_array((lengths, tuple(network.ends[edges].T)), shape=(size, size)).tocsr()
    distances = csgraph.dijkstra(graph, directed=False, indices=sources)
    reached = np.isfinite(distances)
    return np.where(reached, distances, 0.7 * distances[reached].max() + 1)
