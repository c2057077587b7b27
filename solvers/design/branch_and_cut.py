"""Branch and cut: the fastest exact method."""

from collections.abc import Iterable
from typing import Any

from ..method import Method, Option
from ..run import Run
from .connectivity import ensure_feasible
from .cutting.candidates import Candidates
from .cutting.narration import rule_out
from .cutting.relaxation import Relaxation
from .cutting.rounding import offer_first_network
from .cutting.separation import Cut
from .cutting.tree import Tree
from .decisions import DECISION_OPTIONS, Decisions
from .demands import Demands, Pair
from .instance import DesignInstance
from .steiner.ascent import Ascent
from .steiner.presolve import presolve

PARITY = Option("parity", "Parity cuts", True, "Round sums of cuts up before branching. Off, the tree grows.")
PSEUDOCODE = {
    "start": "root the network at a terminal of the largest r",
    "first": "build a cheap network as the record",
    "reduce": "if all need 1 path: drop edges that cannot help",
    "ascend": "  bound by directed ascent, and drop more",
    "solve": "for the open node of least bound: solve its LP",
    "cut": "  while flow finds violated cuts: add, solve again",
    "prune": "  prune if it cannot beat the record",
    "round": "  round x to a network, and keep it if cheaper",
    "fix": "  fix edges whose reduced cost exceeds the gap",
    "branch": "  branch on a fractional edge: without it, with it",
    "end": "return the record",
}


def branch_and_cut(
    instance: DesignInstance, run: Run, force: Iterable[Any], forbid: Iterable[Any], parity: bool
) -> None:
    """Find the cheapest network under the decisions. Exact, and exponential in the worst case.

    The directed cuts follow Koch and Martin, "Solving Steiner tree problems in graphs to optimality",
    and Magnanti and Raghavan, "Strong formulations for network design problems with connectivity
    requirements".
    """
    network, demands = instance.network, Demands.of(instance)
    decisions = Decisions.parse(network, force, forbid)
    if not ensure_feasible(network, demands, decisions, run):
        return
    candidates = Candidates(network, demands, decisions, run)
    run.raise_lower(candidates.prepaid)
    ascent = None
    if demands.most_paths == 1:
        ascent = presolve(candidates)
    else:
        offer_first_network(candidates)
    if run.proved:
        return
    # Such edges would also dwarf the other costs in the LP.
    dear = candidates.costs >= candidates.cutoff()
    rule_out(candidates, dear, "dear", "first", "one such edge alone costs as much as the record")
    if len(candidates):
        Tree(_relaxation(candidates, ascent), parity=parity).explore()
    else:
        run.raise_lower(run.upper)


def _relaxation(candidates: Candidates, ascent: Ascent | None) -> Relaxation:
    if ascent is None:
        relaxation = Relaxation(candidates, candidates.demands.pairs, directed=True)
        relaxation.add_stars()
        return relaxation
    pairs = [Pair(moat.terminal, ascent.root, 1) for moat in ascent.moats]
    relaxation = Relaxation(candidates, pairs, directed=True)
    relaxation.add(
        [Cut(pair, inside) for pair, moat in zip(pairs, ascent.moats, strict=True) for inside in moat.sets()]
    )
    return relaxation


METHOD = Method(
    name="branch-and-cut",
    title="Branch and cut",
    summary="The fastest exact method: linear programmes tightened by directed cuts, inside a search tree.",
    function=branch_and_cut,
    pseudocode=PSEUDOCODE,
    options=(*DECISION_OPTIONS, PARITY),
)
