"""An instance of assignment to the fewest workers."""

from dataclasses import dataclass
from typing import Any

import numpy as np

from .. import validation
from ..errors import InputError
from ..instance import Instance


@dataclass(frozen=True, eq=False)
class AssignmentInstance(Instance):
    """`can_do` is a boolean array with a row per worker; `capacity` is the most tasks that each takes."""

    problem = "assignment"
    workers: tuple[str, ...]
    tasks: tuple[str, ...]
    can_do: np.ndarray
    capacity: np.ndarray

    def __post_init__(self) -> None:
        workers = validation.names(self.workers, "workers")
        tasks = validation.names(self.tasks, "tasks")
        can_do = validation.table(self.can_do, "can_do", workers, tasks)
        for worker, task in np.argwhere((can_do != 0) & (can_do != 1))[:1]:
            raise InputError(
                f"In can_do, row {workers[worker]!r}, column {tasks[task]!r} is {can_do[worker, task]:g}. "
                "Use 1 if the worker can do the task, and 0 if not."
            )
        capacity = validation.table([self.capacity], "capacity", ["capacity"], workers)[0]
        for worker in np.flatnonzero(capacity % 1)[:1]:
            raise InputError(
                f"The capacity of {workers[worker]!r} is {capacity[worker]:g}. Use a whole number of tasks."
            )
        self._set_validated(
            workers=workers,
            tasks=tasks,
            can_do=validation.frozen(can_do.astype(bool)),
            capacity=validation.frozen(capacity.astype(np.int64)),
        )

    @property
    def size(self) -> int:
        return self.can_do.size

    def _content(self) -> dict[str, Any]:
        return {
            "workers": list(self.workers),
            "tasks": list(self.tasks),
            "can_do": self.can_do.astype(int).tolist(),
            "capacity": self.capacity.tolist(),
        }
