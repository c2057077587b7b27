"""The narration of `hall-cuts`."""

import numpy as np

from boundwalk.solvers.algorithms.search import Node
from boundwalk.solvers.arithmetic.bits import members, set_of
from boundwalk.solvers.assignment.decisions import NodeDecisions
from boundwalk.solvers.assignment.events import INCUMBENT, PRUNED
from boundwalk.solvers.assignment.hall_cuts.algorithm import TeamSource
from boundwalk.solvers.assignment.hall_cuts.events import (
    CUT,
    ESSENTIAL,
    LP_BRANCHED,
    LP_INFEASIBLE,
    LP_OPEN,
    RELAXATION,
)
from boundwalk.solvers.assignment.hall_cuts.inequalities import Inequalities
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.tree_narration import TreeNarrator, decided_workers
from boundwalk.solvers.programs.highs import Optimum
from boundwalk.solvers.wording import count, number

# Each source is also the key of its line of pseudocode.
_HOW_FOUND: dict[TeamSource, str] = {
    "greedy": "Taking whoever can do the most waiting tasks, then dropping anyone not needed,",
    "team": "The shares are whole, and the flow places every task. That",
    "swaps": "Rounding the LP's shares and swapping workers",
}
_WHAT_IS_CUT_OFF: dict[TeamSource | None, str] = {
    None: "These shares have",
    "team": "This team has",
    "swaps": "A team found by swaps has",
}
_MOST_TERMS = 4


class HallCutsNarrator(TreeNarrator):
    infeasible_line = "greedy"

    def essential_workers_fixed(self, forced: int) -> None:
        staff = self.staff
        if forced:
            text = f"As asked, every team includes {staff.worker_names(forced)}."
            self.run.step(ESSENTIAL(workers=list(members(forced)), tasks=[]), "greedy", text)
        if tasks := set_of(task for task, able in enumerate(staff.workers_of) if able.bit_count() == 1):
            workers = staff.workers_for(tasks)
            text = (
                f"Every team needs {staff.worker_names(workers)}: "
                f"nobody else can take {staff.task_names(tasks)}."
            )
            self.run.step(
                ESSENTIAL(workers=list(members(workers)), tasks=list(members(tasks))), "greedy", text
            )

    def incumbent_found(self, roster: Roster, source: TeamSource, node: Node[NodeDecisions] | None) -> None:
        names = self.staff.worker_names(roster.busy(), 6)
        text = f"{_HOW_FOUND[source]} gives a team of {int(self.run.upper)}, the best so far: {names}."
        if node is None:
            self.run.milestone(INCUMBENT(owner=roster.owner), source, text)
        else:
            self.report(node, INCUMBENT(**decided_workers(node), owner=roster.owner), source, text)

    def lp_solved(self, node: Node[NodeDecisions], optimum: Optimum, again: bool) -> None:
        value, shares = round(optimum.bound, 3), optimum.values.round(3).tolist()
        opening = "Solved again" if again else self.opening(node)
        text = (
            f"{opening}, the LP meets every inequality so far with shares that sum to {number(value)}. "
            f"So a team here needs at least {count(int(node.bound), 'worker')}."
        )
        if again:
            self.run.step(RELAXATION(**decided_workers(node), value=value, shares=shares), "relax", text)
        else:
            self.report(node, LP_OPEN(**decided_workers(node), value=value, shares=shares), "relax", text)

    def cuts_added(
        self, inequalities: Inequalities, cuts: list[int], shares: np.ndarray, source: TeamSource | None
    ) -> None:
        """`source` is None if the shares are fractional, and so are not a team."""
        for cut in cuts:
            tasks, coefficients = inequalities.sets[cut], inequalities.coefficients[cut]
            workers = coefficients.nonzero()[0]
            terms = [f"{number(coefficients[worker])}·{self.staff.workers[worker]}" for worker in workers]
            total = " + ".join(terms if len(terms) <= _MOST_TERMS else [*terms[: _MOST_TERMS - 1], "…"])
            text = (
                f"{_WHAT_IS_CUT_OFF[source]} room for only {number(round(coefficients @ shares, 2))} of the "
                f"{tasks.bit_count()} tasks {self.staff.task_names(tasks)}. "
                f"Add the cut {total} ≥ {tasks.bit_count()}."
            )
            event = CUT(
                tasks=list(members(tasks)),
                workers=workers.tolist(),
                takes=coefficients[workers].tolist(),
                shares=shares.astype(float).round(3).tolist(),
            )
            self.run.step(event, "swaps" if source == "swaps" else "cut", text, major=True)

    def node_pruned_before_lp(self, node: Node[NodeDecisions]) -> None:
        text = (
            f"{self.opening(node)}, the parent's bound of {int(node.bound)} already "
            "reaches the best so far: pruned, with no need for an LP."
        )
        self.report(node, PRUNED(**decided_workers(node)), "prune", text, major=True)

    def node_infeasible(self, node: Node[NodeDecisions]) -> None:
        text = (
            f"{self.opening(node)}, even everyone who is not excluded cannot meet the "
            "inequalities: the LP has no solution, so this node has no team."
        )
        self.report(node, LP_INFEASIBLE(**decided_workers(node)), "prune", text, major=True)

    def branched(self, node: Node[NodeDecisions], worker: int, shares: np.ndarray, fixed: int) -> None:
        text = (
            f"The bound {int(node.bound)} is below the best so far, {int(self.run.upper)}, and the LP hires "
            f"{number(round(shares[worker], 2))} of {self.staff.workers[worker]}: branch, in or out."
        )
        if fixed:
            text += f" Reduced costs fix {self.staff.worker_names(fixed, 3)}: a change would cost too much."
        event = LP_BRANCHED(**decided_workers(node), worker=worker, shares=shares.round(3).tolist())
        self.report(node, event, "branch", text)
