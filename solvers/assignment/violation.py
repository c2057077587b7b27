"""Task sets that break the condition of Theorem 2, and so prove that a team is not enough.

The milestone `violation` has the fields `tasks` and `workers`.
"""

from itertools import islice

import numpy as np

from ..run import Run
from ..wording import count, listing
from .bits import members, set_of
from .roster import Roster
from .staff import Staff

_MOST_TRIED = 20


def small_violation(roster: Roster, run: Run) -> int:
    """Return the smallest of a few minimal violating sets of a roster that cannot be repaired further."""
    scarcest = sorted(members(roster.waiting), key=lambda task: roster.staff.workers_of[task].bit_count())
    found = []
    for task in islice(scarcest, _MOST_TRIED):
        found.append(roster.stuck_with(task))
        if run.must_stop():
            break
    return min(found, key=int.bit_count)


def shortage(staff: Staff, tasks: int, workers: int) -> str:
    """Tell, without a capital or a full stop, that `workers` are all there is for the tasks, and too few."""
    names = staff.task_names(tasks, most=5)
    if not workers:
        return f"nobody can do {names}"
    room = sum(staff.room[worker] for worker in members(workers))
    subject = (
        f"the task {names}"
        if tasks.bit_count() == 1
        else f"these {count(tasks.bit_count(), 'task')} ({names})"
    )
    verb = "has" if workers.bit_count() == 1 else "have"
    return (
        f"{subject} can only be done by {staff.worker_names(workers)}, who {verb} room for {room or 'none'}"
    )


def prove_infeasible(staff: Staff, run: Run, tasks: int, line: str) -> None:
    """Publish a minimal violating set as the cause and the certificate."""
    indexes = list(members(tasks))
    skilled = set_of(np.flatnonzero(staff.instance.can_do[:, indexes].any(axis=1)))
    workers, missed = skilled & ~staff.forbidden, skilled & staff.forbidden
    without = f" without {listing(staff.workers[worker] for worker in members(missed))}" if missed else ""
    cause = shortage(staff, tasks, workers)
    proof = {
        "tasks": [staff.tasks[task] for task in indexes],
        "workers": [staff.workers[worker] for worker in members(workers)],
        "room": sum(staff.room[worker] for worker in members(workers)),
    }
    run.prove_infeasible(f"No roster exists{without}: {cause}.", run.certificate | {"violating_set": proof})
    if run.keeps_milestones:
        text = f"Theorem 2 is broken{without}: {cause}."
        run.milestone("violation", line, text, tasks=indexes, workers=list(members(workers)))
