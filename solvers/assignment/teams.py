"""Tries every team of one size, in an order in which neighbours differ by one swap.

Events:
- `level`: `size`.
- `team`: the `team`, who `leaves` and who `joins`, and `owner`, the worker of each task or −1.
- `repair`: `owner`, and the `tasks` and `workers` of a violating set.
- `record`: `owner`.
- `exhausted`: `size`.
"""

import math
from collections.abc import Iterator, Sequence
from itertools import accumulate

from ..run import Run
from ..wording import count
from .bits import members
from .roster import Roster
from .violation import team_shortage

_MOST_TOLD = 10**12


def revolving_door(items: Sequence[int], size: int) -> Iterator[int]:
    """Yield every subset of `size` items as a bit set, each differing from the last by one swap.

    First come the subsets without the last item, then, backwards, those with it.
    """
    leading = list(accumulate((1 << item for item in items), initial=0))
    pending = [(len(items), size, False, 0)]
    while pending:
        among, wanted, backwards, chosen = pending.pop()
        if wanted in (0, among):
            yield chosen | leading[wanted]
            continue
        without_last = (among - 1, wanted, backwards, chosen)
        with_last = (among - 1, wanted - 1, not backwards, chosen | 1 << items[among - 1])
        pending += [without_last, with_last] if backwards else [with_last, without_last]


def try_size(roster: Roster, run: Run, size: int, reason: str) -> None:
    """Find a record of at most `size` workers, or raise the lower bound past it. `reason` says why."""
    staff = roster.staff
    order = staff.roomiest_first(staff.available)
    if run.tracing:
        teams = math.comb(len(order), size)
        amount = count(teams, "such team") if teams < _MOST_TOLD else "over a trillion such teams"
        text = f"Try L = {size}, {reason}. Of {count(len(order), 'worker')} one can form {amount}."
        run.step("level", "level", text, major=True, size=size)
    for tried, team in enumerate(revolving_door(order, size)):
        run.check()
        run.nodes += 1
        before = roster.team
        roster.become(team)
        if run.tracing:
            _tell_team(run, roster, before, is_first=not tried)
        if roster.repair(run):
            roster.offer(run)
            if run.keeps_milestones:
                text = (
                    f"The repair places every task: a record of {int(run.upper)}, "
                    f"by {staff.worker_names(roster.busy(), 6)}."
                )
                run.milestone("record", "record", text, owner=roster.owner)
            return
        if run.tracing:
            cause, fields = team_shortage(roster, run)
            text = (
                f"The repair leaves {count(roster.waiting.bit_count(), 'task')} waiting. In this team, "
                f"{cause}."
            )
            run.step("repair", "repair", text, owner=roster.owner, **fields)
    run.raise_lower(size + 1)
    if run.keeps_milestones:
        text = (
            f"Every team of {size} has failed, and a smaller one would too: "
            f"the lower bound rises to {size + 1}."
        )
        run.milestone("exhausted", "raise", text, size=size)


def _tell_team(run: Run, roster: Roster, before: int, is_first: bool) -> None:
    staff = roster.staff
    leaves, joins = before & ~roster.team, roster.team & ~before
    if is_first:
        change = f"Begin with the roomiest team: {staff.worker_names(roster.team)}."
    else:
        change = (
            f"One swap gives the next team: {staff.worker_names(leaves)} leaves, "
            f"{staff.worker_names(joins)} joins."
        )
    text = (
        f"{change} Whoever stays keeps their tasks, "
        f"so the repair has only {staff.task_names(roster.waiting)} to place."
    )
    if not roster.waiting:
        text = f"{change} Whoever stays keeps their tasks, and no task is left waiting."
    sets = {"team": roster.team, "leaves": leaves, "joins": joins}
    fields = {name: list(members(workers)) for name, workers in sets.items()}
    run.step("team", "swap", text, major=is_first or run.nodes % 3 == 0, owner=roster.owner, **fields)
