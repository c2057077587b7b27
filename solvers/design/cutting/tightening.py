"""The rounds of cutting planes."""

from typing import Protocol

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.branching import fractional
from boundwalk.solvers.design.cutting.inequality import Inequality, dead_end_inequalities
from boundwalk.solvers.design.cutting.parity import parity_cuts
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.cutting.separation import CutConstraint
from boundwalk.solvers.design.cutting.tight_sets import tight_set_cuts
from boundwalk.solvers.programs.highs import Optimum

_PARITY_ROUNDS_AT_ROOT = 40
# Parity cuts stop once the last `_PATIENCE` rounds have brought less than this share of what all have.
_PATIENCE = 4
_LEAST_GAIN = 0.01


class CuttingPlaneObserver(Protocol):
    """`added` counts the cuts added since the last solve, and is None for a node's first solve."""

    def lp_solved(self, relaxation: Relaxation, optimum: Optimum, added: int | None) -> None: ...
    def cut_violated(self, relaxation: Relaxation, optimum: Optimum, cut: CutConstraint) -> None: ...
    def optimum_rounded(self) -> None: ...


class TighteningObserver(CuttingPlaneObserver, Protocol):
    def dead_end_found(self, vertex: int, row: Inequality, shares: np.ndarray) -> None: ...
    def parity_cuts_found(self, cuts: list[Inequality], shares: np.ndarray) -> None: ...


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


class CutRounds:
    """Chooses the cuts to add after each solve of one node's LP.

    Parity cuts wait until maximum flow first finds nothing. From then on each round adds both kinds.
    """

    def __init__(
        self, relaxation: Relaxation, observer: TighteningObserver, *, at_root: bool, parity: bool
    ) -> None:
        self._relaxation, self._observer = relaxation, observer
        self._parity_rounds = parity * (_PARITY_ROUNDS_AT_ROOT if at_root else 1)
        self._creep = at_root
        # The bound before each round of parity cuts.
        self._bounds: list[float] = []

    def add_cuts(self, optimum: Optimum) -> int:
        """Return the number of cuts added, which is 0 only if the optimum violates no cut of the model."""
        relaxation = self._relaxation
        added = add_violated_cuts(relaxation, optimum, self._observer, creep=self._creep)
        if (self._bounds or not added) and self._parity_may_help(optimum):
            self._bounds.append(optimum.bound)
            added += self._add_parity_cuts(optimum)
        self._creep = not self._bounds
        return added

    def _parity_may_help(self, optimum: Optimum) -> bool:
        bounds = self._bounds
        if len(bounds) >= self._parity_rounds or not fractional(self._relaxation.bought(optimum)).any():
            return False
        if len(bounds) < _PATIENCE:
            return True
        return optimum.bound - bounds[-_PATIENCE] > _LEAST_GAIN * (optimum.bound - bounds[0])

    def _add_parity_cuts(self, optimum: Optimum) -> int:
        """Add parity cuts and inequalities against dead ends in the core, and return their number."""
        relaxation = self._relaxation
        candidates, shares = relaxation.candidates, relaxation.core_shares(optimum).clip(0, 1)
        at_vertices = dead_end_inequalities(candidates, shares, relaxation.core_terminals)
        dead = {vertex: row for vertex, row in at_vertices.items() if row.total(shares) < -tolerance.LP}
        known = [*relaxation.tight_core_cuts(), *at_vertices.values()]
        # With even needs, a deeper search for parity cuts takes more time than it saves.
        deep = candidates.demands.has_odd_need
        if deep:
            known += tight_set_cuts(candidates, shares)
        cuts = parity_cuts(candidates, shares, known, relaxation.active, orders=2 if deep else 1)
        if candidates.run.tracing:
            for vertex, row in dead.items():
                self._observer.dead_end_found(vertex, row, shares)
            if cuts:
                self._observer.parity_cuts_found(cuts, shares)
        relaxation.add_on_core([*dead.values(), *cuts], reusable=deep)
        return len(dead) + len(cuts)
