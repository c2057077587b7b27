"""Small awkward instances, and exhaustive search on them in exact arithmetic."""

import itertools
import math

import networkx as nx
import numpy as np

from boundwalk.solvers import LocationInstance, Network

SCALE = 10


def awkward(seed, *, cycles, vertices=7, facilities=4):
    """One-decimal lengths and weights, zero and parallel edges, and limits that some path meets exactly."""
    random = np.random.default_rng(seed)
    m, n = int(random.integers(1, vertices + 1)), int(random.integers(1, facilities + 1))
    pairs = [(int(random.integers(vertex)), vertex) for vertex in range(1, m)]
    if m > 1:
        pairs += [tuple(random.choice(m, 2, replace=False)) for _ in range(m * cycles)]
        pairs += pairs[: random.integers(2)]
    lengths = random.integers(1, 40, len(pairs)) * (random.random(len(pairs)) > 0.08) / SCALE
    network = Network(tuple("ABCDEFGHIJKLMNOPQRST"[:m]), np.array(pairs), lengths, np.full((m, 2), np.nan))
    spans = whole_distances(network).ravel() / SCALE
    strictness = random.choice([0, 0.15, 0.4])

    def weights(shape, share):
        return random.integers(1, 30, shape) * (random.random(shape) < share) / SCALE

    def limits(shape, share):
        return np.where(random.random(shape) < share, random.choice(spans, shape), np.inf)

    def mirrored(table):
        return np.triu(table, 1) + np.triu(table, 1).T

    return LocationInstance(
        network,
        tuple(f"F{facility}" for facility in range(n)),
        weights((m, n), random.choice([0.3, 1])),
        mirrored(weights((n, n), 0.7) * 2),
        limits((m, n), strictness),
        mirrored(limits((n, n), 2 * strictness)),
    )


def whole_distances(network):
    graph = nx.MultiGraph()
    graph.add_nodes_from(range(len(network.vertices)))
    graph.add_weighted_edges_from(
        zip(*network.ends.T.tolist(), np.rint(network.weights * SCALE), strict=True)
    )
    return nx.floyd_warshall_numpy(graph)


def exhaustive(instance, allowed=lambda placements: True):
    """Return the optimum over all placements, or None if none keeps the limits."""
    distances, n = whole_distances(instance.network), len(instance.facilities)
    placements = np.array(list(itertools.product(range(len(distances)), repeat=n)))
    to_vertices = distances[placements].transpose(0, 2, 1)
    between = distances[placements[:, :, None], placements[:, None, :]]
    lengths = np.concatenate([to_vertices, between], axis=1)
    weights = np.rint(np.vstack([instance.vertex_weights, instance.facility_weights]) * SCALE)
    limits = np.rint(np.vstack([instance.vertex_limits, instance.facility_limits]) * SCALE)
    feasible = (lengths <= limits).all(axis=(1, 2)) & allowed(placements)
    best = (weights * lengths).max(axis=(1, 2))[feasible].min(initial=math.inf)
    return None if math.isinf(best) else best / SCALE**2


def agrees(result, optimum):
    if optimum is None:
        return result.status == "infeasible"
    return result.status == "optimal" and math.isclose(result.objective, optimum, rel_tol=1e-9)
