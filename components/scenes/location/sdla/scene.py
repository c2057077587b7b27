"""SDLA: the tree being peeled, with the facilities' reaches on it, beside its table of radii."""

import math
from functools import cached_property

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.location.base import LocationScene
from boundwalk.components.scenes.location.drawing import draw_placement, placed_vertices, short_number
from boundwalk.components.scenes.location.sdla.radii import Radii
from boundwalk.components.scenes.location.sdla.scale import probe_scale, verdict_scale
from boundwalk.components.scenes.location.sdla.steps import StepPicture
from boundwalk.components.scenes.location.sdla.tree import Tree
from boundwalk.components.scenes.location.sdla.trials import trials_of
from boundwalk.components.scenes.marks import NetworkMarks, TableMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.events import NoData
from boundwalk.solvers.location.events import RangeData, TreeData
from boundwalk.solvers.location.sdla.events import (
    PROBE,
    SPANNING,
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
    ("reach", "plain", "within a radius"),
    ("seat", "plain", "may stand here"),
    ("vertex", "current", "leaf and its edge"),
    ("pin", "chosen", "pinned"),
    ("vertex", "faded", "removed or unused"),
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
    # The test in progress, its latest leaf, and the facilities that were pinned last.
    radii: Radii
    _leaf: Leaf
    _stuck: list[int]

    def __init__(self, recording: Recording[LocationInstance], stage: Stage) -> None:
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
        self._events = recording.events
        self._violation: Violation | None = None

    @cached_property
    def tree(self) -> Tree:
        spanning = (event.data["edges"] for event in self._events if event.kind == SPANNING.name)
        return Tree(self.instance, next(spanning, None))

    def picture(self, marks: NetworkMarks | None = None) -> StepPicture:
        """Return what draws the test in progress on some marks, by default those of this step."""
        return StepPicture(marks or self.network.flash, self.radii)

    def reset(self) -> None:
        super().reset()
        self._violation = None

    def on_spanning(self, event: Event[TreeData]) -> None:
        self.tree.draw(self.network.keep)
        for edge in self.tree.left_out:
            length = number(float(self.instance.network.weights_of(edge)))
            self.network.flash.edge(edge, "forbidden", label=length)
        for edge in event.data["edges"]:
            self.network.flash.edge(edge, "chosen")
        shortest = min(event.data["edges"], key=lambda edge: float(self.instance.network.weights_of(edge)))
        self.network.flash.edge(
            shortest, tag="SDLA needs a tree\nIt keeps the shortest edges\nthat close no cycle"
        )

    def on_probe(self, event: Event[Probe]) -> None:
        z = event.data["z"]
        self.reset()
        self.table.keep.clear()
        self.tree.draw(self.network.keep)
        self.network.flash.focus()
        self.radii = Radii(self.tree, math.inf if z is None else z)
        self.scale = probe_scale(event.data["range"], self.tree.candidates)
        self.picture().probe()
        for vertex, row in enumerate(event.data["radii"] or ()):
            for facility, radius in enumerate(row):
                self.table.keep.cell(facility, vertex, short_number(radius))

    def on_choice(self, event: Event[ChoiceData]) -> None:
        for (leaf,) in event.data["candidates"]:
            self.network.flash.vertex(leaf, "current")

    def on_leaf(self, event: Event[Leaf]) -> None:
        leaf = event.data["leaf"]
        self._leaf = event.data
        self.picture().leaf(event.data)
        if self._has_table:
            self.table.flash.column(leaf, "current")
            for facility in self.radii.unplaced:
                self.table.flash.cell(facility, leaf, role="current")

    def on_pin(self, event: Event[Pin]) -> None:
        self._pin(event)
        self._stuck = event.data["facilities"]
        self.picture().pin(self._leaf, self._stuck)
        for facility in self._stuck:
            self._mark_cell(self.table.flash, facility, event.data["vertex"], role="current")

    def on_tighten(self, event: Event[Tighten]) -> None:
        partners = self.radii.tighten(event.data["vertex"], self._stuck)
        self.picture().tighten(self._leaf, partners)
        self._draw_changes(event, event.data["vertex"])

    def on_pass(self, event: Event[Pass]) -> None:
        data = event.data
        leaf, neighbour = data["leaf"], data["neighbour"]
        if leaf not in self.radii.pinned.values():
            self.network.keep.vertex(leaf, "faded")
        self.network.keep.edge(data["edge"], "faded")
        before = self.radii.values[neighbour].copy()
        self.radii.pass_on(data)
        self.picture().passing(data, before)
        if self._has_table:
            self.table.keep.column(leaf, "faded")
            for facility in range(len(self.facilities)):
                self.table.keep.cell(facility, leaf, role="faded")
        self._draw_changes(event, neighbour)

    def on_violation(self, event: Event[Violation]) -> None:
        data = self._violation = event.data
        self.picture().violation(data)
        self._mark_cell(self.table.flash, data["facility"], data["far"], role="violated")

    def on_rest(self, event: Event[Placed]) -> None:
        self._pin(event)
        self.picture().rest(event.data)

    def on_failure(self, event: Event[RangeData]) -> None:
        self.scale = verdict_scale(event.data["range"], self.tree.candidates, self.scale, is_met=False)
        if self._violation:
            self.picture().violation(self._violation)

    def on_success(self, event: Event[Success]) -> None:
        self.reset()
        self.scale = verdict_scale(event.data["range"], self.tree.candidates, self.scale, is_met=True)
        self.draw_solution(event.data)
        # Of a thinned run's later tests, only the verdicts are known.
        if self.scale.probe:
            self.picture().success(event.data)

    def on_thinned(self, event: Event[NoData]) -> None:
        self.reset()
        self.scale = None
        self.table.keep.clear()

    def on_end(self, event: Event[NoData]) -> None:
        super().on_end(event)
        # A picture of the result alone has no search to drag along.
        if self.scale:
            self.network.trials = trials_of(self.tree, self._events)
        self.table.keep.clear()
        if self._has_table and self.result.solution is not None:
            for facility, vertex in enumerate(placed_vertices(self.instance, self.result.solution)):
                self.table.flash.cell(facility, vertex, role="chosen")

    def _pin(self, event: Event[Placed]) -> None:
        vertex = event.data["vertex"]
        self.radii.pinned |= dict.fromkeys(event.data["facilities"], vertex)
        here = [pair for pair in self.radii.pinned.items() if pair[1] == vertex]
        draw_placement(self.network.keep, self.facilities, here)
        for facility in event.data["facilities"] if self._has_table else ():
            self.table.keep.row(facility, "chosen")

    def _draw_changes(self, event: Event[RadiusChanges], vertex: int) -> None:
        for facility, radius in zip(event.data["facilities"], event.data["radii"], strict=True):
            self._mark_cell(self.table.keep, facility, vertex, short_number(radius))
            self._mark_cell(self.table.flash, facility, vertex, role="cut")

    def _mark_cell(
        self, marks: TableMarks, facility: int, vertex: int, text: str | None = None, role: Role | None = None
    ) -> None:
        if self._has_table:
            marks.cell(facility, vertex, text, role)
