"""One round of cutting planes."""

from ... import tolerance
from ...highs import Optimum
from .narration import tell_cut, tell_inequality
from .parity import parity_cuts, passages
from .relaxation import Relaxation


def add_violated_cuts(relaxation: Relaxation, optimum: Optimum, *, creep: bool = True) -> int:
    """Add cuts that maximum flow finds violated, and count them."""
    cuts = relaxation.violated(optimum, creep=creep)
    for cut in cuts:
        if relaxation.candidates.run.tracing:
            tell_cut(relaxation, optimum, cut)
    relaxation.add(cuts)
    return len(cuts)


def add_parity_cuts(relaxation: Relaxation, optimum: Optimum) -> int:
    """Close the core's dead ends, add parity cuts, and count both."""
    candidates, shares = relaxation.candidates, relaxation.core_shares(optimum).clip(0, 1)
    through = passages(candidates, shares, relaxation.core_terminals)
    dead = {vertex: row for vertex, row in through.items() if row.total(shares) < -tolerance.LP}
    cuts = parity_cuts(candidates, shares, [*relaxation.tight_core_cuts(), *through.values()])
    for vertex, row in [*dead.items(), *((None, cut) for cut in cuts)]:
        if candidates.run.tracing:
            tell_inequality(candidates, row, shares, vertex)
    relaxation.add_on_core([*dead.values(), *cuts])
    return len(dead) + len(cuts)
