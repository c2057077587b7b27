"""Small random instances, and answers by exhaustive search that use nothing from the solvers."""

from itertools import combinations

import numpy as np

from boundwalk.solvers import AssignmentInstance

EXACT = ("enumeration", "interval", "branch-and-bound", "hall-cuts")
METHODS = ("augmenting", "potentials", *EXACT)


def build(can_do, capacity):
    can_do = np.array(can_do)
    workers, tasks = can_do.shape
    names = [f"W{i + 1}" for i in range(workers)], [f"T{j + 1}" for j in range(tasks)]
    return AssignmentInstance(*names, can_do, capacity)


def small_instance(seed):
    """Among them are zero capacities, idle workers and tasks that nobody can do."""
    random = np.random.default_rng(seed)
    workers, tasks = random.integers(2, 9), random.integers(1, 10)
    can_do = random.random((workers, tasks)) < random.uniform(0.25, 0.7)
    return build(can_do, random.integers(0, random.integers(2, 7), workers))


def room_for(instance, tasks):
    return np.minimum(instance.capacity, instance.can_do[:, list(tasks)].sum(axis=1)).sum()


def meets_theorem_2(instance, tasks):
    return all(
        room_for(instance, subset) >= size
        for size in range(1, len(tasks) + 1)
        for subset in combinations(tasks, size)
    )


def fewest_workers(instance, force=(), forbid=()):
    """Walk through the workers, keeping the least count for every set of tasks done. None means no roster."""
    least = {0: 0}
    for name, skills, capacity in zip(instance.workers, instance.can_do, instance.capacity, strict=True):
        bits = [1 << int(task) for task in np.flatnonzero(skills)] if name not in forbid else []
        loads = [
            sum(load) for size in range(min(capacity, len(bits))) for load in combinations(bits, size + 1)
        ]
        following = {} if name in force else dict(least)
        for done, count in least.items():
            for load in loads:
                if not done & load:
                    following[done | load] = min(count + 1, following.get(done | load, count + 1))
        least = following
    return least.get((1 << len(instance.tasks)) - 1)
