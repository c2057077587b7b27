"""The paper's three lower bounds and two special cases, and the first steps that its methods share."""

import math
from typing import Literal, Protocol

import numpy as np

from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet, small_violation
from boundwalk.solvers.programs.covering import covering_program, rounded_up
from boundwalk.solvers.programs.highs import Optimum


class BoundsObserver(Protocol):
    def first_roster_found(self, roster: Roster) -> None: ...
    def bounding_started(self) -> None: ...
    def l1_found(self, bound: int, largest: int) -> None: ...
    def l2_found(self, bound: int, counted: list[int]) -> None: ...
    def lp_bound_found(self, bound: int, optimum: Optimum) -> None: ...


def special_case(staff: Staff) -> Literal["matching", "set cover"] | None:
    if not staff.available:
        return None
    if max(staff.room) == 1:
        return "matching"
    unlimited = all(room == tasks.bit_count() for room, tasks in zip(staff.room, staff.tasks_of, strict=True))
    return "set cover" if unlimited else None


def fewest_with_room_for(staff: Staff, tasks: int, workers: list[int]) -> float:
    """Return L2: how many of the `workers`, given by falling room, it takes to have room for so many tasks.

    It is infinite if all of them together have too little room.
    """
    for taken, worker in enumerate(workers):
        if tasks <= 0:
            return taken
        tasks -= staff.room[worker]
    return len(workers) if tasks <= 0 else math.inf


def raise_counting_bounds(staff: Staff, run: AssignmentRun, observer: BoundsObserver) -> None:
    """Publish L1 and L2, for an instance that has a roster."""
    if run.tracing:
        observer.bounding_started()
    tasks, order = len(staff.tasks), staff.by_falling_room(staff.available)
    if not tasks:
        return
    run.raise_lower(l1 := math.ceil(tasks / staff.room[order[0]]))
    if run.keeps_milestones:
        observer.l1_found(l1, order[0])
    run.raise_lower(l2 := int(fewest_with_room_for(staff, tasks, order)))
    if run.keeps_milestones:
        observer.l2_found(l2, order[:l2])


def raise_lp_bound(staff: Staff, run: AssignmentRun, observer: BoundsObserver) -> None:
    """Publish the bound of the paper's LP (8)–(11), for an instance that has a roster."""
    program = covering_program(run, staff.can_do)
    program.add_rows([np.arange(len(staff.workers))], len(staff.tasks), coefficients=[staff.room])
    optimum = program.solve()
    assert optimum is not None
    run.raise_lower(bound := rounded_up(optimum.bound))
    if run.keeps_milestones:
        observer.lp_bound_found(bound, optimum)


def publish_with_bounds(roster: Roster, run: AssignmentRun, observer: BoundsObserver) -> None:
    """Publish the first complete roster, then the lower bounds. The LP is skipped if L2 proves it optimal."""
    roster.offer(run)
    if run.keeps_milestones:
        observer.first_roster_found(roster)
    raise_counting_bounds(roster.staff, run, observer)
    if not run.proved:
        raise_lp_bound(roster.staff, run, observer)


def try_all_workers(staff: Staff, run: AssignmentRun, observer: BoundsObserver) -> Roster | ViolatingSet:
    """Publish and return a roster for the team of all workers, or return the reason why there is none."""
    roster = Roster(staff, staff.available)
    if not roster.repair(run):
        return ViolatingSet.of(staff, small_violation(roster, run))
    publish_with_bounds(roster, run, observer)
    return roster
