"""An instance in the form that the methods work on."""

from collections.abc import Collection

import numpy as np

from boundwalk.solvers.arithmetic.bits import members, row_sets, set_of
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.wording import listing


class Staff:
    """Who can do what. `tasks_of` holds a bit set for each worker, and `workers_of` one for each task.

    A worker's `room` is their capacity, capped at the number of tasks that they can do. A worker who is
    forbidden or has no room is treated as having no skills, and is not in the bit set `available`.
    """

    def __init__(self, instance: AssignmentInstance, forbidden: Collection[int] = ()) -> None:
        self.instance = instance
        self.workers, self.tasks = instance.workers, instance.tasks
        self.forbidden = set_of(forbidden)
        room = np.minimum(instance.capacity, instance.can_do.sum(axis=1))
        room[list(forbidden)] = 0
        self.room: list[int] = room.tolist()
        self.can_do = instance.can_do & (room > 0)[:, None]
        self.tasks_of = row_sets(self.can_do)
        self.workers_of = row_sets(self.can_do.T)
        self.available = set_of(np.flatnonzero(room))
        self.all_tasks = (1 << len(self.tasks)) - 1

    def workers_for(self, tasks: int) -> int:
        """Return the workers who can do at least one of the tasks."""
        workers = 0
        for task in members(tasks):
            workers |= self.workers_of[task]
        return workers

    def room_of(self, workers: int) -> int:
        return sum(self.room[worker] for worker in members(workers))

    def by_falling_room(self, workers: int) -> list[int]:
        return sorted(members(workers), key=lambda worker: -self.room[worker])

    def worker_names(self, workers: int, most: int = 4) -> str:
        return listing((self.workers[worker] for worker in members(workers)), most)

    def task_names(self, tasks: int, most: int = 4) -> str:
        return listing((self.tasks[task] for task in members(tasks)), most)
