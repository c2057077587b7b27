"""SDLA: the tree being peeled, beside its table of radii."""

import numpy as np

from boundwalk.components.drawing.layout import is_dense
from boundwalk.components.drawing.network_picture import MOST_PLAIN_EDGES
from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.location.base import LocationScene
from boundwalk.components.scenes.location.drawing import draw_placement, placed_vertices, short_number
from boundwalk.components.scenes.marks import TableMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.events import NoData
from boundwalk.solvers.location.events import RangeData, TreeData
from boundwalk.solvers.location.sdla.events import (
    PROBE,
    Leaf,
    Pass,
    Pin,
    Placed,
    Probe,
    RadiusChanges,
    Success,
    Tighten,
    Violation,
)
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import ChoiceData
from boundwalk.solvers.wording import number

LEGEND: Legend = (
    ("vertex", "current", "leaf and its edge"),
    ("pin", "chosen", "pinned facility"),
    ("vertex", "faded", "removed"),
    ("edge", "chosen", "spanning tree"),
    ("edge", "forbidden", "not in the tree"),
)
TABLE_LEGEND: Legend = (
    ("cell", "current", "compared"),
    ("cell", "cut", "just changed"),
    ("cell", "violated", "broken"),
    ("cell", "chosen", "placed"),
    ("cell", "faded", "removed"),
)


def _formulas(instance: LocationInstance) -> dict[tuple[int, int], str]:
    """Return each radius as a formula in z, for the table before the first test."""
    formulas = {}
    for (vertex, facility), weight in np.ndenumerate(instance.vertex_weights):
        limit = float(instance.vertex_limits[vertex, facility])
        terms = [f"z/{short_number(weight)}"] * bool(weight) + [number(limit)] * bool(np.isfinite(limit))
        formulas[facility, vertex] = ", ".join(terms) or short_number(None)
    return formulas


class SdlaScene(LocationScene):
    def __init__(self, recording: Recording[LocationInstance], stage: Stage) -> None:
        network = recording.instance.network
        # A crowded network has too many edges to strike out, so the tree's own are marked instead.
        self._marks_tree = is_dense(network) or len(network.weights) > MOST_PLAIN_EDGES
        super().__init__(recording, stage, LEGEND)
        probes: list[Event[Probe]] = [event for event in recording.events if event.kind == PROBE.name]
        self._has_table = any(probe.data["radii"] for probe in probes)
        formulas = _formulas(self.instance) if self._has_table else None
        self.table = TableView(
            "radii",
            "Radii K",
            self.facilities,
            self.vertices,
            TABLE_LEGEND,
            corner="within … of",
            cells=formulas,
            transposed=self.lists_vertices,
        )
        if self._has_table:
            stage.add(self.table)
        self.add_links()
        self.add_conflict()
        self._tree_edges: list[int] = []
        self._pinned: dict[int, int] = {}

    def reset(self) -> None:
        super().reset()
        self._pinned = {}

    def on_spanning(self, event: Event[TreeData]) -> None:
        self._tree_edges = event.data["edges"]
        self._draw_tree()
        for edge in event.data["edges"]:
            self.network.flash.edge(edge, "chosen")

    def on_probe(self, event: Event[Probe]) -> None:
        self.reset()
        self.table.keep.clear()
        self._draw_tree()
        self.network.flash.focus()
        self.draw_range(event.data["range"])
        for vertex, row in enumerate(event.data["radii"] or ()):
            for facility, radius in enumerate(row):
                self.table.keep.cell(facility, vertex, short_number(radius))

    def on_choice(self, event: Event[ChoiceData]) -> None:
        for (leaf,) in event.data["candidates"]:
            self.network.flash.vertex(leaf, "current")

    def on_leaf(self, event: Event[Leaf]) -> None:
        leaf = event.data["leaf"]
        self.network.flash.vertex(leaf, "current")
        self.network.flash.edge(event.data["edge"], "current")
        if self._has_table:
            self.table.flash.column(leaf, "current")
            for facility in self._unplaced():
                self.table.flash.cell(facility, leaf, role="current")

    def on_pin(self, event: Event[Pin]) -> None:
        self._pin(event)
        self.network.flash.edge(event.data["edge"], "current")
        for facility in event.data["facilities"]:
            self._mark_cell(self.table.flash, facility, event.data["vertex"], role="current")

    def on_tighten(self, event: Event[Tighten]) -> None:
        self.network.flash.vertex(event.data["vertex"], "current")
        self._draw_changes(event, event.data["vertex"])

    def on_pass(self, event: Event[Pass]) -> None:
        data = event.data
        leaf, neighbour = data["leaf"], data["neighbour"]
        if leaf not in self._pinned.values():
            self.network.keep.vertex(leaf, "faded")
        self.network.keep.edge(data["edge"], "faded")
        radii = [f"≤ {short_number(radius)}" for radius in data["radii"][:2]]
        self.network.flash.edge(data["edge"], "current", toward=neighbour, carries=", ".join(radii) or None)
        if self._has_table:
            self.table.keep.column(leaf, "faded")
            for facility in range(len(self.facilities)):
                self.table.keep.cell(facility, leaf, role="faded")
        self._draw_changes(event, neighbour)

    def on_violation(self, event: Event[Violation]) -> None:
        data = event.data
        for edge in data["edges"]:
            self.network.flash.edge(edge, "violated")
        note = f"{self.facilities[data['facility']]} ≤ {short_number(data['radius'])}"
        self.network.flash.vertex(data["far"], "violated", note=note)
        self._mark_cell(self.table.flash, data["facility"], data["far"], role="violated")

    def on_rest(self, event: Event[Placed]) -> None:
        self._pin(event)

    def on_failure(self, event: Event[RangeData]) -> None:
        self.draw_range(event.data["range"])

    def on_success(self, event: Event[Success]) -> None:
        self.reset()
        self.draw_range(event.data["range"])
        self.draw_solution(event.data)

    def on_thinned(self, event: Event[NoData]) -> None:
        self.reset()
        self.table.keep.clear()

    def on_end(self, event: Event[NoData]) -> None:
        super().on_end(event)
        self.table.keep.clear()
        if self._has_table and self.result.solution is not None:
            for facility, vertex in enumerate(placed_vertices(self.instance, self.result.solution)):
                self.table.flash.cell(facility, vertex, role="chosen")

    def _unplaced(self) -> list[int]:
        return [facility for facility in range(len(self.facilities)) if facility not in self._pinned]

    def _pin(self, event: Event[Placed]) -> None:
        vertex = event.data["vertex"]
        self._pinned |= dict.fromkeys(event.data["facilities"], vertex)
        here = [pair for pair in self._pinned.items() if pair[1] == vertex]
        draw_placement(self.network.keep, self.facilities, here)
        for facility in event.data["facilities"] if self._has_table else ():
            self.table.keep.row(facility, "chosen")

    def _draw_changes(self, event: Event[RadiusChanges], vertex: int) -> None:
        changes = list(zip(event.data["facilities"], event.data["radii"], strict=True))
        for facility, radius in changes:
            self._mark_cell(self.table.keep, facility, vertex, short_number(radius))
            self._mark_cell(self.table.flash, facility, vertex, role="cut")
        if changes:
            notes = [
                f"{self.facilities[facility]} ≤ {short_number(radius)}" for facility, radius in changes[:2]
            ]
            self.network.flash.vertex(vertex, note=", ".join(notes))

    def _mark_cell(
        self, marks: TableMarks, facility: int, vertex: int, text: str | None = None, role: Role | None = None
    ) -> None:
        if self._has_table:
            marks.cell(facility, vertex, text, role)

    def _draw_tree(self) -> None:
        """Set the spanning tree apart from the edges that SDLA does not see."""
        if not self._tree_edges:
            return
        edges, marks = len(self.instance.network.weights), self.network.keep
        if self._marks_tree:
            for edge in self._tree_edges:
                marks.edge(edge, "chosen")
            marks.caption(f"SDLA sees only the {len(self._tree_edges):,} edges of a spanning tree.")
        else:
            for edge in set(range(edges)).difference(self._tree_edges):
                marks.edge(edge, "forbidden")
