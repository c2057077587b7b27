"""The linear programme over the cuts found so far."""

from collections.abc import Sequence
from itertools import compress

import numpy as np

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.cutting.inequality import MOST_SLACK, Inequality
from boundwalk.solvers.design.cutting.pricing import PricedProgram
from boundwalk.solvers.design.cutting.separation import CutConstraint, violated_cuts
from boundwalk.solvers.design.demands import Pair
from boundwalk.solvers.programs.highs import LinearProgram, Optimum

# A cut leaves the programme after it has been slack in this many solves in a row.
_IDLE_SOLVES = 10
# Parity cuts that build on each other stay longer, since one may never be found again.
_IDLE_SOLVES_IF_REUSABLE = 30
# The capacity that creep flow adds to every arc.
_CREEP = 0.05


class Relaxation:
    """Column e is x_e, the share of candidate e that is bought, and a cut needs k of x across it.

    If `directed`, the pairs with k = 1 get stronger cuts. A minimal network is a core, which holds the
    root and the terminals with k ≥ 2 and has no bridge, with trees that hang from it. So x_e splits
    into a core share, which counts half in each direction, and a tree share for each arc, pointing away
    from the core. A cut then needs k of core across it for k ≥ 2, and 1 entering it for k = 1.

    Given a mask of `first_edges`, the LP starts with those alone, and prices the others in.
    """

    def __init__(
        self,
        candidates: Candidates,
        pairs: Sequence[Pair],
        *,
        directed: bool,
        first_edges: np.ndarray | None = None,
    ) -> None:
        self.candidates = candidates
        self.root = pairs[0].root
        self._tree_pairs = [pair for pair in pairs if directed and pair.paths == 1]
        self._core_pairs = list(pairs[: len(pairs) - len(self._tree_pairs)])
        self.core_terminals = [self.root, *(pair.terminal for pair in self._core_pairs)]
        self.mixed = bool(self._tree_pairs and self._core_pairs)
        size, costs = len(candidates), candidates.costs
        # Where the columns of the tree shares and of the core shares start. Without tree shares, the core
        # shares are x itself.
        self._arcs, self._core = size, 3 * size if self._tree_pairs else 0
        if self._tree_pairs:
            costs = np.concatenate([np.zeros(size), costs.repeat(2), costs if self._core_pairs else []])
        self.upper = np.ones(len(costs), dtype=bool)
        self.pricing = None
        if first_edges is not None:
            edges = np.arange(size)
            edge_of = np.concatenate([edges, edges.repeat(2), edges])[: len(costs)]
            self.pricing = PricedProgram(candidates, costs, edge_of, first_edges)
        self.program = self.pricing or LinearProgram(candidates.run, costs)
        if self._tree_pairs:
            self._add_tree_rows()
        permanent = len(self.program.row_lower)
        self._idle = np.zeros(permanent, dtype=int)
        self._most_idle = np.full(permanent, np.inf)
        self._slack = np.zeros(permanent)
        self._core_cuts: list[Inequality | None] = [None] * permanent

    def _add_tree_rows(self) -> None:
        candidates, program = self.candidates, self.program
        edges = np.arange(len(candidates))
        parts = [self._arcs + 2 * edges, self._arcs + 2 * edges + 1]
        parts += [self._core + edges] if self._core_pairs else []
        rows = np.column_stack([edges, *parts])
        program.add_rows(list(rows), 0, 0, [[-1] + [1] * len(parts)] * len(rows))
        self.upper[self._arcs + np.flatnonzero(candidates.mask(self.core_terminals)[candidates.heads])] = (
            False
        )
        program.set_bounds(np.zeros(len(self.upper)), self.upper)
        # A tree that enters a vertex which is no terminal must also leave it.
        terminals = set(candidates.terminals())
        stars = [np.array(arcs) for v, arcs in enumerate(candidates.entering) if arcs and v not in terminals]
        signs = [np.repeat([-1, 1], len(arcs)) for arcs in stars]
        program.add_rows([self._arcs + np.append(arcs, arcs ^ 1) for arcs in stars], 0, coefficients=signs)

    @property
    def active(self) -> np.ndarray:
        """The mask of the candidates that the LP has taken in so far."""
        return self.pricing.active if self.pricing else np.ones(len(self.candidates), dtype=bool)

    def is_directed(self, pair: Pair) -> bool:
        return bool(self._tree_pairs) and pair.paths == 1

    def bought(self, optimum: Optimum) -> np.ndarray:
        """Return x."""
        return optimum.values[: len(self.candidates)].clip(0, 1)

    def core_shares(self, optimum: Optimum) -> np.ndarray:
        size = len(self.candidates)
        return optimum.values[self._core : self._core + size] if self._core_pairs else np.zeros(size)

    def arc_shares(self, optimum: Optimum) -> np.ndarray:
        """Return each arc's share. The two of an edge sum to its x."""
        halves = self.core_shares(optimum).repeat(2) / 2
        return halves + optimum.values[self._arcs : self._core] if self._tree_pairs else halves

    def arcs_into(self, cut: CutConstraint) -> np.ndarray:
        inside = self.candidates.mask(cut.inside)
        return np.flatnonzero(inside[self.candidates.heads] > inside[self.candidates.tails])

    def ruled_out(self, upper: np.ndarray) -> np.ndarray:
        """Return the mask of the candidates that these upper bounds on the columns keep at x = 0."""
        size = len(self.candidates)
        usable = upper[self._core : self._core + size] if self._core_pairs else np.zeros(size, dtype=bool)
        if self._tree_pairs:
            usable = usable | upper[self._arcs : self._core].reshape(-1, 2).any(axis=1)
        return ~(usable & upper[:size])

    def solve(self) -> Optimum | None:
        optimum = self.program.solve()
        if optimum is not None:
            self._slack = optimum.activities - self.program.row_lower
            self._idle = np.where(self._slack > tolerance.LP, self._idle + 1, 0)
        return optimum

    def violated(self, optimum: Optimum, *, creep: bool = True) -> list[CutConstraint]:
        """Return cuts that the optimum violates, and none only if it violates none.

        With `creep`, a first try adds a little capacity to every arc: Koch and Martin's "creep flow". That
        favours cuts of few edges, which raise the bound in far fewer rounds. Only the active edges get it:
        on a complete graph, the extra capacity alone would fill every cut.
        """
        groups = (
            (self.core_shares(optimum).repeat(2), [self.root], self._core_pairs),
            (self.arc_shares(optimum), self.core_terminals, self._tree_pairs),
        )
        for extra in (_CREEP * self.active.repeat(2), 0) if creep else (0,):
            cuts = [
                cut
                for shares, sources, pairs in groups
                if pairs
                for cut in violated_cuts(self.candidates, shares + extra, sources, pairs)
            ]
            if cuts:
                return cuts
        return []

    def tight_core_cuts(self) -> list[Inequality]:
        """Return the rows on the core shares that the last optimum meets with little to spare."""
        return [cut for cut in compress(self._core_cuts, self._slack < MOST_SLACK) if cut]

    def add(self, cuts: Sequence[CutConstraint]) -> None:
        rows, weights = [], []
        for cut in cuts:
            self.candidates.run.check()
            arcs = self.arcs_into(cut)
            ones = np.ones(len(arcs), dtype=int)
            if self.is_directed(cut.pair):
                halves = arcs // 2 if self._core_pairs else arcs[:0]
                rows.append(np.append(self._arcs + arcs, self._core + halves))
                weights.append(np.append(ones, np.full(len(halves), 0.5)))
                self._core_cuts.append(None)
            else:
                rows.append(self._core + arcs // 2)
                weights.append(ones)
                self._core_cuts.append(Inequality(arcs // 2, ones, cut.pair.paths))
        self._add_rows(rows, weights, [cut.pair.paths for cut in cuts], _IDLE_SOLVES)

    def add_on_core(self, inequalities: Sequence[Inequality], *, reusable: bool) -> None:
        """Add inequalities on the core shares. If `reusable`, later parity cuts may be made from them."""
        self._core_cuts += inequalities if reusable else [None] * len(inequalities)
        self._add_rows(
            [self._core + row.edges for row in inequalities],
            [row.weights for row in inequalities],
            [row.least for row in inequalities],
            _IDLE_SOLVES_IF_REUSABLE if reusable else _IDLE_SOLVES,
        )

    def _add_rows(
        self, rows: list[np.ndarray], weights: list[np.ndarray], least: list[int], most_idle: int
    ) -> None:
        if not rows:
            return
        self.program.add_rows(rows, least, coefficients=weights)
        self._idle = np.append(self._idle, np.zeros(len(rows), dtype=int))
        self._most_idle = np.append(self._most_idle, np.full(len(rows), most_idle))
        self._slack = np.append(self._slack, np.full(len(rows), np.inf))

    def add_terminal_cuts(self) -> None:
        """Add the cut around each single terminal, the root included."""
        pairs = [*self._core_pairs, *self._tree_pairs]
        all_but_root = CutConstraint(pairs[0], [v for v in range(self.candidates.size) if v != self.root])
        self.add([*(CutConstraint(pair, [pair.terminal]) for pair in pairs), all_but_root])

    def drop_idle_cuts(self) -> None:
        idle = self._idle >= self._most_idle
        if idle.any():
            self.program.delete_rows(idle)
            self._idle, self._slack = self._idle[~idle], self._slack[~idle]
            self._most_idle = self._most_idle[~idle]
            self._core_cuts = list(compress(self._core_cuts, ~idle))
