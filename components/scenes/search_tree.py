"""The search tree that a run's events describe, for the player and as a table."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple, TypedDict

from boundwalk.components.drawing.figures import Figure, tree_figure
from boundwalk.components.drawing.theme import NODE_STATUSES, Role
from boundwalk.components.scenes.decision_words import in_words
from boundwalk.solvers import Event


class NodeCause(NamedTuple):
    """Why a node gets its status, beyond what its bound and the best so far show.

    `detail` is a short line for the step itself. `brief` is a few letters that stay beside a closed node.
    """

    brief: str = ""
    detail: str = ""


class NodeDescription(TypedDict):
    parent: int | None
    history: list[tuple[int, str, float | None, NodeCause | None]]
    label: str
    question: str
    answer: bool | str


class StatusDescription(TypedDict):
    role: Role
    symbol: str
    name: str


class TreeDescription(TypedDict):
    nodes: list[NodeDescription]
    statuses: dict[str, StatusDescription]
    comparesBounds: bool
    figure: Figure


@dataclass
class TreeNode:
    """`parent` is a position in the list of nodes. `history` holds (step, status, bound)."""

    number: int
    parent: int | None
    depth: int
    label: str = ""
    history: list[tuple[int, str, float | None]] = field(default_factory=list)


class SearchTree:
    def __init__(self, events: Sequence[Event]) -> None:
        self.nodes: list[TreeNode] = []
        self.position: dict[int, int] = {}
        for step, event in enumerate(events):
            # "fate" is the key under which traces save a node's status.
            if "fate" in event.data:
                node = self._node(event.data["node"], event.data["parent"])
                node.label = event.data.get("label", node.label)
                node.history.append((step, event.data["fate"], event.data["bound"]))
            # A driver must see every open node, even if the method names a node only when it takes it.
            for data in event.data.get("open_nodes", ()):
                if data["node"] not in self.position:
                    node = self._node(data["node"], data["parent"])
                    node.label = data["label"]
                    node.history.append((step, "open", data["bound"]))

    def _node(self, number: int, parent_number: int | None) -> TreeNode:
        if number not in self.position:
            # A thinned trace keeps a new incumbent's node, but perhaps not its parent. Put it under the root.
            is_root = parent_number is None or not self.nodes
            parent = None if is_root else self.position.get(parent_number or 0, 0)
            self.position[number] = len(self.nodes)
            self.nodes.append(TreeNode(number, parent, 0 if parent is None else self.nodes[parent].depth + 1))
        return self.nodes[self.position[number]]

    def nearest_before(self, position: int, step: int) -> int | None:
        """Return the node if it is in the tree before a step, or else its parent."""
        node = self.nodes[position]
        return position if node.history[0][0] < step else node.parent

    def describe(
        self, status_names: Mapping[str, str], causes: Mapping[int, NodeCause | None]
    ) -> TreeDescription:
        """Describe the tree for the player. `causes` is keyed by step."""
        seen = {status for node in self.nodes for _, status, _ in node.history}
        wordings = in_words(node.label for node in self.nodes)

        def describe_node(node: TreeNode) -> NodeDescription:
            label, question, answer = wordings[node.label]
            return {
                "parent": node.parent,
                "history": [(step, status, bound, causes.get(step)) for step, status, bound in node.history],
                "label": label,
                "question": question,
                "answer": answer,
            }

        return {
            "nodes": [describe_node(node) for node in self.nodes],
            "statuses": {
                status: {"role": role, "symbol": symbol, "name": status_names.get(status, name)}
                for status, (role, symbol, name) in NODE_STATUSES.items()
                if status in seen
            },
            "comparesBounds": not any(wording.is_threshold for wording in wordings.values()),
            "figure": tree_figure(),
        }

    def rows(self) -> list[list[Any]]:
        """Return a row per node, headings first. Steps count from 1, as in the player.

        The status column is headed "fate", as in a saved trace, since users' scripts may read either.
        """
        rows: list[list[Any]] = [
            ["node", "parent", "depth", "decision", "bound", "fate", "first step", "last step"]
        ]
        for node in self.nodes:
            step, status, bound = node.history[-1]
            parent = "" if node.parent is None else self.nodes[node.parent].number
            shown = "" if bound is None else bound
            rows.append(
                [node.number, parent, node.depth, node.label, shown, status, node.history[0][0] + 1, step + 1]
            )
        return rows
