"""The two linked views of a roster: the skills matrix and the worker–task network."""

from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from components.drawing.network_picture import MOST_PLAIN_EDGES
from components.drawing.theme import Role
from components.scenes.marks import NetworkMarks, TableMarks
from components.scenes.stage import Stage
from components.scenes.views import Legend, NetworkView, Slot, TableView
from solvers import AssignmentInstance, Network
from solvers.assignment.result import AssignmentSolution
from solvers.assignment.roster import NOBODY
from solvers.wording import number

# Past these sizes the network is left out, and the matrix shows only the cells that a step marks.
MOST_VERTICES = 2_000
MOST_SKILLS = 100_000
# With more workers or tasks than this the network is hard to read, so the matrix is shown first. With more
# workers than this, shares of 0 are not marked.
MOST_LEGIBLE = 40


class Board:
    """Marks a worker, a task or a pair in both views at once: for one step, or with `keep` until changed."""

    def __init__(
        self, instance: AssignmentInstance, legend: Legend, network_slot: Slot, matrix_slot: Slot
    ) -> None:
        self.instance = instance
        self.owner = [NOBODY] * len(instance.tasks)
        self.load = [0] * len(instance.workers)
        self.room = np.minimum(instance.capacity, instance.can_do.sum(axis=1)).tolist()
        self._lasting_roles: list[Role | None] = [None] * len(instance.workers)
        skills = (
            np.argwhere(instance.can_do) if instance.can_do.sum() <= MOST_SKILLS else np.empty((0, 2), int)
        )
        self._edge = {(worker, task): edge for edge, (worker, task) in enumerate(skills.tolist())}
        self.has_network = 0 < len(self.owner) + len(self.load) <= MOST_VERTICES
        self.network = NetworkView(
            "network",
            "Workers and tasks",
            _two_columns(instance, skills) if self.has_network else Network.from_edges(["none"], []),
            legend,
            slot=network_slot,
            terminals=range(len(self.load)),
            show_weights=False,
            names_beside=True,
            hide_unmarked_edges=len(skills) > MOST_PLAIN_EDGES,
        )
        self.matrix = TableView(
            "matrix",
            "Skills matrix",
            instance.workers,
            instance.tasks,
            [("cell", role, text) for symbol, role, text in legend if symbol == "edge"],
            slot=matrix_slot if self.has_network else "main",
            cells=dict.fromkeys(self._edge, "1"),
        )
        for worker in range(len(self.load)):
            self._draw_worker(worker)

    def add_to(self, stage: Stage) -> None:
        crowded = max(len(self.load), len(self.owner)) > MOST_LEGIBLE
        for view in (self.matrix, self.network) if crowded else (self.network, self.matrix):
            if view is self.matrix or self.has_network:
                stage.add(view)

    def worker(self, worker: int, role: Role | None, *, remark: str = "") -> None:
        """Mark a worker. `remark` follows the load in the network; the matrix has no space for it."""
        note = f"{self.load[worker]}/{self.room[worker]} · {remark}" if remark else None
        self.network.flash.vertex(worker, role, note=note)
        self.matrix.flash.row(worker, role)

    def gauge(self, worker: int, role: Role | None, note: str, fill: float) -> None:
        """Show a note and a fill level in place of a worker's load, for one step."""
        self.network.flash.vertex(worker, role, note=note, fill=fill)
        self.matrix.flash.row(worker, role, note=note)

    def task(self, task: int, role: Role, *, keep: bool = False) -> None:
        network, matrix = self._layers(keep)
        network.vertex(len(self.load) + task, role)
        matrix.column(task, role)

    def pair(
        self, worker: int, task: int, role: Role, *, keep: bool = False, toward_worker: bool = False
    ) -> None:
        network, matrix = self._layers(keep)
        if (worker, task) in self._edge:
            network.edge(self._edge[worker, task], role, toward=worker if toward_worker else None)
        matrix.cell(worker, task, role=role)

    def pairs_among(self, workers: Sequence[int], tasks: Sequence[int], role: Role) -> None:
        """Mark each skill that joins one of the workers to one of the tasks."""
        for row, column in np.argwhere(self.instance.can_do[np.ix_(workers, tasks)])[:MOST_SKILLS].tolist():
            self.pair(workers[row], tasks[column], role)

    def shares(self, shares: Iterable[float]) -> None:
        """Show the fraction of each worker that an LP hires."""
        for worker, share in enumerate(shares):
            if not share and len(self.load) > MOST_LEGIBLE:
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
                for task in np.flatnonzero(self.instance.can_do[worker]).tolist():
                    self._draw_skill(worker, task)

    def worker_targets(self, workers: Iterable[int]) -> list[str]:
        """Name the workers in both views, for a question that may be answered in either."""
        return [
            target
            for worker in workers
            for target in (self.network.vertex_target(worker), self.matrix.row_target(worker))
        ]

    def _draw_worker(self, worker: int) -> None:
        load, room = self.load[worker], self.room[worker]
        role = self._lasting_roles[worker] or ("chosen" if load else "plain")
        self.network.keep.vertex(worker, role, note=f"{load}/{room}", fill=load / room if room else 0)
        self.matrix.keep.row(worker, role, note=f"{load}/{room}")

    def _draw_skill(self, worker: int, task: int) -> None:
        """Fade an unused skill of a worker outside the team. A crowded network shows no unused skills."""
        if (
            self.owner[task] != worker
            and len(self._edge) <= MOST_PLAIN_EDGES
            and (worker, task) in self._edge
        ):
            role: Role = "faded" if self._lasting_roles[worker] in ("faded", "forbidden") else "plain"
            self.network.keep.edge(self._edge[worker, task], role)

    def _layers(self, keep: bool) -> tuple[NetworkMarks, TableMarks]:
        return (self.network.keep, self.matrix.keep) if keep else (self.network.flash, self.matrix.flash)


def _two_columns(instance: AssignmentInstance, skills: np.ndarray) -> Network:
    workers, tasks = instance.workers, instance.tasks
    names = [*workers, *tasks]
    if len(set(names)) < len(names):
        names = [*(f"worker {name}" for name in workers), *(f"task {name}" for name in tasks)]
    positions = [
        (x, -(place + 0.5) / len(column))
        for x, column in ((0, workers), (1.2, tasks))
        for place in range(len(column))
    ]
    ends = skills + np.array([0, len(workers)])
    return Network(tuple(names), ends, np.ones(len(ends)), np.array(positions))
