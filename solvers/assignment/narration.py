"""What every assignment method narrates: the first bounds, a better team, and why there is no roster."""

from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.bounds import special_case
from boundwalk.solvers.assignment.decisions import IdleSet
from boundwalk.solvers.assignment.events import BOUND, INCUMBENT, SPECIAL, VIOLATION, FailedRepair
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet, small_violation
from boundwalk.solvers.programs.highs import Optimum
from boundwalk.solvers.wording import count, number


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


_SPECIAL_CASES = {
    "matching": "Nobody takes more than one task, so this is a matching problem: every roster is optimal.",
    "set cover": "Everyone has room for all that they can do, so this is a set cover problem.",
}
_MOST_TERMS_OF_L2 = 8


class Narrator:
    # The line of pseudocode at which the method finds that no roster exists.
    infeasible_line = "bounds"

    def __init__(self, run: AssignmentRun, staff: Staff) -> None:
        self.run, self.staff = run, staff

    def first_roster_found(self, roster: Roster) -> None:
        used = count(int(self.run.upper), "worker")
        text = f"Every task has a worker, so a roster exists. This one uses {used}."
        self.run.milestone(INCUMBENT(owner=roster.owner), "bounds", text)

    def bounding_started(self) -> None:
        if case := special_case(self.staff):
            self.run.step(SPECIAL(case=case), "bounds", _SPECIAL_CASES[case], major=True)

    def l1_found(self, bound: int, largest: int) -> None:
        tasks, room = len(self.staff.tasks), self.staff.room[largest]
        text = (
            f"Bound L1: nobody has room for more than {room}, so {count(tasks, 'task')} cannot be done by "
            f"fewer than ⌈{tasks}/{room}⌉ = {count(bound, 'worker')}."
        )
        self.run.milestone(BOUND(name="L1", value=bound, workers=[largest]), "bounds", text)

    def l2_found(self, bound: int, counted: list[int]) -> None:
        rooms = [self.staff.room[worker] for worker in counted]
        total = " + ".join(map(str, rooms)) + " = " if 1 < bound <= _MOST_TERMS_OF_L2 else "they have "
        text = (
            f"Bound L2: even with the workers who have the most room, it takes {bound} to have room for "
            f"{count(len(self.staff.tasks), 'task')} ({total}{sum(rooms)})."
        )
        self.run.milestone(BOUND(name="L2", value=bound, workers=counted), "bounds", text)

    def lp_bound_found(self, bound: int, optimum: Optimum) -> None:
        text = (
            f"LP bound: if fractions of workers could be hired, it would take "
            f"{number(round(optimum.bound, 3))} to cover every task and have enough room. "
            f"So a team has at least {bound}."
        )
        shares = optimum.values.round(3).tolist()
        self.run.milestone(BOUND(name="LP", value=bound, shares=shares), "bounds", text)

    def finished(self, obstacle: ViolatingSet | IdleSet | None) -> str:
        """Publish the reason why no roster exists, if the algorithm found one. Return the result's remark."""
        if obstacle is None:
            case = special_case(self.staff)
            return _SPECIAL_CASES[case] if case else ""
        if isinstance(obstacle, IdleSet):
            certificate = self.run.certificate | {"idle_set": obstacle.proof(self.staff)}
            self.run.prove_infeasible(describe_idle_set(self.staff, obstacle), certificate)
        else:
            self._violating_set_found(obstacle)
        return ""

    def _violating_set_found(self, violating_set: ViolatingSet) -> None:
        tasks, workers, forbidden = violating_set
        without = f" without {self.staff.worker_names(forbidden)}" if forbidden else ""
        cause = describe_shortage(self.staff, tasks, workers)
        certificate = self.run.certificate | {"violating_set": violating_set.proof(self.staff)}
        self.run.prove_infeasible(f"No roster exists{without}: {cause}.", certificate)
        if self.run.keeps_milestones:
            event = VIOLATION(tasks=list(members(tasks)), workers=list(members(workers)))
            text = f"The condition of Theorem 2 fails{without}: {cause}."
            self.run.milestone(event, self.infeasible_line, text)
