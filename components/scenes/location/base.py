"""What the location scenes share: placements, bottlenecks, conflicts and the range of z."""

from collections.abc import Mapping, Sequence
from typing import Any, cast

from components.drawing.theme import Role
from components.scenes.location.conflict import ConflictPicture
from components.scenes.location.drawing import draw_placement, shown, sites
from components.scenes.scene import Scene
from components.scenes.stage import Stage
from components.scenes.views import Legend, NetworkView, Symbol
from solvers import Event, LocationInstance
from solvers.recording import Recording

DEAREST_LINK: tuple[Symbol, Role, str] = ("edge", "cut", "dearest link")
WITHIN_LIMIT: tuple[Symbol, Role, str] = ("region", "candidate", "within the limit")


class LocationScene(Scene):
    def __init__(self, recording: Recording, stage: Stage, legend: Legend) -> None:
        super().__init__(recording, stage)
        self.instance = cast(LocationInstance, recording.instance)
        self.vertices = self.instance.network.vertices
        self.facilities = self.instance.facilities
        if "conflict" in self.result.certificate:
            # There is no dearest link to explain, which leaves room for the conflict.
            legend = [*(entry for entry in legend if entry != DEAREST_LINK), WITHIN_LIMIT]
        self.network = stage.add(NetworkView("network", "Network", self.instance.network, legend))
        self._conflict: ConflictPicture | None = None

    def add_conflict(self) -> None:
        """Declare the conflict's diagram, if there is one. Call it after the views that go in front."""
        if "conflict" in self.result.certificate:
            self._conflict = ConflictPicture(self.stage, self.instance, self.result.certificate)

    def reset(self) -> None:
        """Wipe what earlier steps have left on the views."""
        self.network.keep.clear()

    def on_thinned(self, event: Event) -> None:
        self.reset()

    def on_end(self, event: Event) -> None:
        self.reset()
        self.stage.status.keep.clear()
        certificate = self.result.certificate
        if self.result.solution is not None:
            links = [self._indexed(link) for link in certificate.get("bottleneck", [])]
            self.draw_solution(sites(self.instance, self.result.solution), links)
            self.stage.status.flash.fact("z", shown(self.result.objective), "good")
        elif self._conflict is not None:
            self._conflict.draw(self.network)

    def draw_solution(self, placement: Sequence[int], links: Sequence[Mapping[str, Any]]) -> None:
        """Show a whole placement, and the paths of its dearest links."""
        marks = self.network.flash
        for link in links:
            for edge in link["edges"]:
                marks.edge(edge, "cut")
            cost = link["weight"] * link["distance"]
            marks.vertex(
                link["path"][-1],
                "cut",
                note=f"{shown(link['weight'])} × {shown(link['distance'])} = {shown(cost)}",
            )
        draw_placement(marks, self.facilities, enumerate(placement))

    def draw_range(self, event: Event) -> None:
        low, high, *probe = [(place, shown(value)) for place, value in event.data["range"]]
        self.stage.status.keep.clear()
        self.stage.status.keep.interval("z", low, high, *probe)
        for _, z in probe:
            self.stage.status.keep.fact("trying", z, "current")

    def _indexed(self, link: Mapping[str, Any]) -> dict[str, Any]:
        return {**link, "path": [self.instance.network.index[name] for name in link["path"]]}
