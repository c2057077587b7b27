"""What the location scenes share: placements, bottlenecks, conflicts and the range of z."""

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.legends import Symbol, merged
from boundwalk.components.scenes.location.conflict import ConflictPicture
from boundwalk.components.scenes.location.drawing import draw_placement, placed_vertices, short_number
from boundwalk.components.scenes.location.links import LINKED, LinksPicture
from boundwalk.components.scenes.marks import Scale
from boundwalk.components.scenes.scene import Scene
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.events import NoData
from boundwalk.solvers.location.events import LinkData, PlacementData
from boundwalk.solvers.location.result import BottleneckLink, LocationResult
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import CHOICE

COSTLIEST_LINK: tuple[Symbol, Role, str] = ("edge", "cut", "costliest link")
_SHARED_LEGEND: Legend = (
    ("pin", "chosen", "facility"),
    COSTLIEST_LINK,
    ("vertex", "cut", "costliest link"),
    ("edge", "violated", "too far"),
    ("vertex", "violated", "too far"),
    ("region", "candidate", "within the limit"),
    ("label", "plain", "length"),
)
# With more vertices than this, a table lists them down its side, where their names can be read.
MOST_VERTEX_COLUMNS = 12


class LocationScene(Scene):
    result: LocationResult
    ignored = (CHOICE,)

    def __init__(self, recording: Recording[LocationInstance], stage: Stage, legend: Legend) -> None:
        super().__init__(recording, stage)
        self.instance = recording.instance
        self.vertices = self.instance.network.vertices
        self.facilities = self.instance.facilities
        self.lists_vertices = len(self.vertices) > MOST_VERTEX_COLUMNS
        legend = merged(legend, _SHARED_LEGEND, LINKED)
        self.network = stage.add(NetworkView("network", "Network", self.instance.network, legend))
        self._conflict: ConflictPicture | None = None
        self.links: LinksPicture | None = None
        self.scale: Scale | None = None

    def draw(self, event: Event) -> None:
        super().draw(event)
        # The scale outlasts the steps that wipe the network.
        if self.scale:
            self.network.keep.scale(self.scale)

    def add_links(self) -> None:
        """Declare the table of links. Call it after the views that go in front."""
        self.links = LinksPicture(self.stage, self.instance, self.network)

    def add_conflict(self) -> None:
        """Declare the conflict's diagram, if there is one. Call it after the views that go in front."""
        if "conflict" in self.result.certificate:
            self._conflict = ConflictPicture(self.stage, self.instance, self.result.certificate)

    def reset(self) -> None:
        """Wipe what earlier steps have left on the views."""
        self.network.keep.clear()

    def on_start(self, event: Event[NoData]) -> None:
        if self.links:
            self.links.draw()

    def on_thinned(self, event: Event[NoData]) -> None:
        self.reset()

    def on_end(self, event: Event[NoData]) -> None:
        self.reset()
        certificate = self.result.certificate
        if self.result.solution is not None:
            for link in certificate.get("bottleneck", []):
                self._draw_link(link, self.instance.network.index[link["path"][-1]])
            placement = placed_vertices(self.instance, self.result.solution)
            draw_placement(self.network.flash, self.facilities, enumerate(placement))
            self.stage.status.flash.fact("z", short_number(self.result.objective), "good")
        elif self._conflict is not None:
            self._conflict.draw(self.network)

    def draw_solution(self, data: PlacementData) -> None:
        """Show a whole placement, and the paths of its costliest links."""
        for link in data["links"]:
            self._draw_link(link, link["path"][-1])
            if self.links:
                self.links.mark(link["facility"], link["target"], link["mutual"])
        draw_placement(self.network.flash, self.facilities, enumerate(data["placement"]))
        self.network.flash.focus()

    def draw_range(self, points: list[list[float | None]]) -> None:
        """Show the `range` of an event: what is left of the search over z."""
        low, high, *tested = [(position or 0, short_number(value)) for position, value in points]
        if tested:
            self.scale = Scale(low, high, tested[0], f"trying z = {tested[0][1]}")
        else:
            self.scale = Scale(
                low, high, None, "no z is left to try" if low == high else "what is left for z"
            )

    def _draw_link(self, link: LinkData | BottleneckLink, far_end: int) -> None:
        for edge in link["edges"]:
            self.network.flash.edge(edge, "cut")
        weight, distance = link["weight"], link["distance"]
        note = f"{short_number(weight)} × {short_number(distance)} = {short_number(weight * distance)}"
        self.network.flash.vertex(far_end, "cut", note=note)


class AnswerScene(LocationScene):
    def __init__(self, recording: Recording[LocationInstance], stage: Stage) -> None:
        super().__init__(recording, stage, [("pin", "chosen", "facility"), COSTLIEST_LINK])
        self.add_conflict()
