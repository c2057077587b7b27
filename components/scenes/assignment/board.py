"""The two linked views of a roster: the skills matrix, and a picture of who has which task."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.assignment.pictures import GroupedPicture, NetworkPicture
from boundwalk.components.scenes.legends import for_table
from boundwalk.components.scenes.marks import TableMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, Slot, TableView
from boundwalk.solvers import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentSolution
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.wording import number

# With more workers, tasks or skills than these, a network is hard to read, so the picture groups by worker.
MOST_IN_A_COLUMN = 20
MOST_EDGES = 120
# Past this many workers and tasks together, only the matrix is shown.
MOST_PICTURED = 5_000
# Past this, the matrix shows only the cells that a step marks.
MOST_SKILLS = 100_000
# With more workers than this, shares of 0 are not marked.
MOST_ZERO_SHARES = 40


class Board:
    """Marks a worker, a task or a pair in both views at once: for one step, or with `keep` until changed."""

    def __init__(
        self, instance: AssignmentInstance, legend: Legend, picture_slot: Slot, matrix_slot: Slot
    ) -> None:
        self.instance = instance
        self.owner = [NOBODY] * len(instance.tasks)
        self.load = [0] * len(instance.workers)
        self.room = np.minimum(instance.capacity, instance.can_do.sum(axis=1)).tolist()
        self._lasting_roles: list[Role | None] = [None] * len(instance.workers)
        skills = int(instance.can_do.sum())
        sizes = instance.can_do.shape
        self.is_large = max(sizes) > MOST_IN_A_COLUMN or skills > MOST_EDGES or not any(sizes)
        self.picture = (
            GroupedPicture(instance, self.room, legend, picture_slot)
            if self.is_large
            else NetworkPicture(instance, legend, picture_slot)
        )
        self.has_picture = sum(sizes) <= MOST_PICTURED
        cells = (
            [(row, column) for row, column in np.argwhere(instance.can_do).tolist()]
            if skills <= MOST_SKILLS
            else []
        )
        self.matrix = TableView(
            "matrix",
            "Skills matrix",
            instance.workers,
            instance.tasks,
            for_table(legend),
            # A large matrix shows too little of itself in the small slot, so it goes behind the picture.
            slot=picture_slot if self.is_large else matrix_slot,
            cells=dict.fromkeys(cells, "1"),
        )
        for worker in range(len(self.load)):
            self._draw_worker(worker)

    def add_to(self, stage: Stage) -> None:
        if self.has_picture:
            stage.add(self.picture.view)
        stage.add(self.matrix)

    def worker(self, worker: int, role: Role | None, *, remark: str = "") -> None:
        """Mark a worker. `remark` follows the load in the picture; the matrix has no space for it."""
        note = f"{self.load[worker]}/{self.room[worker]} · {remark}" if remark else None
        self.picture.worker(worker, role, note, fill=None, keep=False)
        self.matrix.flash.row(worker, role)

    def gauge(self, worker: int, role: Role | None, note: str, fill: float) -> None:
        """Show a note and a fill level in place of a worker's load, for one step."""
        self.picture.worker(worker, role, note, fill, keep=False)
        self.matrix.flash.row(worker, role, note=note)

    def task(self, task: int, role: Role, *, keep: bool = False) -> None:
        self.picture.task(task, role, self.owner[task], keep)
        self._matrix_layer(keep).column(task, role)

    def pair(
        self, worker: int, task: int, role: Role, *, keep: bool = False, toward_worker: bool = False
    ) -> None:
        self.picture.pair(worker, task, role, toward_worker, keep)
        self._matrix_layer(keep).cell(worker, task, role=role)

    def pairs_among(self, workers: Sequence[int], tasks: Sequence[int], role: Role) -> None:
        """Mark each skill that joins one of the workers to one of the tasks."""
        for row, column in np.argwhere(self.instance.can_do[np.ix_(workers, tasks)])[:MOST_SKILLS].tolist():
            self.pair(workers[row], tasks[column], role)

    def shares(self, shares: Iterable[float]) -> None:
        """Show the fraction of each worker that an LP hires."""
        for worker, share in enumerate(shares):
            if not share and len(self.load) > MOST_ZERO_SHARES:
                continue
            role: Role = "plain" if not share else "chosen" if share == 1 else "candidate"
            self.gauge(worker, self._lasting_roles[worker] or role, f"y={number(round(share, 2))}", share)

    def give(self, task: int, taker: int) -> None:
        """Move a task to a worker, or to `NOBODY`."""
        giver, self.owner[task] = self.owner[task], taker
        role: Role = "plain"
        if giver != NOBODY:
            self.load[giver] -= 1
            self.pair(giver, task, "plain", keep=True)
            self._draw_skill(giver, task)
            self._draw_worker(giver)
        if taker != NOBODY:
            role = "chosen" if self.instance.can_do[taker, task] else "violated"
            self.load[taker] += 1
            self.pair(taker, task, role, keep=True)
            self._draw_worker(taker)
        self.task(task, role, keep=True)

    def show_roster(self, owner: Iterable[int]) -> None:
        for task, worker in enumerate(owner):
            if self.owner[task] != worker:
                self.give(task, worker)

    def clear_roster(self) -> None:
        self.show_roster([NOBODY] * len(self.owner))

    def show_solution(self, solution: AssignmentSolution) -> None:
        index = {name: worker for worker, name in enumerate(self.instance.workers)}
        self.show_roster(index[solution["assignment"][task]] for task in self.instance.tasks)
        self.set_lasting_roles({worker: "faded" for worker, load in enumerate(self.load) if not load})

    def set_lasting_roles(self, roles: Mapping[int, Role]) -> None:
        """Give these workers a lasting role, such as `forbidden`, and take it from all others."""
        for worker, old in enumerate(self._lasting_roles):
            if roles.get(worker) != old:
                self._lasting_roles[worker] = roles.get(worker)
                self._draw_worker(worker)
                for task in () if self.is_large else np.flatnonzero(self.instance.can_do[worker]).tolist():
                    self._draw_skill(worker, task)

    def _draw_worker(self, worker: int) -> None:
        load, room = self.load[worker], self.room[worker]
        role = self._lasting_roles[worker] or ("chosen" if load else "plain")
        self.picture.worker(worker, role, f"{load}/{room}", load / room if room else 0, keep=True)
        self.matrix.keep.row(worker, role, note=f"{load}/{room}")

    def _draw_skill(self, worker: int, task: int) -> None:
        """Fade an unused skill of a worker outside the team."""
        if self.owner[task] != worker:
            is_out = self._lasting_roles[worker] in ("faded", "forbidden")
            self.picture.unused_skill(worker, task, "faded" if is_out else "plain")

    def _matrix_layer(self, keep: bool) -> TableMarks:
        return self.matrix.keep if keep else self.matrix.flash
