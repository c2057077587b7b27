"""What every tree search shares: numbered nodes, the open list, the global bound and node events."""

import heapq
import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Generic, Literal, TypedDict, TypeVar, get_args

from boundwalk.solvers.events import Payload
from boundwalk.solvers.results.search_counts import Subtree
from boundwalk.solvers.runs.driving import Candidate, Choice
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import number

State = TypeVar("State")
NodeStatus = Literal["open", "branched", "pruned-bound", "pruned-separation", "infeasible", "record"]
ORDERS = ("depth-then-best", "depth-first", "best-first")


class NodeData(TypedDict, total=False):
    """The data of every event about a node. `Search.report` fills these keys in.

    A method adds its own keys in a subclass. `fate` is the saved name of the node's status, and `label` is
    the decision that made the node.
    """

    node: int
    parent: int | None
    bound: float | None
    fate: NodeStatus
    label: str


@dataclass(slots=True)
class Node(Generic[State]):
    number: int
    parent: int | None
    depth: int
    bound: float
    state: State
    subtree: Subtree | None = None


class Search(Generic[State]):
    """Iterate over it to take the open nodes in turn, pushing children along the way.

    It checks the clock and keeps the run's lower bound at the least bound still open. When the
    nodes run out, the incumbent is proved optimal. Depth first takes the node pushed last.
    """

    def __init__(self, run: Run, order: str = "best-first") -> None:
        self._run = run
        self._order = order
        self._diving = order != "best-first"
        # Each entry of the stack also holds the least bound of itself and the entries below it, so the
        # global bound can be read off the top.
        self._stack: list[tuple[float, Node[State]]] = []
        self._heap: list[tuple[float, int, int, Node[State]]] = []
        self._offer: tuple[str, Callable[[Node[State]], str]] | None = None
        self._paths: dict[int | None, tuple[str, ...]] = {}
        # The narrator sets this to name the decision that made a node.
        self.label: Callable[[Node[State]], str] = lambda node: ""

    def offer_choice(self, line: str, label: Callable[[Node[State]], str]) -> None:
        """Let a driver say which open node is next. `label(node)` names the decision that made a node."""
        self._offer = (line, label)

    def node(self, parent: Node[State] | None, bound: float, state: State) -> Node[State]:
        """Count a new node. Only those that are then pushed get explored."""
        count = self._run.nodes
        self._run.nodes += 1
        if parent is None:
            node = Node(count, None, 0, bound, state)
        else:
            node = Node(count, parent.number, parent.depth + 1, max(bound, parent.bound), state)
        if (counts := self._run.search_counts) is not None:
            above = parent.subtree if parent else None
            node.subtree = counts.add(node.number, above, self.label(node), self._run.upper)
        return node

    def push(self, node: Node[State]) -> None:
        if self._diving:
            self._stack.append((min(node.bound, self.least_bound()), node))
        else:
            heapq.heappush(self._heap, (node.bound, -node.depth, node.number, node))

    def found_solution(self) -> None:
        """In the order `depth-then-best`, switch from depth first to best first."""
        if self._diving and self._order == "depth-then-best":
            self._diving = False
            for _, node in self._stack:
                self.push(node)
            self._stack.clear()

    def cannot_improve(self, node: Node[State]) -> bool:
        """Tell whether a node's bound rules out a solution that beats the incumbent. A tie does."""
        return self._run.precision.at_most(self._run.upper, node.bound)

    def least_bound(self) -> float:
        if self._stack:
            return self._stack[-1][0]
        return self._heap[0][0] if self._heap else math.inf

    def __iter__(self) -> Iterator[Node[State]]:
        while self._stack or self._heap:
            self._run.raise_lower(self.least_bound())
            self._run.check()
            node = self._stack.pop()[1] if self._stack else heapq.heappop(self._heap)[-1]
            yield self._driven(node, *self._offer) if self._run.driving and self._offer else node
        self._run.raise_lower(math.inf)

    def _driven(self, own: Node[State], line: str, label: Callable[[Node[State]], str]) -> Node[State]:
        """Return the node that the driver takes in place of `own`, which has just left the open list."""
        if self.cannot_improve(own):
            return own
        nodes = [*(entry[-1] for entry in self._stack or self._heap), own]
        by_age = sorted(nodes, key=lambda node: node.number)
        promising = [node for node in by_age if not self.cannot_improve(node)]
        for node in promising:
            is_root = node.parent is None
            self._paths[node.number] = () if is_root else (*self._paths[node.parent], label(node))
        choice = Choice(
            "node",
            line,
            "Which open node is next?",
            [
                Candidate(
                    f"{', '.join(self._paths[node.number])}: bound {number(node.bound)}", (node.number,)
                )
                for node in promising
            ],
            own=[node.number for node in promising].index(own.number),
            refusals={
                node.number: f"That node's bound, {number(node.bound)}, is not below the best so far, "
                f"{number(self._run.upper)}: it will be pruned."
                for node in nodes
                if self.cannot_improve(node)
            },
            otherwise="That node is not open: it has been branched on or closed already.",
            open_nodes=[
                {"node": node.number, "parent": node.parent, "bound": node.bound, "label": label(node)}
                for node in reversed(nodes)
            ],
        )
        taken = promising[self._run.choose(choice)]
        self._stack.clear()
        self._heap.clear()
        for node in nodes:
            if node is not taken:
                self.push(node)
        return taken

    def report(
        self,
        node: Node[State],
        what: Payload,
        line: str,
        text: str,
        /,
        *,
        label: str = "",
        major: bool = False,
    ) -> None:
        """Trace a node's new status, which is the kind of `what`.

        `label` names the decision that made the node. It is needed in only one of the node's events.
        """
        assert what.kind in get_args(NodeStatus)
        data = {
            **what.data,
            "node": node.number,
            "parent": node.parent,
            "bound": node.bound,
            "fate": what.kind,
        }
        if label:
            data["label"] = label
        # "record" is the saved name of the status "new incumbent".
        if what.kind == "record":
            self._run.milestone(Payload(what.kind, data), line, text)
        else:
            self._run.step(Payload(what.kind, data), line, text, major=major)
