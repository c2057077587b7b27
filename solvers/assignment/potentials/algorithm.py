"""Theorem 3: feasibility as a transportation problem, solved by the method of potentials."""

from typing import Protocol

import numpy as np

from boundwalk.solvers.assignment.bounds import BoundsObserver, publish_with_bounds
from boundwalk.solvers.assignment.potentials.starts import StartObserver, minimum_element, north_west
from boundwalk.solvers.assignment.potentials.tableau import Cell, Tableau
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet, small_violation


class PotentialsObserver(StartObserver, BoundsObserver, Protocol):
    def total_room_too_small(self) -> None: ...
    def basis_completed(self, tableau: Tableau) -> None: ...
    def potentials_found(self, cost: int, u: np.ndarray, v: np.ndarray) -> None: ...
    def no_cheaper_plan(self, cost: int) -> None: ...
    def cell_entered(self, cell: Cell, reduced: np.ndarray, u: np.ndarray, v: np.ndarray) -> None: ...
    def cycle_found(self, cycle: list[Cell]) -> None: ...
    def pivoted(self, tableau: Tableau, cycle: list[Cell], leaving: Cell, moved: int) -> None: ...


def potentials(
    staff: Staff, run: AssignmentRun, observer: PotentialsObserver, start: str, seed: int
) -> ViolatingSet | None:
    """Minimise the number of tasks given to workers who cannot do them. A roster exists if that is 0.

    It decides feasibility exactly and never cycles, at O(workers × tasks) a pivot, but does not minimise
    the team. Theorem 3 of Mukhin and Chernyshova, "A distribution problem with a discontinuous objective
    function".
    """
    roster = Roster(staff, staff.available)
    if sum(staff.room) >= len(staff.tasks):
        if start == "north-west":
            tableau = Tableau(staff, north_west(staff, run, observer))
        else:
            tableau = Tableau(staff, minimum_element(staff, run, observer, seed))
        _optimise(tableau, run, observer)
        for worker, task in tableau.placed():
            if not tableau.costs[worker, task]:
                roster.give(task, worker)
    else:
        if run.tracing:
            observer.total_room_too_small()
        # A violating set can be read only from a roster that holds as many tasks as possible.
        roster.repair(run)
    if roster.waiting:
        return ViolatingSet.of(staff, small_violation(roster, run))
    publish_with_bounds(roster, run, observer)
    return None


def _optimise(tableau: Tableau, run: AssignmentRun, observer: PotentialsObserver) -> None:
    if run.tracing:
        observer.basis_completed(tableau)
    while cost := tableau.cost():
        run.check()
        u, v = tableau.potentials()
        if run.tracing:
            observer.potentials_found(cost, u, v)
        reduced = tableau.costs - u[:, None] - v
        entering = divmod(int(reduced.argmin()), len(v))
        if reduced[entering] >= 0:
            if run.tracing:
                observer.no_cheaper_plan(cost)
            return
        cycle, leaving = tableau.cycle(entering)
        if run.tracing:
            observer.cell_entered(entering, reduced, u, v)
            observer.cycle_found(cycle)
        moved = tableau.pivot(cycle, leaving)
        if run.tracing:
            observer.pivoted(tableau, cycle, leaving, moved)
