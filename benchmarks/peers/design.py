"""What the design solvers are compared with. Each call builds its model and uses one thread."""

from typing import NamedTuple

import highspy
import networkx as nx
import numpy as np
from scipy import sparse

from solvers import DesignInstance


class Answer(NamedTuple):
    objective: float | None
    proved: bool


def highs_flow_model(instance: DesignInstance, time_limit: float) -> Answer:
    """HiGHS on the paper's model (1)–(5), with one flow per terminal to a terminal of the largest r."""
    network = instance.network
    size, edges = len(network.vertices), len(network.weights)
    supply = _supplies(instance)
    flows, arcs = len(supply), np.arange(2 * edges)
    tails, heads = network.ends.ravel(), network.ends[:, ::-1].ravel()
    ones, shape = np.ones(2 * edges), (size, 2 * edges)
    balance = sparse.coo_array((ones, (tails, arcs)), shape) - sparse.coo_array((ones, (heads, arcs)), shape)
    capacity = sparse.coo_array((-ones, (arcs, arcs // 2)))
    matrix = sparse.block_array(
        [
            [None, sparse.block_diag([balance] * flows)],
            [sparse.vstack([capacity] * flows), sparse.eye_array(2 * edges * flows)],
        ],
        format="csr",
    )
    height, width = matrix.shape
    lower = np.append(supply, np.full(height - supply.size, -np.inf))
    upper = np.append(supply, np.zeros(height - supply.size))

    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "mip_rel_gap": 0.0}.items():
        highs.setOptionValue(name, value)
    highs.setOptionValue("time_limit", float(time_limit))
    bought = np.arange(edges, dtype=np.int32)
    highs.addVars(width, np.zeros(width), np.ones(width))
    highs.changeColsCost(edges, bought, network.weights)
    highs.changeColsIntegrality(edges, bought, np.ones(edges, dtype=np.uint8))
    highs.addRows(height, lower, upper, matrix.nnz, matrix.indptr[:-1], matrix.indices, matrix.data)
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
