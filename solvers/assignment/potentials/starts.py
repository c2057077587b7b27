"""The paper's two first plans for the method of potentials. Each returns the worker of every task.

The workers' total room must be enough for the tasks. A plan keeps to the capacities, but may give a task to
someone who cannot do it.
"""

from random import Random
from typing import Protocol

import numpy as np

from boundwalk.solvers.arithmetic.bits import members, set_of
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.assignment.staff import Staff


class StartObserver(Protocol):
    def random_row_filled(self, worker: int, tasks: list[int]) -> None: ...
    def leftovers_given(self, worker: int, tasks: list[int]) -> None: ...
    def table_reordered(self, rows: list[int], columns: list[int]) -> None: ...
    def next_row_filled(self, worker: int, tasks: list[int]) -> None: ...


def minimum_element(staff: Staff, run: AssignmentRun, observer: StartObserver, seed: int) -> list[int]:
    """Fill one random worker after another with random tasks that they can do, then hand out the rest."""
    random = Random(seed)
    owner, room, waiting = [NOBODY] * len(staff.tasks), staff.room.copy(), staff.all_tasks
    workers = list(members(staff.available))
    random.shuffle(workers)
    for worker in workers:
        run.check()
        choice = list(members(staff.tasks_of[worker] & waiting))
        tasks = sorted(random.sample(choice, min(room[worker], len(choice))))
        waiting ^= set_of(tasks)
        room[worker] -= len(tasks)
        _give(owner, worker, tasks)
        if run.tracing and tasks:
            observer.random_row_filled(worker, tasks)
    leftover = list(members(waiting))
    for worker in workers:
        tasks, leftover = leftover[: room[worker]], leftover[room[worker] :]
        _give(owner, worker, tasks)
        if run.tracing and tasks:
            observer.leftovers_given(worker, tasks)
    return owner


def north_west(staff: Staff, run: AssignmentRun, observer: StartObserver) -> list[int]:
    """Gather the cells of cost 0 along the diagonal, then fill each row in turn from the left."""
    rows = staff.by_falling_room((1 << len(staff.workers)) - 1)
    skills = staff.can_do[rows]
    columns = np.lexsort((skills.sum(axis=0), skills.argmax(axis=0))).tolist() if rows else []
    if run.tracing:
        observer.table_reordered(rows, columns)
    owner, filled = [NOBODY] * len(staff.tasks), 0
    for worker in rows:
        tasks = columns[filled : filled + staff.room[worker]]
        filled += len(tasks)
        _give(owner, worker, tasks)
        if run.tracing and tasks:
            observer.next_row_filled(worker, tasks)
    return owner


def _give(owner: list[int], worker: int, tasks: list[int]) -> None:
    for task in tasks:
        owner[task] = worker
