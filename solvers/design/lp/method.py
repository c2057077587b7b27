"""The method `lp`."""

from collections.abc import Iterable

from boundwalk.solvers.design.connectivity import ensure_feasible
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.events import CUT, MET, MODEL, OPTIMUM
from boundwalk.solvers.design.decisions import DECISION_OPTIONS, Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.events import NETWORK
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.lp.algorithm import solve_relaxation
from boundwalk.solvers.design.lp.narration import LpNarrator
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.method import Method

PSEUDOCODE = {
    "start": "let each edge be bought in a share x from 0 to 1",
    "first": "build a cheap network as the best so far",
    "model": "start with the cut around each terminal",
    "solve": "repeat: find the cheapest x that meets the cuts",
    "cut": "  add the cuts where maximum flow falls short of k",
    "met": "until no cut is violated",
    "round": "buy every edge with x > 0, then trim",
    "end": "return the LP value and the best so far",
}


def _solve(
    instance: DesignInstance, run: DesignRun, force: Iterable[object], forbid: Iterable[object]
) -> str:
    network, demands = instance.network, Demands.of(instance)
    decisions = Decisions.parse(network, force, forbid)
    if not ensure_feasible(network, demands, decisions, run):
        return ""
    candidates = Candidates(network, demands, decisions, run)
    narrator = LpNarrator(run, candidates)
    solve_relaxation(candidates, narrator)
    return narrator.closing_remark()


METHOD = Method(
    name="lp",
    title="LP relaxation",
    summary="Buys edges in fractions and adds violated cuts: neither of Sharifov's bounds can exceed it.",
    function=_solve,
    pseudocode=PSEUDOCODE,
    options=DECISION_OPTIONS,
    events=(NETWORK, MODEL, OPTIMUM, CUT, MET),
)
