"""The search tree of branch and cut."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ... import tolerance
from ...highs import Optimum
from ...search import Node, NodeStatus, Search
from ...wording import listing, number
from ..decisions import Decisions
from ..steiner.trees import offer_tree
from .branching import Branch, Pseudocosts, fractional
from .narration import tell_optimum, tell_record
from .relaxation import Relaxation
from .rounding import ROUNDING, offer_rounded
from .tightening import add_parity_cuts, add_violated_cuts

_PARITY_ROUNDS_AT_ROOT = 30
_NODES_BETWEEN_ROUNDINGS = 8
_SOLVES_BETWEEN_ROUNDINGS = 16


@dataclass(frozen=True, slots=True)
class Box:
    """A node's bounds on the LP's columns: its `decisions`, and what reduced costs have fixed."""

    lower: np.ndarray
    upper: np.ndarray
    decisions: Decisions
    branch: Branch | None = None


class Tree:
    """Least bound first. Every cut holds in every node, so all nodes share one linear programme."""

    def __init__(self, relaxation: Relaxation, *, parity: bool) -> None:
        self._relaxation = relaxation
        self._candidates = relaxation.candidates
        self._run = self._candidates.run
        self._steiner = self._candidates.demands.most_paths == 1
        self._parity = parity and not self._steiner
        self._search: Search[Box] = Search(self._run)
        self._pseudocosts = Pseudocosts(self._candidates.costs)

    def explore(self) -> None:
        run, upper = self._run, self._relaxation.upper
        self._search.push(self._search.node(None, run.lower, Box(np.zeros_like(upper), upper, Decisions())))
        for node in self._search:
            if tolerance.below(node.bound, run.upper):
                self._visit(node)
            elif run.tracing:
                self._report_pruned(
                    node, f"The node {self._name(node)} inherits the bound {number(node.bound)}"
                )

    def _visit(self, node: Node[Box]) -> None:
        run, candidates = self._run, self._candidates
        if run.tracing:
            self._report_visit(node)
        optimum = self._tighten(node)
        if optimum is None:
            if run.tracing:
                text = "The edges allowed here cannot meet all the cuts, even in fractions: close the node."
                self._report(node, "infeasible", "prune", text)
            return
        if node.state.branch is not None:
            self._pseudocosts.learn(node.state.branch, optimum.bound)
        if optimum.bound < candidates.cutoff() and self._round(node, optimum):
            return
        if optimum.bound < candidates.cutoff():
            self._branch(node, optimum)
        elif run.tracing:
            value = candidates.value(optimum.bound)
            rounded = (
                "" if tolerance.at_most(run.upper, value) else f", so a network at least {number(node.bound)}"
            )
            self._report_pruned(node, f"The LP costs {number(value)}{rounded}", value=value)

    def _tighten(self, node: Node[Box]) -> Optimum | None:
        """Solve the node's LP until it violates no cut, or its bound rules the node out."""
        run, relaxation, candidates = self._run, self._relaxation, self._candidates
        relaxation.program.set_bounds(node.state.lower, node.state.upper)
        parity_rounds = self._parity * (_PARITY_ROUNDS_AT_ROOT if node.parent is None else 1)
        added, reached, solves = None, 0.0, 0
        while (optimum := relaxation.solve()) is not None:
            node.bound = max(node.bound, candidates.bound(optimum.bound))
            run.raise_lower(min(node.bound, self._search.least_bound()))
            if run.tracing:
                tell_optimum(relaxation, optimum, added)
            solves += 1
            if optimum.bound < candidates.cutoff():
                self._follow(optimum, solves)
            if optimum.bound >= candidates.cutoff():
                break
            # Dropping cuts while the bound stalls could go round in circles.
            if optimum.bound > reached * (1 + tolerance.LP):
                reached = optimum.bound
                relaxation.drop_idle_cuts()
            added = add_violated_cuts(relaxation, optimum, creep=added is not None or node.parent is None)
            if not added and parity_rounds and fractional(relaxation.bought(optimum)).any():
                parity_rounds -= 1
                added = add_parity_cuts(relaxation, optimum)
            if not added:
                break
        return optimum

    def _follow(self, optimum: Optimum, solves: int) -> None:
        """Look for a record near an optimum that may still violate cuts."""
        relaxation, candidates = self._relaxation, self._candidates
        if self._steiner:
            prices = candidates.costs.repeat(2) * (1 - relaxation.arc_shares(optimum).clip(0, 1))
            if offer_tree(candidates, relaxation.root, prices):
                tell_record(candidates, "round", "Growing a tree along the arcs that the LP favours")
        elif solves % _SOLVES_BETWEEN_ROUNDINGS == 0 and offer_rounded(
            candidates, relaxation.bought(optimum)
        ):
            tell_record(candidates, "round", "Adding the LP's edges to the record, then trimming,")

    def _round(self, node: Node[Box], optimum: Optimum) -> bool:
        """Offer a network from an optimum that violates no cut. Tell whether it is the node's best."""
        run, candidates, bought = self._run, self._candidates, self._relaxation.bought(optimum)
        whole = not fractional(bought).any()
        if not whole and node.number % _NODES_BETWEEN_ROUNDINGS:
            return False
        # Of a whole optimum, trimming could take only edges that are free.
        as_it_is = whole and candidates.costs[bought > 0.5].all()
        edges = candidates.edges[bought > 0.5].tolist()
        if not (candidates.offer(edges) if as_it_is else offer_rounded(candidates, bought)):
            return False
        if not whole or optimum.bound < candidates.cutoff():
            tell_record(candidates, "round", ROUNDING)
            return False
        run.raise_lower(min(node.bound, self._search.least_bound()))
        if run.keeps_milestones and run.incumbent is not None:
            text = f"No cut is violated and x is whole: a real network, and at {number(run.upper)} a record."
            self._report(node, "record", "round", text, edges=run.incumbent[1]["edges"])
        return True

    def _fix(self, box: Box, optimum: Optimum) -> Box:
        """Fix each column that cannot leave its bound without the LP's value reaching the record."""
        run, candidates = self._run, self._candidates
        dear = (box.lower < box.upper) & (abs(optimum.reduced_costs) >= candidates.cutoff() - optimum.bound)
        lower = box.lower | (dear & (optimum.reduced_costs < 0))
        upper = box.upper & ~(dear & (optimum.reduced_costs > 0))
        if run.tracing:
            out = candidates.edges[self._relaxation.ruled_out(upper) > self._relaxation.ruled_out(box.upper)]
            kept = candidates.edges[(lower > box.lower)[: len(candidates)]]
            moves = [
                f"{verb} {listing(map(candidates.network.edge_name, edges), most=3)}"
                for verb, edges in (("drop", out), ("keep", kept))
                if len(edges)
            ]
            if moves:
                text = (
                    f"By the reduced costs, any other choice lifts {number(candidates.value(optimum.bound))} "
                    f"too high to beat the record {number(run.upper)}: {'; '.join(moves)}."
                )
                run.step("fix", "fix", text, out=out, kept=kept)
        return replace(box, lower=lower, upper=upper)

    def _branch(self, node: Node[Box], optimum: Optimum) -> None:
        candidates, bought = self._candidates, self._relaxation.bought(optimum)
        box = node.state = self._fix(node.state, optimum)
        free = (box.lower < box.upper)[: len(candidates)]
        if not free.any():
            if self._run.tracing:
                self._report_pruned(node, "Every edge is decided here, in a network that was already offered")
            return
        # If rounding noise keeps a whole optimum's bound short of the record, this splits on a whole edge.
        chosen = self._pseudocosts.choose(bought, free)
        edge = int(candidates.edges[chosen])
        if self._run.tracing:
            self._report_branched(node, optimum, chosen)
        for side, decisions in enumerate((box.decisions.forbidding(edge), box.decisions.forcing(edge))):
            lower, upper = box.lower.copy(), box.upper.copy()
            lower[chosen] = upper[chosen] = side
            branch = Branch(chosen, side, bought[chosen], optimum.bound)
            child = self._search.node(node, node.bound, Box(lower, upper, decisions, branch))
            self._search.push(child)
            if self._run.tracing:
                name = candidates.network.edge_name(edge)
                text = (
                    f"{('One child forbids', 'The other forces')[side]} {name}. "
                    f"It waits with its parent's bound, {number(child.bound)}."
                )
                self._report(child, "open", "branch", text, label="−+"[side] + name)

    def _name(self, node: Node[Box]) -> str:
        if (branch := node.state.branch) is None:
            return "at the root"
        edge = self._candidates.edges[branch.edge]
        return f"{('without', 'with')[branch.side]} {self._candidates.network.edge_name(edge)}"

    def _report_visit(self, node: Node[Box]) -> None:
        if node.parent is None:
            start = "that the ascent raised" if self._steiner else "around single terminals"
            text = f"Relax: each edge may be bought in any share x from 0 to 1. Start with the cuts {start}."
            self._report(node, "open", "solve", text, label="root")
        else:
            text = (
                f"Take the node {self._name(node)}: none that is open has a bound below {number(node.bound)}."
            )
            self._report(node, "open", "solve", text)

    def _report_branched(self, node: Node[Box], optimum: Optimum, chosen: int) -> None:
        candidates, bought = self._candidates, self._relaxation.bought(optimum)
        edge, value = candidates.edges[chosen], candidates.value(optimum.bound)
        text = (
            f"The bound {number(node.bound)} is below the record {number(self._run.upper)}, and "
            f"{candidates.network.edge_name(edge)} has x = {number(round(bought[chosen], 6))}. "
            "A real network has all of it or none: branch."
        )
        partial = candidates.edges[fractional(bought)]
        self._report(node, "branched", "branch", text, major=True, edge=edge, fractional=partial, value=value)

    def _report_pruned(self, node: Node[Box], fact: str, **data: Any) -> None:
        text = f"{fact}. That cannot beat the record {number(self._run.upper)}: prune the node."
        self._report(node, "pruned-bound", "prune", text, **data)

    def _report(self, node: Node[Box], fate: NodeStatus, line: str, text: str, **data: Any) -> None:
        box, edges = node.state, self._candidates.edges
        data.update(
            root=self._relaxation.root, forced=box.decisions.forced, forbidden=box.decisions.forbidden
        )
        data.update(out=edges[self._relaxation.ruled_out(box.upper)], kept=edges[box.lower[: len(edges)]])
        self._search.report(node, fate, line, text, **data)
