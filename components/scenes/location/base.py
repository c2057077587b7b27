"""What the location scenes share: placements, bottlenecks, conflicts and the range of z."""

import math
from collections import defaultdict
from collections.abc import Iterable, Mapping, Sequence
from typing import Any, cast

from components.scenes.marks import NetworkMarks
from components.scenes.scene import Scene
from components.scenes.stage import Stage
from components.scenes.views import Legend, NetworkView
from components.theme import Role
from solvers import Event, LocationInstance
from solvers.recording import Recording
from solvers.wording import number

MOST_PINS = 3
MOST_PINNED_VERTICES = 15


def shown(value: float | None) -> str:
    """Return a radius, cost or threshold to two decimals. In an event, None is infinity."""
    if value is None:
        return number(math.inf)
    return number(round(value, 2) if value >= 0.1 or value < 1e-8 else value)


def draw_placement(
    marks: NetworkMarks, names: Sequence[str], pairs: Iterable[tuple[int, int]], role: Role = "chosen"
) -> None:
    """Pin each (facility, vertex). Crowds are counted instead of named, and only the largest are tagged."""
    guests = defaultdict(list)
    for facility, vertex in pairs:
        guests[vertex].append(names[facility])
    for rank, (vertex, here) in enumerate(sorted(guests.items(), key=lambda item: -len(item[1]))):
        tags = here if len(here) <= MOST_PINS else [f"{len(here):,} facilities"]
        marks.vertex(vertex, role, pins=tags if rank < MOST_PINNED_VERTICES else ())


def sites(instance: LocationInstance, solution: Mapping[str, Any]) -> list[int]:
    return [instance.network.index[solution["placement"][name]] for name in instance.facilities]


class LocationScene(Scene):
    def __init__(self, recording: Recording, stage: Stage, legend: Legend) -> None:
        super().__init__(recording, stage)
        self.instance = cast(LocationInstance, recording.instance)
        self.vertices = self.instance.network.vertices
        self.facilities = self.instance.facilities
        self.network = stage.add(NetworkView("network", "Network", self.instance.network, legend))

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
        elif "conflict" in certificate:
            self._draw_conflict(certificate)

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

    def _indexed(self, link: Mapping[str, Any]) -> dict[str, Any]:
        return {**link, "path": [self.instance.network.index[name] for name in link["path"]]}

    def _draw_conflict(self, certificate: Mapping[str, Any]) -> None:
        """Tag each vertex of the conflict with its demand, and show the road that is too long, if there is one."""
        marks, index = self.network.flash, self.instance.network.index
        demands = defaultdict(list)
        for entry in certificate["conflict"]:
            facility = entry["facility"]
            if "other" in entry:
                self.stage.status.flash.fact(
                    f"{facility}–{entry['other']}", f"≤ {shown(entry['limit'])}", "violated"
                )
            elif "decision" in entry:
                demands[entry["vertex"]].append(
                    facility if entry["decision"] == "force" else f"no {facility}"
                )
            else:
                demands[entry["vertex"]].append(f"{facility} within {shown(entry['limit'])}")
        for vertex, tags in demands.items():
            marks.vertex(index[vertex], "violated", pins=tags)
        for facility, within in certificate.get("reach", {}).items():
            marks.region(
                facility, [index[vertex] for vertex in within], "candidate", f"{facility} can be here"
            )
        if gap := certificate.get("gap"):
            for edge in gap["edges"]:
                marks.edge(edge, "violated")
            self.stage.status.flash.fact("limits add up to", shown(gap["allowed"]))
            self.stage.status.flash.fact(
                f"{gap['path'][0]} to {gap['path'][-1]}", shown(gap["distance"]), "violated"
            )
