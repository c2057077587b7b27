"""`branch-and-bound` as users see it: the algorithm joined to its narrator."""

from functools import partial

from boundwalk.solvers.assignment.branch_and_bound.algorithm import branch_and_bound
from boundwalk.solvers.assignment.branch_and_bound.events import BRANCH_AND_BOUND_KINDS
from boundwalk.solvers.assignment.branch_and_bound.narration import BranchAndBoundNarrator
from boundwalk.solvers.assignment.caveats import size_caveat
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.method import Method

MOST_WORKERS_TO_BRANCH_ON = 35


def _run_branch_and_bound(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = BranchAndBoundNarrator(run, staff)
    return narrator.finished(branch_and_bound(staff, run, narrator))


BRANCH_AND_BOUND = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="Excludes or includes each worker in turn, with a feasibility test at every node. Exact.",
    function=_run_branch_and_bound,
    pseudocode={
        "bounds": "test all workers together; find the lower bounds",
        "visit": "take the next node, depth first, left first:",
        "prune": "  if its bound L2 ≥ the best so far: prune it",
        "test": "  if those not excluded have no roster: prune it",
        "record": "  if it uses fewer workers: new best so far",
        "branch": "  next worker: left excludes, right includes",
        "end": "return the best so far",
    },
    events=BRANCH_AND_BOUND_KINDS,
    free_choices="which open node is next, and which worker it branches on",
    caveat=partial(size_caveat, MOST_WORKERS_TO_BRANCH_ON, "this search"),
)
