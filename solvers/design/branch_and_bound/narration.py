"""The steps of branch and bound."""

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.design.branch_and_bound.algorithm import Subproblem
from boundwalk.solvers.design.branch_and_bound.events import (
    BRANCHED,
    INFEASIBLE,
    NEW_INCUMBENT,
    OPEN,
    PRUNED,
    AscentNode,
)
from boundwalk.solvers.design.connectivity import Subgraph, ThinCut, describe_thin_cut, minimum_cut
from boundwalk.solvers.design.result import DesignRun
from boundwalk.solvers.instances.network import Network
from boundwalk.solvers.runs.driving import Candidate, Choice
from boundwalk.solvers.wording import count, number


class BranchAndBoundNarrator:
    def __init__(
        self, run: DesignRun, network: Network, search: Search[Subproblem], *, by_cost: bool
    ) -> None:
        self._run, self._network, self._search, self._by_cost = run, network, search, by_cost
        search.label = lambda node: self._origin(node)[0]
        self._overruled = False
        search.offer_choice("take", self._decision)

    def node_infeasible(self, node: Node[Subproblem], allowed: Subgraph, cut: ThinCut) -> None:
        label, opening = self._origin(node)
        cut = minimum_cut(allowed, cut.pair)
        text = f"{opening} there is no network: {describe_thin_cut(self._network, cut)}."
        event = INFEASIBLE(**_node_data(node), inside=sorted(cut.inside), others=allowed.leaving(cut.inside))
        self._search.report(node, event, "thin", text, label=label)

    def node_bounded(self, node: Node[Subproblem], own_bound: float, *, closed: bool) -> None:
        label, _ = self._origin(node)
        bounded, best = self._describe_bound(node, own_bound), number(self._run.upper)
        if closed:
            text = f"{bounded}: nothing here can beat the best so far, {best}, so the node is pruned."
            self._search.report(node, PRUNED(**_node_data(node)), "prune", text, label=label)
        else:
            text = f"{bounded}, below the best so far, {best}: the node stays open."
            self._search.report(node, OPEN(**_node_data(node)), "open", text, label=label)

    def incumbent_found(self, node: Node[Subproblem], own_bound: float, *, closed: bool) -> None:
        label, _ = self._origin(node)
        bounded, best = self._describe_bound(node, own_bound), number(self._run.upper)
        text = f"{bounded}, and its trimmed network costs {best}, the best so far."
        if closed:
            text += " The two meet, so the node is done."
        self._search.report(node, NEW_INCUMBENT(**_node_data(node)), "record", text, label=label)
        if not closed:
            text = f"The bound, {number(node.bound)}, is below that cost, {best}, so the node stays open."
            self._search.report(node, OPEN(**_node_data(node)), "open", text)

    def open_node_pruned(self, node: Node[Subproblem]) -> None:
        text = (
            f"Since this node was opened, the best so far has fallen to {number(self._run.upper)}. "
            f"The node's bound, {number(node.bound)}, is not below that, so it is pruned."
        )
        self._search.report(node, PRUNED(**_node_data(node)), "take", text)

    def node_taken(self, node: Node[Subproblem]) -> None:
        text = (
            f"Next is the open node with the bound {number(node.bound)}: that is below the best so far, "
            f"{number(self._run.upper)}, so a cheaper network may lie under it."
        )
        self._search.report(node, OPEN(**_node_data(node)), "take", text)

    def choose_edge(self, node: Node[Subproblem], own: int, undecided: list[int]) -> int:
        name, decisions = self._network.edge_name, node.state.decisions
        choice = Choice(
            "edge",
            "branch",
            "Which edge of this node's network does it branch on?",
            [
                Candidate(f"{name(edge)} ({number(self._network.weights[edge])})", (edge,))
                for edge in undecided
            ],
            own=undecided.index(own),
            refusals={edge: f"{name(edge)} is forced in this node already." for edge in decisions.forced}
            | {edge: f"{name(edge)} is forbidden in this node already." for edge in decisions.forbidden},
            otherwise="That edge is not in this node's network, so forbidding it would leave that network.",
        )
        edge = undecided[self._run.choose(choice)]
        self._overruled = edge != own
        return edge

    def node_branched(self, node: Node[Subproblem], edge: int, ties: list[int], degree_sum: int) -> None:
        why = f"whose ends have the highest degree sum, {degree_sum}"
        if self._by_cost:
            why = "with the highest product of cost and adjacent edges"
        which = f"costliest of {len(ties)} undecided edges" if len(ties) > 1 else "undecided edge"
        text = f"Branch on {self._network.edge_name(edge)}, the {which} {why}"
        if self._overruled:
            text = f"Branch on {self._network.edge_name(edge)}, as you chose"
        self._overruled = False
        if too_costly := node.state.too_costly:
            text += f"; forbid {count(len(too_costly), 'edge')} too costly to beat the best so far"
        event = BRANCHED(**_node_data(node), edge=edge, ties=ties, dear=too_costly)
        self._search.report(node, event, "branch", text + ".", major=True)

    def _decision(self, node: Node[Subproblem]) -> str:
        if (edge := node.state.branching_edge) is None:
            return "root"
        return (
            f"{'with' if edge in node.state.decisions.forced else 'without'} {self._network.edge_name(edge)}"
        )

    def _origin(self, node: Node[Subproblem]) -> tuple[str, str]:
        """Return the decision that made a node, as its label in the tree and as the opening of a sentence."""
        if (edge := node.state.branching_edge) is None:
            return "root", "At the root"
        name = self._network.edge_name(edge)
        if edge in node.state.decisions.forced:
            return f"+{name}", f"With {name} forced"
        return f"−{name}", f"Without {name}"

    def _describe_bound(self, node: Node[Subproblem], own_bound: float) -> str:
        (_, opening), bound = self._origin(node), number(node.bound)
        if own_bound < node.bound:
            return (
                f"{opening}, the ascent gives only {number(own_bound)}, so the parent's bound {bound} holds"
            )
        return f"{opening}, the ascent gives the bound {bound}"


def _node_data(node: Node[Subproblem]) -> AscentNode:
    decisions, source = node.state.decisions, node.state.bound_source
    return AscentNode(
        forced=list(decisions.forced),
        forbidden=list(decisions.forbidden),
        edges=node.state.edges,
        source=[list(source.forced), list(source.forbidden)],
    )
