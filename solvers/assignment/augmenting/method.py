"""`augmenting` as users see it: the algorithm joined to its narrator."""

from boundwalk.solvers.assignment.augmenting.algorithm import augmenting
from boundwalk.solvers.assignment.augmenting.events import AUGMENTING_KINDS
from boundwalk.solvers.assignment.augmenting.narration import AugmentingNarrator
from boundwalk.solvers.assignment.caveats import ANY_ROSTER
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.method import Method


def _run_augmenting(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = AugmentingNarrator(run, staff)
    return narrator.finished(augmenting(staff, run, narrator))


AUGMENTING = Method(
    name="augmenting",
    title="Augmenting chains",
    summary="Adds the tasks one by one, shifting others to make room. Decides whether a roster exists.",
    function=_run_augmenting,
    pseudocode={
        "start": "start with an empty roster",
        "each": "for each task:",
        "first": "  layer 1 ← the workers who can do it",
        "full": "  while nobody in the last layer has room:",
        "grow": "    next layer ← who else can do their tasks",
        "stuck": "    if it is empty: stop, no roster exists",
        "shift": "  shift tasks along the chain to make room",
        "assign": "  give the task to a worker of layer 1",
        "bounds": "compare the workers used with the lower bounds",
        "end": "return the roster, or the violating set",
    },
    events=AUGMENTING_KINDS,
    caveat=lambda instance: ANY_ROSTER,
)
