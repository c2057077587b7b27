"""Enumeration of the teams of each size, from the lower bound up."""

from .bounds import try_all_workers
from .result import AssignmentRun
from .staff import Staff
from .teams import TeamsObserver, try_size
from .violation import ViolatingSet


def enumeration(staff: Staff, run: AssignmentRun, observer: TeamsObserver) -> ViolatingSet | None:
    """Try all teams of each size from the lower bound up, repairing one roster along the way.

    Exact, and exponential in the number of workers. Mukhin and Chernyshova, "A distribution problem with a
    discontinuous objective function".
    """
    roster = try_all_workers(staff, run, observer)
    if isinstance(roster, ViolatingSet):
        return roster
    while not run.proved:
        try_size(roster, run, observer, int(run.lower))
    return None
