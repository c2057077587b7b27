"""The narration of `branch-and-bound`."""

import math

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.branch_and_bound.events import BRANCHED, INFEASIBLE, OPEN, SPLIT
from boundwalk.solvers.assignment.decisions import NodeDecisions
from boundwalk.solvers.assignment.events import INCUMBENT
from boundwalk.solvers.assignment.narration import describe_failed_repair
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.tree_narration import TreeNarrator, decided_workers
from boundwalk.solvers.runs.driving import Candidate, Choice
from boundwalk.solvers.wording import count


class BranchAndBoundNarrator(TreeNarrator):
    def search_started(self, search: Search[NodeDecisions]) -> None:
        super().search_started(search)
        search.offer_choice("visit", lambda node: self._name_decision(node, "root", "with ", "without "))

    def choose_worker(self, node: Node[NodeDecisions], own: int) -> int:
        names, undecided = self.staff.workers, list(members(node.state.undecided(self.staff)))
        choice = Choice(
            "worker",
            "branch",
            "Which worker does this node branch on?",
            [
                Candidate(f"{names[worker]}: room for {self.staff.room[worker]}", (worker,))
                for worker in undecided
            ],
            own=undecided.index(own),
            refusals={
                worker: f"{names[worker]} is {decision} in this node already."
                for decision, workers in (
                    ("included", node.state.included),
                    ("excluded", node.state.excluded),
                )
                for worker in members(workers)
            },
            otherwise="Only a worker who can take a task can be branched on.",
        )
        return undecided[self.run.choose(choice)]

    def node_opened(self, node: Node[NodeDecisions], l2: float) -> None:
        included = node.state.included
        if math.isinf(l2):
            counting = "those who are left have too little room in all"
        else:
            have = f"{included.bit_count()} included, with room for {self.staff.room_of(included)}"
            more = int(l2) - included.bit_count()
            need = f"room for {count(len(self.staff.tasks), 'task')} takes"
            counting = f"{have}; {need} {more} more" if included else f"{need} {count(more, 'worker')}"
        inherited = "" if l2 == node.bound else ", as found earlier"
        text = f"{self.opening(node)}: {counting}. The bound is {int(node.bound)}{inherited}."
        self.report(node, OPEN(**decided_workers(node)), "visit", text)

    def node_infeasible(self, node: Node[NodeDecisions], roster: Roster) -> None:
        cause, data = describe_failed_repair(roster, self.run)
        text = f"Pruned: among those not excluded, {cause}."
        self.report(node, INFEASIBLE(**decided_workers(node), **data), "test", text, major=True)

    def incumbent_found(self, node: Node[NodeDecisions], roster: Roster) -> None:
        text = (
            f"The roster found here needs only {count(int(self.run.upper), 'worker')}, the best so far: "
            f"{self.staff.worker_names(roster.busy(), 6)}."
        )
        self.report(node, INCUMBENT(**decided_workers(node), owner=roster.owner), "record", text)

    def branched(self, node: Node[NodeDecisions], roster: Roster, worker: int, improved: bool) -> None:
        text = (
            f"The workers not excluded can do every task, and the bound {int(node.bound)} is below the best "
            f"so far, {int(self.run.upper)}. Branch on {self.staff.workers[worker]}: first out, then in."
        )
        if improved:
            # This step sets no node status, so the tree still shows where the incumbent was found.
            self.run.step(SPLIT(owner=roster.owner, worker=worker), "branch", text)
        else:
            event = BRANCHED(**decided_workers(node), owner=roster.owner, worker=worker)
            self.report(node, event, "branch", text)
