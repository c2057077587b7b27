"""`potentials` as users see it: the algorithm joined to its narrator."""

from boundwalk.solvers.assignment.caveats import ANY_ROSTER
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.potentials.algorithm import potentials
from boundwalk.solvers.assignment.potentials.events import POTENTIALS_KINDS
from boundwalk.solvers.assignment.potentials.narration import PotentialsNarrator
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.staff import Staff
from boundwalk.solvers.method import Method, Option


def _run_potentials(instance: AssignmentInstance, run: AssignmentRun, start: str, seed: int) -> str:
    staff = Staff(instance)
    narrator = PotentialsNarrator(run, staff)
    return narrator.finished(potentials(staff, run, narrator, start, seed))


POTENTIALS = Method(
    name="potentials",
    title="Method of potentials",
    summary="A transportation problem in which a missing skill costs 1. Decides whether a roster exists.",
    function=_run_potentials,
    pseudocode={
        "costs": "a cell costs 0 if the worker has the skill, else 1",
        "start": "make a first plan within the capacities",
        "basis": "add a dummy task; complete the basis with zeros",
        "while": "while the plan costs more than 0:",
        "potentials": "  find u, v with u + v = cost on the basis",
        "stuck": "  if no cost − u − v is negative: no roster",
        "enter": "  the most negative cell enters",
        "cycle": "  mark its cycle with + and − in turn",
        "pivot": "  move θ, the least amount in a − cell, which leaves",
        "bounds": "compare the workers used with the lower bounds",
        "end": "return the roster, or the violating set",
    },
    options=(
        Option(
            "start",
            "First plan",
            "minimum-element",
            "How the first plan is made.",
            ("minimum-element", "north-west"),
        ),
        Option("seed", "Seed", 0, "Fixes the random choices of the minimum-element start."),
    ),
    events=POTENTIALS_KINDS,
    caveat=lambda instance: ANY_ROSTER,
)
