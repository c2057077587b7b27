"""The value of the paper's linear relaxation, by cutting planes."""

from typing import Protocol

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.cutting.rounding import offer_first_network, offer_rounded
from boundwalk.solvers.design.cutting.tightening import CuttingPlaneObserver, add_violated_cuts
from boundwalk.solvers.programs.highs import Optimum

# Costs are capped at this multiple of the incumbent's, so that rounding does not swamp the small ones.
_COST_CAP = 1000


class LpObserver(CuttingPlaneObserver, Protocol):
    def first_network_built(self) -> None: ...
    def model_built(self) -> None: ...
    def all_cuts_met(self, value: float) -> None: ...


def solve_relaxation(candidates: Candidates, observer: LpObserver) -> None:
    """Publish the LP value as the lower bound, unrounded, and a network rounded from its optimum.

    By max-flow min-cut, x meets all cuts exactly when it carries the flows of Sharifov's model (1)–(4).
    So the value is an upper limit on both ascents in "Algorithms for finding a lower bound for design
    network problems".
    """
    run, demands = candidates.run, candidates.demands
    run.raise_lower(candidates.prepaid)
    offer_first_network(candidates)
    if run.keeps_milestones:
        observer.first_network_built()
    if not run.proved:
        candidates.cap_costs(_COST_CAP * (run.upper - candidates.prepaid))
        bought = _cut_until_feasible(Relaxation(candidates, demands.pairs, directed=False), observer)
        if offer_rounded(candidates, bought) and run.keeps_milestones:
            observer.optimum_rounded()


def _value(candidates: Candidates, optimum: Optimum) -> float:
    """Return the LP's value. If only rounding keeps it from a cost that a network can have, return that."""
    value, rounded_up = candidates.value(optimum.bound), candidates.bound(optimum.safe_bound)
    return rounded_up if tolerance.at_most(rounded_up, value) else value


def _cut_until_feasible(relaxation: Relaxation, observer: LpObserver) -> np.ndarray:
    candidates, run = relaxation.candidates, relaxation.candidates.run
    relaxation.add_terminal_cuts()
    if run.tracing:
        observer.model_built()
    added = None
    while True:
        optimum = relaxation.solve()
        assert optimum is not None, "x = 1 meets every cut of a feasible instance"
        value = _value(candidates, optimum)
        if value > run.lower * (1 + tolerance.LP):
            relaxation.drop_idle_cuts()
        run.raise_lower(value)
        if run.tracing:
            observer.lp_solved(relaxation, optimum, added)
        added = add_violated_cuts(relaxation, optimum, observer)
        if not added:
            break
    if run.keeps_milestones:
        observer.all_cuts_met(value)
    return relaxation.bought(optimum)
