"""The steps of `hall-cuts`.

Events, besides those of `bounds` and `violation`; a node's have the workers `included` and `excluded`:
- `essential`: `workers`, and the `tasks` that have nobody else.
- `open`: a node's first LP, and `relaxation`: a later one. Both have its `value` and the workers' `shares`.
- `cut`: `tasks`, the `workers` who can do some, what each `takes`, and the `shares` that violate it.
- `record`: `owner`. `branched`: `worker` and `shares`. `pruned-bound` and `infeasible`: nothing more.
"""

from typing import Any

import numpy as np

from ..highs import Optimum
from ..run import Run
from ..search import Node
from ..wording import count, number
from .bits import members, set_of
from .decisions import Decisions, WorkerSearch
from .inequalities import Inequalities
from .roster import Roster

_SOURCES = {
    "greedy": "Taking whoever can do the most waiting tasks, then dropping anyone spare,",
    "team": "The shares are whole, and the flow places every task. That",
    "swaps": "Rounding the LP's shares and swapping workers",
}
_MOST_TERMS = 4


class HallStory:
    """Each method traces one step, and does nothing in a run that is not traced."""

    def __init__(self, known: Inequalities, search: WorkerSearch, run: Run) -> None:
        self._known, self._staff, self._search, self._run = known, known.staff, search, run

    def essential(self, forced: int) -> None:
        if not self._run.tracing:
            return
        staff = self._staff
        if forced:
            text = f"As asked, every team includes {staff.worker_names(forced)}."
            self._run.step("essential", "greedy", text, workers=list(members(forced)), tasks=[])
        lonely = [task for task, able in enumerate(staff.workers_of) if able.bit_count() == 1]
        if lonely:
            tasks = set_of(lonely)
            workers = staff.able(tasks)
            text = (
                f"Every team needs {staff.worker_names(workers)}: "
                f"nobody else can take {staff.task_names(tasks)}."
            )
            self._run.step("essential", "greedy", text, workers=list(members(workers)), tasks=lonely)

    def record(self, roster: Roster, line: str, node: Node[Decisions] | None) -> None:
        if not self._run.keeps_milestones:
            return
        names = self._staff.worker_names(roster.busy(), 6)
        text = f"{_SOURCES[line]} gives a record of {int(self._run.upper)}: {names}."
        if node is None:
            self._run.milestone("record", line, text, owner=roster.owner)
        else:
            self._search.tell(node, "record", line, text, owner=roster.owner)

    def relaxation(self, node: Node[Decisions], optimum: Optimum, again: bool) -> None:
        if not self._run.tracing:
            return
        value = round(optimum.bound, 3)
        opening = "Solved again" if again else node.state.told(self._staff)
        text = (
            f"{opening}, the LP meets every inequality so far with shares that sum to {number(value)}. "
            f"So a team here needs at least {count(int(node.bound), 'worker')}."
        )
        fields: dict[str, Any] = {"value": value, "shares": optimum.values.round(3)}
        if again:
            self._run.step("relaxation", "relax", text, **node.state.fields(), **fields)
        else:
            self._search.tell(node, "open", "relax", text, **fields)

    def cuts(self, cuts: list[int], shares: np.ndarray, is_team: bool, swapped: bool = False) -> None:
        for cut in cuts if self._run.tracing else ():
            tasks, takes = self._known.sets[cut], self._known.takes[cut]
            workers = takes.nonzero()[0]
            terms = [f"{number(takes[worker])}·{self._staff.workers[worker]}" for worker in workers]
            total = " + ".join(terms if len(terms) <= _MOST_TERMS else [*terms[: _MOST_TERMS - 1], "…"])
            subject = (
                "A team found by swaps has"
                if swapped
                else "This team has"
                if is_team
                else "These shares have"
            )
            text = (
                f"{subject} room for only {number(round(takes @ shares, 2))} of the "
                f"{tasks.bit_count()} tasks "
                f"{self._staff.task_names(tasks)}. Add the cut {total} ≥ {tasks.bit_count()}."
            )
            self._run.step(
                "cut",
                "swaps" if swapped else "cut",
                text,
                major=True,
                tasks=list(members(tasks)),
                workers=workers,
                takes=takes[workers],
                shares=shares.astype(float).round(3),
            )

    def outrun(self, node: Node[Decisions]) -> None:
        if self._run.tracing:
            text = (
                f"{node.state.told(self._staff)}, the bound {int(node.bound)} from the node above already "
                "reaches the record: pruned, with no need for an LP."
            )
            self._search.tell(node, "pruned-bound", "prune", text)

    def pruned(self, node: Node[Decisions]) -> None:
        if self._run.tracing:
            text = f"Pruned: a bound of {int(node.bound)} cannot beat the record of {int(self._run.upper)}."
            self._search.tell(node, "pruned-bound", "prune", text)

    def dead_end(self, node: Node[Decisions]) -> None:
        if self._run.tracing:
            text = (
                f"{node.state.told(self._staff)}, even everyone who is not excluded cannot meet the "
                "inequalities: the LP has no solution, so this node has no team."
            )
            self._search.tell(node, "infeasible", "prune", text)

    def branched(self, node: Node[Decisions], worker: int, shares: np.ndarray, fixed: int) -> None:
        if self._run.tracing:
            text = (
                f"The bound {int(node.bound)} is below the record {int(self._run.upper)}, and the LP hires "
                f"{number(round(shares[worker], 2))} of {self._staff.workers[worker]}: branch, in or out."
            )
            if fixed:
                text += (
                    f" Reduced costs fix {self._staff.worker_names(fixed, 3)}: a change would cost too much."
                )
            self._search.tell(node, "branched", "branch", text, worker=worker, shares=shares.round(3))
