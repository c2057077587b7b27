"""Places the vertices of a network that came without positions."""

from weakref import WeakKeyDictionary

import networkx as nx
import numpy as np
from scipy.sparse import coo_array, csgraph
from scipy.spatial.distance import cdist

from boundwalk.solvers import Network
from boundwalk.solvers.algorithms.spanning import first_of_each_pair
from boundwalk.solvers.instances.table_network import TableNetwork

# Above this many vertices the spring model takes seconds, and the picture is too dense to gain from it.
MOST_VERTICES_FOR_SPRINGS = 150
PIVOTS = 40
# A network with more edges than both of these cannot be drawn whole. No planar one has 3 for each vertex.
MOST_EDGES_OF_A_SKETCH, MOST_EDGES_PER_VERTEX = 60, 3
_MOST_VERTICES_FOR_STRESS, _STRESS_ROUNDS = 400, 60

# A picture that is clicked in is described again after each click, and a layout can take a second.
_layouts: WeakKeyDictionary[Network, np.ndarray] = WeakKeyDictionary()


def is_dense(network: Network) -> bool:
    """Tell whether the edges would hide one another, as those of a distance matrix do."""
    if isinstance(network, TableNetwork):
        return True
    return len(network.weights) > max(MOST_EDGES_OF_A_SKETCH, MOST_EDGES_PER_VERTEX * len(network.vertices))


def has_positions(network: Network) -> bool:
    """Tell whether enough vertices have a position of their own to draw by."""
    known = np.isfinite(network.positions).all(axis=1)
    return bool(known.sum() >= max(2, len(known) / 2) and np.ptp(network.positions[known], axis=0).any())


def positions(network: Network) -> np.ndarray:
    """Return a row (x, y) for every vertex: its own where it has one. The result is repeatable."""
    if has_positions(network):
        return completed(network, network.positions)
    if network not in _layouts:
        _layouts[network] = automatic(network)
    return _layouts[network].copy()


def completed(network: Network, given: np.ndarray) -> np.ndarray:
    """Return `given`, with each vertex that has no position put near its neighbours."""
    known = np.isfinite(given).all(axis=1)
    points = given.copy()
    reach = np.ptp(points[known], axis=0).max() / max(12, 2 * np.sqrt(len(points)))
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
    dense = is_dense(network)
    refined = size <= (_MOST_VERTICES_FOR_STRESS if dense else MOST_VERTICES_FOR_SPRINGS)
    pivots = np.arange(size) if refined else np.linspace(0, size - 1, PIVOTS).astype(int)
    distances = _distances(network, pivots)
    # Classical multidimensional scaling on the distances to the pivots. A little random jitter then
    # separates vertices that would share one spot.
    squares = distances.T**2
    centred = squares - squares.mean(axis=0) - squares.mean(axis=1, keepdims=True) + squares.mean()
    vectors, values, _ = np.linalg.svd(centred, full_matrices=False)
    points = vectors[:, :2] * np.sqrt(values[:2])
    jitter = (0.01 if refined else 0.002) * np.ptp(points)
    points += np.random.default_rng(0).normal(scale=jitter, size=points.shape)
    if refined and dense:
        points = _least_stress(points, distances)
    elif refined:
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


def _least_stress(points: np.ndarray, distances: np.ndarray) -> np.ndarray:
    """Move the points until their distances fit `distances`, the short ones above all.

    This is the stress majorisation of Gansner, Koren and North, "Graph Drawing by Stress Majorization".
    """
    weights = np.divide(1, distances, out=np.zeros_like(distances), where=distances > 0)
    inverse = np.linalg.pinv(np.diag(weights.sum(axis=1)) - weights, hermitian=True)
    for _ in range(_STRESS_ROUNDS):
        drawn = cdist(points, points)
        pull = np.divide(weights * distances, drawn, out=np.zeros_like(drawn), where=drawn > 0)
        points = inverse @ (pull.sum(axis=1, keepdims=True) * points - pull @ points)
    return points


def _distances(network: Network, sources: np.ndarray) -> np.ndarray:
    if isinstance(network, TableNetwork):
        distances = network.table.block(sources)
    else:
        size = len(network.vertices)
        edges = cheapest_edges(network)
        lengths = network.weights[edges] / (network.weights.mean() if network.weights.any() else 1)
        # A matrix keeps its true distances. A sketch's are evened out, so that short edges fit their labels.
        lengths = np.maximum(lengths, 0.01) if is_dense(network) else 0.6 + lengths
        graph = coo_array((lengths, tuple(network.ends[edges].T)), shape=(size, size)).tocsr()
        distances = csgraph.dijkstra(graph, directed=False, indices=sources)
    reached = np.isfinite(distances)
    return np.where(reached, distances, 0.7 * distances[reached].max() + 1)
