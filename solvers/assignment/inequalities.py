"""The inequalities of Theorem 2 that have been found so far, and the search for more."""

import numpy as np

from .bits import as_flags, from_flags, row_sets
from .staff import Staff

# A fractional point must miss an inequality by this much, or adding it is not worth an LP.
_LEAST_VIOLATION = 0.02
_NOISE = 1e-6


class Inequalities:
    """For each task set J in `sets`, `takes[J] · y ≥ needs[J]`: a worker takes min(D, their tasks in J).

    The single tasks are kept apart, as the columns of `cover`, without those that an `essential` worker can
    do. A worker is essential if forced, or if some task has nobody else.
    """

    def __init__(self, staff: Staff, forced: int) -> None:
        self.staff = staff
        can_do = staff.can_do
        self.room = np.array(staff.room, dtype=float)
        self.essential = as_flags(forced, len(can_do)) | can_do[:, can_do.sum(axis=0) == 1].any(axis=1)
        self.kept = from_flags(self.essential)
        self.cover = can_do[:, ~can_do[self.essential].any(axis=0)].astype(np.float32)
        self.sets = [staff.all_tasks]
        self.takes = self.room[None, :]
        self.needs = np.array([float(len(staff.tasks))])

    def add(self, sets: list[int]) -> range:
        """Add the task sets that are new, and return their positions."""
        new = [tasks for tasks in dict.fromkeys(sets) if tasks not in self.sets]
        if new:
            shared = [[(skills & tasks).bit_count() for skills in self.staff.tasks_of] for tasks in new]
            self.takes = np.vstack([self.takes, np.minimum(shared, self.room)])
            self.needs = np.append(self.needs, [tasks.bit_count() for tasks in new])
            self.sets += new
        return range(len(self.sets) - len(new), len(self.sets))

    def overloads(self, shares: np.ndarray, most: int) -> list[int]:
        """Return violated sets of one simple kind: tasks that lean on one worker beyond their room."""
        hired = np.flatnonzero(shares > _NOISE)
        skills, part = self.staff.can_do[hired], shares[hired].astype(np.float32)
        leaning = np.maximum(part[:, None] - (part @ skills - 1), 0) * skills
        excess = leaning.sum(axis=1) - self.room[hired] * part
        worst = np.argsort(-excess, kind="stable")[:most]
        return row_sets(leaning[worst[excess[worst] > _LEAST_VIOLATION]] > _NOISE)
