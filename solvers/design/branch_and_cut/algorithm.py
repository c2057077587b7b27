"""Branch and cut, the fastest exact method: what it does before the search in tree.py.

It is exponential in the worst case. The directed cuts follow Koch and Martin, "Solving Steiner tree problems
in graphs to optimality", and Magnanti and Raghavan, "Strong formulations for network design problems with
connectivity requirements".
"""

from collections.abc import Callable
from itertools import islice
from typing import NamedTuple, Protocol

from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.pricing import near_edges
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.cutting.rounding import offer_first_network
from boundwalk.solvers.design.cutting.separation import CutConstraint
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.hard_cases import HardCase
from boundwalk.solvers.design.steiner.presolve import PresolveObserver, presolve

# On a large network, presolve pauses after this much work, since it drops more edges with a better tree.
_FIRST_PRESOLVE_WORK = 25_000
# If the ascent has raised more sets than this, the LP starts with an even sample of them.
_MOST_FIRST_CUTS = 10_000
_VERTICES_PER_BATCH = 10_000_000


class Prepared(NamedTuple):
    """The LP, and what the search calls after each solve that leaves a gap. That may move both bounds."""

    relaxation: Relaxation
    after_solve: Callable[[], None] | None


class PreparationObserver(PresolveObserver, Protocol):
    def first_network_built(self) -> None: ...
    def costly_edges_removed(self, edges: list[int]) -> None: ...


def prepare(candidates: Candidates, observer: PreparationObserver) -> Prepared | None:
    """Find a first network and remove useless edges. Return the LP, or None if the optimum is proved."""
    run = candidates.run
    run.raise_lower(candidates.prepaid)
    ascent = after_solve = None
    if candidates.demands.most_paths == 1:
        ascent, after_solve = _prepare_steiner_tree(candidates, observer)
    else:
        offer_first_network(candidates)
        if run.keeps_milestones:
            observer.first_network_built()
    if run.proved:
        return None
    # An edge that alone costs as much as the incumbent is useless, and would dwarf the other costs in the LP.
    removed = candidates.discard(candidates.costs >= candidates.cutoff())
    if removed and run.tracing:
        observer.costly_edges_removed(removed)
    if not len(candidates):
        run.raise_lower(run.upper)
        return None
    return Prepared(_with_first_cuts(candidates, ascent), after_solve)


def _prepare_steiner_tree(
    candidates: Candidates, observer: PreparationObserver
) -> tuple[DirectedAscent, Callable[[], None] | None]:
    ascent = presolve(candidates, observer, _FIRST_PRESOLVE_WORK)
    hard_case = HardCase(candidates, ascent, observer)
    if candidates.run.proved or not hard_case.goes_first:
        return ascent, hard_case.lp_solved
    hard_case.attack()
    if not candidates.run.proved:
        ascent = max(ascent, presolve(candidates, observer), key=lambda each: each.value)
    return ascent, None


def _with_first_cuts(candidates: Candidates, ascent: DirectedAscent | None) -> Relaxation:
    if ascent is None:
        relaxation = Relaxation(
            candidates, candidates.demands.pairs, directed=True, first_edges=near_edges(candidates)
        )
        relaxation.add_terminal_cuts()
        return relaxation
    pairs = [Pair(moat.terminal, ascent.root, 1) for moat in ascent.moats]
    relaxation = Relaxation(candidates, pairs, directed=True)
    stride = 1 + sum(len(moat.raises) for moat in ascent.moats) // _MOST_FIRST_CUTS
    cuts = (
        CutConstraint(pair, inside)
        for pair, moat in zip(pairs, ascent.moats, strict=True)
        for inside in moat.sets(stride)
    )
    # The sets of a large network would not fit in memory all at once.
    while batch := list(islice(cuts, _VERTICES_PER_BATCH // candidates.size)):
        relaxation.add(batch)
    return relaxation
