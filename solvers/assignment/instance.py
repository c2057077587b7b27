"""An instance of assignment to the fewest workers."""

from dataclasses import dataclass

import numpy as np

from boundwalk.solvers.arithmetic.precision import WHOLE, Precision
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.instance import Instance


@dataclass(frozen=True, eq=False)
class AssignmentInstance(Instance):
    """Tasks to give to as few workers as possible. Any sequences will do as arguments; they are copied.

    Attributes:
        workers: The workers' names, all different.
        tasks: The tasks' names, all different.
        can_do: A table with a row per worker and a column per task: 1 or true if the worker can do the task,
            and 0 or false if not.
        capacity: For each worker, the most tasks that they take: a whole number, 0 or more.
        title: A short name for the instance. This and the next two are given by keyword.
        description: A few sentences about it.
        notes: What the reader reported about the file that the instance came from.

    Raises:
        InputError: If a name is repeated, a table has the wrong shape, or a value is not allowed.

    Example:
        >>> kitchen = AssignmentInstance(["Ana", "Ben"], ["Soup", "Fish"], [[1, 1], [0, 1]], capacity=[2, 1])
        >>> solve(kitchen).solution
        {'assignment': {'Soup': 'Ana', 'Fish': 'Ana'}}
    """

    problem = "assignment"
    laid_out = ("workers", "tasks", "can_do", "capacity")
    workers: tuple[str, ...]
    tasks: tuple[str, ...]
    can_do: np.ndarray
    capacity: np.ndarray

    def __post_init__(self) -> None:
        workers = validation.names(self.workers, "workers")
        tasks = validation.names(self.tasks, "tasks")
        can_do = validation.table(self.can_do, "can_do", workers, tasks)
        if (is_invalid := (can_do != 0) & (can_do != 1)).any():
            worker, task = np.argwhere(is_invalid)[0]
            raise InputError(
                f"In can_do, row {workers[worker]!r}, column {tasks[task]!r} is {can_do[worker, task]:g}. "
                "Use 1 if the worker can do the task, and 0 if not."
            )
        capacity = validation.table([self.capacity], "capacity", ["capacity"], workers)[0]
        if (capacity % 1).any():
            worker = np.flatnonzero(capacity % 1)[0]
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
        """The number of cells in `can_do`."""
        return self.can_do.size

    @property
    def precision(self) -> Precision:
        return WHOLE

    def _content(self) -> dict[str, object]:
        return {
            "workers": list(self.workers),
            "tasks": list(self.tasks),
            "can_do": self.can_do.astype(int).tolist(),
            "capacity": self.capacity.tolist(),
        }
