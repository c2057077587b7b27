"""What the design solvers are compared with. Each call builds its model and uses one thread."""

import time
from typing import NamedTuple

import highspy
import networkx as nx
import numpy as np
from numpy.typing import ArrayLike
from scipy import sparse
from scipy.sparse import csgraph

from boundwalk.solvers import DesignInstance, Network


class Answer(NamedTuple):
    objective: float | None
    proved: bool


def highs_flow_model(instance: DesignInstance, time_limit: float) -> Answer:
    """HiGHS on the paper's model (1)–(5), with one flow per terminal from a terminal of the largest r."""
    edges = len(instance.network.weights)
    capacity = sparse.kron(sparse.eye_array(edges), np.ones((2, 1)))
    highs = _with_flows(instance.network, instance.network.weights, edges, capacity, _supplies(instance))
    return _run(highs, time_limit)


def highs_directed_model(instance: DesignInstance, time_limit: float) -> Answer:
    """HiGHS on flows that share out each edge between its two arcs, which is stronger where r = 1.

    If all need one path, the arcs themselves are bought (Wong). Otherwise a terminal that needs k ≥ 2
    gets k/2 from the root and sends k/2 back (Magnanti and Raghavan).
    """
    network, supply = instance.network, _supplies(instance)
    edges, on_cycles = len(network.weights), supply.max(axis=1) > 1
    if not on_cycles.any():
        arcs = sparse.eye_array(2 * edges)
        return _run(_with_flows(network, network.weights.repeat(2), 2 * edges, arcs, supply), time_limit)
    supply = np.vstack([supply[~on_cycles], supply[on_cycles] / 2, -supply[on_cycles] / 2])
    arcs = sparse.eye_array(2 * edges, 3 * edges, k=edges)
    highs = _with_flows(network, np.append(network.weights, np.zeros(2 * edges)), edges, arcs, supply)
    shared = sparse.hstack([sparse.eye_array(edges), sparse.kron(sparse.eye_array(edges), -np.ones((1, 2)))])
    _add_rows(highs, shared, 0, 0)
    return _run(highs, time_limit)


def highs_cut_loop(instance: DesignInstance, time_limit: float) -> Answer:
    """HiGHS on the cuts around single terminals, solved again with the cuts that each optimum violates."""
    deadline, network, supply = time.perf_counter() + time_limit, instance.network, _supplies(instance)
    highs = _new_model(network.weights, len(network.weights))
    single = np.eye(len(network.vertices), dtype=bool)
    sides = single[supply.any(axis=0)]
    while True:
        crossing = sides[:, network.ends[:, 0]] != sides[:, network.ends[:, 1]]
        _add_rows(highs, sparse.csr_array(crossing, dtype=float), abs(sides @ supply.T).max(axis=1), np.inf)
        answer = _run(highs, deadline - time.perf_counter())
        if not answer.proved:
            return Answer(None, False)
        sides = _thin_cuts(network, np.array(highs.getSolution().col_value) > 0.5, supply)
        if not len(sides):
            return answer


def _thin_cuts(network: Network, bought: np.ndarray, supply: np.ndarray) -> np.ndarray:
    """Return the smallest sets around both ends of each pair that lacks a path, as rows of flags."""
    size, ends = len(network.vertices), network.ends[bought]
    capacity = sparse.csr_array(
        (np.ones(ends.size, int), (ends.ravel(), ends[:, ::-1].ravel())), (size, size)
    )
    sides = []
    for row in supply:
        root, terminal = int(row.argmax()), int(row.argmin())
        flow = csgraph.maximum_flow(capacity, root, terminal)
        if flow.flow_value < row[root]:
            residual = capacity > flow.flow
            for arcs, end in ((residual, root), (residual.T, terminal)):
                reached = csgraph.breadth_first_order(arcs, end, return_predecessors=False)
                sides.append(np.isin(np.arange(size), reached))
    return np.unique(np.reshape(sides, (-1, size)).astype(bool), axis=0)


def _with_flows(
    network: Network, costs: np.ndarray, whole: int, capacity: sparse.sparray, supply: np.ndarray
) -> highspy.Highs:
    """Return a model with a flow for each row of `supply`, within `capacity` times the columns of `costs`."""
    size, arcs, flows = len(network.vertices), np.arange(network.ends.size), len(supply)
    tails, heads = network.ends.ravel(), network.ends[:, ::-1].ravel()
    ones, shape = np.ones(len(arcs)), (size, len(arcs))
    balance = sparse.coo_array((ones, (tails, arcs)), shape) - sparse.coo_array((ones, (heads, arcs)), shape)
    highs = _new_model(np.append(costs, np.zeros(flows * len(arcs))), whole)
    before = sparse.coo_array((supply.size, len(costs)))
    _add_rows(highs, sparse.hstack([before, sparse.block_diag([balance] * flows)]), *[supply.ravel()] * 2)
    within = sparse.hstack([-sparse.vstack([capacity] * flows), sparse.eye_array(flows * len(arcs))])
    _add_rows(highs, within, -np.inf, 0)
    return highs


def _new_model(costs: np.ndarray, whole: int) -> highspy.Highs:
    """Return a model with columns from 0 to 1, of which the first `whole` are integers."""
    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(name, value)
    columns = np.arange(len(costs), dtype=np.int32)
    highs.addVars(len(costs), np.zeros(len(costs)), np.ones(len(costs)))
    highs.changeColsCost(len(costs), columns, costs)
    highs.changeColsIntegrality(whole, columns[:whole], np.ones(whole, dtype=np.uint8))
    return highs


def _add_rows(highs: highspy.Highs, matrix: sparse.sparray, lower: ArrayLike, upper: ArrayLike) -> None:
    rows = sparse.csr_array(matrix)
    rows.eliminate_zeros()
    least, most = (np.full(rows.shape[0], side, dtype=float) for side in (lower, upper))
    highs.addRows(rows.shape[0], least, most, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)


def _run(highs: highspy.Highs, time_limit: float) -> Answer:
    highs.setOptionValue("time_limit", max(0.0, float(time_limit)))
    highs.run()
    objective = highs.getInfo().objective_function_value
    proved = highs.getModelStatus() == highspy.HighsModelStatus.kOptimal
    return Answer(objective if np.isfinite(objective) else None, proved)


def _supplies(instance: DesignInstance) -> np.ndarray:
    levels, index = instance.requirements, instance.network.index
    root = max(levels, key=levels.__getitem__)
    others = [name for name in levels if name != root]
    supply = np.zeros((len(others), len(index)))
    for row, name in zip(supply, others, strict=True):
        paths = levels[root] if instance.rule == "max" else levels[name]
        row[[index[root], index[name]]] = paths, -paths
    return supply


def steinerpy_tree(instance: DesignInstance, time_limit: float) -> Answer:
    """steinerpy with its reductions, its dual ascent and HiGHS, on a network without parallel edges."""
    from steinerpy import SteinerProblem  # Only the benchmarks install it.

    network = instance.network
    graph = nx.Graph()
    graph.add_weighted_edges_from(zip(*network.ends.T.tolist(), network.weights.tolist(), strict=True))
    problem = SteinerProblem(graph, [[network.index[name] for name in instance.requirements]])
    solution = problem.get_solution(time_limit=time_limit, solver="highs", dual_ascent=True, threads=1)
    return Answer(solution.objective, solution.gap is not None and solution.gap < 1e-6)
