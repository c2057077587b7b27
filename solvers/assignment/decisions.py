"""Decisions about workers: those of a search node, and those that a user forces or forbids."""

from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from scipy.sparse import csgraph, csr_array

from ..errors import InputError
from ..run import Run
from ..search import Node, NodeStatus, Search
from ..wording import count, listing
from .bits import members, set_of
from .instance import AssignmentInstance
from .roster import NOBODY
from .staff import Staff


class Decisions(NamedTuple):
    """`latest` is the worker of the decision that made the node."""

    included: int = 0
    excluded: int = 0
    latest: int = NOBODY

    def including(self, worker: int) -> "Decisions":
        return Decisions(self.included | 1 << worker, self.excluded, worker)

    def excluding(self, worker: int) -> "Decisions":
        return Decisions(self.included, self.excluded | 1 << worker, worker)

    def undecided(self, staff: Staff) -> int:
        return staff.available & ~self.included & ~self.excluded

    def label(self, staff: Staff) -> str:
        if self.latest == NOBODY:
            return "root"
        return ("+" if self.included >> self.latest & 1 else "−") + staff.workers[self.latest]

    def told(self, staff: Staff) -> str:
        if self.latest == NOBODY:
            return "At the root"
        return ("With " if self.included >> self.latest & 1 else "Without ") + staff.workers[self.latest]

    def fields(self) -> dict[str, Any]:
        return {"included": list(members(self.included)), "excluded": list(members(self.excluded))}


class WorkerSearch(Search[Decisions]):
    """A search whose nodes include and exclude workers."""

    def __init__(self, staff: Staff, run: Run, order: str) -> None:
        super().__init__(run, order)
        self._staff = staff

    def tell(self, node: Node[Decisions], fate: NodeStatus, line: str, text: str, **fields: Any) -> None:
        """Trace a node's fate, with the workers that it has `included` and `excluded`."""
        label, major = node.state.label(self._staff), fate in ("infeasible", "pruned-bound")
        self.report(node, fate, line, text, label=label, major=major, **node.state.fields(), **fields)


def workers_named(instance: AssignmentInstance, names: Sequence[Any], option: str) -> list[int]:
    index = {name: worker for worker, name in enumerate(instance.workers)}
    for name in names:
        if not isinstance(name, str) or name not in index:
            raise InputError(
                f"The option {option} names {name!r}, who is not a worker. "
                f"The workers are {listing(instance.workers)}."
            )
    return sorted({index[name] for name in names})


def seat_forced(staff: Staff, run: Run, forced: list[int]) -> dict[int, int] | None:
    """Give each forced worker a task of their own, or prove that it cannot be done and return None.

    Augmenting chains never lower a load, so every roster that grows from these seats keeps them all busy.
    """
    if not forced:
        return {}
    tasks = csgraph.maximum_bipartite_matching(csr_array(staff.can_do[forced]), perm_type="column").tolist()
    seats = {task: worker for task, worker in zip(tasks, forced, strict=True) if task >= 0}
    if len(seats) == len(forced):
        return seats
    rivals, wanted = 1 << forced[tasks.index(-1)], 0
    newcomers = rivals
    while newcomers:
        fresh = 0
        for worker in members(newcomers):
            fresh |= staff.tasks_of[worker] & ~wanted
        newcomers = set_of(seats[task] for task in members(fresh))
        rivals, wanted = rivals | newcomers, wanted | fresh
    proof = {
        "workers": [staff.workers[worker] for worker in members(rivals)],
        "tasks": [staff.tasks[task] for task in members(wanted)],
    }
    run.prove_infeasible(_idleness(staff, rivals, wanted), run.certificate | {"idle_set": proof})
    return None


def _idleness(staff: Staff, workers: int, tasks: int) -> str:
    names = staff.worker_names(workers, 6)
    if tasks:
        return (
            f"{names} cannot all get a task: between them they can only do "
            f"{count(tasks.bit_count(), 'task')} ({staff.task_names(tasks)})."
        )
    if workers & staff.forbidden:
        return f"{names} is both forced and forbidden."
    skilled = np.any(staff.instance.can_do[list(members(workers))])
    return f"{names} cannot get a task, having {'a capacity of 0' if skilled else 'none of the skills'}."
