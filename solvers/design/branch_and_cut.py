"""Branch and cut, the fastest exact method: what it does before the search in `cutting.tree`.

It is exponential in the worst case. The directed cuts follow Koch and Martin, "Solving Steiner tree problems
in graphs to optimality", and Magnanti and Raghavan, "Strong formulations for network design problems with
connectivity requirements".
"""

from typing import Protocol

from .cutting.candidates import Candidates
from .cutting.relaxation import Relaxation
from .cutting.rounding import offer_first_network
from .cutting.separation import CutConstraint
from .demands import Pair
from .steiner.ascent import DirectedAscent
from .steiner.presolve import PresolveObserver, presolve


class PreparationObserver(PresolveObserver, Protocol):
    def first_network_built(self) -> None: ...
    def costly_edges_removed(self, edges: list[int]) -> None: ...


def build_relaxation(candidates: Candidates, observer: PreparationObserver) -> Relaxation | None:
    """Find a first network and remove useless edges. Return the LP, or None if the optimum is proved."""
    run = candidates.run
    run.raise_lower(candidates.prepaid)
    ascent = None
    if candidates.demands.most_paths == 1:
        ascent = presolve(candidates, observer)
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
    return _with_first_cuts(candidates, ascent)


def _with_first_cuts(candidates: Candidates, ascent: DirectedAscent | None) -> Relaxation:
    if ascent is None:
        relaxation = Relaxation(candidates, candidates.demands.pairs, directed=True)
        relaxation.add_terminal_cuts()
        return relaxation
    pairs = [Pair(moat.terminal, ascent.root, 1) for moat in ascent.moats]
    relaxation = Relaxation(candidates, pairs, directed=True)
    relaxation.add(
        [
            CutConstraint(pair, inside)
            for pair, moat in zip(pairs, ascent.moats, strict=True)
            for inside in moat.sets()
        ]
    )
    return relaxation
