"""Propagation: each facility's possible vertices, shrinking on the network and in a table."""

from boundwalk.components.scenes.location.base import LocationScene
from boundwalk.components.scenes.location.drawing import draw_placement, placed_vertices, short_number
from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.events import NoData
from boundwalk.solvers.location.events import PlacementData, RangeData
from boundwalk.solvers.location.model import MOST_LISTED_VERTICES
from boundwalk.solvers.location.propagation.events import (
    COSTS,
    Branched,
    Costs,
    DeadEnd,
    Incumbent,
    Open,
    Shrink,
)
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import count

LEGEND: Legend = (
    ("region", "cut", "its partner's vertices"),
    ("vertex", "candidate", "still possible"),
    ("vertex", "violated", "ruled out"),
    ("vertex", "current", "tried"),
    ("vertex", "forbidden", "excluded"),
)
TABLE_LEGEND: Legend = (
    ("cell", "candidate", "possible"),
    ("cell", "violated", "just ruled out"),
    ("cell", "faded", "ruled out"),
    ("cell", "current", "this step"),
    ("heading", "cut", "partner"),
    ("cell", "chosen", "placed"),
    ("cell", "forbidden", "excluded"),
)


class PropagationScene(LocationScene):
    def __init__(self, recording: Recording[LocationInstance], stage: Stage) -> None:
        # A conflict marks its own vertices in the colour of those that are ruled out.
        both: Legend = [("vertex", "violated", "ruled out, or too far")]
        super().__init__(
            recording, stage, [*both, *LEGEND] if "conflict" in recording.result.certificate else LEGEND
        )
        stage.status_names |= {"infeasible": "dead end", "open": "propagating"}
        costed: list[Event[Costs]] = [event for event in recording.events if event.kind == COSTS.name]
        self._costs = costed[0].data["costs"] if costed else None
        self._domains: list[set[int]] = []
        if self._costs is not None:
            texts = {
                (row, column): short_number(cost)
                for row, costs in enumerate(self._costs)
                for column, cost in enumerate(costs)
            }
            self.table = stage.add(
                TableView(
                    "domains",
                    "Vertices",
                    self.facilities,
                    self.vertices,
                    TABLE_LEGEND,
                    corner="cost at",
                    cells=texts,
                    transposed=self.lists_vertices,
                )
            )
        self.add_links()
        self.add_conflict()

    def reset(self) -> None:
        super().reset()
        self._domains = []
        if self._costs is not None:
            self.table.keep.clear()

    def on_costs(self, event: Event[Costs]) -> None:
        facility, vertex = event.data["facility"], event.data["vertex"]
        if self._costs is not None:
            self.stage.show(self.table)
            self.table.flash.row(facility, "current")
            if self._costs[facility][vertex] is None:
                return
            self.table.flash.cell(facility, vertex, role="current")
        self.network.flash.vertex(vertex, "current", pins=[f"{self.facilities[facility]}?"])
        self.network.flash.focus()

    def on_gathered(self, event: Event[PlacementData]) -> None:
        self._draw_incumbent(event.data)

    def on_open(self, event: Event[Open]) -> None:
        data = event.data
        self._domains = [set(vertices) for vertices in data["domains"] or ()]
        self._draw_domains()
        if "z" in data:
            self._draw_smallest_domain()
            self.draw_range(event.data["range"])
            return
        self.network.flash.vertex(data["vertex"], "current" if data["there"] else "forbidden")
        if self._domains:
            self.table.flash.cell(
                data["facility"], data["vertex"], role="current" if data["there"] else "forbidden"
            )

    def on_shrink(self, event: Event[Shrink]) -> None:
        data, marks = event.data, self.network.flash
        facility, source = data["facility"], data["source"]
        name, radius = self.facilities[facility], short_number(data["radius"])
        marks.region(
            "source", data["around"], "cut", self.facilities[source] if len(data["around"]) > 1 else ""
        )
        for vertex in data["kept"]:
            marks.vertex(vertex, "candidate")
        for vertex in data["lost"]:
            # Hide other facilities' pins here: in this colour they would seem to be the ones ruled out.
            marks.vertex(vertex, "violated", pins=())
        self.stage.status.flash.fact(f"{name} to {self.facilities[source]}", f"≤ {radius}", "cut")
        if not self._domains:
            self.stage.status.flash.fact("vertices left", f"{data['left']:,}", "candidate")
            if not data["around"] or not data["lost"] or len(data["kept"]) < data["left"]:
                marks.caption(f"Sets of more than {MOST_LISTED_VERTICES} vertices are not marked.")
            return
        self._domains[facility] -= set(data["lost"])
        self._draw_domains()
        self.table.flash.row(facility, "current")
        self.table.flash.row(source, "cut")
        for vertex in data["lost"]:
            self.table.flash.cell(facility, vertex, role="violated")

    def on_branched(self, event: Event[Branched]) -> None:
        for vertex in event.data.get("kept", ()):
            self.network.flash.vertex(vertex, "candidate")
        if self._domains:
            self.table.flash.row(event.data["facility"], "current")

    def on_infeasible(self, event: Event[DeadEnd]) -> None:
        self.stage.status.flash.fact(self.facilities[event.data["facility"]], "no vertex left", "violated")
        if self._domains:
            self.table.flash.row(event.data["facility"], "violated")

    def on_failure(self, event: Event[RangeData]) -> None:
        self.reset()
        self.draw_range(event.data["range"])

    def on_record(self, event: Event[Incumbent]) -> None:
        self._draw_incumbent(event.data)
        self.draw_range(event.data["range"])

    def on_end(self, event: Event[NoData]) -> None:
        super().on_end(event)
        if self.result.solution is not None:
            self._mark_placement(placed_vertices(self.instance, self.result.solution))

    def _draw_incumbent(self, data: PlacementData) -> None:
        self.network.keep.clear()
        self.draw_solution(data)
        self._mark_placement(data["placement"])

    def _mark_placement(self, placement: list[int]) -> None:
        for facility, vertex in enumerate(placement if self._costs is not None else ()):
            self.table.flash.cell(facility, vertex, role="chosen")

    def _draw_smallest_domain(self) -> None:
        """Show on the network what a long table cannot show at once."""
        self.network.flash.focus()
        if not (self._domains and self.lists_vertices):
            return
        facility, domain = min(enumerate(self._domains), key=lambda pair: len(pair[1]))
        for vertex in domain if len(domain) > 1 else ():
            self.network.flash.vertex(vertex, "candidate")
            self.table.flash.cell(facility, vertex, role="candidate")
        self.table.flash.row(facility, "current")
        self.stage.status.flash.fact(
            self.facilities[facility], count(len(domain), "vertex", "vertices"), "candidate"
        )

    def _draw_domains(self) -> None:
        self.network.keep.clear()
        if self._domains:
            self.stage.show(self.table)
        only_choices = [
            (facility, min(domain)) for facility, domain in enumerate(self._domains) if len(domain) == 1
        ]
        draw_placement(self.network.keep, self.facilities, only_choices)
        for facility, domain in enumerate(self._domains):
            for vertex in range(len(self.vertices)):
                self.table.keep.cell(facility, vertex, role="candidate" if vertex in domain else "faded")

    def cause_of(self, event: Event) -> NodeCause | None:
        data = event.data
        if event.kind == "infeasible":
            name = self.facilities[data["facility"]]
            return NodeCause(f"{name} fits nowhere", f"{name} has no vertex left")
        if event.kind == "record":
            return NodeCause(detail="a placement keeps every radius")
        if event.kind == "branched" and "facility" in data:
            return NodeCause(detail="nothing more can be ruled out")
        if event.kind == "branched":
            return NodeCause(detail="test values of z to close the gap")
        if "z" in data:
            return NodeCause(detail=f"can every link cost at most {short_number(data['z'])}?")
        if data["there"]:
            return NodeCause(detail="try the most shared vertex first")
        return NodeCause(detail="“yes” led nowhere, so rule it out")
