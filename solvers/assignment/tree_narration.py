"""The narration of nodes, which the two tree searches share."""

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.decisions import NodeDecisions
from boundwalk.solvers.assignment.events import PRUNED, DecidedWorkers
from boundwalk.solvers.assignment.narration import Narrator
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.events import Payload


def decided_workers(node: Node[NodeDecisions]) -> DecidedWorkers:
    return {"included": list(members(node.state.included)), "excluded": list(members(node.state.excluded))}


class TreeNarrator(Narrator):
    _search: Search[NodeDecisions]

    def search_started(self, search: Search[NodeDecisions]) -> None:
        self._search = search
        search.label = self._label

    def node_pruned(self, node: Node[NodeDecisions]) -> None:
        text = (
            f"Pruned: any team below this node has at least {int(node.bound)} workers, "
            f"and the best so far is already {int(self.run.upper)}."
        )
        self.report(node, PRUNED(**decided_workers(node)), "prune", text, major=True)

    def report(
        self, node: Node[NodeDecisions], event: Payload, line: str, text: str, major: bool = False
    ) -> None:
        self._search.report(node, event, line, text, label=self._label(node), major=major)

    def _label(self, node: Node[NodeDecisions]) -> str:
        return self._name_decision(node, root="root", included="+", excluded="−")

    def opening(self, node: Node[NodeDecisions]) -> str:
        """Return the first words of a sentence about a node, such as "Without Ana"."""
        return self._name_decision(node, root="At the root", included="With ", excluded="Without ")

    def _name_decision(self, node: Node[NodeDecisions], root: str, included: str, excluded: str) -> str:
        worker = node.state.latest
        if worker == NOBODY:
            return root
        return (included if node.state.included >> worker & 1 else excluded) + self.staff.workers[worker]
