"""The reasons why a team, or the whole instance, has no roster."""

from ...bits import members
from ...wording import count
from ..decisions import IdleSet
from ..events.teams import FailedRepair
from ..result import AssignmentRun
from ..roster import Roster
from ..staff import Staff
from ..violation import small_violation


def describe_shortage(staff: Staff, tasks: int, workers: int, most_names: int = 5) -> str:
    """Return a clause which says that only these workers can do the tasks, and how much room they have."""
    names = staff.task_names(tasks, most_names)
    if not workers:
        return f"nobody can do {names}"
    room = staff.room_of(workers)
    subject = f"the task {names}" if tasks.bit_count() == 1 else f"these {tasks.bit_count()} tasks ({names})"
    verb = "has" if workers.bit_count() == 1 else "have"
    return (
        f"{subject} can only be done by {staff.worker_names(workers, most_names)}, "
        f"who {verb} room for {room or 'none'}"
    )


def describe_failed_repair(roster: Roster, run: AssignmentRun) -> tuple[str, FailedRepair]:
    """Return a clause which says why the roster's team fails, and the data of an event that shows it."""
    tasks = small_violation(roster, run)
    workers = roster.staff.workers_for(tasks) & roster.team
    data = FailedRepair(owner=roster.owner, tasks=list(members(tasks)), workers=list(members(workers)))
    return describe_shortage(roster.staff, tasks, workers, most_names=3), data


def describe_idle_set(staff: Staff, idle_set: IdleSet) -> str:
    workers, tasks = idle_set
    names = staff.worker_names(workers, 6)
    if tasks:
        return (
            f"{names} cannot all get a task: between them they can only do "
            f"{count(tasks.bit_count(), 'task')} ({staff.task_names(tasks)})."
        )
    if workers & staff.forbidden:
        return f"{names} is both forced and forbidden."
    skilled = staff.instance.can_do[list(members(workers))].any()
    return f"{names} cannot get a task, having {'a capacity of 0' if skilled else 'none of the skills'}."
