"""Propagation: each facility's possible vertices, shrinking on the network and in a table."""

from components.scenes.location.base import DEAREST_LINK, LocationScene
from components.scenes.location.drawing import draw_placement, shown, sites
from components.scenes.stage import Stage
from components.scenes.views import Legend, TableView
from solvers import Event
from solvers.recording import Recording

LEGEND: Legend = (
    ("region", "cut", "its partner's vertices"),
    ("vertex", "candidate", "still possible"),
    ("vertex", "violated", "closed"),
    ("pin", "chosen", "only vertex left"),
    DEAREST_LINK,
)
TABLE_LEGEND: Legend = (
    ("cell", "candidate", "possible"),
    ("cell", "violated", "just closed"),
    ("cell", "faded", "closed"),
)


class PropagationScene(LocationScene):
    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage, LEGEND)
        stage.status_names |= {"infeasible": "dead end", "open": "propagating"}
        self._costs = next((event.data["costs"] for event in recording.events if event.kind == "costs"), None)
        self._domains: list[set[int]] = []
        if self._costs is not None:
            texts = {
                (row, column): shown(cost)
                for row, costs in enumerate(self._costs)
                for column, cost in enumerate(costs)
            }
            self._table = stage.add(
                TableView(
                    "domains",
                    "Vertices",
                    self.facilities,
                    self.vertices,
                    TABLE_LEGEND,
                    corner="cost at",
                    cells=texts,
                )
            )
        self.add_conflict()

    def reset(self) -> None:
        super().reset()
        self._domains = []
        if self._costs is not None:
            self._table.keep.clear()

    def on_costs(self, event: Event) -> None:
        facility, vertex = event.data["facility"], event.data["vertex"]
        if self._costs is not None:
            self.stage.show(self._table)
            self._table.flash.row(facility, "current")
            if self._costs[facility][vertex] is None:
                return
            self._table.flash.cell(facility, vertex, role="current")
        self.network.flash.vertex(vertex, "current", pins=[f"{self.facilities[facility]}?"])

    def on_gathered(self, event: Event) -> None:
        if self._costs is not None:
            worst = [
                max(float("inf") if cost is None else cost for cost in column)
                for column in zip(*self._costs, strict=True)
            ]
            best = [
                self.network.vertex_target(vertex) for vertex, cost in enumerate(worst) if cost == min(worst)
            ]
            self.stage.ask_pick("If all facilities must share one vertex, which is the best?", best)
        self.on_record(event)

    def on_open(self, event: Event) -> None:
        data = event.data
        self._domains = [set(vertices) for vertices in data["domains"] or ()]
        self._draw_domains()
        if "z" in data:
            self.draw_range(event)
            return
        self.network.flash.vertex(data["vertex"], "current" if data["there"] else "forbidden")
        if self._domains:
            self._table.flash.cell(
                data["facility"], data["vertex"], role="current" if data["there"] else "forbidden"
            )

    def on_shrink(self, event: Event) -> None:
        data, marks = event.data, self.network.flash
        facility, source = data["facility"], data["source"]
        name, radius = self.facilities[facility], shown(data["radius"])
        marks.region(
            "source", data["around"], "cut", self.facilities[source] if len(data["around"]) > 1 else ""
        )
        for vertex in data["kept"]:
            marks.vertex(vertex, "candidate")
        for vertex in data["lost"]:
            # Another facility's tag would take the colour too, and seem to be the one shut out.
            marks.vertex(vertex, "violated", pins=())
        self.stage.status.flash.fact(f"{name} to {self.facilities[source]}", f"≤ {radius}", "cut")
        if not self._domains:
            self.stage.status.flash.fact("vertices left", f"{data['left']:,}", "candidate")
            return
        prompt = f"{name} must be within {radius} of {self.facilities[source]}. Pick a vertex that it loses."
        self.stage.ask_pick(prompt, map(self.network.vertex_target, data["lost"]))
        self._domains[facility] -= set(data["lost"])
        self._draw_domains()
        self._table.flash.row(facility, "current")
        self._table.flash.row(source, "cut")
        for vertex in data["lost"]:
            self._table.flash.cell(facility, vertex, role="violated")

    def on_branched(self, event: Event) -> None:
        for vertex in event.data.get("kept", ()):
            self.network.flash.vertex(vertex, "candidate")
        if self._domains:
            self._table.flash.row(event.data["facility"], "current")

    def on_infeasible(self, event: Event) -> None:
        self.stage.status.flash.fact(self.facilities[event.data["facility"]], "no vertex left", "violated")
        if self._domains:
            self._table.flash.row(event.data["facility"], "violated")

    def on_failure(self, event: Event) -> None:
        self.reset()
        self.draw_range(event)

    def on_record(self, event: Event) -> None:
        self.network.keep.clear()
        self.draw_solution(event.data["placement"], event.data["links"])
        self._mark_placement(event.data["placement"])
        if "range" in event.data:
            self.draw_range(event)

    def on_end(self, event: Event) -> None:
        super().on_end(event)
        if self.result.solution is not None:
            self._mark_placement(sites(self.instance, self.result.solution))

    def _mark_placement(self, placement: list[int]) -> None:
        for facility, vertex in enumerate(placement if self._costs is not None else ()):
            self._table.flash.cell(facility, vertex, role="chosen")

    def _draw_domains(self) -> None:
        self.network.keep.clear()
        if self._domains:
            self.stage.show(self._table)
        settled = [
            (facility, min(domain)) for facility, domain in enumerate(self._domains) if len(domain) == 1
        ]
        draw_placement(self.network.keep, self.facilities, settled)
        for facility, domain in enumerate(self._domains):
            for vertex in range(len(self.vertices)):
                self._table.keep.cell(facility, vertex, role="candidate" if vertex in domain else "faded")
