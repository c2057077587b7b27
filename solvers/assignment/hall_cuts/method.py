"""`hall-cuts` as users see it: the algorithm joined to its narrator."""

from collections.abc import Sequence

from boundwalk.solvers.algorithms.decisions import OPTION_NAMES, decision_options
from boundwalk.solvers.assignment.decisions import read_decisions
from boundwalk.solvers.assignment.hall_cuts.algorithm import hall_cuts
from boundwalk.solvers.assignment.hall_cuts.events import HALL_CUTS_KINDS
from boundwalk.solvers.assignment.hall_cuts.narration import HallCutsNarrator
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.method import Method


def _run_hall_cuts(
    instance: AssignmentInstance, run: AssignmentRun, force: Sequence[object], forbid: Sequence[object]
) -> str:
    decisions = read_decisions(instance, force, forbid)
    run.certificate = decisions.map(lambda worker: instance.workers[worker]).to_certificate(OPTION_NAMES)
    staff = Staff(instance, decisions.forbidden)
    narrator = HallCutsNarrator(run, staff)
    return narrator.finished(hall_cuts(staff, run, narrator, decisions.forced))


HALL_CUTS = Method(
    name="hall-cuts",
    title="Branch and cut with Hall sets",
    summary="An LP picks the team, and a flow finds the task sets that it cannot do. Exact and fastest.",
    function=_run_hall_cuts,
    pseudocode={
        "greedy": "best so far ← essential workers + a greedy choice",
        "bounds": "find the lower bounds L1 and L2",
        "relax": "take the node of least bound; solve its LP:",
        "prune": "  if it cannot beat the best so far: prune it",
        "cut": "  if a task set lacks room: add its cut, re-solve",
        "team": "  if whole shares have a roster: new best so far",
        "swaps": "  try a few swaps for a smaller team",
        "branch": "  branch on a worker with a fractional share",
        "end": "return the best so far",
    },
    options=decision_options(
        "workers",
        "Workers, by name, who must each get at least one task.",
        "Workers, by name, who must get no task.",
    ),
    events=HALL_CUTS_KINDS,
)
