"""The two ways to picture a roster: a network when it is small, and grouped by worker when it is large."""

from collections.abc import Sequence

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.marks import NetworkMarks, RosterMarks
from boundwalk.components.scenes.views import Legend, NetworkView, RosterView, Slot
from boundwalk.solvers import AssignmentInstance, Network


class NetworkPicture:
    """Workers on the left, tasks on the right, and an edge for each skill."""

    def __init__(self, instance: AssignmentInstance, legend: Legend, slot: Slot) -> None:
        skills = np.argwhere(instance.can_do)
        self._workers = len(instance.workers)
        self._edge = {(worker, task): edge for edge, (worker, task) in enumerate(skills.tolist())}
        self.view = NetworkView(
            "network",
            "Workers and tasks",
            _two_columns(instance, skills),
            legend,
            slot=slot,
            terminals=range(self._workers),
            show_weights=False,
            names_beside=True,
        )

    def worker(
        self, worker: int, role: Role | None, note: str | None, fill: float | None, keep: bool
    ) -> None:
        self._layer(keep).vertex(worker, role, note=note, fill=fill)

    def task(self, task: int, role: Role, owner: int, keep: bool) -> None:
        self._layer(keep).vertex(self._workers + task, role)

    def pair(self, worker: int, task: int, role: Role, toward_worker: bool, keep: bool) -> None:
        if (worker, task) in self._edge:
            self._layer(keep).edge(self._edge[worker, task], role, toward=worker if toward_worker else None)

    def unused_skill(self, worker: int, task: int, role: Role) -> None:
        self.pair(worker, task, role, toward_worker=False, keep=True)

    def worker_target(self, worker: int) -> str:
        return self.view.vertex_target(worker)

    def _layer(self, keep: bool) -> NetworkMarks:
        return self.view.keep if keep else self.view.flash


class GroupedPicture:
    """Each worker with their tasks."""

    def __init__(self, instance: AssignmentInstance, room: Sequence[int], legend: Legend, slot: Slot) -> None:
        entries: Legend = [
            ("cell" if symbol == "edge" else symbol, role, text) for symbol, role, text in legend
        ]
        self.view = RosterView("roster", "Roster", instance.workers, instance.tasks, room, entries, slot=slot)

    def worker(
        self, worker: int, role: Role | None, note: str | None, fill: float | None, keep: bool
    ) -> None:
        self._layer(keep).row(worker, role, note=note)
        # A lasting fill is the load, which the worker's tasks already show.
        if fill is not None and not keep:
            self.view.flash.gauge(worker, fill)

    def task(self, task: int, role: Role, owner: int, keep: bool) -> None:
        self._layer(keep).column(task, role)
        if keep:
            self.view.keep.owner(task, owner)

    def pair(self, worker: int, task: int, role: Role, toward_worker: bool, keep: bool) -> None:
        self._layer(keep).cell(worker, task, role=role)

    def unused_skill(self, worker: int, task: int, role: Role) -> None:
        """Unused skills are left to the matrix."""

    def worker_target(self, worker: int) -> str:
        return f"{self.view.name}/r{worker}"

    def _layer(self, keep: bool) -> RosterMarks:
        return self.view.keep if keep else self.view.flash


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
