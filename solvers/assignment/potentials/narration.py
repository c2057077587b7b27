"""The narration of `potentials`, from the first plan to the last pivot."""

import numpy as np

from boundwalk.solvers.arithmetic.bits import set_of
from boundwalk.solvers.assignment.narration import Narrator
from boundwalk.solvers.assignment.potentials.events import (
    BASIS,
    CYCLE,
    ENTER,
    FILL,
    PIVOT,
    POTENTIALS,
    REORDER,
    STUCK,
)
from boundwalk.solvers.assignment.potentials.tableau import Cell, Tableau
from boundwalk.solvers.wording import count, listing, number


class PotentialsNarrator(Narrator):
    infeasible_line = "stuck"

    def total_room_too_small(self) -> None:
        text = (
            f"All workers together have room for {sum(self.staff.room)} of "
            f"{count(len(self.staff.tasks), 'task')}: there is no plan at all."
        )
        self.run.step(STUCK(), "stuck", text, major=True)

    def random_row_filled(self, worker: int, tasks: list[int]) -> None:
        self._filled(worker, tasks, "picked at random, takes as many free cells of cost 0 as fit")

    def leftovers_given(self, worker: int, tasks: list[int]) -> None:
        self._filled(worker, tasks, "who still has room, takes tasks that are left over")

    def table_reordered(self, rows: list[int], columns: list[int]) -> None:
        text = (
            "The rows are sorted by falling room, and the columns by the first row that can do them, "
            "so that cells of cost 0 gather along the diagonal."
        )
        self.run.step(REORDER(rows=rows, columns=columns), "start", text, major=True)

    def next_row_filled(self, worker: int, tasks: list[int]) -> None:
        self._filled(worker, tasks, "in the next row, takes the next tasks, whatever they cost")

    def basis_completed(self, tableau: Tableau) -> None:
        zeros = sum(not amount for amount in tableau.basis.values())
        text = (
            "A dummy task, “spare”, takes the unused room. "
            f"With {count(zeros, 'zero cell')} for the full workers, the "
            f"{len(tableau.basis)} basic cells link all rows and columns. The plan costs {tableau.cost()}."
        )
        cells = [[*cell, amount] for cell, amount in tableau.basis.items()]
        self.run.step(BASIS(cells=cells, cost=tableau.cost()), "basis", text, major=True)

    def potentials_found(self, cost: int, u: np.ndarray, v: np.ndarray) -> None:
        text = (
            f"The cost is {cost}, so look for a cheaper plan. From v = 0 in the spare column, "
            "set u + v equal to the cost in every basic cell."
        )
        self.run.step(POTENTIALS(u=u.tolist(), v=v.tolist()), "potentials", text)

    def no_cheaper_plan(self, cost: int) -> None:
        text = (
            "No cell has cost − u − v below 0, so no plan is cheaper: "
            f"{count(cost, 'task')} must go to someone without the skill."
        )
        self.run.step(STUCK(), "stuck", text, major=True)

    def cell_entered(self, cell: Cell, reduced: np.ndarray, u: np.ndarray, v: np.ndarray) -> None:
        least, row_potential, column_potential = int(reduced[cell]), int(u[cell[0]]), int(v[cell[1]])
        terms = (least + row_potential + column_potential, row_potential, column_potential)
        difference = " − ".join(f"({number(term)})" if term < 0 else number(term) for term in terms)
        text = (
            f"{self._cell_name(cell)} enters: its cost − u − v is {difference} = {number(least)}, "
            f"and no cell's is lower. Each unit moved there saves {-least}."
        )
        event = ENTER(cell=list(cell), reduced=least, ties=np.argwhere(reduced == least).tolist())
        self.run.step(event, "enter", text, major=True)

    def cycle_found(self, cycle: list[Cell]) -> None:
        text = (
            f"It closes one cycle of {len(cycle)} cells with the basis. The signs alternate, "
            "so that every row and every column keeps its total."
        )
        self.run.step(CYCLE(cells=[list(cell) for cell in cycle]), "cycle", text)

    def pivoted(self, tableau: Tableau, cycle: list[Cell], leaving: Cell, moved: int) -> None:
        name, cost = self._cell_name(leaving), tableau.cost()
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
        cells = [[*cell, tableau.basis[cell]] for cell in cycle if cell != leaving]
        self.run.step(PIVOT(cells=cells, leaving=list(leaving), moved=moved, cost=cost), "pivot", text)

    def _filled(self, worker: int, tasks: list[int], how: str) -> None:
        cost = (set_of(tasks) & ~self.staff.tasks_of[worker]).bit_count()
        names = listing((self.staff.tasks[task] for task in tasks), 4)
        text = f"{self.staff.workers[worker]}, {how}: {names}. That costs {cost}."
        self.run.step(FILL(worker=worker, tasks=tasks), "start", text)

    def _cell_name(self, cell: Cell) -> str:
        worker, task = cell
        tasks = self.staff.tasks
        return f"{self.staff.workers[worker]}–{tasks[task] if task < len(tasks) else 'spare'}"
