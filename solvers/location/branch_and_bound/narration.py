"""The narration of branch and bound."""

import math

import numpy as np

from boundwalk.solvers.algorithms.search import Node, Search
from boundwalk.solvers.distances.graphs import RoadDistances
from boundwalk.solvers.events import Payload
from boundwalk.solvers.location.auxiliary import Separation
from boundwalk.solvers.location.branch_and_bound.algorithm import Branch
from boundwalk.solvers.location.branch_and_bound.events import (
    BRANCHED,
    INCUMBENT,
    INFEASIBLE,
    NO_TREE_INCUMBENT,
    OPEN,
    ORDER,
    PRUNED_BY_BOUND,
    PRUNED_BY_SEPARATION,
    TREE_INCUMBENT,
    Cause,
    PartialPlacement,
)
from boundwalk.solvers.location.branch_and_bound.partial import LowerBounds
from boundwalk.solvers.location.branch_and_bound.separation_narration import explain_separation
from boundwalk.solvers.location.model import Model
from boundwalk.solvers.location.narration import link_name, placement_data
from boundwalk.solvers.runs.driving import Candidate, Choice
from boundwalk.solvers.wording import count, listing, number


def _state(node: Node[Branch]) -> PartialPlacement:
    return {"placed": list(node.state.placed), "among": list(node.state.among)}


class BranchAndBoundNarrator:
    def __init__(self, model: Model, search: Search[Branch], order: np.ndarray, by_weight: bool) -> None:
        self._model = model
        self._run = model.run
        self._search = search
        search.label = self._label
        self._order = order
        self._by_weight = by_weight
        self._reordered = False
        search.offer_choice("take", self._subject)

    def choose_facility(self, level: int) -> int:
        """Return the position in the order of the facility that the driver wants at a level."""
        names = [self._model.facilities[facility] for facility in self._order]
        after = f"After {listing(names[:level])}, which facility comes next?"
        choice = Choice(
            "facility",
            "order",
            after if level else "Each level of the search branches on one facility. Which comes first?",
            [Candidate(names[place], (int(self._order[place]),)) for place in range(level, len(names))],
            own=0,
        )
        pick = self._run.choose(choice)
        self._reordered |= pick > 0
        return level + pick

    def started(self) -> None:
        names = listing((self._model.facilities[facility] for facility in self._order), most=5)
        text = f"The facilities are placed in their given order: {names}."
        if self._reordered:
            text = f"The facilities are placed in the order that you chose: {names}."
        elif self._by_weight and self._model.instance.facility_weights.any():
            heaviest = number(self._model.instance.facility_weights[self._order[0]].sum())
            text = (
                f"The order is {names}: the first has the most weight to the others, {heaviest} in all, "
                "so placing it raises the bounds soonest."
            )
        self._run.step(ORDER(order=self._order.tolist()), "order", text)

    def spanning_tree_solved(self, tree: RoadDistances) -> None:
        placement, edges = self._model.incumbent, tree.edges.tolist()
        if placement is None:
            text = "No placement keeps the limits on the minimum spanning tree, so there is no best so far."
            self._run.step(NO_TREE_INCUMBENT(edges=edges), "tree", text, major=True)
            return
        text = (
            f"SDLA on the minimum spanning tree gives a placement that costs {number(self._run.upper)} on "
            "the whole network: the best so far."
        )
        found = TREE_INCUMBENT(edges=edges, **placement_data(self._model, placement))
        self._run.milestone(found, "tree", text)

    def root_bounded(self, node: Node[Branch], bounds: LowerBounds) -> None:
        reason, cause = self._costliest_unplaced(bounds.costs.after(()), ())
        if math.isinf(node.bound):
            text = f"Nothing is placed yet, but already {reason}."
            self._report(node, INFEASIBLE(**_state(node), cause=cause), "limit", text)
        else:
            text = f"Nothing is placed yet, but {reason}: that is the root's bound."
            self._report(node, OPEN(**_state(node), cause=cause), "take", text, major=True)

    def branched(self, node: Node[Branch]) -> None:
        facility = self._order[len(node.state.placed)]
        comparison = "and there is no best so far"
        if self._run.incumbent is not None:
            comparison = f"below the best so far, {number(self._run.upper)}"
        where = "each of those vertices" if node.state.among else "every vertex"
        text = (
            f"{self._subject(node)} has the bound {number(node.bound)}, {comparison}: "
            f"try {self._model.facilities[facility]} at {where}."
        )
        self._report(node, BRANCHED(**_state(node), facility=facility), "branch", text, major=True)

    def child_bounded(self, node: Node[Branch], bounds: LowerBounds, cutoff: float) -> None:
        reason, cause = self._reason(node, bounds)
        opening = f"{self._subject(node)}: {reason}"
        if math.isinf(node.bound):
            self._report(node, INFEASIBLE(**_state(node), cause=cause), "limit", f"{opening}.")
        elif node.bound >= cutoff:
            text = f"{opening}, which cannot beat the best so far, {number(self._run.upper)}."
            self._report(node, PRUNED_BY_BOUND(**_state(node), cause=cause), "child", text)
        else:
            text = f"{opening}. With the bound {number(node.bound)} it stays open."
            self._report(node, OPEN(**_state(node), cause=cause), "child", text)

    def pruned_by_bound(self, node: Node[Branch]) -> None:
        text = (
            f"{self._subject(node)} has the bound {number(node.bound)}, and the best so far is now "
            f"{number(self._run.upper)}: nothing under it can be better."
        )
        self._report(node, PRUNED_BY_BOUND(**_state(node)), "bound", text)

    def pruned_by_separation(self, node: Node[Branch], separation: Separation, facility: int) -> None:
        fixed = list(zip(self._order.tolist(), node.state.placed, strict=False))
        reason, paths = explain_separation(self._model, separation, fixed, facility)
        pruned = PRUNED_BY_SEPARATION(**_state(node), z=self._run.upper, facility=facility, reasons=paths)
        self._report(node, pruned, "separation", f"{self._subject(node)} is pruned: {reason}.", major=True)

    def incumbent_found(self, node: Node[Branch], placement: np.ndarray) -> None:
        text = f"With {self._subject(node)} all are placed, and the best so far is now {number(node.bound)}"
        for link in self._model.bottleneck(placement, 1)[0]:
            text += f": the costliest link is {link_name(self._model, link)}"
        found = INCUMBENT(**_state(node), **placement_data(self._model, placement))
        self._report(node, found, "record", f"{text}.")

    def _report(self, node: Node[Branch], what: Payload, line: str, text: str, major: bool = False) -> None:
        self._search.report(node, what, line, text, label=self._label(node), major=major)

    def _label(self, node: Node[Branch]) -> str:
        return self._subject(node, "→") if node.state.vertices else "root"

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

    def _reason(self, node: Node[Branch], bounds: LowerBounds) -> tuple[str, Cause | None]:
        """Return what sets a new node's bound: as a clause and, if one link does, as that link."""
        before, (vertex, *others) = node.state
        if others:
            broken = math.isinf(node.bound)
            return (
                "each breaks a limit" if broken else f"the best of them costs {number(node.bound)} or more",
                None,
            )
        costs, facility = bounds.costs.after(before), self._order[len(before)]
        widen = self._model.precision.widen
        if widen(costs[facility, vertex]) >= node.bound > 0:
            return self._costliest_link(facility, vertex, before)
        if not self._model.is_small and math.isfinite(node.bound):
            # Naming the facility at fault would take longer than the search spends on the node.
            return f"its own links are cheaper, but the others cost {number(node.bound)} or more", None
        costs = costs.copy()
        bounds.place(costs, facility, vertex)
        placed = node.state.placed
        if widen(costs[self._order[len(placed) :]].min(axis=1).max(initial=0)) >= node.bound > 0:
            return self._costliest_unplaced(costs, placed)
        return f"no new link costs more than {number(node.bound)}, the bound of its parent", None

    def _costliest_unplaced(self, costs: np.ndarray, placed: tuple[int, ...]) -> tuple[str, Cause | None]:
        unplaced = self._order[len(placed) :]
        facility = unplaced[costs[unplaced].min(axis=1).argmax()]
        name, vertex = self._model.facilities[facility], int(costs[facility].argmin())
        if math.isinf(costs[facility, vertex]):
            return f"{name} has no vertex within all of its limits", None
        cost, place = number(costs[facility, vertex]), self._model.vertices[vertex]
        reason = f"{name} costs {cost} even at its best vertex, {place}"
        return reason, self._costliest_link(facility, vertex, placed)[1]

    def _costliest_link(self, facility: int, vertex: int, placed: tuple[int, ...]) -> tuple[str, Cause]:
        """Describe a broken limit, or else the costliest link, to a vertex or a placed facility."""
        model, instance, fixed = self._model, self._model.instance, self._order[: len(placed)]
        names = [*model.vertices, *(model.facilities[other] for other in fixed)]
        ends = np.array([*range(model.distances.size), *placed])
        weights = np.append(instance.vertex_weights[:, facility], instance.facility_weights[fixed, facility])
        limits = np.append(instance.vertex_limits[:, facility], instance.facility_limits[fixed, facility])
        distances = model.distances.row(vertex)[ends]
        costs = np.where(distances > model.lengths.widen(limits), np.inf, weights * distances)
        worst = costs.argmax()
        length = number(distances[worst])
        reason = (
            f"its link to {names[worst]} costs {number(weights[worst])} × {length} = {number(costs[worst])}"
        )
        if math.isinf(costs[worst]):
            reason = (
                f"it would be {length} from {names[worst]}, which breaks the limit of {number(limits[worst])}"
            )
        edges = model.distances.edges_along(model.distances.path(vertex, ends[worst]))
        return reason, Cause(
            facility=facility,
            vertex=vertex,
            end=ends[worst],
            weight=weights[worst],
            limit=limits[worst],
            edges=edges,
        )
