"""The workers whom the user, or a node of a search, has forced in or kept out."""

from collections.abc import Sequence
from typing import NamedTuple

from scipy.sparse import csgraph, csr_array

from boundwalk.solvers.algorithms.decisions import Decisions, read_named_decisions
from boundwalk.solvers.arithmetic.bits import members, set_of
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.result import IdleSetProof
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.assignment.staff import Staff


class IdleSet(NamedTuple):
    """Forced `workers` of whom one must stay idle, because the `tasks` that they can take are too few."""

    workers: int
    tasks: int

    def proof(self, staff: Staff) -> IdleSetProof:
        return {
            "workers": [staff.workers[worker] for worker in members(self.workers)],
            "tasks": [staff.tasks[task] for task in members(self.tasks)],
        }


def read_decisions(
    instance: AssignmentInstance, force: Sequence[object], forbid: Sequence[object]
) -> Decisions[int]:
    """Turn names into indexes. A worker may be both forced and forbidden, which makes the run infeasible."""
    return read_named_decisions(instance.workers, force, forbid, "worker", "who")


def match_forced(staff: Staff, forced: Sequence[int]) -> dict[int, int] | IdleSet:
    """Match each forced worker to a task of their own, as {task: worker}, or return why that is impossible.

    Augmenting chains never lower a load, so every roster that grows from this matching keeps them all busy.
    """
    if not forced:
        return {}
    skills = csr_array(staff.can_do[list(forced)])
    tasks = csgraph.maximum_bipartite_matching(skills, perm_type="column").tolist()
    matching = {task: worker for task, worker in zip(tasks, forced, strict=True) if task >= 0}
    if len(matching) == len(forced):
        return matching
    # The alternating paths from an unmatched worker reach one task fewer than they reach workers.
    reached_workers, reached_tasks = 1 << forced[tasks.index(-1)], 0
    frontier = reached_workers
    while frontier:
        new_tasks = 0
        for worker in members(frontier):
            new_tasks |= staff.tasks_of[worker] & ~reached_tasks
        frontier = set_of(matching[task] for task in members(new_tasks))
        reached_workers |= frontier
        reached_tasks |= new_tasks
    return IdleSet(reached_workers, reached_tasks)


class NodeDecisions(NamedTuple):
    """The workers that a node includes and excludes. `latest` is the one on whom its parent branched."""

    included: int = 0
    excluded: int = 0
    latest: int = NOBODY

    def including(self, worker: int) -> "NodeDecisions":
        return NodeDecisions(self.included | 1 << worker, self.excluded, worker)

    def excluding(self, worker: int) -> "NodeDecisions":
        return NodeDecisions(self.included, self.excluded | 1 << worker, worker)

    def undecided(self, staff: Staff) -> int:
        return staff.available & ~self.included & ~self.excluded
