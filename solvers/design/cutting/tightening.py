"""One round of cutting planes."""

from typing import Protocol

import numpy as np

from ... import tolerance
from ...highs import Optimum
from .parity import Inequality, dead_end_inequalities, parity_cuts
from .relaxation import Relaxation
from .separation import CutConstraint


class CuttingPlaneObserver(Protocol):
    """`added` counts the cuts added since the last solve, and is None for a node's first solve."""

    def lp_solved(self, relaxation: Relaxation, optimum: Optimum, added: int | None) -> None: ...
    def cut_violated(self, relaxation: Relaxation, optimum: Optimum, cut: CutConstraint) -> None: ...
    def optimum_rounded(self) -> None: ...


class ParityObserver(Protocol):
    def dead_end_found(self, vertex: int, row: Inequality, shares: np.ndarray) -> None: ...
    def parity_cut_found(self, row: Inequality, shares: np.ndarray) -> None: ...


def add_violated_cuts(
    relaxation: Relaxation, optimum: Optimum, observer: CuttingPlaneObserver, *, creep: bool = True
) -> int:
    """Add the cuts that maximum flow finds violated, and return their number."""
    cuts = relaxation.violated(optimum, creep=creep)
    for cut in cuts:
        if relaxation.candidates.run.tracing:
            observer.cut_violated(relaxation, optimum, cut)
    relaxation.add(cuts)
    return len(cuts)


def add_parity_cuts(relaxation: Relaxation, optimum: Optimum, observer: ParityObserver) -> int:
    """Add parity cuts and inequalities against dead ends in the core, and return their number."""
    candidates, shares = relaxation.candidates, relaxation.core_shares(optimum).clip(0, 1)
    at_vertices = dead_end_inequalities(candidates, shares, relaxation.core_terminals)
    dead = {vertex: row for vertex, row in at_vertices.items() if row.total(shares) < -tolerance.LP}
    cuts = parity_cuts(candidates, shares, [*relaxation.tight_core_cuts(), *at_vertices.values()])
    if candidates.run.tracing:
        for vertex, row in dead.items():
            observer.dead_end_found(vertex, row, shares)
        for row in cuts:
            observer.parity_cut_found(row, shares)
    relaxation.add_on_core([*dead.values(), *cuts])
    return len(dead) + len(cuts)
