"""Seeded random instances."""

import numpy as np

from ..errors import InputError
from ..limits import check_size
from .instance import AssignmentInstance

# The benchmark's sizes: workers, tasks, density, and the least and the most capacity.
FAMILY = (
    (30, 100, 0.1, 3, 10),
    (50, 100, 0.1, 8, 20),
    (50, 200, 0.1, 4, 12),
    (60, 150, 0.06, 5, 15),
    (100, 300, 0.05, 4, 12),
    (200, 1000, 0.05, 5, 15),
)


def random_skills(
    workers: int = 8,
    tasks: int = 12,
    density: float = 0.3,
    least_capacity: int = 2,
    most_capacity: int = 5,
    seed: int = 0,
) -> AssignmentInstance:
    """Let each worker do each task with the chance `density`, and draw the capacities uniformly.

    A task that nobody can do gets one random worker. The capacities may still leave no roster.
    """
    for what, amount in (("workers", workers), ("tasks", tasks), ("table cells", workers * tasks)):
        check_size(what, amount)
    if min(workers, tasks) < 1 or not 0 <= density <= 1:
        raise InputError("Ask for at least one worker and one task, and a density from 0 to 1.")
    if not 0 <= least_capacity <= most_capacity:
        raise InputError(
            f"The capacities run from {least_capacity} to {most_capacity}. "
            "Make the least capacity 0 or more, and no larger than the most."
        )
    random = np.random.default_rng(seed)
    can_do = random.random((workers, tasks)) < density
    orphans = np.flatnonzero(~can_do.any(axis=0))
    can_do[random.integers(workers, size=len(orphans)), orphans] = True
    return AssignmentInstance(
        tuple(f"W{worker + 1}" for worker in range(workers)),
        tuple(f"T{task + 1}" for task in range(tasks)),
        can_do,
        random.integers(least_capacity, most_capacity + 1, size=workers),
        title=f"Random skills, {workers} × {tasks}, seed {seed}",
    )
