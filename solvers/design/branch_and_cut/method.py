"""The method `branch-and-cut`."""

from collections.abc import Iterable

from boundwalk.solvers.algorithms.search import Search
from boundwalk.solvers.design.branch_and_cut.algorithm import prepare
from boundwalk.solvers.design.branch_and_cut.events import (
    ASCENT,
    BRANCHED,
    FIX,
    FORKS,
    INEQUALITY,
    INFEASIBLE,
    NEW_INCUMBENT,
    OPEN,
    PRICE,
    PRUNED,
    REDUCE,
    SUBSETS,
    SUBSETS_ENDED,
)
from boundwalk.solvers.design.branch_and_cut.narration import BranchAndCutNarrator
from boundwalk.solvers.design.branch_and_cut.presolve_narration import PresolveNarrator
from boundwalk.solvers.design.branch_and_cut.tree import BranchAndCut, NodeBounds
from boundwalk.solvers.design.connectivity import ensure_feasible
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.events import CUT, OPTIMUM
from boundwalk.solvers.design.decisions import DECISION_OPTIONS, Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.events import NETWORK
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.method import Method, Option

PARITY = Option(
    "parity", "Parity cuts", True, "Add rounded sums of cuts before branching, which saves nodes."
)
PSEUDOCODE = {
    "start": "root the network at a terminal of the largest r",
    "first": "build a cheap network as the best so far",
    "reduce": "if all need 1 path: drop edges that cannot help",
    "ascend": "  bound by directed ascent, and drop more",
    "forks": "  if it is hard: move the tree's forks",
    "subsets": "  and join ever larger subsets of terminals",
    "solve": "for the open node of least bound: solve its LP",
    "price": "  of many edges, take in only those that pay",
    "cut": "  while flow finds violated cuts: add, solve again",
    "prune": "  prune if it cannot beat the best so far",
    "round": "  round x to a network, and keep it if cheaper",
    "fix": "  fix edges whose reduced cost exceeds the gap",
    "branch": "  branch on a fractional edge: without it, with it",
    "end": "return the best so far",
}


def _solve(
    instance: DesignInstance, run: DesignRun, force: Iterable[object], forbid: Iterable[object], parity: bool
) -> None:
    network, demands = instance.network, Demands.of(instance)
    decisions = Decisions.parse(network, force, forbid)
    if not ensure_feasible(network, demands, decisions, run):
        return
    candidates = Candidates(network, demands, decisions, run)
    prepared = prepare(candidates, PresolveNarrator(run, candidates))
    if prepared is not None:
        search: Search[NodeBounds] = Search(run)
        narrator = BranchAndCutNarrator(run, prepared.relaxation, search)
        BranchAndCut(
            prepared.relaxation, search, narrator, parity=parity, after_solve=prepared.after_solve
        ).explore()


METHOD = Method(
    name="branch-and-cut",
    title="Branch and cut",
    summary="The fastest exact method: linear programmes tightened by directed cuts, inside a search tree.",
    function=_solve,
    pseudocode=PSEUDOCODE,
    options=(*DECISION_OPTIONS, PARITY),
    events=(
        NETWORK,
        REDUCE,
        ASCENT,
        FORKS,
        SUBSETS,
        SUBSETS_ENDED,
        PRICE,
        OPTIMUM,
        CUT,
        INEQUALITY,
        FIX,
        OPEN,
        INFEASIBLE,
        PRUNED,
        BRANCHED,
        NEW_INCUMBENT,
    ),
)
