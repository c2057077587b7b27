"""The events of branch and bound, with their sentences. `branch_and_bound.py` lists their fields."""

import math
from typing import Any, NamedTuple

import numpy as np

from ..search import Node, NodeStatus, Search
from ..tolerance import widen
from ..wording import count, listing, number
from .answer import link_name
from .auxiliary import Separation
from .distances import Roads
from .model import Model
from .partial import Bounds
from .separation_story import explain_separation


class Branch(NamedTuple):
    """A node's state: its parent's partial placement, and the vertex or vertices of the next facility."""

    before: tuple[int, ...]
    vertices: tuple[int, ...]

    @property
    def placed(self) -> tuple[int, ...]:
        return self.before + self.vertices if len(self.vertices) == 1 else self.before

    @property
    def among(self) -> tuple[int, ...]:
        return self.vertices if len(self.vertices) > 1 else ()


class BoundStory:
    def __init__(self, model: Model, search: Search[Branch], order: np.ndarray) -> None:
        self._model = model
        self._run = model.run
        self._search = search
        self._order = order

    def order(self, by_weight: bool) -> None:
        names = listing((self._model.facilities[facility] for facility in self._order), most=5)
        text = f"The facilities are placed in their given order: {names}."
        if by_weight and self._model.instance.facility_weights.any():
            heaviest = number(self._model.instance.facility_weights[self._order[0]].sum())
            text = (
                f"The order is {names}: the first has the largest mutual weights, {heaviest} in all, "
                "so placing it raises the bounds soonest."
            )
        self._run.step("order", "order", text, order=self._order)

    def tree_record(self, tree: Roads) -> None:
        best = self._model.best
        if best is None:
            text = "No placement keeps the limits on the minimum spanning tree, so there is no first record."
            self._run.step("no-tree-record", "tree", text, major=True, edges=tree.edges)
            return
        text = (
            f"SDLA on the minimum spanning tree gives a placement that costs {number(self._run.upper)} on "
            "the whole network: the first record."
        )
        self._run.milestone("tree-record", "tree", text, edges=tree.edges, **self._model.picture(best))

    def root(self, node: Node[Branch], bounds: Bounds) -> None:
        reason, cause = self._worst_unplaced(bounds.costs.after(()), ())
        if math.isinf(node.bound):
            self._report(
                node, "infeasible", "limit", f"Nothing is placed yet, but already {reason}.", cause=cause
            )
        else:
            text = f"Nothing is placed yet, but {reason}: that is the root's bound."
            self._report(node, "open", "take", text, major=True, cause=cause)

    def branched(self, node: Node[Branch]) -> None:
        facility = self._order[len(node.state.placed)]
        rival = "there is no record yet"
        if self._run.incumbent is not None:
            rival = f"that is below the record {number(self._run.upper)}"
        where = "each of those vertices" if node.state.among else "every vertex"
        text = (
            f"{self._subject(node)} has the bound {number(node.bound)}, and {rival}: "
            f"try {self._model.facilities[facility]} at {where}."
        )
        self._report(node, "branched", "branch", text, major=True, facility=facility)

    def child(self, node: Node[Branch], bounds: Bounds, cutoff: float) -> None:
        reason, cause = self._reason(node, bounds)
        opening = f"{self._subject(node)}: {reason}"
        if math.isinf(node.bound):
            self._report(node, "infeasible", "limit", f"{opening}.", cause=cause)
        elif node.bound >= cutoff:
            text = f"{opening}, which cannot beat the record {number(self._run.upper)}."
            self._report(node, "pruned-bound", "child", text, cause=cause)
        else:
            self._report(
                node,
                "open",
                "child",
                f"{opening}. With the bound {number(node.bound)} it stays open.",
                cause=cause,
            )

    def overtaken(self, node: Node[Branch]) -> None:
        text = (
            f"{self._subject(node)} has the bound {number(node.bound)}, and the record is now "
            f"{number(self._run.upper)}: nothing under it can be better."
        )
        self._report(node, "pruned-bound", "bound", text)

    def separated(self, node: Node[Branch], separation: Separation, facility: int) -> None:
        fixed = list(zip(self._order.tolist(), node.state.placed, strict=False))
        reason, reasons = explain_separation(self._model, separation, fixed, facility)
        text = f"{self._subject(node)} is pruned: {reason}."
        fields = {"z": self._run.upper, "facility": facility, "reasons": reasons}
        self._report(node, "pruned-separation", "separation", text, major=True, **fields)

    def record(self, node: Node[Branch], placement: np.ndarray) -> None:
        text = f"With {self._subject(node)} all are placed, for a new record of {number(node.bound)}"
        for link in self._model.bottleneck(placement, 1)[0]:
            text += f": the dearest link is {link_name(self._model, link)}"
        self._report(node, "record", "record", f"{text}.", **self._model.picture(placement))

    def _report(self, node: Node[Branch], fate: NodeStatus, line: str, text: str, **fields: Any) -> None:
        state = node.state
        label = self._subject(node, "→") if state.vertices else "root"
        self._search.report(
            node, fate, line, text, label=label, placed=state.placed, among=state.among, **fields
        )

    def _subject(self, node: Node[Branch], at: str = " at ") -> str:
        before, vertices = node.state
        if not vertices:
            return "The root"
        where = (
            count(len(vertices), "other vertex", "other vertices")
            if node.state.among
            else self._model.vertices[vertices[0]]
        )
        return f"{self._model.facilities[self._order[len(before)]]}{at}{where}"

    def _reason(self, node: Node[Branch], bounds: Bounds) -> tuple[str, dict[str, Any] | None]:
        """Tell what sets a new node's bound."""
        before, (vertex, *others) = node.state
        if others:
            broken = math.isinf(node.bound)
            return (
                "each breaks a limit" if broken else f"the best of them costs {number(node.bound)} or more",
                None,
            )
        costs, facility = bounds.costs.after(before), self._order[len(before)]
        if widen(costs[facility, vertex]) >= node.bound > 0:
            return self._dearest_link(facility, vertex, before)
        if not self._model.small and math.isfinite(node.bound):
            # Naming the facility at fault would take longer than the search spends on the node.
            return f"its own links are cheaper, but the others cost {number(node.bound)} or more", None
        costs = costs.copy()
        bounds.place(costs, facility, vertex)
        placed = node.state.placed
        if widen(costs[self._order[len(placed) :]].min(axis=1).max(initial=0)) >= node.bound > 0:
            return self._worst_unplaced(costs, placed)
        return f"no new link costs more than {number(node.bound)}, the bound of its parent", None

    def _worst_unplaced(
        self, costs: np.ndarray, placed: tuple[int, ...]
    ) -> tuple[str, dict[str, Any] | None]:
        unplaced = self._order[len(placed) :]
        facility = unplaced[costs[unplaced].min(axis=1).argmax()]
        name, vertex = self._model.facilities[facility], int(costs[facility].argmin())
        if math.isinf(costs[facility, vertex]):
            return f"{name} has no vertex within all of its limits", None
        cost, place = number(costs[facility, vertex]), self._model.vertices[vertex]
        reason = f"{name} costs {cost} even at its best vertex, {place}"
        return reason, self._dearest_link(facility, vertex, placed)[1]

    def _dearest_link(
        self, facility: int, vertex: int, placed: tuple[int, ...]
    ) -> tuple[str, dict[str, Any]]:
        """Tell of the facility's broken limit, or else its dearest link, to a vertex or a placed facility."""
        model, instance, fixed = self._model, self._model.instance, self._order[: len(placed)]
        names = [*model.vertices, *(model.facilities[other] for other in fixed)]
        ends = np.array([*range(model.roads.size), *placed])
        weights = np.append(instance.vertex_weights[:, facility], instance.facility_weights[fixed, facility])
        limits = np.append(instance.vertex_limits[:, facility], instance.facility_limits[fixed, facility])
        distances = model.roads.row(vertex)[ends]
        costs = np.where(distances > widen(limits), np.inf, weights * distances)
        worst = costs.argmax()
        length = number(distances[worst])
        reason = (
            f"its link to {names[worst]} costs {number(weights[worst])} × {length} = {number(costs[worst])}"
        )
        if math.isinf(costs[worst]):
            reason = (
                f"it would be {length} from {names[worst]}, which breaks the limit of {number(limits[worst])}"
            )
        edges = model.roads.edges_along(model.roads.path(vertex, ends[worst]))
        link = {"end": ends[worst], "weight": weights[worst], "limit": limits[worst], "edges": edges}
        return reason, {"facility": facility, "vertex": vertex, **link}
