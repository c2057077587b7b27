"""Two models of the location problem in HiGHS: a compact one, and a bisection over the cost."""

import time

import highspy
import numpy as np
from scipy import sparse
from scipy.sparse import csgraph

from boundwalk.solvers import LocationInstance, Network


def all_distances(network: Network) -> np.ndarray:
    size = len(network.vertices)
    lengths = np.full((size, size), np.inf)
    np.minimum.at(lengths, tuple(network.ends.T), network.weights)
    return csgraph.dijkstra(csgraph.csgraph_from_dense(lengths, null_value=np.inf), directed=False)


def standalone_costs(instance: LocationInstance, distances: np.ndarray) -> np.ndarray:
    """Return each facility's (row) costliest link to a vertex, from each vertex."""
    products = np.empty_like(instance.vertex_weights)
    columns = [
        np.multiply(instance.vertex_weights, row[:, None], out=products).max(axis=0) for row in distances
    ]
    return np.column_stack(columns)


def solve_with_highs(instance: LocationInstance, time_limit: float) -> tuple[float, bool]:
    """Return the best cost found, or inf if there is none, and whether that is proved.

    A binary x[j,s] puts facility j at s. For linked j < k and each s, one row says that if j is at s,
    the distance Σ d(s,t)·x[k,t] is within the limit, and one that it costs at most z.
    """
    distances = all_distances(instance.network)
    m, n = instance.vertex_weights.shape
    farthest = distances.max(axis=1)
    costs = standalone_costs(instance, distances)
    too_far = _too_far(instance, distances)

    def if_at(j: int, k: int) -> sparse.coo_array:
        """Row s is k's distance from s, plus `farthest[s]` if j is at s."""
        first, second = (sparse.eye_array(1, n, k=facility) for facility in (j, k))
        return sparse.kron(first, sparse.diags_array(farthest)) + sparse.kron(second, distances)

    # Each block is its rows over x, its coefficient of z, and its bounds.
    blocks = [
        (sparse.kron(sparse.eye_array(n), np.ones((1, m))), 0, 1, 1),
        (sparse.block_diag([sparse.coo_array(row[None]) for row in costs]), -1, -np.inf, 0),
    ]
    for j, k in np.argwhere(np.triu(instance.facility_weights)):
        blocks.append((if_at(j, k), -1 / instance.facility_weights[j, k], -np.inf, farthest))
    for j, k in np.argwhere(np.triu(np.isfinite(instance.facility_limits))):
        blocks.append((if_at(j, k), 0, -np.inf, farthest + instance.facility_limits[j, k]))
    of_z, lower, upper = (
        np.concatenate([np.broadcast_to(block[part], block[0].shape[0]) for block in blocks])
        for part in (1, 2, 3)
    )
    rows = sparse.hstack([sparse.vstack([block[0] for block in blocks]), of_z[:, None]], format="csr")
    rows.eliminate_zeros()

    highs = _new_model(time_limit)
    highs.addVars(m * n + 1, np.zeros(m * n + 1), np.append(~too_far.ravel(), np.inf))
    highs.changeColCost(m * n, 1)
    highs.changeColsIntegrality(m * n, np.arange(m * n, dtype=np.int32), np.ones(m * n, dtype=np.uint8))
    highs.addRows(rows.shape[0], lower, upper, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return np.inf, True
    return (
        highs.getInfo().objective_function_value,
        highs.getModelStatus() == highspy.HighsModelStatus.kOptimal,
    )


def bisect_with_highs(instance: LocationInstance, time_limit: float) -> tuple[float, bool]:
    """Halve the list of possible costs, and ask HiGHS at each whether some placement stays within it.

    No cost lies below that of the costliest facility on its own, and the optimum is often near it. So the
    trials start there, and rise in growing steps until one succeeds.
    """
    deadline, distances = time.perf_counter() + time_limit, all_distances(instance.network)
    costs = standalone_costs(instance, distances)
    costs[_too_far(instance, distances)] = np.inf
    between = np.outer(np.unique(instance.facility_weights), np.unique(distances))
    values = np.unique(np.append(costs, between))
    values = values[(values >= costs.min(axis=1).max()) & np.isfinite(values)]
    low, high, trial = 0, len(values), 0
    while low < high:
        status = _place_within(instance, distances, costs, values[trial], deadline - time.perf_counter())
        if status == highspy.HighsModelStatus.kOptimal:
            high = trial
        elif status == highspy.HighsModelStatus.kInfeasible:
            low = trial + 1
        else:
            break
        trial = min((low + high) // 2, 4 * low)
    return np.append(values, np.inf)[high], low == high


def _place_within(
    instance: LocationInstance, distances: np.ndarray, costs: np.ndarray, most: float, time_limit: float
) -> highspy.HighsModelStatus:
    """If facility j is at s, each facility linked to it must be at one of the vertices near enough to s."""
    n, m = costs.shape
    weights, limits = instance.facility_weights, instance.facility_limits
    allowed = costs <= most
    blocks = [sparse.kron(sparse.eye_array(n), np.ones((1, m)), format="csr")]
    for j, k in np.argwhere(((weights > 0) | np.isfinite(limits)) & ~np.eye(n, dtype=bool)):
        near = (weights[j, k] * distances <= most) & (distances <= limits[j, k] * (1 + 1e-9)) & allowed[k]
        places = np.flatnonzero(allowed[j] & (near != allowed[k]).any(axis=1))
        rows, others = near[places].nonzero()
        entries = np.append(np.ones(len(rows)), -np.ones(len(places)))
        cells = np.append(rows, np.arange(len(places))), np.append(k * m + others, j * m + places)
        if len(places):
            blocks.append(sparse.csr_array((entries, cells), shape=(len(places), n * m)))
    matrix = sparse.vstack(blocks, format="csr")
    is_placement = np.arange(matrix.shape[0]) < n
    highs = _new_model(max(0.0, time_limit))
    highs.addVars(m * n, np.zeros(m * n), allowed.ravel().astype(float))
    highs.changeColsIntegrality(m * n, np.arange(m * n, dtype=np.int32), np.ones(m * n, dtype=np.uint8))
    lower, upper = is_placement.astype(float), np.where(is_placement, 1, np.inf)
    highs.addRows(len(lower), lower, upper, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)
    highs.run()
    return highs.getModelStatus()


def _too_far(instance: LocationInstance, distances: np.ndarray) -> np.ndarray:
    return (distances[None] > instance.vertex_limits.T[:, None, :] * (1 + 1e-9)).any(axis=2)


def _new_model(time_limit: float) -> highspy.Highs:
    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "time_limit": float(time_limit)}.items():
        highs.setOptionValue(name, value)
    return highs
