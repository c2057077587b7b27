"""Assignment to the fewest workers as a mixed-integer programme."""

import numpy as np

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.programs.mip import Formulation, Mip, total


def _size(instance: AssignmentInstance) -> int:
    return 4 * int(instance.can_do.sum()) + len(instance.workers) + len(instance.tasks)


def _build(instance: AssignmentInstance) -> Mip:
    mip = Mip(
        "Assignment to the fewest workers. y_w is 1 if the worker w is used.",
        "x_w_t is 1 if w takes the task t. It is left out where w cannot do t.",
    )
    workers, tasks = mip.tags("w", instance.workers), mip.tags("t", instance.tasks)
    takers: list[list[int]] = [[] for _ in tasks]
    for worker, skills, capacity in zip(workers, instance.can_do, instance.capacity.tolist(), strict=True):
        used, taken = mip.variable(f"y_{worker}", 1, binary=True), []
        for task in np.flatnonzero(skills).tolist():
            takes = mip.variable(f"x_{worker}_{tasks[task]}", binary=True)
            # The capacity row implies this for whole numbers, but the LP bound is much weaker without it.
            mip.row(f"use_{worker}_{tasks[task]}", [(1, takes), (-1, used)], "<=", 0)
            taken.append(takes)
            takers[task].append(takes)
        if capacity < len(taken):
            mip.row(f"capacity_{worker}", [*total(taken), (-capacity, used)], "<=", 0)
    for tag, variables in zip(tasks, takers, strict=True):
        mip.row(f"assign_{tag}", total(variables), "=", 1)
    return mip


FORMULATION = Formulation(_build, _size)
