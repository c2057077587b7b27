"""The scene of `cover-search`: the radius on trial, the watched clients, and those who are left out."""

import math

from boundwalk.components.scenes.center.farthest_first.scene import LEGEND, FarthestFirstScene
from boundwalk.components.scenes.center.service_map import short_number
from boundwalk.components.scenes.marks import Scale
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import CenterInstance, Event
from boundwalk.solvers.center.cover_search.events import Covered, LeftOut, Radius, Reduced, Undecided
from boundwalk.solvers.center.farthest_first.events import Bound, Incumbent
from boundwalk.solvers.recording import Recording

# Of more watched or left-out clients than this, an even sample is drawn.
MOST_MARKED = 100


def _sample(clients: list[int]) -> list[int]:
    return clients[:: math.ceil(len(clients) / MOST_MARKED) or 1]


class CoverSearchScene(FarthestFirstScene):
    legend = (*LEGEND, ("vertex", "candidate", "watched"))

    def __init__(self, recording: Recording[CenterInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.radius = math.inf
        self.watched: list[int] = []
        self.sites: list[int] = []
        # The bounds at the first test, between which the scale runs.
        self._widest: tuple[float, float] | None = None
        self._scale: Scale | None = None

    def draw(self, event: Event) -> None:
        super().draw(event)
        # The scale outlasts the steps that wipe the map.
        if self._scale:
            self.marks.scale(self._scale)

    def on_radius(self, event: Event[Radius]) -> None:
        radius = event.data["radius"]
        self.radius, self.watched = math.inf if radius is None else radius, list(event.data["watched"])
        self._draw_watched()
        self.draw_reaches(self.watched, self.radius, self.precision.widen(self.radius))
        self._draw_range(event, radius)
        if self._scale is None:
            self.stage.status.flash.fact("trying the radius", short_number(radius), "current")

    def on_reduce(self, event: Event[Reduced]) -> None:
        data = event.data
        self.reset()
        self.mark_reach(_sample(data["clients"]), "candidate", self.precision.widen(self.radius))
        self.map.mark_open(self.marks, data["taken"])
        if self.table:
            for client in set(range(len(self.instance.clients))) - set(data["clients"]):
                self.table.keep.row(client, "faded")
            for site in set(range(len(self.instance.sites))) - set(data["sites"]):
                self.table.keep.column(site, "chosen" if site in data["taken"] else "faded")

    def on_cover(self, event: Event[Covered]) -> None:
        self.sites = event.data["sites"]
        self._draw_cover()

    def on_incumbent(self, event: Event[Incumbent]) -> None:
        super().on_incumbent(event)
        is_met = event.upper is not None and event.upper <= self.precision.widen(self.radius)
        self._draw_range(event, None if is_met or not self._is_testing else self.radius)

    def on_left_out(self, event: Event[LeftOut]) -> None:
        clients = event.data["clients"]
        self.watched += event.data["added"]
        self._draw_cover()
        self.map.mark_clients(self.marks, _sample(clients), "violated")
        self.mark_reach(event.data["added"], "violated", self.precision.widen(self.radius))

    def on_bound(self, event: Event[Bound]) -> None:
        super().on_bound(event)
        self._draw_range(event)

    def on_undecided(self, event: Event[Undecided]) -> None:
        self._draw_watched()
        self._draw_range(event)

    @property
    def _is_testing(self) -> bool:
        return self._scale is not None and self._scale.probe is not None

    def _draw_watched(self) -> None:
        self.reset()
        self.mark_reach(_sample(self.watched), "candidate", self.precision.widen(self.radius))

    def _draw_cover(self) -> None:
        self._draw_watched()
        self.draw_service(self.sites, self.radius)

    def _draw_range(self, event: Event, tried: float | None = None) -> None:
        if event.lower is None or event.upper is None or not self.watched:
            return
        start, end = self._widest = self._widest or (event.lower, event.upper)
        values = (event.lower, event.upper) if tried is None else (event.lower, event.upper, tried)
        low, high, *probe = [((value - start) / (end - start or 1), short_number(value)) for value in values]
        if probe:
            self._scale = Scale(low, high, probe[0], f"trying the radius {probe[0][1]}")
        else:
            text = "no radius is left to try" if low == high else "what is left for the radius"
            self._scale = Scale(low, high, None, text)
