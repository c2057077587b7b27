"""The paper's branch and bound.

Events. `placement` and `links` are as in `Model.picture`.

- `order`: `order`, the facilities by level.
- `tree-record`: the spanning tree's `edges`, `placement`, `links`. `no-tree-record`: `edges`.
- Every fate has `Search.report`'s fields, and `placed`: the vertices of the first facilities in the
  order. A node that stands for several siblings has their vertices in `among`.
- `open`, `infeasible` and a new node's `pruned-bound` may have a `cause`: the `facility` that sets the
  bound or breaks a limit, its `vertex`, and the link's far `end`, `weight`, `limit` and `edges`.
- `branched`: `facility`, the one to place next. `record`: `placement`, `links`.
- `pruned-separation`: `z`, the stranded `facility`, and `reasons`. Each is a direct path in N(z), from a
  `vertex` along the `chain` of facilities, with its length `reach` and the vertices `within` that reach.
  If it is `fixed`, the chain's first facility stands at the vertex.
"""

import math

import numpy as np

from ..method import Method, Option
from ..search import ORDERS, Node, Search
from ..tolerance import just_below
from .answer import explained
from .auxiliary import Separation
from .bound_story import BoundStory, Branch
from .conflict import prove_infeasible
from .model import Model
from .partial import Bounds
from .sdla import search_tree

# Further children wait in one node, so that neither the open list nor the drawn tree grows by m a level.
MOST_CHILDREN = 14

PSEUDOCODE = {
    "order": "order the facilities by falling mutual weights",
    "tree": "record ← SDLA on a minimum spanning tree",
    "take": "take a node: dive first, then lowest bound",
    "bound": "  prune it if its bound ≥ the record",
    "record": "  if all are placed, it is the new record",
    "separation": "  prune it if N(z) leaves a facility no vertex",
    "branch": "  try the next facility at each vertex:",
    "limit": "    drop the child if it breaks a limit",
    "child": "    bound it; keep it if below the record",
    "end": "return the record",
}


def branch_and_bound(model: Model, ordering: bool, separation: bool, tree_record: bool, order: str) -> None:
    """Find the optimum on any network, in exponential time at worst.

    Zabudsky and Filimonov, "Solving the discrete minimax location problem on a network", section 3.
    """
    run = model.run
    levels = np.arange(len(model.facilities))
    if ordering:
        levels = np.argsort(-model.instance.facility_weights.sum(axis=1), kind="stable")
    search: Search[Branch] = Search(run, order)
    story = BoundStory(model, search, levels)
    if run.tracing:
        story.order(ordering)
    if tree_record:
        tree = model.roads.spanning_tree()
        search_tree(model, tree, exact=False)
        if run.keeps_milestones:
            story.tree_record(tree)
    _Explorer(model, search, Bounds(model, levels), story, separation).explore()
    if model.best is None:
        prove_infeasible(model)


class _Explorer:
    def __init__(
        self, model: Model, search: Search[Branch], bounds: Bounds, story: BoundStory, separates: bool
    ) -> None:
        self._model = model
        self._run = model.run
        self._search = search
        self._bounds = bounds
        self._story = story
        self._separates = separates
        self._separation: Separation | None = None

    def explore(self) -> None:
        root = self._search.node(None, self._bounds.at_root(), Branch((), ()))
        self._run.raise_lower(root.bound)
        if self._run.tracing:
            self._story.root(root, self._bounds)
        if math.isfinite(root.bound):
            self._search.push(root)
        for node in self._search:
            placed = node.state.placed
            if node.bound >= self._cutoff:
                if self._run.tracing:
                    self._story.overtaken(node)
            elif len(placed) == len(self._bounds.order):
                self._take_record(node)
            elif not self._separated(node):
                self._branch(node)

    @property
    def _cutoff(self) -> float:
        """At the record itself every tie would stay alive."""
        return just_below(self._run.upper)

    def _take_record(self, node: Node[Branch]) -> None:
        placement = np.array(node.state.placed)[np.argsort(self._bounds.order)]
        self._model.offer(placement, self._model.cost(placement, self._model.roads))
        self._search.found_solution()
        if self._run.keeps_milestones:
            self._story.record(node, placement)

    def _separated(self, node: Node[Branch]) -> bool:
        if not self._separates:
            return False
        if self._separation is None or self._separation.z != self._cutoff:
            self._separation = Separation(self._model, self._bounds.order, self._cutoff)
        stranded = self._separation.stranded(node.state.placed)
        if self._run.tracing and stranded is not None:
            self._story.separated(node, self._separation, stranded)
        return stranded is not None

    def _branch(self, node: Node[Branch]) -> None:
        placed = node.state.placed
        vertices = np.array(node.state.among or range(self._model.roads.size))
        bounds = self._bounds.of_children(placed, vertices, node.bound, self._cutoff)
        own_costs = self._bounds.costs.after(placed)[self._bounds.order[len(placed)], vertices]
        ranking = np.lexsort((own_costs, bounds))
        ranked = vertices[ranking].tolist()
        groups = [(vertex,) for vertex in ranked[: MOST_CHILDREN - 1]]
        if len(ranked) >= MOST_CHILDREN:
            groups.append(tuple(ranked[MOST_CHILDREN - 1 :]))
        if self._run.tracing:
            self._story.branched(node)
        children = []
        for group, bound in zip(groups, bounds[ranking].tolist(), strict=False):
            children.append(self._search.node(node, bound, Branch(placed, group)))
            if self._run.tracing:
                self._story.child(children[-1], self._bounds, self._cutoff)
        for child in reversed(children):
            if child.bound < self._cutoff:
                self._search.push(child)


METHOD = Method(
    name="branch-and-bound",
    title="Branch and bound",
    summary="Places the facilities one by one, and prunes by a bound and by the separation conditions.",
    function=explained(branch_and_bound),
    pseudocode=PSEUDOCODE,
    options=(
        Option(
            "ordering", "Order the facilities", True, "Place first those with the largest mutual weights."
        ),
        Option(
            "separation", "Separation pruning", True, "Prune a node when N(z) leaves a facility no vertex."
        ),
        Option(
            "tree_record", "Spanning-tree record", True, "Start from SDLA's placement on a spanning tree."
        ),
        Option("order", "Search order", ORDERS[0], "Which open node is taken next.", ORDERS),
    ),
)
