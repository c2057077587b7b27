"""Theorem 3: feasibility as a transportation problem, solved by the method of potentials.

Events, besides those of `starts`, `bounds` and `violation`. A cell is [worker, task]; the dummy is last.
- `basis`: `cells`, each [worker, task, amount], and the plan's `cost`.
- `potentials`: `u` and `v`.
- `enter`: the `cell`, its `reduced` cost, and all its `ties`.
- `cycle`: `cells`, whose signs alternate from a plus.
- `pivot`: the cycle's `cells` with their new amounts, the `leaving` cell, the amount `moved` and the `cost`.
- `stuck`: no fields.
"""

import numpy as np

from ..method import Method, Option
from ..run import Run
from ..wording import count, number
from .bounds import conclude_with
from .instance import AssignmentInstance
from .roster import Roster
from .staff import Staff
from .starts import minimum_element, north_west
from .tableau import Cell, Tableau
from .violation import prove_infeasible, small_violation


def potentials(instance: AssignmentInstance, run: Run, start: str = "minimum-element", seed: int = 0) -> str:
    """Minimise the number of tasks given to workers who cannot do them. A roster exists if that is 0.

    It decides feasibility exactly and never cycles, at O(workers × tasks) a pivot, but does not minimise
    the team. Theorem 3 of Mukhin and Chernyshova, "A distribution problem with a discontinuous objective
    function".
    """
    staff = Staff(instance)
    roster = Roster(staff, staff.available)
    if sum(staff.room) >= len(staff.tasks):
        owner = north_west(staff, run) if start == "north-west" else minimum_element(staff, run, seed)
        tableau = Tableau(staff, owner)
        _optimise(staff, tableau, run)
        for worker, task in tableau.placed():
            if not tableau.costs[worker, task]:
                roster.give(task, worker)
    else:
        text = (
            f"All workers together have room for {sum(staff.room)} of {count(len(staff.tasks), 'task')}: "
            "there is no plan at all."
        )
        run.step("stuck", "stuck", text, major=True)
        roster.repair(run)
    if not roster.waiting:
        return conclude_with(roster, run)
    prove_infeasible(staff, run, small_violation(roster, run), "stuck")
    return ""


def _optimise(staff: Staff, tableau: Tableau, run: Run) -> None:
    if run.tracing:
        _tell_basis(tableau, run)
    while cost := tableau.cost():
        run.check()
        u, v = tableau.potentials()
        reduced = tableau.costs - u[:, None] - v
        entering = divmod(int(reduced.argmin()), len(v))
        if run.tracing:
            text = (
                f"The cost is {cost}, so look for a cheaper plan. From v = 0 in the spare column, "
                "set u + v equal to the cost in every basic cell."
            )
            run.step("potentials", "potentials", text, u=u, v=v)
        if reduced[entering] >= 0:
            text = (
                "No cell has cost − u − v below 0, so no plan is cheaper: "
                f"{count(cost, 'task')} must go to someone without the skill."
            )
            run.step("stuck", "stuck", text, major=True)
            return
        cycle, leaving = tableau.cycle(entering)
        if run.tracing:
            _tell_cycle(staff, run, cycle, reduced, (tableau.costs[entering], u[entering[0]], v[entering[1]]))
        moved = tableau.pivot(cycle, leaving)
        if run.tracing:
            _tell_pivot(staff, tableau, run, cycle, leaving, moved)


def _name(staff: Staff, cell: Cell) -> str:
    worker, task = cell
    return f"{staff.workers[worker]}–{staff.tasks[task] if task < len(staff.tasks) else 'spare'}"


def _tell_basis(tableau: Tableau, run: Run) -> None:
    zeros = sum(not amount for amount in tableau.basis.values())
    text = (
        "A dummy task, “spare”, takes the unused room. "
        f"With {count(zeros, 'zero cell')} for the full workers, the "
        f"{len(tableau.basis)} basic cells link all rows and columns. The plan costs {tableau.cost()}."
    )
    cells = [(*cell, amount) for cell, amount in tableau.basis.items()]
    run.step("basis", "basis", text, major=True, cells=cells, cost=tableau.cost())


def _tell_cycle(
    staff: Staff, run: Run, cycle: list[Cell], reduced: np.ndarray, terms: tuple[int, ...]
) -> None:
    entering, least = cycle[0], int(reduced[cycle[0]])
    difference = " − ".join(f"({number(term)})" if term < 0 else number(term) for term in map(int, terms))
    text = (
        f"{_name(staff, entering)} enters: its cost − u − v is {difference} = {number(least)}, "
        "and no cell's is "
        f"lower. Each unit moved there saves {-least}."
    )
    run.step(
        "enter", "enter", text, major=True, cell=entering, reduced=least, ties=np.argwhere(reduced == least)
    )
    text = (
        f"It closes one cycle of {len(cycle)} cells with the basis. The signs alternate, "
        "so that every row and every column keeps its total."
    )
    run.step("cycle", "cycle", text, cells=cycle)


def _tell_pivot(
    staff: Staff, tableau: Tableau, run: Run, cycle: list[Cell], leaving: Cell, moved: int
) -> None:
    name, cost = _name(staff, leaving), tableau.cost()
    if moved:
        text = (
            f"The least amount in a minus cell is θ = {moved}. It moves round the cycle, "
            f"{name} leaves the basis, and the cost falls to {cost}."
        )
    else:
        text = (
            f"The minus cell {name} holds 0, so θ = 0: a degenerate pivot. Nothing moves, "
            "but that cell leaves the basis and the potentials will change."
        )
    cells = [(*cell, tableau.basis[cell]) for cell in cycle if cell != leaving]
    run.step("pivot", "pivot", text, cells=cells, leaving=leaving, moved=moved, cost=cost)


METHOD = Method(
    name="potentials",
    title="Method of potentials",
    summary="A transportation problem in which a missing skill costs 1. Decides whether a roster exists.",
    function=potentials,
    pseudocode={
        "costs": "a cell costs 0 if the worker has the skill, else 1",
        "start": "make a first plan that keeps the capacities",
        "basis": "add a dummy task; complete the basis with zeros",
        "while": "while the plan costs more than 0:",
        "potentials": "  find u, v with u + v = cost on the basis",
        "stuck": "  if no cost − u − v is negative: no roster",
        "enter": "  the most negative cell enters",
        "cycle": "  mark its cycle with + and − in turn",
        "pivot": "  move θ, the least − amount; that cell leaves",
        "bounds": "compare the workers used with the lower bounds",
        "end": "return the roster, or the violating set",
    },
    options=(
        Option(
            "start",
            "First plan",
            "minimum-element",
            "How the first plan is made.",
            ("minimum-element", "north-west"),
        ),
        Option("seed", "Seed", 0, "Fixes the random choices of the minimum-element start."),
    ),
)
