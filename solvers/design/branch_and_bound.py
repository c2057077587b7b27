"""The search outlined by Sharifov, "Algorithms for finding a lower bound for design network problems".

An ascent bounds each node, and its trimmed network gives a record and the edge to branch on. Exact; the
number of nodes is exponential at worst, and grows with the gap that the ascent leaves.

Every event is a node's fate, with its `forced` and `forbidden` edges, and with:
    edges   its trimmed network, if it has one
    source  [forced, forbidden] of the ascent that gave its bound, which may be an ancestor's
    edge    on `branched`; `ties` are all that the rule could have chosen, and `dear` are ruled out
    inside  on `infeasible`: the thin cut's set; `others` are its edges
"""

from collections import Counter
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from .. import tolerance
from ..method import Method, Option
from ..run import Run
from ..search import Node, NodeStatus, Search
from ..wording import count, number
from . import cut_ascent, flow_ascent
from .ascent import Ascent
from .connectivity import ThinCut, ensure_feasible, narrowest, reverse_delete, tell_thin_cut
from .decisions import DECISION_OPTIONS, Decisions
from .demands import Demands
from .dual import Costs, Dual
from .instance import DesignInstance

_ASCENTS: dict[str, Ascent] = {"cut-ascent": cut_ascent.ascend, "flow-ascent": flow_ascent.ascend}


@dataclass(slots=True)
class _Branch:
    """`dear` lists the edges that no network below this node can use and still beat the record."""

    decisions: Decisions
    source: Decisions
    edges: list[int] = field(default_factory=list)
    dear: list[int] = field(default_factory=list)


@dataclass
class _Tree:
    instance: DesignInstance
    run: Run
    search: Search[_Branch]
    ascend: Ascent
    by_cost: bool
    fixing: bool

    def __post_init__(self) -> None:
        self.network, self.demands = self.instance.network, Demands.of(self.instance)
        self.costs = Costs(self.network.weights)
        self.quiet = self.run.silent()
        self.best = sum(self.costs.whole)

    def explore(self, decisions: Decisions) -> None:
        self._evaluate(None, decisions, "root", "At the root")
        for node in self.search:
            if self._cannot_win(node):
                if self.run.tracing:
                    text = (
                        f"This node's bound, {number(node.bound)}, is not below the record, "
                        f"{number(self.run.upper)}, found since it was opened: it is pruned."
                    )
                    self._report(node, "pruned-bound", "take", text)
            else:
                self._branch(node)

    def _cannot_win(self, node: Node[_Branch]) -> bool:
        return tolerance.at_most(self.run.upper, node.bound)

    def _branch(self, node: Node[_Branch]) -> None:
        branch = node.state
        degree = Counter(self.network.ends[branch.edges].ravel().tolist())
        free = sorted(set(branch.edges).difference(branch.decisions.forced))
        # The edges that meet an edge at its two ends.
        meeting = {edge: sum(degree[end] - 1 for end in self.network.ends[edge].tolist()) for edge in free}
        scores = {edge: meeting[edge] * (self.costs.whole[edge] if self.by_cost else 1) for edge in free}
        edge = max(free, key=lambda edge: (scores[edge], self.costs.whole[edge]))
        if self.run.tracing:
            ties = [other for other in free if scores[other] == scores[edge]]
            self._trace_branching(node, edge, ties, meeting[edge] + 2)
        name, decisions = self.network.edge_name(edge), branch.decisions.forbidding(*branch.dear)
        self._evaluate(node, decisions.forbidding(edge), f"−{name}", f"Without {name}")
        self._evaluate(node, decisions.forcing(edge), f"+{name}", f"With {name} forced")

    def _evaluate(self, parent: Node[_Branch] | None, decisions: Decisions, label: str, given: str) -> None:
        """Make a node, bound it, and keep it open unless it is infeasible or cannot beat the record."""
        dual = Dual(self.network, self.demands, self.costs, decisions, self.quiet)
        if parent is not None and (cut := dual.graph.thin_cut(self.demands, self.quiet)):
            node = self.search.node(parent, parent.bound, _Branch(decisions, parent.state.source))
            if self.run.tracing:
                self._trace_infeasible(node, dual, cut, label, given)
            return
        try:
            tight = self.ascend(dual, self.quiet)
        finally:
            if parent is None:
                self.run.raise_lower(dual.bound)
        source = parent.state.source if parent is not None and parent.bound > dual.bound else decisions
        node = self.search.node(parent, dual.bound, _Branch(decisions, source))
        found = not self._cannot_win(node) and self._trim(node, tight)
        if not self._cannot_win(node):
            if self.fixing:
                gap, forbidden = self.best - dual.value, set(decisions.forbidden)
                node.state.dear = [
                    e for e, left in enumerate(dual.left) if left >= gap and e not in forbidden
                ]
            self.search.push(node)
        if self.run.tracing or (found and self.run.keeps_milestones):
            self._trace_bounded(node, dual.bound, found, label, given)

    def _trim(self, node: Node[_Branch], tight: list[int]) -> bool:
        """Make a node's network minimal, and tell whether it is a record."""
        branch = node.state
        branch.edges = reverse_delete(self.network, self.demands, tight, self.quiet, branch.decisions.forced)
        cost = self.costs.total(branch.edges)
        self.best = min(self.best, cost)
        return self.run.offer(self.costs.real(cost), {"edges": branch.edges})

    def _trace_bounded(self, node: Node[_Branch], own: float, found: bool, label: str, given: str) -> None:
        bound, record, closed = number(node.bound), number(self.run.upper), self._cannot_win(node)
        gives = f"{given}, the ascent gives the bound {bound}"
        if own < node.bound:
            gives = f"{given}, the ascent gives only {number(own)}, so the node keeps its parent's {bound}"
        if found:
            outcome = "which meets it: a new record, and the node is done" if closed else "a new record"
            text = f"{gives}, and its trimmed network costs {record}, {outcome}."
            self._report(node, "record", "record", text, label=label)
            if not closed:
                text = f"The bound, {bound}, is still below the new record, {record}, so the node stays open."
                self._report(node, "open", "open", text)
        elif closed:
            text = f"{gives}: nothing here can beat the record, {record}, so the node is pruned."
            self._report(node, "pruned-bound", "prune", text, label=label)
        else:
            text = f"{gives}, below the record, {record}: the node stays open."
            self._report(node, "open", "open", text, label=label)

    def _trace_infeasible(
        self, node: Node[_Branch], dual: Dual, cut: ThinCut, label: str, given: str
    ) -> None:
        cut = narrowest(dual.graph, cut.pair)
        text = f"{given} there is no network: {tell_thin_cut(self.network, cut)}."
        others = dual.graph.leaving(cut.inside)
        self._report(node, "infeasible", "thin", text, label=label, inside=cut.inside, others=others)

    def _trace_branching(self, node: Node[_Branch], edge: int, ties: list[int], degrees: int) -> None:
        branch = node.state
        text = (
            f"Next is the open node with the bound {number(node.bound)}: that is below the record, "
            f"{number(self.run.upper)}, so a cheaper network may lie under it."
        )
        self._report(node, "open", "take", text)
        why = f"whose ends have the highest degree sum, {degrees}"
        if self.by_cost:
            why = "with the highest product of cost and adjacent edges"
        which = f"dearest of {len(ties)} undecided edges" if len(ties) > 1 else "undecided edge"
        text = f"Branch on {self.network.edge_name(edge)}, the {which} {why}"
        if branch.dear:
            text += f"; forbid {count(len(branch.dear), 'edge')} whose unpaid cost would reach the record"
        self._report(
            node, "branched", "branch", text + ".", major=True, edge=edge, ties=ties, dear=branch.dear
        )

    def _report(self, node: Node[_Branch], fate: NodeStatus, line: str, text: str, **data: Any) -> None:
        branch = node.state
        data.update(forced=branch.decisions.forced, forbidden=branch.decisions.forbidden, edges=branch.edges)
        source = [branch.source.forced, branch.source.forbidden]
        self.search.report(node, fate, line, text, source=source, **data)


def branch_and_bound(
    instance: DesignInstance,
    run: Run,
    *,
    bound: str,
    branching: str,
    order: str,
    fixing: bool,
    force: Iterable[Any],
    forbid: Iterable[Any],
) -> None:
    decisions = Decisions.parse(instance.network, force, forbid)
    if ensure_feasible(instance.network, Demands.of(instance), decisions, run):
        by_cost = branching == "degree-and-cost"
        _Tree(instance, run, Search(run, order), _ASCENTS[bound], by_cost, fixing).explore(decisions)


METHOD = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="The paper's exact search: force or forbid an edge, and bound each side by an ascent.",
    function=branch_and_bound,
    pseudocode={
        "start": "visit the root, where no edge is decided",
        "take": "while open nodes can beat the record, take one:",
        "branch": "  pick the edge whose ends have the highest degree",
        "children": "  visit the node without it, then the one with it",
        "visit": "to visit a node:",
        "thin": "  if a cut is too thin, drop the node",
        "prune": "  run the ascent; if bound ≥ record, prune",
        "record": "  trim its network; if cheaper, it is the record",
        "open": "  if bound < record, keep the node open",
        "end": "return the record",
    },
    options=(
        Option("bound", "Bound", "cut-ascent", "The ascent that bounds each node.", tuple(_ASCENTS)),
        Option(
            "branching",
            "Branching edge",
            "degree",
            "The paper takes the edge whose ends have the highest degrees; weighing in its cost often helps.",
            ("degree", "degree-and-cost"),
        ),
        Option(
            "order", "Search order", "best-first", "Which open node is next.", ("best-first", "depth-first")
        ),
        Option("fixing", "Forbid dear edges", True, "Forbid edges whose unpaid cost fills a node's gap."),
        *DECISION_OPTIONS,
    ),
)
