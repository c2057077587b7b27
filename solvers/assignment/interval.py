"""Binary search on the size of the team. Unlike enumeration, it improves its roster long before it ends."""

from .bounds import try_all_workers
from .result import AssignmentRun
from .staff import Staff
from .teams import TeamsObserver, try_size
from .violation import ViolatingSet


def interval(staff: Staff, run: AssignmentRun, observer: TeamsObserver) -> ViolatingSet | None:
    """Halve the range between the bounds, by trying all teams of the size in its middle.

    Exact if left to finish, after a logarithmic number of sizes, each of which may take exponential time.
    Mukhin and Chernyshova, "A distribution problem with a discontinuous objective function".
    """
    roster = try_all_workers(staff, run, observer)
    if isinstance(roster, ViolatingSet):
        return roster
    while not run.proved:
        try_size(roster, run, observer, int(run.lower + run.upper) // 2)
    return None
