"""Greedy heuristics that build a team, and that make one smaller."""

import heapq

from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff


def greedy_roster(staff: Staff, run: AssignmentRun, team: int) -> Roster:
    """Extend a team, each time by the worker who can take the most waiting tasks.

    The roster is complete unless the instance has none.
    """
    roster = Roster(staff, team)
    roster.repair(run)

    def gain(worker: int) -> int:
        return min(staff.room[worker], (staff.tasks_of[worker] & roster.waiting).bit_count())

    # Gains only fall, so a gain in the heap needs recomputing only when it reaches the top.
    queue = [(-gain(worker), worker) for worker in members(staff.available & ~team)]
    heapq.heapify(queue)
    while queue and roster.waiting:
        negated_gain, worker = heapq.heappop(queue)
        if (actual := gain(worker)) < -negated_gain:
            heapq.heappush(queue, (-actual, worker))
            continue
        run.check()
        roster.join(worker)
        wanted = members(staff.tasks_of[worker] & roster.waiting)
        for task in sorted(wanted, key=lambda task: staff.workers_of[task].bit_count())[:actual]:
            roster.give(task, worker)
    roster.repair(run)
    return roster


def drop_redundant_workers(roster: Roster, run: AssignmentRun, essential: int) -> Roster:
    """Drop each worker whose tasks the others can take over, unless the worker is `essential`."""
    staff = roster.staff
    roster.set_team(roster.busy() | essential)
    surplus = staff.room_of(roster.team) - len(staff.tasks)
    for worker in sorted(members(roster.team & ~essential), key=roster.load):
        if staff.room[worker] > surplus or run.must_stop():
            continue
        others = roster.team ^ (1 << worker)
        if all(staff.workers_of[task] & others for task in members(roster.held[worker])):
            trial = roster.copy()
            trial.leave(worker)
            if trial.repair(run):
                roster, surplus = trial, surplus - staff.room[worker]
    return roster
