"""What is odd about an assignment instance."""

from collections.abc import Iterator
from itertools import compress

import numpy as np

from boundwalk.solvers.arithmetic.bits import first, members
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.inspection.report import Finding, clauses, elements
from boundwalk.solvers.inspection.spellings import spelling_findings
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import count, listing


def findings(instance: AssignmentInstance, run: Run) -> Iterator[Finding]:
    staff = Staff(instance)
    doers = staff.can_do.sum(axis=0)
    if orphans := list(compress(instance.tasks, doers == 0)):
        has_skill = instance.can_do[:, doers == 0].any()
        text = (
            f"Nobody {'with a capacity above 0 ' if has_skill else ''}can do {listing(orphans, last='or')}."
        )
        yield Finding("no-worker", text, elements(tasks=orphans))
    yield from spelling_findings(instance.workers, "workers")
    yield from spelling_findings(instance.tasks, "tasks")
    if len(instance.workers) > 1:
        yield from _single_workers(staff, np.flatnonzero(doers == 1).tolist())
    yield from _idle_workers(staff, run)
    yield from _idle_capacities(instance)


def _single_workers(staff: Staff, tasks: list[int]) -> Iterator[Finding]:
    pairs = [[staff.workers[first(staff.workers_of[task])], staff.tasks[task]] for task in tasks]
    tasks_of: dict[str, list[str]] = {}
    for worker, task in pairs:
        tasks_of.setdefault(worker, []).append(task)
    if pairs:
        cases = (f"only {worker} can do {listing(tasks, most=3)}" for worker, tasks in tasks_of.items())
        subject = count(len(pairs), "task depends", "tasks depend")
        text = f"{subject} on one worker: {clauses(cases, len(tasks_of))}."
        yield Finding("one-worker", text, elements(pairs=pairs))


def _idle_workers(staff: Staff, run: Run) -> Iterator[Finding]:
    """Report the workers who can take no task, or none that some one colleague could not take as well."""
    skills = staff.instance.can_do.sum(axis=1).tolist()
    reasons = {
        name: "can do no task" if not skills[worker] else "has the capacity 0"
        for worker, name in enumerate(staff.workers)
        if not staff.room[worker]
    }
    # Only a worker with room for all that they can do is sure to have room for a colleague's tasks.
    unlimited = 0
    for worker in sorted(members(staff.available), key=lambda worker: (-skills[worker], -staff.room[worker])):
        run.check()
        rivals = unlimited
        while rivals and (missing := staff.tasks_of[worker] & ~staff.tasks_of[first(rivals)]):
            rivals &= staff.workers_of[first(missing)]
        if rivals:
            reasons[staff.workers[worker]] = f"can always be replaced by {staff.workers[first(rivals)]}"
        elif staff.room[worker] == skills[worker]:
            unlimited |= 1 << worker
    if reasons:
        cases = clauses((f"{name} {reason}" for name, reason in reasons.items()), len(reasons))
        text = f"{count(len(reasons), 'worker adds', 'workers add')} nothing: {cases}."
        yield Finding("idle-workers", text, elements(workers=reasons))


def _idle_capacities(instance: AssignmentInstance) -> Iterator[Finding]:
    skills, capacity = instance.can_do.sum(axis=1), instance.capacity
    # A capacity of as many as there are tasks stands for no limit.
    idle = np.flatnonzero((skills > 0) & (skills < capacity) & (capacity < len(instance.tasks))).tolist()
    # One capacity for all is bound to be too wide for some.
    is_shared = len(set(capacity.tolist())) == 1 and (skills > capacity).any()
    if idle and not is_shared:
        names = [instance.workers[worker] for worker in idle]
        cases = (
            f"{name} may take {capacity[worker]:,} tasks, but can do only {skills[worker]:,}"
            for name, worker in zip(names, idle, strict=True)
        )
        text = f"{count(len(idle), 'capacity', 'capacities')} can never bind: {clauses(cases, len(idle))}."
        yield Finding("idle-limits", text, elements(workers=names))
