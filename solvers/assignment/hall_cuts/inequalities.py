"""The inequalities of Theorem 2 that have been found so far, and the search for more."""

import numpy as np

from boundwalk.solvers.arithmetic.bits import as_flags, from_flags, row_sets
from boundwalk.solvers.assignment.staff import Staff

# Fractional shares must violate an inequality by this much for it to be worth solving the LP again.
_LEAST_VIOLATION = 0.02
_ROUNDING_ERROR = 1e-6


class Inequalities:
    """The inequality `coefficients[k] · y ≥ sizes[k]` for each task set `sets[k]`, where y holds the shares.

    A worker's coefficient is the number of tasks in the set that they can do, capped at their room.

    A worker is essential if they are forced, or if nobody else can do some task. `essential` flags those
    workers, and `essential_set` holds them as a bit set. The inequalities of single tasks are stored apart,
    as the columns of `cover`. A task that an essential worker can do is always covered, and has no column.
    """

    def __init__(self, staff: Staff, forced: int) -> None:
        self.staff = staff
        can_do = staff.can_do
        self.room = np.array(staff.room, dtype=float)
        self.essential = as_flags(forced, len(can_do)) | can_do[:, can_do.sum(axis=0) == 1].any(axis=1)
        self.essential_set = from_flags(self.essential)
        self.cover = can_do[:, ~can_do[self.essential].any(axis=0)].astype(np.float32)
        self.sets = [staff.all_tasks]
        self.coefficients = self.room[None, :]
        self.sizes = np.array([float(len(staff.tasks))])

    def add(self, sets: list[int]) -> range:
        """Add the task sets that are new, and return their positions."""
        new = [tasks for tasks in dict.fromkeys(sets) if tasks not in self.sets]
        if new:
            doable = [[(skills & tasks).bit_count() for skills in self.staff.tasks_of] for tasks in new]
            self.coefficients = np.vstack([self.coefficients, np.minimum(doable, self.room)])
            self.sizes = np.append(self.sizes, [tasks.bit_count() for tasks in new])
            self.sets += new
        return range(len(self.sets) - len(new), len(self.sets))

    def separate(self, shares: np.ndarray, most: int) -> list[int]:
        """Return up to `most` task sets whose inequalities the shares violate, the worst first.

        This heuristic tries one set for each hired worker: their tasks that the others do not cover in full.
        The set is violated if the uncovered parts sum to more than the worker's room times their share.
        """
        hired = np.flatnonzero(shares > _ROUNDING_ERROR)
        skills, share = self.staff.can_do[hired], shares[hired].astype(np.float32)
        uncovered = np.maximum(share[:, None] - (share @ skills - 1), 0) * skills
        excess = uncovered.sum(axis=1) - self.room[hired] * share
        worst = np.argsort(-excess, kind="stable")[:most]
        return row_sets(uncovered[worst[excess[worst] > _LEAST_VIOLATION]] > _ROUNDING_ERROR)
