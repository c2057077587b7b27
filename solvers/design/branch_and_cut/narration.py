"""The steps of branch and cut's search."""

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.design.branch_and_cut.events import (
    BRANCHED,
    FIX,
    INEQUALITY,
    INFEASIBLE,
    NEW_INCUMBENT,
    OPEN,
    PRICE,
    PRUNED,
    LpNode,
)
from boundwalk.solvers.design.branch_and_cut.tree import NodeBounds
from boundwalk.solvers.design.cutting.branching import Branch, fractional
from boundwalk.solvers.design.cutting.inequality import Inequality
from boundwalk.solvers.design.cutting.narration import CuttingPlaneNarrator
from boundwalk.solvers.design.cutting.relaxation import Relaxation
from boundwalk.solvers.design.narration import narrate_incumbent
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.programs.highs import Optimum
from boundwalk.solvers.wording import count, listing, number

_MOST_PARITY_STEPS = 3


class BranchAndCutNarrator(CuttingPlaneNarrator):
    def __init__(self, run: DesignRun, relaxation: Relaxation, search: Search[NodeBounds]) -> None:
        super().__init__(run, relaxation.candidates)
        self._relaxation, self._search = relaxation, search
        search.label = self._label

    def node_taken(self, node: Node[NodeBounds]) -> None:
        event = OPEN(**self._node_data(node))
        if node.parent is None:
            steiner = self._candidates.demands.most_paths == 1
            start = "that the ascent raised" if steiner else "around single terminals"
            text = f"Relax: each edge may be bought in any share x from 0 to 1. Start with the cuts {start}."
            self._search.report(node, event, "solve", text, label="root")
            if self._relaxation.pricing:
                self._start_pricing()
        else:
            text = (
                f"Take the node {self._node_name(node)}: no open node has a bound below {number(node.bound)}."
            )
            self._search.report(node, event, "solve", text)

    def _start_pricing(self) -> None:
        active = self._relaxation.active
        text = (
            f"Few of the {count(len(active), 'edge')} will be bought, and a small LP is quick. So start with "
            f"{number(active.sum())}: each vertex's cheapest edges, and those of the best so far."
        )
        self._report_taken_in(np.flatnonzero(active).tolist(), text)

    def edges_priced_in(self, added: list[int]) -> None:
        names = listing(map(self._edge_name, added), most=3)
        verdict = (
            "is worth more than it costs: take it"
            if len(added) == 1
            else "are worth more than they cost: take them"
        )
        text = f"At the LP's prices for the cuts, {names} {verdict} in. No other edge is."
        self._report_taken_in(added, text)

    def _report_taken_in(self, added: list[int], text: str) -> None:
        waiting = int((~self._relaxation.active).sum())
        self._run.step(PRICE(edges=self._candidates.edges[added].tolist(), waiting=waiting), "price", text)

    def node_infeasible(self, node: Node[NodeBounds]) -> None:
        text = "The edges allowed here cannot meet all the cuts, even in fractions: close the node."
        self._search.report(node, INFEASIBLE(**self._node_data(node)), "prune", text)

    def pruned_by_parent_bound(self, node: Node[NodeBounds]) -> None:
        text = self._pruning(f"The node {self._node_name(node)} inherits the bound {number(node.bound)}")
        self._search.report(node, PRUNED(**self._node_data(node)), "prune", text)

    def pruned_by_lp(self, node: Node[NodeBounds], optimum: Optimum) -> None:
        value = self._candidates.value(optimum.bound)
        fact = f"The LP costs {number(value)}"
        if not tolerance.at_most(self._run.upper, value):
            fact += f", so a network costs at least {number(node.bound)}"
        self._search.report(node, PRUNED(**self._node_data(node), value=value), "prune", self._pruning(fact))

    def pruned_as_decided(self, node: Node[NodeBounds]) -> None:
        text = self._pruning("Every edge is decided here, and that network has been tried already")
        self._search.report(node, PRUNED(**self._node_data(node)), "prune", text)

    def dead_end_found(self, vertex: int, row: Inequality, shares: np.ndarray) -> None:
        largest = row.edges[row.weights.argmin()]
        others = round(round(row.total(shares), 6) + shares[largest], 6)
        text = (
            f"A cycle that enters {self._candidates.network.vertices[vertex]} must leave it, but "
            f"{self._edge_name(largest)} has {number(round(shares[largest], 6))} and the other "
            f"edges there only {number(others)}. Require them to match it."
        )
        self._report_inequality(vertex, row, shares, text)

    def parity_cuts_found(self, cuts: list[Inequality], shares: np.ndarray) -> None:
        shown = cuts[:_MOST_PARITY_STEPS]
        for row in shown:
            others = len(cuts) - len(shown) if row is shown[-1] else 0
            text = (
                "Some cuts add up to an odd need. Edges are whole, so half of it rounds up: the marked sum "
                f"must reach {number(row.least)}, but is {number(round(row.total(shares), 6))}. "
                f"Add this parity cut{f', and {others} more like it' if others else ''}."
            )
            self._report_inequality(None, row, shares, text, others)

    def guided_tree_built(self) -> None:
        narrate_incumbent(self._run, "round", "Growing a tree along the arcs that the LP favours")

    def incumbent_improved(self) -> None:
        narrate_incumbent(self._run, "round", "Adding the LP's edges to the last network, then trimming,")

    def whole_optimum_found(self, node: Node[NodeBounds]) -> None:
        assert self._run.incumbent is not None
        cost, solution = self._run.incumbent
        text = f"No cut is violated and x is whole: a real network, and at {number(cost)} the best so far."
        self._search.report(
            node, NEW_INCUMBENT(**self._node_data(node), edges=solution["edges"]), "round", text
        )

    def columns_fixed(self, before: NodeBounds, after: NodeBounds, optimum: Optimum) -> None:
        candidates, ruled_out = self._candidates, self._relaxation.ruled_out
        out = candidates.edges[ruled_out(after.upper) > ruled_out(before.upper)].tolist()
        kept = candidates.edges[(after.lower > before.lower)[: len(candidates)]].tolist()
        moves = [
            f"{verb} {listing(map(candidates.network.edge_name, edges), most=3)}"
            for verb, edges in (("drop", out), ("keep", kept))
            if edges
        ]
        if moves:
            text = (
                f"By the reduced costs, any other choice lifts {number(candidates.value(optimum.bound))} "
                f"too high to beat the best so far, {number(self._run.upper)}: {'; '.join(moves)}."
            )
            self._run.step(FIX(out=out, kept=kept), "fix", text)

    def node_branched(self, node: Node[NodeBounds], optimum: Optimum, candidate: int) -> None:
        candidates, bought = self._candidates, self._relaxation.bought(optimum)
        text = (
            f"The bound {number(node.bound)} is below the best so far, {number(self._run.upper)}, and "
            f"{self._edge_name(candidate)} has x = {number(round(bought[candidate], 6))}. "
            "A real network has all of it or none: branch."
        )
        event = BRANCHED(
            **self._node_data(node),
            edge=int(candidates.edges[candidate]),
            fractional=candidates.edges[fractional(bought)].tolist(),
            value=candidates.value(optimum.bound),
        )
        self._search.report(node, event, "branch", text, major=True)

    def child_opened(self, child: Node[NodeBounds], branch: Branch) -> None:
        name = self._edge_name(branch.edge)
        opening = "The other forces" if branch.side else "One child forbids"
        text = f"{opening} {name}. It stays open with its parent's bound, {number(child.bound)}."
        self._search.report(child, OPEN(**self._node_data(child)), "branch", text, label=self._label(child))

    def _report_inequality(
        self, vertex: int | None, row: Inequality, shares: np.ndarray, text: str, others: int = 0
    ) -> None:
        event = INEQUALITY(
            vertex=vertex,
            shares=shares[row.edges].round(6).tolist(),
            edges=self._candidates.edges[row.edges].tolist(),
            weights=row.weights.tolist(),
            total=round(row.total(shares), 6),
            need=row.least,
            others=others,
        )
        self._run.step(event, "cut", text)

    def _pruning(self, fact: str) -> str:
        return f"{fact}. That cannot beat the best so far, {number(self._run.upper)}: prune the node."

    def _edge_name(self, candidate: int) -> str:
        return self._candidates.network.edge_name(self._candidates.edges[candidate])

    def _label(self, node: Node[NodeBounds]) -> str:
        if (branch := node.state.branch) is None:
            return "root"
        return ("+" if branch.side else "−") + self._edge_name(branch.edge)

    def _node_name(self, node: Node[NodeBounds]) -> str:
        if (branch := node.state.branch) is None:
            return "at the root"
        return f"{'with' if branch.side else 'without'} {self._edge_name(branch.edge)}"

    def _node_data(self, node: Node[NodeBounds]) -> LpNode:
        bounds, edges = node.state, self._candidates.edges
        return LpNode(
            root=self._relaxation.root,
            forced=list(bounds.decisions.forced),
            forbidden=list(bounds.decisions.forbidden),
            out=edges[self._relaxation.ruled_out(bounds.upper)].tolist(),
            kept=edges[bounds.lower[: len(edges)]].tolist(),
        )
