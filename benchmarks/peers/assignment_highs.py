"""The full assignment model in HiGHS: binary y, continuous x, and a row x ≤ y for every skill."""

import math

import highspy
import numpy as np
from scipy import sparse

from boundwalk.solvers import AssignmentInstance


def solve_with_highs(instance: AssignmentInstance, time_limit: float) -> tuple[float, float]:
    """Return the best count of workers and the lower bound; both are infinite if there is no roster."""
    workers, tasks = instance.can_do.shape
    worker_of, task_of = np.nonzero(instance.can_do)
    skills = np.arange(len(worker_of))
    by_worker = sparse.coo_array((np.ones(len(skills)), (worker_of, skills)), shape=(workers, len(skills)))
    by_task = sparse.coo_array((np.ones(len(skills)), (task_of, skills)), shape=(tasks, len(skills)))
    capacity = sparse.diags_array(np.minimum(instance.capacity, instance.can_do.sum(axis=1)), dtype=float)
    rows = sparse.block_array(
        [[None, by_task], [-capacity, by_worker], [-by_worker.T, sparse.eye_array(len(skills))]], format="csr"
    )
    ones, limits = np.ones(tasks), workers + len(skills)

    highs = highspy.Highs()
    for name, value in {"output_flag": False, "threads": 1, "time_limit": float(time_limit)}.items():
        highs.setOptionValue(name, value)
    highs.addVars(limits, np.zeros(limits), np.ones(limits))
    team = np.arange(workers, dtype=np.int32)
    highs.changeColsCost(workers, team, np.ones(workers))
    highs.changeColsIntegrality(workers, team, np.ones(workers, dtype=np.uint8))
    lower, upper = np.append(ones, np.full(limits, -np.inf)), np.append(ones, np.zeros(limits))
    highs.addRows(rows.shape[0], lower, upper, rows.nnz, rows.indptr[:-1], rows.indices, rows.data)
    highs.run()
    if highs.getModelStatus() == highspy.HighsModelStatus.kInfeasible:
        return math.inf, math.inf
    info = highs.getInfo()
    return float(np.rint(info.objective_function_value)), float(np.ceil(info.mip_dual_bound - 1e-6))
