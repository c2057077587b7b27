"""The paper's branch and bound: exclude the next worker on the left, include them on the right.

Besides those of `bounds` and `violation`, the events are the nodes' fates. Each has the workers `included`
and `excluded`. `open`, `pruned-bound` and `branched` follow a node's visit; `infeasible` adds the `tasks` and
`workers` of a violating set; `record` and `branched` add `owner`. `split` is a record node's branching.
"""

import math
from typing import Any

from ..method import Method
from ..run import Run
from ..search import Node
from ..wording import count
from .bits import first
from .bounds import fewest_to_hold, open_search
from .decisions import Decisions, WorkerSearch
from .instance import AssignmentInstance
from .roster import Roster
from .staff import Staff
from .violation import team_shortage


def branch_and_bound(instance: AssignmentInstance, run: Run) -> str:
    """Decide on the workers in turn, depth first, with the bound L2 and a feasibility test at each node.

    Exact, and exponential in the number of workers. Mukhin and Chernyshova, "A distribution problem with a
    discontinuous objective function".
    """
    roster, remark = open_search(Staff(instance), run)
    if roster is not None and not run.proved:
        _Tree(roster, run).explore()
    return remark


class _Tree:
    def __init__(self, roster: Roster, run: Run) -> None:
        self.roster, self.staff, self.run = roster, roster.staff, run
        self.search = WorkerSearch(self.staff, run, "depth-first")
        self.order = self.staff.roomiest_first(self.staff.available)

    def explore(self) -> None:
        self.search.push(self.search.node(None, self.run.lower, Decisions()))
        for node in self.search:
            if self.run.tracing:
                self._tell_visit(node)
            if node.bound < self.run.upper:
                self._test(node)
            elif self.run.tracing:
                self._tell_pruning(node)

    def _test(self, node: Node[Decisions]) -> None:
        run, roster = self.run, self.roster
        roster.become(self.staff.available & ~node.state.excluded)
        if not roster.repair(run):
            if run.tracing:
                cause, fields = team_shortage(roster, run)
                text = f"A dead end: among those not excluded, {cause}."
                self.search.tell(node, "infeasible", "test", text, owner=roster.owner, **fields)
            return
        is_record = roster.offer(run)
        if is_record and run.keeps_milestones:
            names = self.staff.worker_names(roster.busy(), 6)
            text = f"The test's roster needs only {count(int(run.upper), 'worker')}, a new record: {names}."
            self.search.tell(node, "record", "record", text, owner=roster.owner)
        # With everyone decided the roster has at most `bound` workers, so a worker is left here.
        if node.bound < run.upper:
            self._branch(node, is_record)

    def _branch(self, node: Node[Decisions], is_record: bool) -> None:
        worker = first(node.state.undecided(self.staff))
        for decisions in (node.state.including(worker), node.state.excluding(worker)):
            bound = self._bound(decisions)
            # A team that lacks room is left to the test, which shows the reason.
            self.search.push(self.search.node(node, 0 if math.isinf(bound) else bound, decisions))
        if self.run.tracing:
            text = (
                "The workers not excluded can do every task, "
                f"and the bound {int(node.bound)} is below the record "
                f"{int(self.run.upper)}. Branch on {self.staff.workers[worker]}: first out, then in."
            )
            fields: dict[str, Any] = {"owner": self.roster.owner, "worker": worker}
            if is_record:
                self.run.step("split", "branch", text, **fields)
            else:
                self.search.tell(node, "branched", "branch", text, **fields)

    def _bound(self, decisions: Decisions) -> float:
        """Return L2, counting the included workers first."""
        undecided = decisions.undecided(self.staff)
        missing = len(self.staff.tasks) - self.staff.room_of(decisions.included)
        others = [worker for worker in self.order if undecided >> worker & 1]
        return decisions.included.bit_count() + fewest_to_hold(self.staff, missing, others)

    def _tell_visit(self, node: Node[Decisions]) -> None:
        included, own = node.state.included, self._bound(node.state)
        if math.isinf(own):
            counting = "those who are left have too little room in all"
        else:
            have = f"{included.bit_count()} included, with room for {self.staff.room_of(included)}"
            more = int(own) - included.bit_count()
            need = f"room for {count(len(self.staff.tasks), 'task')} takes"
            counting = f"{have}; {need} {more} more" if included else f"{need} {count(more, 'worker')}"
        inherited = "" if own == node.bound else ", as above this node"
        text = f"{node.state.told(self.staff)}: {counting}. The bound is {int(node.bound)}{inherited}."
        self.search.tell(node, "open", "visit", text)

    def _tell_pruning(self, node: Node[Decisions]) -> None:
        text = (
            f"Pruned: any team below this node has at least {int(node.bound)} workers, "
            f"and the record is already {int(self.run.upper)}."
        )
        self.search.tell(node, "pruned-bound", "prune", text)


METHOD = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="Excludes or includes each worker in turn, with a feasibility test at every node. Exact.",
    function=branch_and_bound,
    pseudocode={
        "bounds": "test all workers together; find the lower bounds",
        "visit": "take the next node, depth first, left first:",
        "prune": "  if its bound L2 reaches the record: prune it",
        "test": "  if those not excluded have no roster: prune it",
        "record": "  if their roster uses fewer workers: a record",
        "branch": "  next worker: left excludes, right includes",
        "end": "return the record",
    },
)
