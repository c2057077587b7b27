"""Task sets that break the condition of Theorem 2, and so prove that a team is not enough.

The milestone `violation` has the fields `tasks` and `workers`.
"""

from collections.abc import Iterator
from typing import Any

import numpy as np

from ..run import Run
from .bits import members, set_of
from .roster import Roster
from .staff import Staff

_MOST_TRIED = 20


def violations(roster: Roster, run: Run, most: int) -> Iterator[int]:
    """Yield minimal violating sets of a roster that cannot be repaired further, at least one."""
    scarcest = sorted(members(roster.waiting), key=lambda task: roster.staff.workers_of[task].bit_count())
    for task in scarcest[:most]:
        yield roster.stuck_with(task)
        if run.must_stop():
            return


def small_violation(roster: Roster, run: Run) -> int:
    return min(violations(roster, run, _MOST_TRIED), key=int.bit_count)


def team_shortage(roster: Roster, run: Run) -> tuple[str, dict[str, Any]]:
    """Tell why a team fails, and return the fields `tasks` and `workers` of an event that shows it."""
    tasks = small_violation(roster, run)
    workers = roster.staff.able(tasks) & roster.team
    fields = {"tasks": list(members(tasks)), "workers": list(members(workers))}
    return shortage(roster.staff, tasks, workers, most=3), fields


def shortage(staff: Staff, tasks: int, workers: int, most: int = 5) -> str:
    """Tell, without a capital or a full stop, that `workers` are all there is for the tasks, and too few."""
    names = staff.task_names(tasks, most)
    if not workers:
        return f"nobody can do {names}"
    room = staff.room_of(workers)
    subject = f"the task {names}" if tasks.bit_count() == 1 else f"these {tasks.bit_count()} tasks ({names})"
    verb = "has" if workers.bit_count() == 1 else "have"
    return (
        f"{subject} can only be done by {staff.worker_names(workers, most)}, "
        f"who {verb} room for {room or 'none'}"
    )


def prove_infeasible(staff: Staff, run: Run, tasks: int, line: str) -> None:
    """Publish a minimal violating set as the cause and the certificate."""
    indexes = list(members(tasks))
    skilled = set_of(np.flatnonzero(staff.instance.can_do[:, indexes].any(axis=1)))
    workers, missed = skilled & ~staff.forbidden, skilled & staff.forbidden
    without = f" without {staff.worker_names(missed)}" if missed else ""
    cause = shortage(staff, tasks, workers)
    proof = {
        "tasks": [staff.tasks[task] for task in indexes],
        "workers": [staff.workers[worker] for worker in members(workers)],
        "room": staff.room_of(workers),
    }
    run.prove_infeasible(f"No roster exists{without}: {cause}.", run.certificate | {"violating_set": proof})
    if run.keeps_milestones:
        text = f"The condition of Theorem 2 fails{without}: {cause}."
        run.milestone("violation", line, text, tasks=indexes, workers=list(members(workers)))
