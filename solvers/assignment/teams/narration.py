"""The narration of `enumeration` and `interval`."""

import math
from abc import ABC, abstractmethod

from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.events import INCUMBENT
from boundwalk.solvers.assignment.narration import Narrator, describe_failed_repair
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.teams.events import EXHAUSTED, LEVEL, REPAIR, TEAM
from boundwalk.solvers.wording import count

_TRILLION = 10**12
_TEAMS_PER_MAJOR_STEP = 3


class TeamsNarrator(Narrator, ABC):
    @abstractmethod
    def reason_for_size(self) -> str:
        """Return a phrase that says why the method tries this size next."""

    def size_chosen(self, size: int) -> None:
        workers = self.staff.available.bit_count()
        teams = math.comb(workers, size)
        amount = count(teams, "such team") if teams < _TRILLION else "over a trillion such teams"
        text = f"Try L = {size}, {self.reason_for_size()}. The {count(workers, 'worker')} can form {amount}."
        self.run.step(LEVEL(size=size), "level", text, major=True)

    def team_formed(self, roster: Roster, previous_team: int, is_first: bool) -> None:
        names = self.staff.worker_names
        leaves, joins = previous_team & ~roster.team, roster.team & ~previous_team
        if is_first:
            text = f"Begin with the team with the most room: {names(roster.team)}."
        else:
            text = f"One swap gives the next team: {names(leaves)} leaves, {names(joins)} joins."
        text += " Whoever stays keeps their tasks, "
        if roster.waiting:
            text += f"so the repair has only {self.staff.task_names(roster.waiting)} to place."
        else:
            text += "and no task is left waiting."
        event = TEAM(
            owner=roster.owner,
            team=list(members(roster.team)),
            leaves=list(members(leaves)),
            joins=list(members(joins)),
        )
        self.run.step(event, "swap", text, major=is_first or self.run.nodes % _TEAMS_PER_MAJOR_STEP == 0)

    def repair_failed(self, roster: Roster) -> None:
        cause, data = describe_failed_repair(roster, self.run)
        text = (
            f"The repair leaves {count(roster.waiting.bit_count(), 'task')} waiting. In this team, {cause}."
        )
        self.run.step(REPAIR(**data), "repair", text)

    def incumbent_found(self, roster: Roster) -> None:
        text = (
            f"The repair places every task, so the best so far is now {int(self.run.upper)}: "
            f"{self.staff.worker_names(roster.busy(), 6)}."
        )
        self.run.milestone(INCUMBENT(owner=roster.owner), "record", text)

    def size_ruled_out(self, size: int) -> None:
        text = (
            f"Every team of {size} has failed, and a smaller one would too: "
            f"the lower bound rises to {size + 1}."
        )
        self.run.milestone(EXHAUSTED(size=size), "raise", text)


class EnumerationNarrator(TeamsNarrator):
    def reason_for_size(self) -> str:
        return "the smallest size that is not yet ruled out"


class IntervalNarrator(TeamsNarrator):
    def reason_for_size(self) -> str:
        low, high = int(self.run.lower), int(self.run.upper) - 1
        return f"the middle of the open sizes {low} to {high}" if low < high else "the only size still open"
