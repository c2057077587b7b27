"""Seeded random instances."""

import numpy as np

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size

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

    Args:
        workers: The number of workers, at least 1.
        tasks: The number of tasks, at least 1.
        density: The chance, from 0 to 1, that a given worker can do a given task.
        least_capacity: The smallest capacity that can be drawn, 0 or more.
        most_capacity: The largest capacity that can be drawn.
        seed: Fixes the random choices, so that the same arguments give the same instance.

    Returns:
        An instance with the workers W1, W2, … and the tasks T1, T2, …

    Raises:
        InputError: If an argument is outside its range, or the instance would be too large.

    Example:
        >>> instance = random_skills(workers=5, tasks=9, seed=1)
        >>> instance.can_do.shape
        (5, 9)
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
    uncovered = np.flatnonzero(~can_do.any(axis=0))
    can_do[random.integers(workers, size=len(uncovered)), uncovered] = True
    return AssignmentInstance(
        tuple(f"W{worker + 1}" for worker in range(workers)),
        tuple(f"T{task + 1}" for task in range(tasks)),
        can_do,
        random.integers(least_capacity, most_capacity + 1, size=workers),
        title=f"Random skills, {workers} × {tasks}, seed {seed}",
    )
