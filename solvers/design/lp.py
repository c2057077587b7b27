"""The value of the paper's linear relaxation, by cutting planes. Its events are in `cutting.narration`."""

from collections.abc import Iterable
from typing import Any

import numpy as np

from .. import tolerance
from ..method import Method
from ..run import Run
from ..wording import number
from .connectivity import ensure_feasible
from .cutting.candidates import Candidates
from .cutting.narration import tell_optimum, tell_record
from .cutting.relaxation import Relaxation
from .cutting.rounding import ROUNDING, offer_first_network, offer_rounded
from .cutting.tightening import add_violated_cuts
from .decisions import DECISION_OPTIONS, Decisions
from .demands import Demands
from .instance import DesignInstance

PSEUDOCODE = {
    "start": "let each edge be bought in a share x from 0 to 1",
    "first": "build a cheap network as the record",
    "model": "start with the cut around each terminal",
    "solve": "repeat: find the cheapest x that meets the cuts",
    "cut": "  add the cuts where maximum flow falls short of k",
    "met": "until no cut is violated",
    "round": "buy every edge with x > 0, then trim",
    "end": "return the LP value and the record",
}
# Costs are capped at this many times the record, lest the LP solver lose the small ones among them.
_DEAREST = 1000


def lp(instance: DesignInstance, run: Run, force: Iterable[Any], forbid: Iterable[Any]) -> str:
    """Publish the LP value as the lower bound, unrounded, and a network rounded from its optimum.

    By max-flow min-cut, x meets all cuts exactly when it carries the flows of Sharifov's model (1)–(4).
    So the value is the ceiling of both ascents in "Algorithms for finding a lower bound for design
    network problems".
    """
    network, demands = instance.network, Demands.of(instance)
    decisions = Decisions.parse(network, force, forbid)
    if not ensure_feasible(network, demands, decisions, run):
        return ""
    candidates = Candidates(network, demands, decisions, run)
    run.raise_lower(candidates.prepaid)
    offer_first_network(candidates)
    if not run.proved:
        candidates.cap_costs(_DEAREST * (run.upper - candidates.prepaid))
        bought = _cut_until_feasible(Relaxation(candidates, demands.pairs, directed=False))
        if offer_rounded(candidates, bought):
            tell_record(candidates, "round", ROUNDING)
    return f"The value of the LP relaxation is {number(run.lower)}."


def _cut_until_feasible(relaxation: Relaxation) -> np.ndarray:
    candidates, run = relaxation.candidates, relaxation.candidates.run
    relaxation.add_stars()
    if run.tracing:
        text = "There are too many cuts to list. Start with one per terminal: x on its edges must sum to k."
        run.step("model", "model", text)
    added = None
    while True:
        optimum = relaxation.solve()
        assert optimum is not None, "x = 1 meets every cut of a feasible instance"
        value = candidates.value(optimum.bound)
        if value > run.lower * (1 + tolerance.LP):
            relaxation.drop_idle_cuts()
        run.raise_lower(value)
        if run.tracing:
            tell_optimum(relaxation, optimum, added)
        added = add_violated_cuts(relaxation, optimum)
        if not added:
            break
    if run.keeps_milestones:
        text = f"Every flow now fits within x, so no cut is violated: the LP value is {number(value)}."
        run.milestone("met", "met", text)
    return relaxation.bought(optimum)


METHOD = Method(
    name="lp",
    title="LP relaxation",
    summary="Buys edges in fractions and adds violated cuts: the ceiling of the paper's two bounds.",
    function=lp,
    pseudocode=PSEUDOCODE,
    options=DECISION_OPTIONS,
)
