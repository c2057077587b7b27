"""The search outlined by Sharifov, "Algorithms for finding a lower bound for design network problems".

An ascent bounds each node, and its trimmed network gives a solution and the edge to branch on. Exact; the
number of nodes is exponential at worst, and grows with the gap that the ascent leaves.
"""

from collections import Counter
from dataclasses import dataclass, field
from typing import Protocol

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.design.ascent.algorithm import Ascent
from boundwalk.solvers.design.ascent.dual import Costs, Dual
from boundwalk.solvers.design.connectivity import Subgraph, ThinCut, reverse_delete
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.result import DesignRun


@dataclass(slots=True)
class Subproblem:
    """The state of a node.

    Attributes:
        decisions: The edges that are forced and forbidden in it.
        branching_edge: The edge on which its parent branched, or None at the root.
        bound_source: The decisions of the ascent that gave its bound, which may be an ancestor's.
        edges: Its trimmed network.
        too_costly: The edges that no network below it can use and still beat the incumbent.
    """

    decisions: Decisions
    branching_edge: int | None
    bound_source: Decisions
    edges: list[int] = field(default_factory=list)
    too_costly: list[int] = field(default_factory=list)


class BranchAndBoundObserver(Protocol):
    """`own_bound` is what a node's own ascent gave, and `closed` tells that the node is not kept open."""

    def node_infeasible(self, node: Node[Subproblem], allowed: Subgraph, cut: ThinCut) -> None: ...
    def node_bounded(self, node: Node[Subproblem], own_bound: float, *, closed: bool) -> None: ...
    def incumbent_found(self, node: Node[Subproblem], own_bound: float, *, closed: bool) -> None: ...
    def open_node_pruned(self, node: Node[Subproblem]) -> None: ...
    def node_taken(self, node: Node[Subproblem]) -> None: ...
    def choose_edge(self, node: Node[Subproblem], own: int, undecided: list[int]) -> int: ...
    def node_branched(self, node: Node[Subproblem], edge: int, ties: list[int], degree_sum: int) -> None: ...


@dataclass
class BranchAndBound:
    """`by_cost` weighs an edge's cost into the branching rule, and `fixing` turns on reduced-cost fixing."""

    instance: DesignInstance
    run: DesignRun
    search: Search[Subproblem]
    ascend: Ascent
    by_cost: bool
    fixing: bool
    observer: BranchAndBoundObserver

    def __post_init__(self) -> None:
        self.network, self.demands = self.instance.network, Demands.of(self.instance)
        self.costs = Costs(self.network.weights)
        self.untraced = self.run.silent()
        # The incumbent's cost in the whole units of `costs`.
        self.whole_upper = sum(self.costs.whole)

    def explore(self, decisions: Decisions) -> None:
        self._visit(None, decisions, None)
        for node in self.search:
            if self.search.cannot_improve(node):
                if self.run.tracing:
                    self.observer.open_node_pruned(node)
            else:
                self._branch(node)

    def _branch(self, node: Node[Subproblem]) -> None:
        subproblem = node.state
        degree = Counter(self.network.ends[subproblem.edges].ravel().tolist())
        undecided = sorted(set(subproblem.edges).difference(subproblem.decisions.forced))
        # For each edge, the number of other edges that share an end with it.
        adjacent = {
            edge: sum(degree[end] - 1 for end in self.network.ends[edge].tolist()) for edge in undecided
        }
        scores = {
            edge: adjacent[edge] * (self.costs.whole[edge] if self.by_cost else 1) for edge in undecided
        }
        edge = max(undecided, key=lambda edge: (scores[edge], self.costs.whole[edge]))
        if self.run.tracing:
            self.observer.node_taken(node)
        if self.run.driving:
            edge = self.observer.choose_edge(node, edge, undecided)
        if self.run.tracing:
            ties = [other for other in undecided if scores[other] == scores[edge]]
            self.observer.node_branched(node, edge, ties, adjacent[edge] + 2)
        decisions = subproblem.decisions.forbidding(*subproblem.too_costly)
        self._visit(node, decisions.forbidding(edge), edge)
        self._visit(node, decisions.forcing(edge), edge)

    def _visit(self, parent: Node[Subproblem] | None, decisions: Decisions, edge: int | None) -> None:
        """Make a node, bound it, and keep it open unless it is infeasible or cannot beat the incumbent."""
        dual = Dual(self.network, self.demands, self.costs, decisions, self.untraced)
        if parent is not None and (cut := dual.graph.thin_cut(self.demands, self.untraced)):
            node = self.search.node(
                parent, parent.bound, Subproblem(decisions, edge, parent.state.bound_source)
            )
            if self.run.tracing:
                self.observer.node_infeasible(node, dual.graph, cut)
            return
        try:
            tight = self.ascend(dual, self.untraced)
        finally:
            if parent is None:
                self.run.raise_lower(dual.bound)
        source = parent.state.bound_source if parent is not None and parent.bound > dual.bound else decisions
        node = self.search.node(parent, dual.bound, Subproblem(decisions, edge, source))
        found = not self.search.cannot_improve(node) and self._trim(node, tight)
        if not self.search.cannot_improve(node):
            if self.fixing:
                gap, forbidden = self.whole_upper - dual.value, set(decisions.forbidden)
                node.state.too_costly = [
                    other for other, cost in enumerate(dual.reduced) if cost >= gap and other not in forbidden
                ]
            self.search.push(node)
        if found and self.run.keeps_milestones:
            self.observer.incumbent_found(node, dual.bound, closed=self.search.cannot_improve(node))
        elif self.run.tracing:
            self.observer.node_bounded(node, dual.bound, closed=self.search.cannot_improve(node))

    def _trim(self, node: Node[Subproblem], tight: list[int]) -> bool:
        """Make a node's network minimal, and tell whether it is the new incumbent."""
        subproblem = node.state
        subproblem.edges = reverse_delete(
            self.network, self.demands, tight, self.untraced, subproblem.decisions.forced
        )
        cost = self.costs.total(subproblem.edges)
        self.whole_upper = min(self.whole_upper, cost)
        return self.run.offer(self.costs.real(cost), {"edges": subproblem.edges})
