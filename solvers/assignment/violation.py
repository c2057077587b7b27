"""Violating sets: tasks that break the condition of Theorem 2, and so prove that a team is not enough."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from boundwalk.solvers.arithmetic.bits import members, set_of
from boundwalk.solvers.assignment.result import AssignmentRun, ViolatingSetProof
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff

_MOST_SETS_COMPARED = 20


class ViolatingSet(NamedTuple):
    """The reason why no roster exists: `tasks` that are too many for all the `workers` who can do any.

    `forbidden` holds those who could have helped if the user had not forbidden them.
    """

    tasks: int
    workers: int
    forbidden: int

    @classmethod
    def of(cls, staff: Staff, tasks: int) -> "ViolatingSet":
        skilled = set_of(np.flatnonzero(staff.instance.can_do[:, list(members(tasks))].any(axis=1)))
        return cls(tasks, skilled & ~staff.forbidden, skilled & staff.forbidden)

    def proof(self, staff: Staff) -> ViolatingSetProof:
        return {
            "tasks": [staff.tasks[task] for task in members(self.tasks)],
            "workers": [staff.workers[worker] for worker in members(self.workers)],
            "room": staff.room_of(self.workers),
        }


def violations(roster: Roster, run: AssignmentRun, most: int) -> Iterator[int]:
    """Yield from one to `most` minimal violating sets of a roster whose repair has failed.

    Each grows from a waiting task. The tasks that the fewest workers can do come first.
    """
    waiting = sorted(members(roster.waiting), key=lambda task: roster.staff.workers_of[task].bit_count())
    for task in waiting[:most]:
        yield roster.violating_set(task)
        if run.must_stop():
            return


def small_violation(roster: Roster, run: AssignmentRun) -> int:
    """Return the smallest of several violating sets, since a small one is easier to understand."""
    return min(violations(roster, run, _MOST_SETS_COMPARED), key=int.bit_count)
