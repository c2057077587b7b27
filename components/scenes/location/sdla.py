"""SDLA: the tree being peeled, beside its table of radii."""

import numpy as np

from components.drawing.network_picture import MOST_PLAIN_EDGES
from components.drawing.theme import Role
from components.scenes.location.base import DEAREST_LINK, LocationScene
from components.scenes.location.drawing import draw_placement, shown, sites
from components.scenes.marks import TableMarks
from components.scenes.stage import Stage
from components.scenes.views import Legend, TableView
from solvers import Event, LocationInstance
from solvers.recording import Recording
from solvers.wording import number

LEGEND: Legend = (
    ("vertex", "current", "leaf and its edge"),
    ("pin", "chosen", "pinned facility"),
    ("vertex", "faded", "removed"),
    ("edge", "violated", "too far"),
    DEAREST_LINK,
)
TABLE_LEGEND: Legend = (
    ("cell", "current", "compared"),
    ("cell", "cut", "just changed"),
    ("cell", "violated", "broken"),
)
MOST_CHOICES = 5
NOBODY = "None of them"


def _formulas(instance: LocationInstance) -> dict[tuple[int, int], str]:
    """Return each radius as it stands before z is chosen."""
    formulas = {}
    for (vertex, facility), weight in np.ndenumerate(instance.vertex_weights):
        limit = float(instance.vertex_limits[vertex, facility])
        terms = [f"z/{shown(weight)}"] * bool(weight) + [number(limit)] * bool(np.isfinite(limit))
        formulas[facility, vertex] = ", ".join(terms) or shown(None)
    return formulas


class SdlaScene(LocationScene):
    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage, LEGEND)
        self._tabled = any(event.data["radii"] for event in recording.events if event.kind == "probe")
        formulas = _formulas(self.instance) if self._tabled else None
        self._table = TableView(
            "radii",
            "Radii K",
            self.facilities,
            self.vertices,
            TABLE_LEGEND,
            corner="within … of",
            cells=formulas,
        )
        if self._tabled:
            stage.add(self._table)
        self.add_conflict()
        self._unused_edges: set[int] = set()
        self._pinned: dict[int, int] = {}
        self._leaf: Event | None = None

    def reset(self) -> None:
        super().reset()
        self._pinned = {}

    def on_spanning(self, event: Event) -> None:
        edges = len(self.instance.network.weights)
        if edges <= MOST_PLAIN_EDGES:
            self._unused_edges = set(range(edges)).difference(event.data["edges"])
        self._strike_unused_edges()
        for edge in event.data["edges"]:
            self.network.flash.edge(edge, "chosen")

    def on_probe(self, event: Event) -> None:
        self.reset()
        self._table.keep.clear()
        self._strike_unused_edges()
        self.draw_range(event)
        for vertex, row in enumerate(event.data["radii"] or ()):
            for facility, radius in enumerate(row):
                self._table.keep.cell(facility, vertex, shown(radius))

    def on_leaf(self, event: Event) -> None:
        self._leaf = event
        leaf = event.data["leaf"]
        self.network.flash.vertex(leaf, "current")
        self.network.flash.edge(event.data["edge"], "current")
        if self._tabled:
            self._table.flash.column(leaf, "current")
            for facility in self._unplaced():
                self._table.flash.cell(facility, leaf, role="current")

    def on_pin(self, event: Event) -> None:
        self._ask_who_is_stuck()
        self._pin(event)
        self.network.flash.edge(event.data["edge"], "current")
        for facility in event.data["facilities"]:
            self._mark_cell(self._table.flash, facility, event.data["vertex"], role="current")

    def on_tighten(self, event: Event) -> None:
        self.network.flash.vertex(event.data["vertex"], "current")
        self._change(event, event.data["vertex"])

    def on_pass(self, event: Event) -> None:
        data = event.data
        leaf, neighbour = data["leaf"], data["neighbour"]
        if len(data["facilities"]) == 1 and self._tabled:
            name, target = self.facilities[data["facilities"][0]], self.vertices[neighbour]
            prompt = f"{name} can leave {self.vertices[leaf]}. What does its radius at {target} become?"
            self.stage.ask_number(prompt, round(data["radii"][0], 2))
        else:
            self._ask_who_is_stuck()
        self._leaf = None
        if leaf not in self._pinned.values():
            self.network.keep.vertex(leaf, "faded")
        self.network.keep.edge(data["edge"], "faded")
        self.network.flash.edge(data["edge"], "current", toward=neighbour)
        if self._tabled:
            self._table.keep.column(leaf, "faded")
            for facility in range(len(self.facilities)):
                self._table.keep.cell(facility, leaf, role="faded")
        self._change(event, neighbour)

    def on_violation(self, event: Event) -> None:
        data = event.data
        for edge in data["edges"]:
            self.network.flash.edge(edge, "violated")
        note = f"{self.facilities[data['facility']]} ≤ {shown(data['radius'])}"
        self.network.flash.vertex(data["far"], "violated", note=note)
        self._mark_cell(self._table.flash, data["facility"], data["far"], role="violated")

    def on_rest(self, event: Event) -> None:
        self._pin(event)

    def on_failure(self, event: Event) -> None:
        if self._pinned:
            choices = ("Higher", "Lower")
            self.stage.ask_choice("This z has failed. Where must the optimum lie?", choices, choices[:1])
        self.draw_range(event)

    def on_success(self, event: Event) -> None:
        self.reset()
        self.draw_range(event)
        self.draw_solution(event.data["placement"], event.data["links"])

    def on_thinned(self, event: Event) -> None:
        self.reset()
        self._table.keep.clear()

    def on_end(self, event: Event) -> None:
        super().on_end(event)
        self._table.keep.clear()
        if self._tabled and self.result.solution is not None:
            for facility, vertex in enumerate(sites(self.instance, self.result.solution)):
                self._table.flash.cell(facility, vertex, role="chosen")

    def _unplaced(self) -> list[int]:
        return [facility for facility in range(len(self.facilities)) if facility not in self._pinned]

    def _ask_who_is_stuck(self) -> None:
        leaf, self._leaf = self._leaf, None
        if leaf is not None and self._tabled and len(self._unplaced()) <= MOST_CHOICES:
            choices = [*(self.facilities[facility] for facility in self._unplaced()), NOBODY]
            right = [self.facilities[facility] for facility in leaf.data["stuck"]] or [NOBODY]
            self.stage.ask_choice(
                f"Which facility is pinned at {self.vertices[leaf.data['leaf']]}?", choices, right
            )

    def _pin(self, event: Event) -> None:
        vertex = event.data["vertex"]
        self._pinned |= dict.fromkeys(event.data["facilities"], vertex)
        here = [pair for pair in self._pinned.items() if pair[1] == vertex]
        draw_placement(self.network.keep, self.facilities, here)
        for facility in event.data["facilities"] if self._tabled else ():
            self._table.keep.row(facility, "chosen")

    def _change(self, event: Event, vertex: int) -> None:
        changes = list(zip(event.data["facilities"], event.data["radii"], strict=True))
        for facility, radius in changes:
            self._mark_cell(self._table.keep, facility, vertex, shown(radius))
            self._mark_cell(self._table.flash, facility, vertex, role="cut")
        if changes:
            notes = [f"{self.facilities[facility]} ≤ {shown(radius)}" for facility, radius in changes[:2]]
            self.network.flash.vertex(vertex, note=", ".join(notes))

    def _mark_cell(
        self, marks: TableMarks, facility: int, vertex: int, text: str | None = None, role: Role | None = None
    ) -> None:
        if self._tabled:
            marks.cell(facility, vertex, text, role)

    def _strike_unused_edges(self) -> None:
        for edge in self._unused_edges:
            self.network.keep.edge(edge, "forbidden")
