"""Wong's dual ascent for Steiner trees, as a method of its own with a certificate."""

from typing import Protocol

from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.result import DirectedDualSolution
from boundwalk.solvers.design.steiner.ascent import DirectedAscent, Joined, Raised
from boundwalk.solvers.design.steiner.trees import offer_tree
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.network import Network


class DirectedAscentObserver(Protocol):
    """`moat_chosen` is called before a raise is published as a bound, and `moat_raised` after."""

    def moat_chosen(self, ascent: DirectedAscent, step: Raised) -> None: ...
    def moat_raised(self, ascent: DirectedAscent, step: Raised) -> None: ...
    def terminal_joined(self, ascent: DirectedAscent, step: Joined) -> None: ...
    def tree_built(self) -> None: ...


def require_single_paths(network: Network, demands: Demands) -> None:
    if demands.most_paths > 1:
        terminal, root, paths = demands.pairs[0]
        raise InputError(
            f"The directed ascent bounds trees, but {network.vertices[terminal]} needs {paths} paths to "
            f"{network.vertices[root]}. Use cut-ascent, flow-ascent or lp, or set every requirement to 1."
        )


def directed_ascent(candidates: Candidates, observer: DirectedAscentObserver) -> None:
    """Bound the cheapest Steiner tree from below, and build a tree on the tight arcs.

    The bound is that of the directed cuts, so it may exceed the value of the paper's undirected LP.
    See `DirectedAscent` for the paper and the complexity.
    """
    run, demands = candidates.run, candidates.demands
    if not demands.pairs:
        candidates.offer([])
        return
    ascent = DirectedAscent(candidates, demands.pairs[0].root)
    try:
        for step in ascent.steps():
            if isinstance(step, Raised):
                if run.tracing:
                    observer.moat_chosen(ascent, step)
                run.raise_lower(candidates.bound(ascent.value))
                if run.tracing:
                    observer.moat_raised(ascent, step)
            elif run.tracing:
                observer.terminal_joined(ascent, step)
    finally:
        run.certificate = {"directed_dual": _certificate(candidates, ascent)}
    offer_tree(candidates, ascent.root, ascent.tight_prices(candidates))
    if run.keeps_milestones:
        observer.tree_built()


def _certificate(candidates: Candidates, ascent: DirectedAscent) -> DirectedDualSolution:
    names = candidates.network.vertices
    potentials = {
        names[moat.terminal]: {names[v]: candidates.bound(u) for v, u in moat.potentials().items()}
        for moat in ascent.moats
        if moat.raises
    }
    return {"root": names[ascent.root], "value": candidates.bound(ascent.value), "potentials": potentials}
