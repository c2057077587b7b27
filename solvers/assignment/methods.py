"""The assignment methods as users see them. Each joins an algorithm to its narrator."""

from collections.abc import Sequence
from functools import partial

from ..decisions import OPTION_NAMES, decision_options
from ..method import Caveat, Method, Option, too_large
from .augmenting import augmenting
from .branch_and_bound import branch_and_bound
from .decisions import read_decisions
from .enumeration import enumeration
from .events.augmenting import AUGMENTING_KINDS
from .events.potentials import POTENTIALS_KINDS
from .events.teams import TEAM_KINDS
from .events.trees import BRANCH_AND_BOUND_KINDS, HALL_CUTS_KINDS
from .hall_cuts import hall_cuts
from .instance import AssignmentInstance
from .interval import interval
from .narration.augmenting import AugmentingNarrator
from .narration.branch_and_bound import BranchAndBoundNarrator
from .narration.enumeration import EnumerationNarrator
from .narration.hall_cuts import HallCutsNarrator
from .narration.interval import IntervalNarrator
from .narration.potentials import PotentialsNarrator
from .potentials import potentials
from .result import AssignmentRun
from .staff import Staff

# About where each search begins to take seconds on random skills.
MOST_WORKERS_TO_ENUMERATE = 18
MOST_WORKERS_TO_BRANCH_ON = 35
ANY_ROSTER = Caveat("any roster", "This method finds a roster, but does not look for the smallest team.")


def _run_augmenting(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = AugmentingNarrator(run, staff)
    return narrator.finished(augmenting(staff, run, narrator))


def _run_potentials(instance: AssignmentInstance, run: AssignmentRun, start: str, seed: int) -> str:
    staff = Staff(instance)
    narrator = PotentialsNarrator(run, staff)
    return narrator.finished(potentials(staff, run, narrator, start, seed))


def _run_enumeration(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = EnumerationNarrator(run, staff)
    return narrator.finished(enumeration(staff, run, narrator))


def _run_interval(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = IntervalNarrator(run, staff)
    return narrator.finished(interval(staff, run, narrator))


def _run_branch_and_bound(instance: AssignmentInstance, run: AssignmentRun) -> str:
    staff = Staff(instance)
    narrator = BranchAndBoundNarrator(run, staff)
    return narrator.finished(branch_and_bound(staff, run, narrator))


def _run_hall_cuts(
    instance: AssignmentInstance, run: AssignmentRun, force: Sequence[object], forbid: Sequence[object]
) -> str:
    decisions = read_decisions(instance, force, forbid)
    run.certificate = decisions.map(lambda worker: instance.workers[worker]).to_certificate(OPTION_NAMES)
    staff = Staff(instance, decisions.forbidden)
    narrator = HallCutsNarrator(run, staff)
    return narrator.finished(hall_cuts(staff, run, narrator, decisions.forced))


def _size_caveat(most_workers: int, search: str, instance: AssignmentInstance) -> Caveat | None:
    workers = len(instance.workers)
    return too_large(f"{workers:,} workers", search) if workers > most_workers else None


_enumeration_caveat = partial(_size_caveat, MOST_WORKERS_TO_ENUMERATE, "trying team after team")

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
    caveat=partial(_size_caveat, MOST_WORKERS_TO_BRANCH_ON, "this search"),
)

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

METHODS = (AUGMENTING, POTENTIALS, ENUMERATION, INTERVAL, BRANCH_AND_BOUND, HALL_CUTS)
