"""The method `branch-and-bound`."""

from collections.abc import Iterable

from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.design.ascent.algorithm import Ascent
from boundwalk.solvers.design.branch_and_bound.algorithm import BranchAndBound, Subproblem
from boundwalk.solvers.design.branch_and_bound.events import BRANCHED, INFEASIBLE, NEW_INCUMBENT, OPEN, PRUNED
from boundwalk.solvers.design.branch_and_bound.narration import BranchAndBoundNarrator
from boundwalk.solvers.design.connectivity import ensure_feasible
from boundwalk.solvers.design.cut_ascent import method as cut_ascent
from boundwalk.solvers.design.decisions import DECISION_OPTIONS, Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.flow_ascent import method as flow_ascent
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.method import Caveat, Method, Option, too_large

# About where the search begins to take seconds on the geometric family.
MOST_EDGES = 60

# The search runs these without a trace, so their own steps are not narrated.
_ASCENTS: dict[str, Ascent] = {
    "cut-ascent": cut_ascent.narrated_ascent,
    "flow-ascent": flow_ascent.narrated_ascent,
}


def _solve(
    instance: DesignInstance,
    run: DesignRun,
    *,
    bound: str,
    branching: str,
    order: str,
    fixing: bool,
    force: Iterable[object],
    forbid: Iterable[object],
) -> None:
    decisions = Decisions.parse(instance.network, force, forbid)
    if ensure_feasible(instance.network, Demands.of(instance), decisions, run):
        by_cost = branching == "degree-and-cost"
        search: Search[Subproblem] = Search(run, order)
        narrator = BranchAndBoundNarrator(run, instance.network, search, by_cost=by_cost)
        BranchAndBound(instance, run, search, _ASCENTS[bound], by_cost, fixing, narrator).explore(decisions)


def _caveat(instance: DesignInstance) -> Caveat | None:
    edges = len(instance.network.weights)
    return too_large(f"{edges:,} edges", "this search") if edges > MOST_EDGES else None


METHOD = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="Sharifov's exact search: force or forbid an edge, and bound each side by an ascent.",
    function=_solve,
    caveat=_caveat,
    pseudocode={
        "start": "visit the root, where no edge is decided",
        "take": "take an open node with bound < best so far, if any:",
        "branch": "  pick the edge whose ends have the highest degree",
        "children": "  visit the node without it, then the one with it",
        "visit": "to visit a node:",
        "thin": "  if a cut is too thin, drop the node",
        "prune": "  run the ascent; if bound ≥ best so far, prune",
        "record": "  trim its network; if cheaper, it is best so far",
        "open": "  if bound < best so far, keep the node open",
        "end": "return the best so far",
    },
    options=(
        Option("bound", "Bound", "cut-ascent", "The ascent that bounds each node.", tuple(_ASCENTS)),
        Option(
            "branching",
            "Branching edge",
            "degree",
            "Sharifov takes the edge whose ends have the highest degrees; weighing in its cost often helps.",
            ("degree", "degree-and-cost"),
        ),
        Option(
            "order", "Search order", "best-first", "Which open node is next.", ("best-first", "depth-first")
        ),
        Option(
            "fixing",
            "Reduced-cost fixing",
            True,
            "Forbid edges whose unpaid cost would lift a node's bound to the best so far.",
        ),
        *DECISION_OPTIONS,
    ),
    events=(OPEN, PRUNED, NEW_INCUMBENT, BRANCHED, INFEASIBLE),
    free_choices="which open node is next, and which edge it branches on",
)
