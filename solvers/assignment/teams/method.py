"""`enumeration` and `interval` as users see them: each algorithm joined to its narrator."""

from functools import partial

from boundwalk.solvers.assignment.caveats import size_caveat
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.assignment.teams.algorithm import enumeration, interval
from boundwalk.solvers.assignment.teams.events import TEAM_KINDS
from boundwalk.solvers.assignment.teams.narration import EnumerationNarrator, IntervalNarrator
from boundwalk.solvers.method import Method

# About where each search begins to take seconds on random skills.
MOST_WORKERS_TO_ENUMERATE = 18


def _run_enumeration(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = EnumerationNarrator(run, staff)
    return narrator.finished(enumeration(staff, run, narrator))


def _run_interval(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = IntervalNarrator(run, staff)
    return narrator.finished(interval(staff, run, narrator))


_enumeration_caveat = partial(size_caveat, MOST_WORKERS_TO_ENUMERATE, "trying team after team")

ENUMERATION = Method(
    name="enumeration",
    title="Enumeration of teams",
    summary="Tries every team of each size from the lower bound up, one swap at a time. Exact.",
    function=_run_enumeration,
    pseudocode={
        "bounds": "test all workers together; find the lower bounds",
        "level": "for L from the lower bound to the best so far − 1:",
        "each": "  for each team of L, in revolving-door order:",
        "swap": "    swap one worker; the others keep their tasks",
        "repair": "    repair the roster by augmenting chains",
        "record": "    if no task waits: it is optimal, stop",
        "raise": "  lower bound ← L + 1",
        "end": "return the best so far",
    },
    events=TEAM_KINDS,
    caveat=_enumeration_caveat,
)

INTERVAL = Method(
    name="interval",
    title="Narrowing interval",
    summary="Halves the range of team sizes between the bounds. Exact, and finds good rosters early.",
    function=_run_interval,
    pseudocode={
        "bounds": "test all workers together; find the lower bounds",
        "while": "while the lower bound is below the best so far:",
        "level": "  L ← the middle of the sizes still open",
        "each": "  for each team of L, in revolving-door order:",
        "swap": "    swap one worker; the others keep their tasks",
        "repair": "    repair the roster by augmenting chains",
        "record": "    if no task waits: new best so far; next L",
        "raise": "  if all failed: lower bound ← L + 1",
        "end": "return the best so far",
    },
    events=TEAM_KINDS,
    caveat=_enumeration_caveat,
)
