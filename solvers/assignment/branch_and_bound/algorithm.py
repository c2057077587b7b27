"""The paper's branch and bound: exclude the next worker on the left, include them on the right."""

import math
from typing import Protocol

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.arithmetic.bits import first
from boundwalk.solvers.assignment.bounds import BoundsObserver, fewest_with_room_for, try_all_workers
from boundwalk.solvers.assignment.decisions import NodeDecisions
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet


class BranchAndBoundObserver(BoundsObserver, Protocol):
    def search_started(self, search: Search[NodeDecisions]) -> None: ...
    def node_opened(self, node: Node[NodeDecisions], l2: float) -> None: ...
    def node_pruned(self, node: Node[NodeDecisions]) -> None: ...
    def node_infeasible(self, node: Node[NodeDecisions], roster: Roster) -> None: ...
    def incumbent_found(self, node: Node[NodeDecisions], roster: Roster) -> None: ...
    def choose_worker(self, node: Node[NodeDecisions], own: int) -> int: ...
    def branched(self, node: Node[NodeDecisions], roster: Roster, worker: int, improved: bool) -> None: ...


def branch_and_bound(
    staff: Staff, run: AssignmentRun, observer: BranchAndBoundObserver
) -> ViolatingSet | None:
    """Decide on the workers in turn, depth first, with the bound L2 and a feasibility test at each node.

    Exact, and exponential in the number of workers. Mukhin and Chernyshova, "A distribution problem with a
    discontinuous objective function".
    """
    roster = try_all_workers(staff, run, observer)
    if isinstance(roster, ViolatingSet):
        return roster
    if not run.proved:
        _Tree(roster, run, observer).explore()
    return None


class _Tree:
    def __init__(self, roster: Roster, run: AssignmentRun, observer: BranchAndBoundObserver) -> None:
        self.roster, self.staff, self.run, self.observer = roster, roster.staff, run, observer
        self.search: Search[NodeDecisions] = Search(run, "depth-first")
        self.order = self.staff.by_falling_room(self.staff.available)

    def explore(self) -> None:
        if self.run.keeps_milestones:
            self.observer.search_started(self.search)
        self.search.push(self.search.node(None, self.run.lower, NodeDecisions()))
        for node in self.search:
            if self.run.tracing:
                self.observer.node_opened(node, self._l2(node.state))
            if node.bound < self.run.upper:
                self._test(node)
            elif self.run.tracing:
                self.observer.node_pruned(node)

    def _test(self, node: Node[NodeDecisions]) -> None:
        run, roster = self.run, self.roster
        roster.set_team(self.staff.available & ~node.state.excluded)
        if not roster.repair(run):
            if run.tracing:
                self.observer.node_infeasible(node, roster)
            return
        improved = roster.offer(run)
        if improved and run.keeps_milestones:
            self.observer.incumbent_found(node, roster)
        # If all workers were decided, the roster would have at most `bound` of them and this test would fail.
        # So there is always a worker left to branch on.
        if node.bound < run.upper:
            self._branch(node, improved)

    def _branch(self, node: Node[NodeDecisions], improved: bool) -> None:
        worker = first(node.state.undecided(self.staff))
        if self.run.driving:
            worker = self.observer.choose_worker(node, worker)
        for decisions in (node.state.including(worker), node.state.excluding(worker)):
            bound = self._l2(decisions)
            # A child with too little room keeps its parent's bound. The feasibility test then prunes it, and
            # can show a violating set as the reason.
            self.search.push(self.search.node(node, 0 if math.isinf(bound) else bound, decisions))
        if self.run.tracing:
            self.observer.branched(node, self.roster, worker, improved)

    def _l2(self, decisions: NodeDecisions) -> float:
        """Return L2, counting the included workers first."""
        undecided = decisions.undecided(self.staff)
        missing = len(self.staff.tasks) - self.staff.room_of(decisions.included)
        others = [worker for worker in self.order if undecided >> worker & 1]
        return decisions.included.bit_count() + fewest_with_room_for(self.staff, missing, others)
