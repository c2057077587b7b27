"""The two methods that try whole teams: enumeration, and the interval method."""

from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import Protocol

from boundwalk.solvers.assignment.bounds import BoundsObserver, try_all_workers
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.roster import Roster
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.violation import ViolatingSet


class TeamsObserver(BoundsObserver, Protocol):
    def size_chosen(self, size: int) -> None: ...
    def team_formed(self, roster: Roster, previous_team: int, is_first: bool) -> None: ...
    def repair_failed(self, roster: Roster) -> None: ...
    def incumbent_found(self, roster: Roster) -> None: ...
    def size_ruled_out(self, size: int) -> None: ...


def revolving_door(items: Sequence[int], size: int) -> Iterator[int]:
    """Yield every subset of `size` items as a bit set, each differing from the last by one swap.

    First come the subsets without the last item, then, backwards, those with it.
    """
    prefixes = list(accumulate((1 << item for item in items), initial=0))
    # Each entry stands for the subsets that add `wanted` of the first `among` items to those `chosen`.
    pending = [(len(items), size, False, 0)]
    while pending:
        among, wanted, backwards, chosen = pending.pop()
        if wanted in (0, among):
            yield chosen | prefixes[wanted]
            continue
        without_last = (among - 1, wanted, backwards, chosen)
        with_last = (among - 1, wanted - 1, not backwards, chosen | 1 << items[among - 1])
        pending += [without_last, with_last] if backwards else [with_last, without_last]


def try_size(roster: Roster, run: AssignmentRun, observer: TeamsObserver, size: int) -> None:
    """Publish a roster with at most `size` workers, or else raise the lower bound past `size`."""
    staff = roster.staff
    if run.tracing:
        observer.size_chosen(size)
    for tried, team in enumerate(revolving_door(staff.by_falling_room(staff.available), size)):
        run.check()
        run.nodes += 1
        previous_team = roster.team
        roster.set_team(team)
        if run.tracing:
            observer.team_formed(roster, previous_team, is_first=not tried)
        if roster.repair(run):
            roster.offer(run)
            if run.keeps_milestones:
                observer.incumbent_found(roster)
            return
        if run.tracing:
            observer.repair_failed(roster)
    run.raise_lower(size + 1)
    if run.keeps_milestones:
        observer.size_ruled_out(size)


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
