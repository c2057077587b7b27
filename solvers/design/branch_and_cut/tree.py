"""The search tree of branch and cut."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Protocol

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.cutting.branching import Branch, Pseudocosts, fractional
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.cutting.rounding import offer_rounded
from boundwalk.solvers.design.cutting.tightening import CutRounds, TighteningObserver
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.steiner.trees import offer_tree
from boundwalk.solvers.programs.highs import Optimum

_NODES_BETWEEN_ROUNDINGS = 8
_SOLVES_BETWEEN_ROUNDINGS = 16


@dataclass(frozen=True, slots=True)
class NodeBounds:
    """A node's bounds on the LP's columns: its `decisions`, and what reduced costs have fixed."""

    lower: np.ndarray
    upper: np.ndarray
    decisions: Decisions
    branch: Branch | None = None


class BranchAndCutObserver(TighteningObserver, Protocol):
    def node_taken(self, node: Node[NodeBounds]) -> None: ...
    def edges_priced_in(self, added: list[int]) -> None: ...
    def node_infeasible(self, node: Node[NodeBounds]) -> None: ...
    def pruned_by_parent_bound(self, node: Node[NodeBounds]) -> None: ...
    def pruned_by_lp(self, node: Node[NodeBounds], optimum: Optimum) -> None: ...
    def pruned_as_decided(self, node: Node[NodeBounds]) -> None: ...
    def guided_tree_built(self) -> None: ...
    def incumbent_improved(self) -> None: ...
    def whole_optimum_found(self, node: Node[NodeBounds]) -> None: ...
    def columns_fixed(self, before: NodeBounds, after: NodeBounds, optimum: Optimum) -> None: ...
    def node_branched(self, node: Node[NodeBounds], optimum: Optimum, candidate: int) -> None: ...
    def child_opened(self, child: Node[NodeBounds], branch: Branch) -> None: ...


class BranchAndCut:
    """Takes the least bound first. Every cut holds in every node, so all nodes share one linear programme."""

    def __init__(
        self,
        relaxation: Relaxation,
        search: Search[NodeBounds],
        observer: BranchAndCutObserver,
        *,
        parity: bool,
        after_solve: Callable[[], None] | None = None,
    ) -> None:
        self._search, self._observer = search, observer
        self._relaxation, self._after_solve = relaxation, after_solve
        self._candidates = relaxation.candidates
        self._run = self._candidates.run
        self._steiner = self._candidates.demands.most_paths == 1
        self._parity = parity and not self._steiner
        self._pseudocosts = Pseudocosts(self._candidates.costs)

    def explore(self) -> None:
        run, upper = self._run, self._relaxation.upper
        self._search.push(
            self._search.node(None, run.lower, NodeBounds(np.zeros_like(upper), upper, Decisions()))
        )
        for node in self._search:
            node.bound = max(node.bound, run.lower)
            if not self._search.cannot_improve(node):
                self._visit(node)
            elif run.tracing:
                self._observer.pruned_by_parent_bound(node)

    def _visit(self, node: Node[NodeBounds]) -> None:
        run = self._run
        if run.tracing:
            self._observer.node_taken(node)
        optimum = self._tighten(node)
        if optimum is None:
            if run.tracing:
                self._observer.node_infeasible(node)
            return
        if run.proved and self._leaves_room(optimum):
            node.bound = run.lower
            if run.tracing:
                self._observer.pruned_by_parent_bound(node)
            return
        if node.state.branch is not None:
            self._pseudocosts.learn(node.state.branch, optimum.bound)
        if self._leaves_room(optimum) and self._round(node, optimum):
            return
        if self._leaves_room(optimum):
            self._branch(node, optimum)
        elif run.tracing:
            self._observer.pruned_by_lp(node, optimum)

    def _leaves_room(self, optimum: Optimum) -> bool:
        """Tell whether an LP's bound still allows a network that beats the incumbent."""
        return optimum.safe_bound < self._candidates.cutoff()

    def _tighten(self, node: Node[NodeBounds]) -> Optimum | None:
        """Solve the node's LP until it violates no cut, or its bound rules the node out."""
        run, relaxation, candidates = self._run, self._relaxation, self._candidates
        relaxation.program.set_bounds(node.state.lower, node.state.upper)
        rounds = CutRounds(relaxation, self._observer, at_root=node.parent is None, parity=self._parity)
        added, reached, solves = None, 0.0, 0
        while (optimum := relaxation.solve()) is not None:
            node.bound = max(node.bound, candidates.bound(optimum.safe_bound))
            run.raise_lower(min(node.bound, self._search.least_bound()))
            if run.tracing:
                if relaxation.pricing and relaxation.pricing.priced_in:
                    self._observer.edges_priced_in(relaxation.pricing.priced_in)
                self._observer.lp_solved(relaxation, optimum, added)
            solves += 1
            if self._leaves_room(optimum):
                self._run_heuristic(optimum, solves)
            if self._leaves_room(optimum) and self._after_solve:
                self._after_solve()
            if not self._leaves_room(optimum) or run.proved:
                break
            # Drop cuts only after the bound has risen, or the same ones could be dropped and added for ever.
            if optimum.bound > reached * (1 + tolerance.LP):
                reached = optimum.bound
                relaxation.drop_idle_cuts()
            added = rounds.add_cuts(optimum)
            if not added:
                break
        return optimum

    def _run_heuristic(self, optimum: Optimum, solves: int) -> None:
        """Look for a better network near an optimum that may still violate cuts."""
        relaxation, candidates = self._relaxation, self._candidates
        if self._steiner:
            prices = candidates.costs.repeat(2) * (1 - relaxation.arc_shares(optimum).clip(0, 1))
            if offer_tree(candidates, relaxation.root, prices) and self._run.keeps_milestones:
                self._observer.guided_tree_built()
        elif solves % _SOLVES_BETWEEN_ROUNDINGS == 0:
            improved = offer_rounded(candidates, relaxation.bought(optimum))
            if improved and self._run.keeps_milestones:
                self._observer.incumbent_improved()

    def _round(self, node: Node[NodeBounds], optimum: Optimum) -> bool:
        """Offer a network from an optimum that violates no cut. Tell whether it is the node's best."""
        run, candidates, bought = self._run, self._candidates, self._relaxation.bought(optimum)
        whole = not fractional(bought).any()
        if not whole and node.number % _NODES_BETWEEN_ROUNDINGS:
            return False
        # A whole optimum needs trimming only if it has edges of cost 0: it buys no other spare edge.
        minimal = whole and candidates.costs[bought > 0.5].all()
        edges = candidates.edges[bought > 0.5].tolist()
        if not (candidates.offer(edges) if minimal else offer_rounded(candidates, bought)):
            return False
        if not whole or self._leaves_room(optimum):
            if run.keeps_milestones:
                self._observer.optimum_rounded()
            return False
        run.raise_lower(min(node.bound, self._search.least_bound()))
        if run.keeps_milestones:
            self._observer.whole_optimum_found(node)
        return True

    def _fix_by_reduced_costs(self, bounds: NodeBounds, optimum: Optimum) -> NodeBounds:
        """Fix each column that cannot leave its bound without the LP's value reaching the incumbent's."""
        run, candidates = self._run, self._candidates
        fixable = (bounds.lower < bounds.upper) & (
            abs(optimum.reduced_costs) >= candidates.cutoff() - optimum.safe_bound
        )
        # With large costs, HiGHS may leave a column at its costlier bound. That column stays free, since a
        # node with no free edge is closed on the grounds that its one network has been offered.
        is_bought = optimum.values > 0.5
        lower = bounds.lower | (fixable & is_bought & (optimum.reduced_costs < 0))
        upper = bounds.upper & ~(fixable & ~is_bought & (optimum.reduced_costs > 0))
        fixed = replace(bounds, lower=lower, upper=upper)
        if run.tracing:
            self._observer.columns_fixed(bounds, fixed, optimum)
        return fixed

    def _branch(self, node: Node[NodeBounds], optimum: Optimum) -> None:
        candidates, bought = self._candidates, self._relaxation.bought(optimum)
        bounds = node.state = self._fix_by_reduced_costs(node.state, optimum)
        free = (bounds.lower < bounds.upper)[: len(candidates)]
        if not free.any():
            if self._run.tracing:
                self._observer.pruned_as_decided(node)
            return
        # Rounding noise can leave the bound of a whole optimum just below the incumbent's cost. No edge is
        # fractional then, so the search branches on a whole one.
        chosen = self._pseudocosts.choose(bought, free)
        edge = int(candidates.edges[chosen])
        if self._run.tracing:
            self._observer.node_branched(node, optimum, chosen)
        for side, decisions in enumerate((bounds.decisions.forbidding(edge), bounds.decisions.forcing(edge))):
            lower, upper = bounds.lower.copy(), bounds.upper.copy()
            lower[chosen] = upper[chosen] = side
            branch = Branch(chosen, side, bought[chosen], optimum.bound)
            child = self._search.node(node, node.bound, NodeBounds(lower, upper, decisions, branch))
            self._search.push(child)
            if self._run.tracing:
                self._observer.child_opened(child, branch)
