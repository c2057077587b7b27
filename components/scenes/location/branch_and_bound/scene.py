"""Branch and bound: each node's partial placement, and the reaches of N(z) where it prunes."""

import math
from functools import cached_property
from itertools import pairwise

import numpy as np

from boundwalk.components.drawing.network_picture import MOST_PLAIN_EDGES
from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.location.auxiliary import Arc, AuxiliaryView, facility_arc
from boundwalk.components.scenes.location.base import LocationScene
from boundwalk.components.scenes.location.drawing import draw_placement, short_name, short_number
from boundwalk.components.scenes.marks import Badge
from boundwalk.components.scenes.reach import roads_within
from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.distances.graphs import RoadDistances, roads_of
from boundwalk.solvers.location.branch_and_bound.events import (
    PRUNED_BY_SEPARATION,
    Bounded,
    Branched,
    BranchNode,
    Cause,
    DirectPath,
    Incumbent,
    Order,
    Separated,
    TreeIncumbent,
)
from boundwalk.solvers.location.events import TreeData
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import listing

LEGEND: Legend = (
    ("vertex", "fixed", "placed"),
    ("vertex", "current", "this node's choice"),
    ("vertex", "candidate", "still possible"),
    ("edge", "violated", "breaks a limit"),
    ("vertex", "violated", "breaks a limit"),
    ("region", "cut", "within reach"),
    ("reach", "plain", "within reach"),
    ("edge", "chosen", "spanning tree"),
    ("edge", "candidate", "spanning tree"),
)
AUXILIARY_LEGEND: Legend = (
    ("terminal", "plain", "vertex"),
    ("vertex", "plain", "facility"),
    ("vertex", "fixed", "placed"),
    ("edge", "cut", "radii that add up"),
    ("vertex", "violated", "has no vertex"),
    ("label", "plain", "radius"),
)
# A larger N(z) shows only the arcs by which some node is pruned.
MOST_ARCS = 30
MOST_CANDIDATES = 40
MOST_REACHES = 4
MOST_TERMS = 3


def _path_arcs(reason: DirectPath) -> list[Arc]:
    first = [] if reason["fixed"] else [(reason["chain"][0], reason["vertex"], False)]
    return first + [facility_arc(*pair) for pair in pairwise(reason["chain"])]


class BranchAndBoundScene(LocationScene):
    def __init__(self, recording: Recording[LocationInstance], stage: Stage) -> None:
        super().__init__(recording, stage, LEGEND)
        stage.status_names["infeasible"] = "breaks a limit"
        self._order: list[int] = []
        pruned: list[Event[Separated]] = [
            event for event in recording.events if event.kind == PRUNED_BY_SEPARATION.name
        ]
        reasons = [reason for event in pruned for reason in event.data["reasons"]]
        if reasons:
            arcs = self._all_arcs_if_few() or [arc for reason in reasons for arc in _path_arcs(reason)]
            self._auxiliary = stage.add(
                AuxiliaryView("auxiliary", "N(z)", self.instance, arcs, AUXILIARY_LEGEND)
            )
        self.add_links()
        self.add_conflict()

    def on_order(self, event: Event[Order]) -> None:
        self._order = event.data["order"]

    def on_no_tree_record(self, event: Event[TreeData]) -> None:
        edges = event.data["edges"]
        # A large tree recedes, or it would hide the placement.
        role: Role = "chosen" if len(edges) <= MOST_PLAIN_EDGES else "candidate"
        for edge in edges:
            self.network.flash.edge(edge, role)

    def on_tree_record(self, event: Event[TreeIncumbent]) -> None:
        self.on_no_tree_record(event)
        self.draw_solution(event.data)

    def on_open(self, event: Event[Bounded]) -> None:
        self._draw_node(event, event.data.get("cause"))

    def on_infeasible(self, event: Event[Bounded]) -> None:
        self._draw_node(event, event.data.get("cause"))

    def on_pruned_bound(self, event: Event[Bounded]) -> None:
        self._draw_node(event, event.data.get("cause"))

    def on_branched(self, event: Event[Branched]) -> None:
        self._draw_node(event)
        self.stage.status.flash.fact("next", self.facilities[event.data["facility"]], "current")

    def on_record(self, event: Event[Incumbent]) -> None:
        self.draw_solution(event.data)
        self.stage.status.flash.fact("best so far", short_number(event.upper), "good")

    def on_pruned_separation(self, event: Event[Separated]) -> None:
        self._draw_node(event)
        data, view = event.data, self._auxiliary
        z = math.inf if data["z"] is None else data["z"]
        self.stage.status.flash.fact(
            "z", "no threshold" if math.isinf(z) else f"just below {short_number(z)}", "cut"
        )
        used = {arc for reason in data["reasons"] for arc in _path_arcs(reason)}
        for arc in view.edge_of if len(view.edge_of) <= MOST_ARCS else used:
            view.flash.edge(view.edge_of[arc], "cut" if arc in used else None, label=self._arc_label(arc, z))
        for facility, vertex in list(zip(self._order, data["placed"], strict=False))[-MOST_ARCS:]:
            self._mark_auxiliary(facility, True, "fixed", f"at {self.vertices[vertex]}")
        self._draw_reaches(data, z)
        for reason in data["reasons"]:
            if not reason["fixed"]:
                self._mark_auxiliary(reason["vertex"], False, "cut", f"L = {short_number(reason['reach'])}")
        self._mark_auxiliary(data["facility"], True, "violated")

    def cause_of(self, event: Event) -> NodeCause | None:
        data = event.data
        if event.kind == PRUNED_BY_SEPARATION.name:
            name = self.facilities[data["facility"]]
            return NodeCause(f"{name} fits nowhere", f"no vertex is near enough for {name}")
        if event.kind == "record":
            return NodeCause(detail="every facility is placed")
        if cause := data.get("cause"):
            return self._link_cause(cause, broken=event.kind == "infeasible")
        if event.kind == "infeasible":
            return NodeCause("over a limit", "a facility has no vertex within its limits")
        return None

    def _link_cause(self, cause: Cause, *, broken: bool) -> NodeCause:
        length = self.instance.network.weights_of(np.array(cause["edges"], dtype=int)).sum()
        facility, end = cause["facility"], cause["end"]
        weights, limits = self._tables(mutual=False)
        is_to_vertex = length > limits[end, facility] if broken else weights[end, facility] == cause["weight"]
        target = self.vertices[end] if is_to_vertex else f"its partner at {self.vertices[end]}"
        link = f"{self.facilities[facility]} to {target}"
        if broken:
            excess = f"{short_number(length)} > limit {short_number(cause['limit'])}"
            return NodeCause(excess, f"{link}: {excess}")
        product = f"{short_number(cause['weight'])} × {short_number(length)}"
        return NodeCause(detail=f"{link} costs {product}")

    def _draw_reaches(self, data: Separated, z: float) -> None:
        """Lay each path of N(z) on the roads, as a reach from the vertex at which it starts."""
        marks, facility = self.network.flash, data["facility"]
        name = short_name(self.facilities[facility])
        reasons = data["reasons"][:MOST_REACHES]
        for place, reason in enumerate(reasons):
            # The reaches are all of one facility, so they take colours that come after the facilities' own.
            origin, series = reason["vertex"], len(self.facilities) + place
            badges = marks.current.get(f"v{origin}", {}).get("badges", [])
            marks.vertex(origin, badges=[*badges, Badge(series, f"{name} ≤ {self._path_sum(reason, z)}")])
            if self.network.dense:
                marks.region(str(place), reason["within"], "cut")
            else:
                roads = roads_within(self._roads, self._roads.row(origin), reason["reach"])
                marks.reach(str(place), [origin], roads, series, lane=place + 1)
        if 1 < len(reasons) == len(data["reasons"]):
            marks.vertex(reasons[0]["vertex"], tag="No vertex is in\nevery reach")

    def _path_sum(self, reason: DirectPath, z: float) -> str:
        """Return the length of a path in N(z), with its radii and the facilities that it passes."""
        total = short_number(reason["reach"])
        radii = [self._arc_label(arc, z) for arc in _path_arcs(reason)]
        if 1 < len(radii) <= MOST_TERMS:
            total = f"{' + '.join(radii)} = {total}"
        passed = [short_name(self.facilities[facility]) for facility in reason["chain"][:-1]]
        return f"{total}, via {listing(passed, most=2)}" if passed else total

    @cached_property
    def _roads(self) -> RoadDistances:
        return roads_of(self.instance.network)

    def _draw_node(self, event: Event[BranchNode], cause: Cause | None = None) -> None:
        data, marks = event.data, self.network.flash
        for vertex in data["among"][:MOST_CANDIDATES]:
            marks.vertex(vertex, "candidate")
        if len(data["among"]) > MOST_CANDIDATES:
            marks.caption(f"{MOST_CANDIDATES} of the {len(data['among']):,} possible vertices are marked.")
        pairs = list(zip(self._order, data["placed"], strict=False))
        if cause:
            role: Role = "violated" if event.kind == "infeasible" else "cut"
            for edge in cause["edges"]:
                marks.edge(edge, role)
            marks.vertex(cause["end"], role)
            if self.links:
                self.links.mark_cause(cause, pairs, broken=role == "violated")
        draw_placement(marks, self.facilities, pairs, "fixed")
        if cause and (cause["facility"], cause["vertex"]) not in pairs:
            self._draw_best_vertex(cause["facility"], cause["vertex"], data["placed"])
        if pairs and not data["among"]:
            marks.vertex(pairs[-1][1], "current")
        self.stage.status.flash.fact("bound", short_number(data["bound"]))
        if event.upper is not None:
            self.stage.status.flash.fact("best so far", short_number(event.upper), "good")

    def _draw_best_vertex(self, facility: int, vertex: int, placed: list[int]) -> None:
        guess = f"{self.facilities[facility]}?"
        if vertex in placed:
            self.network.flash.vertex(vertex, note=guess)
        else:
            self.network.flash.vertex(vertex, "candidate", pins=[guess], pin_series=[facility])

    def _mark_auxiliary(self, index: int, is_facility: bool, role: Role, note: str | None = None) -> None:
        if (vertex := self._auxiliary.drawn_vertex(index, is_facility)) is not None:
            self._auxiliary.flash.vertex(vertex, role, note=note)

    def _tables(self, mutual: bool) -> tuple[np.ndarray, np.ndarray]:
        if mutual:
            return self.instance.facility_weights, self.instance.facility_limits
        return self.instance.vertex_weights, self.instance.vertex_limits

    def _arc_label(self, arc: Arc, z: float) -> str:
        facility, target, mutual = arc
        weight, limit = (table[target, facility] for table in self._tables(mutual))
        return short_number(min(z / weight, limit) if weight else limit)

    def _all_arcs_if_few(self) -> list[Arc]:
        """Return all the arcs of N(z), or none if there are too many to draw."""
        arcs: list[Arc] = []
        for mutual in (False, True):
            weights, limits = self._tables(mutual)
            linked = (weights > 0) | np.isfinite(limits)
            found = np.argwhere(np.tril(linked) if mutual else linked)[: MOST_ARCS + 1]
            arcs += [(facility, target, mutual) for target, facility in found.tolist()]
        return arcs if len(arcs) <= MOST_ARCS else []
