"""What branch and cut does for a Steiner tree before any linear programme. It often suffices."""

import math
from collections.abc import Callable
from typing import Literal, Protocol

import numpy as np

from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.steiner import reductions
from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.hard_cases import HardCaseObserver, search_briefly
from boundwalk.solvers.design.steiner.trees import offer_tree

# Presolve stops once the last `_PATIENCE` roots together have left more than this share of the edges.
_STALLED_SHARE = 0.95
_PATIENCE = 3

# The names of the reduction tests, as traces save them.
Reduction = Literal["twins", "dead-ends", "long"]
_TESTS: tuple[tuple[Reduction, Callable[[Candidates], np.ndarray]], ...] = (
    ("twins", reductions.costlier_parallel_edges),
    ("dead-ends", reductions.dangling_edges),
    ("long", reductions.long_edges),
)


class PresolveObserver(HardCaseObserver, Protocol):
    def edges_reduced(self, edges: list[int], test: Reduction) -> None: ...
    def shortest_path_tree_built(self) -> None: ...
    def ascent_finished(self, ascent: DirectedAscent) -> None: ...
    def tight_tree_built(self) -> None: ...
    def edges_priced_out(self, edges: list[int], ascent: DirectedAscent) -> None: ...


def presolve(
    candidates: Candidates, observer: PresolveObserver, most_work: float = math.inf
) -> DirectedAscent:
    """Reduce, bound and build trees from one root after another, and return the best ascent.

    The work is the number of edges that are left after each root, summed.
    """
    run, terminals = candidates.run, candidates.terminals()
    ascents: list[DirectedAscent] = []
    sizes = [math.inf] * _PATIENCE
    for root in terminals:
        for name, test in _TESTS:
            removed = candidates.discard(test(candidates))
            if removed and run.tracing:
                observer.edges_reduced(removed, name)
        if offer_tree(candidates, root, candidates.costs.repeat(2)) and run.keeps_milestones:
            observer.shortest_path_tree_built()
        if len(candidates) > most_work and not run.proved:
            search_briefly(candidates, observer)
        ascent = _ascend(candidates, root)
        if run.keeps_milestones:
            observer.ascent_finished(ascent)
        ascents = [max([*ascents, ascent], key=lambda each: each.value)]
        if offer_tree(candidates, root, ascent.tight_prices(candidates)) and run.keeps_milestones:
            observer.tight_tree_built()
        if run.proved:
            break
        removed = candidates.discard(reductions.priced_out(candidates, ascent))
        if removed and run.tracing:
            observer.edges_priced_out(removed, ascent)
        sizes.append(len(candidates))
        if sizes[-1] > _STALLED_SHARE * sizes[-1 - _PATIENCE] or sum(sizes[_PATIENCE:]) > most_work:
            break
    return ascents[0]


def _ascend(candidates: Candidates, root: int) -> DirectedAscent:
    run, ascent = candidates.run, DirectedAscent(candidates, root)
    try:
        for _ in ascent.steps():
            pass
    finally:
        run.raise_lower(candidates.bound(ascent.value))
    return ascent
