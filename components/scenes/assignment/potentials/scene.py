"""The transportation tableau as a textbook has it: basis, potentials, entering cell and signed cycle."""

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.events import Incumbent
from boundwalk.solvers.assignment.potentials.events import (
    REORDER,
    STUCK,
    Basis,
    Cycle,
    Enter,
    Fill,
    Pivot,
    Potentials,
    Reorder,
)
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

# A larger tableau shows the costs of its basic cells only.
_MOST_PRICED_CELLS = 2_500
_LEGEND: Legend = (
    ("cell", "plain", "corner: cost"),
    ("cell", "chosen", "basic, with the skill"),
    ("cell", "violated", "basic, without the skill"),
    ("cell", "candidate", "basic zero"),
    ("cell", "current", "enters, and its cycle"),
    ("heading", "current", "this step"),
    ("heading", "violated", "tasks that do not fit"),
    ("heading", "cut", "all who can do them"),
    ("cell", "forbidden", "leaves"),
)


class PotentialsScene(RosterScene):
    legend = (
        ("edge", "violated", "lacks a skilled worker"),
        ("vertex", "violated", "lacks a skilled worker"),
        ("edge", "forbidden", "− cell"),
        ("edge", "current", "+ cell"),
    )
    picture_slot = "side"
    # The tableau is laid out in its final order from the first step.
    ignored = (*RosterScene.ignored, REORDER, STUCK)

    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        workers, tasks = self.instance.workers, self.instance.tasks
        self._dummy = len(tasks)
        order: Reorder = next(
            (event.data for event in recording.events if event.kind == REORDER.name),
            Reorder(rows=list(range(len(workers))), columns=list(range(len(tasks)))),
        )
        rows, columns = order["rows"], order["columns"]
        self._row = {worker: row for row, worker in enumerate(rows)}
        self._column = {task: column for column, task in enumerate([*columns, self._dummy])}
        self.basis: dict[tuple[int, int], int] = {}
        self._cycle: list[list[int]] = []
        self.tableau = stage.add(
            TableView(
                "tableau",
                "Tableau",
                [f"{workers[worker]} ({self.board.room[worker]})" for worker in rows],
                [*(tasks[task] for task in columns), "spare"],
                _LEGEND,
                slot="main",
                corner="worker (room)",
            )
        )
        if len(rows) * len(columns) <= _MOST_PRICED_CELLS:
            for worker in self._row:
                for task in self._column:
                    self._set_amount(worker, task, None)

    def on_fill(self, event: Event[Fill]) -> None:
        worker = event.data["worker"]
        self.tableau.flash.row(self._row[worker], "current")
        for task in event.data["tasks"]:
            self._set_amount(worker, task, 1)

    def on_basis(self, event: Event[Basis]) -> None:
        for worker, task, amount in event.data["cells"]:
            self._set_amount(worker, task, amount)
        self._show_cost(event.data["cost"])

    def on_potentials(self, event: Event[Potentials]) -> None:
        self._show_potentials(event.data["u"], event.data["v"])

    def on_enter(self, event: Event[Enter]) -> None:
        worker, task = event.data["cell"]
        self.tableau.flash.cell(*self.row_and_column(worker, task), number(event.data["reduced"]), "current")
        self._mark_on_board(worker, task, "current")

    def on_cycle(self, event: Event[Cycle]) -> None:
        self._cycle = event.data["cells"]
        self._draw_cycle()
        for place, (worker, task) in enumerate(self._cycle):
            text = f"{self.basis.get((worker, task), '')} {'⊖' if place % 2 else '⊕'}".strip()
            self.tableau.flash.cell(*self.row_and_column(worker, task), text, None if place else "current")
            self._mark_on_board(worker, task, "forbidden" if place % 2 else "current")

    def on_pivot(self, event: Event[Pivot]) -> None:
        worker, task = event.data["leaving"]
        self._set_amount(worker, task, None)
        for cell in event.data["cells"]:
            self._set_amount(*cell)
        self._draw_cycle()
        self.tableau.flash.cell(*self.row_and_column(worker, task), role="forbidden")
        self.stage.status.flash.fact("θ", str(event.data["moved"]), "current")
        self._show_cost(event.data["cost"])
        self._show_potentials([], [])

    def on_record(self, event: Event[Incumbent]) -> None:
        """A thinned trace lacks the last pivots, so bring the tableau up to the plan that was found."""
        owner = event.data["owner"]
        if owner != self.board.owner:
            for worker, task in list(self.basis):
                self._set_amount(worker, task, None)
            for task, worker in enumerate(owner):
                self._set_amount(worker, task, 1)
            self._show_potentials([], [])
        self._show_cost(0)
        super().on_record(event)

    def _set_amount(self, worker: int, task: int, amount: int | None) -> None:
        """Put an amount in a basic cell, or with None take the cell out of the basis."""
        cost = int(task != self._dummy and not self.instance.can_do[worker, task])
        role: Role = (
            "plain" if amount is None else "candidate" if not amount else "violated" if cost else "chosen"
        )
        text = "" if amount is None else str(amount)
        self.tableau.keep.cell(*self.row_and_column(worker, task), text, role, tag=str(cost))
        if amount is None:
            self.basis.pop((worker, task), None)
        else:
            self.basis[worker, task] = amount
        if task != self._dummy and (amount or self.board.owner[task] == worker):
            self.board.give(task, worker if amount else NOBODY)

    def row_and_column(self, worker: int, task: int) -> tuple[int, int]:
        return self._row[worker], self._column[task]

    def _mark_on_board(self, worker: int, task: int, role: Role) -> None:
        if task != self._dummy:
            self.board.pair(worker, task, role)

    def _draw_cycle(self) -> None:
        self.tableau.flash.path(self.row_and_column(*cell) for cell in [*self._cycle, self._cycle[0]])

    def _show_cost(self, cost: int) -> None:
        self.stage.status.keep.fact("cost", str(cost), "violated" if cost else "good")

    def _show_potentials(self, u: list[int], v: list[int]) -> None:
        """Show u and v in the margins. Empty lists clear them, as is needed after a pivot."""
        for worker, row in self._row.items():
            self.tableau.keep.row(row, note=f"u={number(u[worker])}" if u else "")
        for task, column in self._column.items():
            self.tableau.keep.column(column, note=f"v={number(v[task])}" if v else "")

    def draw_violation(self, tasks: list[int], workers: list[int]) -> None:
        super().draw_violation(tasks, workers)
        for task in tasks:
            self.tableau.flash.column(self._column[task], "violated")
        for worker in workers:
            self.tableau.flash.row(self._row[worker], "cut")
