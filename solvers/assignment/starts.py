"""The paper's two first plans for the method of potentials. Each returns the worker of every task.

A plan keeps the capacities, which must suffice in all, but may give a task to someone who cannot do it.

Events:
- `reorder`: the `rows` and the `columns`, in their new order.
- `fill`: a `worker`, and the `tasks` that they get.
"""

from random import Random

import numpy as np

from ..run import Run
from ..wording import listing
from .bits import members, set_of
from .roster import NOBODY
from .staff import Staff


def minimum_element(staff: Staff, run: Run, seed: int) -> list[int]:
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
        _fill(staff, run, owner, worker, tasks, "picked at random, takes as many free cells of cost 0 as fit")
    leftover = list(members(waiting))
    for worker in workers:
        tasks, leftover = leftover[: room[worker]], leftover[room[worker] :]
        _fill(staff, run, owner, worker, tasks, "having room, takes what nobody with the skill has room for")
    return owner


def north_west(staff: Staff, run: Run) -> list[int]:
    """Gather the cells of cost 0 along the diagonal, then fill each row in turn from the left."""
    rows = staff.roomiest_first((1 << len(staff.workers)) - 1)
    skills = staff.can_do[rows]
    columns = np.lexsort((skills.sum(axis=0), skills.argmax(axis=0))).tolist() if rows else []
    text = (
        "The rows are sorted by falling room, and the columns by the first row that can do them, "
        "so that cells of cost 0 gather along the diagonal."
    )
    run.step("reorder", "start", text, major=True, rows=rows, columns=columns)
    owner, filled = [NOBODY] * len(staff.tasks), 0
    for worker in rows:
        tasks = columns[filled : filled + staff.room[worker]]
        filled += len(tasks)
        _fill(
            staff, run, owner, worker, tasks, "next from the north-west corner, is filled whatever the cost"
        )
    return owner


def _fill(staff: Staff, run: Run, owner: list[int], worker: int, tasks: list[int], why: str) -> None:
    for task in tasks:
        owner[task] = worker
    if tasks and run.tracing:
        wrong = (set_of(tasks) & ~staff.tasks_of[worker]).bit_count()
        names = listing((staff.tasks[task] for task in tasks), 4)
        text = f"{staff.workers[worker]}, {why}: {names}. That costs {wrong}."
        run.step("fill", "start", text, worker=worker, tasks=tasks)
