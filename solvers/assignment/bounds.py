"""The paper's three lower bounds and two special cases, and the steps that its methods share.

Events:
- `special`: `case`, which is "matching" or "set cover".
- `bound`: `name`, `value`, and the `workers` that L1 or L2 counts, or each worker's `shares` in the LP.
- `record`: `owner`, the worker of each task.
"""

import math

import numpy as np

from .. import tolerance
from ..highs import LinearProgram
from ..run import Run
from ..wording import count, number
from .roster import Roster
from .staff import Staff
from .violation import prove_infeasible, small_violation

_SPECIAL_CASES = {
    "matching": "Nobody takes more than one task, so this is a matching problem: every roster is optimal.",
    "set cover": "Everyone has room for all that they can do, so this is a set cover problem.",
}
# The most entries that go to the LP solver between two looks at the clock.
_ENTRIES_AT_ONCE = 1_000_000


def special_case(staff: Staff) -> str | None:
    if not staff.available:
        return None
    if max(staff.room) == 1:
        return "matching"
    unlimited = all(room == tasks.bit_count() for room, tasks in zip(staff.room, staff.tasks_of, strict=True))
    return "set cover" if unlimited else None


def tell_special_case(staff: Staff, run: Run) -> str:
    """Trace the special case, if there is one, and return it as a remark."""
    case = special_case(staff)
    if case is None:
        return ""
    run.step("special", "bounds", _SPECIAL_CASES[case], major=True, case=case)
    return _SPECIAL_CASES[case]


def fewest_to_hold(staff: Staff, tasks: int, roomiest_first: list[int]) -> float:
    """Return L2: how many of these workers it takes to have room for so many tasks. It may be infinite."""
    for taken, worker in enumerate(roomiest_first):
        if tasks <= 0:
            return taken
        tasks -= staff.room[worker]
    return len(roomiest_first) if tasks <= 0 else math.inf


def whole(bound: float) -> int:
    """Round an LP's bound up to a count of workers."""
    return int(tolerance.round_up(bound, 1, tolerance.LP))


def covering_program(run: Run, can_do: np.ndarray) -> LinearProgram:
    """Return the LP with a share for each worker, and a row (10) for each column of `can_do`."""
    program = LinearProgram(run, np.ones(len(can_do)))
    step = max(1, _ENTRIES_AT_ONCE * can_do.shape[1] // max(1, np.count_nonzero(can_do)))
    for start in range(0, can_do.shape[1], step):
        run.check()
        program.add_rows([task.nonzero()[0] for task in can_do.T[start : start + step]], 1)
    return program


def raise_counting_bounds(staff: Staff, run: Run) -> None:
    """Publish L1 and L2, for an instance that has a roster."""
    tasks, order = len(staff.tasks), staff.roomiest_first(staff.available)
    if not tasks:
        return
    most = staff.room[order[0]]
    run.raise_lower(first := math.ceil(tasks / most))
    if run.keeps_milestones:
        text = (
            f"Bound L1: nobody has room for more than {most}, so {count(tasks, 'task')} cannot be done by "
            f"fewer than ⌈{tasks}/{most}⌉ = {count(first, 'worker')}."
        )
        run.milestone("bound", "bounds", text, name="L1", value=first, workers=order[:1])
    run.raise_lower(second := int(fewest_to_hold(staff, tasks, order)))
    if run.keeps_milestones:
        rooms = [staff.room[worker] for worker in order[:second]]
        total = " + ".join(map(str, rooms)) + " = " if 1 < second <= 8 else "they have "
        text = (
            f"Bound L2: even taking the roomiest workers first, it takes {second} of them to have room for "
            f"{count(tasks, 'task')} ({total}{sum(rooms)})."
        )
        run.milestone("bound", "bounds", text, name="L2", value=second, workers=order[:second])


def raise_bounds(staff: Staff, run: Run) -> None:
    """Publish L1, L2 and, unless those settle it, the LP bound (8)–(11). A roster must exist."""
    raise_counting_bounds(staff, run)
    if run.proved:
        return
    program = covering_program(run, staff.can_do)
    program.add_rows([np.arange(len(staff.workers))], len(staff.tasks), coefficients=[staff.room])
    optimum = program.solve()
    assert optimum is not None
    run.raise_lower(bound := whole(optimum.bound))
    if run.keeps_milestones:
        text = (
            "LP bound: if parts of workers could be hired, covering every task with enough room in all would "
            f"take {number(round(optimum.bound, 3))}. So a team has at least {bound}."
        )
        run.milestone("bound", "bounds", text, name="LP", value=bound, shares=optimum.values.round(3))


def conclude_with(roster: Roster, run: Run) -> str:
    """Publish a complete roster, then the special case and the bounds. Return the remark."""
    roster.offer(run)
    if run.keeps_milestones:
        text = (
            f"Every task has a worker, so a roster exists. This one uses {count(int(run.upper), 'worker')}."
        )
        run.milestone("record", "bounds", text, owner=roster.owner)
    remark = tell_special_case(roster.staff, run)
    raise_bounds(roster.staff, run)
    return remark


def open_search(staff: Staff, run: Run) -> tuple[Roster | None, str]:
    """Test all workers together. Return their roster, or None if there is none, and the remark."""
    roster = Roster(staff, staff.available)
    if roster.repair(run):
        return roster, conclude_with(roster, run)
    prove_infeasible(staff, run, small_violation(roster, run), "bounds")
    return None, ""
