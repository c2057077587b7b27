"""The constructive proof of Theorem 2: add the tasks one by one, shifting others to make room."""

from typing import Protocol

from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.bounds import BoundsObserver, publish_with_bounds
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Layer, Move, Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet


class AugmentingObserver(BoundsObserver, Protocol):
    def layers_grown(self, roster: Roster, task: int, layers: list[Layer]) -> None: ...
    def chain_found(self, chain: list[Move]) -> None: ...
    def task_shifted(self, roster: Roster, move: Move) -> None: ...
    def task_assigned(self, roster: Roster, move: Move, ties: list[int]) -> None: ...


def augmenting(staff: Staff, run: AssignmentRun, observer: AugmentingObserver) -> ViolatingSet | None:
    """Publish a roster, or return a minimal violating set, in O(n²) set operations.

    It decides feasibility exactly, but does not minimise. Theorem 2 of Mukhin and Chernyshova,
    "A distribution problem with a discontinuous objective function".
    """
    roster = Roster(staff, staff.available)
    for task in range(len(staff.tasks)):
        run.check()
        layers = roster.layers(task)
        if run.tracing:
            observer.layers_grown(roster, task, layers)
        if not layers[-1].workers:
            return ViolatingSet.of(staff, roster.violating_set(task))
        takers = _best_takers(roster, layers[-1].workers)
        *shifts, last = chain = roster.chain(layers, takers[0])
        if run.tracing and shifts:
            observer.chain_found(chain)
        for move in shifts:
            roster.give(move.task, move.taker)
            if run.tracing:
                observer.task_shifted(roster, move)
        roster.give(task, last.taker)
        if run.tracing:
            observer.task_assigned(roster, last, [] if shifts else takers)
    publish_with_bounds(roster, run, observer)
    return None


def _best_takers(roster: Roster, workers: int) -> list[int]:
    """Of the workers with room, return those who are busy already, or else those with the most room."""
    free, room = list(members(workers & roster.with_room)), roster.staff.room
    most = max(room[worker] for worker in free)
    busy = [worker for worker in free if roster.held[worker]]
    return busy or [worker for worker in free if room[worker] == most]
