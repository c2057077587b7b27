"""Ways to make an assignment instance feasible: raise capacities, teach tasks, or leave tasks out.

One more skill, or one more unit of capacity, places at most one more task. So a repair that spends one change
on each task that a largest roster leaves waiting has no needless change.
"""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.inspection.report import Repair, elements
from boundwalk.solvers.runs.run import Run


def repairs(instance: AssignmentInstance, run: Run) -> Iterator[Repair]:
    waiting, load = _largest_roster(instance, run)
    if instance.workers:
        has_doer = np.asarray(instance.can_do.any(axis=0))
        orphans = [task for task in waiting if not has_doer[task]]
        spare = instance.capacity - load
        yield _teach_then_raise(instance, orphans, spare, run)
        others = [task for task in waiting if has_doer[task]]
        if teachable := others[: max(0, int(spare.clip(max=len(waiting)).sum()) - len(orphans))]:
            yield _teach_then_raise(instance, orphans + teachable, spare, run)
    kept = np.ones(len(instance.tasks), dtype=bool)
    kept[waiting] = False
    names = [instance.tasks[task] for task in waiting]
    fewer = replace(instance, tasks=tuple(compress(instance.tasks, kept)), can_do=instance.can_do[:, kept])
    yield Repair([f"leave out {name}" for name in names], fewer, elements(tasks=names))


def _largest_roster(instance: AssignmentInstance, run: Run) -> tuple[list[int], np.ndarray]:
    """Return the tasks that still wait, and each worker's load."""
    staff = Staff(instance)
    roster = Roster(staff, staff.available)
    roster.repair(run)
    loads = [roster.load(worker) for worker in range(len(instance.workers))]
    return list(members(roster.waiting)), np.array(loads, dtype=np.int64)


def _teach_then_raise(
    instance: AssignmentInstance, tasks: Sequence[int], spare: np.ndarray, run: Run
) -> Repair:
    """Teach each of `tasks` to whoever has the most time, then raise capacities for all that still waits."""
    can_do, capacity, spare = instance.can_do.copy(), instance.capacity.copy(), spare.copy()
    pairs = []
    for task in tasks:
        worker = int(spare.argmax())
        spare[worker] -= 1
        can_do[worker, task] = True
        pairs.append([instance.workers[worker], instance.tasks[task]])
    for task in _largest_roster(replace(instance, can_do=can_do), run)[0]:
        # Prefer a capacity that is raised already, so that few workers are affected, and then a large one.
        doers = np.flatnonzero(can_do[:, task])
        capacity[doers[np.lexsort((capacity[doers], (capacity - instance.capacity)[doers]))[-1]]] += 1
    raised = np.flatnonzero(capacity != instance.capacity).tolist()
    changes = [f"teach {worker} to do {task}" for worker, task in pairs]
    changes += [
        f"raise the capacity of {instance.workers[worker]} "
        f"from {instance.capacity[worker]:,} to {capacity[worker]:,}"
        for worker in raised
    ]
    about = elements(pairs=pairs, workers=(instance.workers[worker] for worker in raised))
    return Repair(changes, replace(instance, can_do=can_do, capacity=capacity), about)
