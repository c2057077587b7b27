"""Why a method may not suit an instance."""

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.method import Caveat, too_large

ANY_ROSTER = Caveat("any roster", "This method finds a roster, but does not look for the smallest team.")


def size_caveat(most_workers: int, search: str, instance: AssignmentInstance) -> Caveat | None:
    workers = len(instance.workers)
    return too_large(f"{workers:,} workers", search) if workers > most_workers else None
