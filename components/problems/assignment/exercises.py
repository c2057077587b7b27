"""The random instances of homework, by method. Each is small enough to work by hand.

Links that lecturers have handed out name these instances, so never change a generator or its arguments.
"""

from dataclasses import replace
from functools import partial

import numpy as np

from boundwalk.solvers import AssignmentInstance
from boundwalk.solvers.assignment.generators import random_skills


def paired_skills(workers: int, tasks: int, most_capacity: int, seed: int) -> AssignmentInstance:
    """Return an instance in which two workers can do each task, so its LP often hires halves."""
    instance = random_skills(workers, tasks, 1.0, 2, most_capacity, seed)
    ranks = np.random.default_rng(seed).random((workers, tasks)).argsort(axis=0)
    return replace(instance, can_do=ranks < 2)


EXERCISES = {
    "augmenting": partial(random_skills, 5, 10, 0.45, 2, 3),
    "potentials": partial(random_skills, 4, 8, 0.45, 1, 3),
    "enumeration": partial(random_skills, 7, 9, 0.35, 2, 4),
    "interval": partial(random_skills, 7, 9, 0.35, 2, 4),
    "branch-and-bound": partial(random_skills, 6, 9, 0.35, 2, 4),
    "hall-cuts": partial(paired_skills, 10, 20, 6),
}
