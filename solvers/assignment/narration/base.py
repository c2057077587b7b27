"""The narration that all methods share: the first roster, the lower bounds and the outcome."""

from ...bits import members
from ...highs import Optimum
from ...wording import count, number
from ..bounds import special_case
from ..decisions import IdleSet
from ..events.shared import BOUND, INCUMBENT, SPECIAL, VIOLATION
from ..result import AssignmentRun
from ..roster import Roster
from ..staff import Staff
from ..violation import ViolatingSet
from .infeasibility import describe_idle_set, describe_shortage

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
