"""The picture of each step of a test: the reaches that it is about, and its reason at the place concerned."""

import math
from collections.abc import Iterable, Mapping, Sequence

import numpy as np

from boundwalk.components.scenes.location.drawing import short_name, short_number
from boundwalk.components.scenes.location.sdla.radii import Radii
from boundwalk.components.scenes.location.sdla.reaches import Reaches
from boundwalk.components.scenes.marks import NetworkMarks, Road
from boundwalk.solvers.location.sdla.events import Leaf, LeafEdgeData, Placed, Success, Violation

# With more radii than this, only those that bind are written.
MOST_BADGES = 9
# Among more facilities, the tightest are sought only in the first so many.
MOST_COMPARED = 50


class StepPicture:
    def __init__(self, marks: NetworkMarks, radii: Radii) -> None:
        self.marks, self.radii, self.tree = marks, radii, radii.tree
        self.reaches = Reaches(marks, radii)

    def probe(self) -> None:
        """Draw the reaches that bind the facilities with the fewest vertices to stand on."""
        radii = self.radii
        tightest = sorted(radii.unplaced[:MOST_COMPARED], key=lambda facility: len(radii.seats(facility)))
        followed = sorted(tightest[: self.reaches.most_followed])
        for lane, facility in enumerate(followed, start=1):
            ends = radii.binding(facility)
            if len(ends) == 2:
                self.reaches.facing(ends, facility, lane=lane)
            elif ends:
                self.reaches.reach(ends[0], facility, lane=lane)
        for vertex, facility in self._written(followed):
            self.reaches.badge(vertex, facility, radii.working(vertex, facility))
        self.reaches.seats(followed)
        self.reaches.ties(followed)

    def leaf(self, data: Leaf) -> None:
        leaf, length = data["leaf"], self._length(data)
        followed = self._tightest_at(leaf, self.radii.unplaced)
        lines = [f"Who can leave this leaf, by a road of {length}?"]
        for facility in followed:
            name, radius = self.reaches.name(facility), self._radius(leaf, facility)
            if facility in data["stuck"]:
                lines.append(f"{name} cannot: {radius} < {length}")
            else:
                lines.append(f"{name} can: {radius} ≥ {length}")
        if not followed:
            lines.append("All can: no radius holds them here")
        self._draw_at_leaf(data, followed, lines)
        self._draw_others(followed)

    def pin(self, data: Leaf, stuck: list[int]) -> None:
        leaf, neighbour = data["leaf"], self._place(data["neighbour"])
        followed = self._tightest_at(leaf, stuck)
        lines = [f"Pinned: the reach stops short of {neighbour}"]
        for facility in followed:
            radius = self._radius(leaf, facility)
            lines.append(f"{self.reaches.name(facility)}: radius {radius} < road {self._length(data)}")
        self._draw_at_leaf(data, followed, lines)
        self._draw_others(followed)

    def tighten(self, data: Leaf, partners: Mapping[int, int]) -> None:
        followed = self._tightest_at(data["leaf"], partners)
        lines = ["The pin ties its partners to this leaf"]
        for facility in followed:
            name, partner = self.reaches.name(facility), self.reaches.name(partners[facility])
            radius = self.radii.working_between(facility, partners[facility])
            lines.append(f"{name} must be near {partner}: {radius}")
        self._draw_at_leaf(data, followed, lines)
        self._draw_others(followed, [(facility, partners[facility]) for facility in followed])

    def passing(self, data: LeafEdgeData, before: np.ndarray) -> None:
        """Draw a leaf that has just gone. `before` holds the radii that its neighbour had until then."""
        leaf, neighbour, edge = data["leaf"], data["neighbour"], data["edge"]
        after = self.radii.values[neighbour]
        moving = self._tightest_at(leaf, self.radii.unplaced, first=np.flatnonzero(after < before).tolist())
        lines = [f"{self._place(leaf)} goes: its radii pass on"]
        for lane, facility in enumerate(moving, start=1):
            used_up = [Road(edge, leaf, 1, False)]
            self.marks.reach(f"{facility} {leaf}", [leaf], used_up, facility, lane=lane, role="faded")
            self.reaches.reach(neighbour, facility, lane=lane)
            self.reaches.badge(neighbour, facility)
            lines.append(self._subtraction(data, facility, float(before[facility])))
        if not moving:
            lines = [f"{self._place(leaf)} goes", "No unplaced facility has a radius there"]
        falling = [facility for facility in moving if after[facility] < before[facility]]
        carried = ", ".join(f"≤ {self._radius(neighbour, facility)}" for facility in falling[:2])
        self.marks.edge(edge, "current", toward=neighbour, carries=carried or None, tag="\n".join(lines))
        self.marks.focus([leaf, neighbour])
        self._draw_others(moving)

    def violation(self, data: Violation) -> None:
        """Draw two reaches of a facility that have no vertex in common."""
        facility, near, far = data["facility"], data["vertex"], data["far"]
        self.reaches.ties([facility])
        self.reaches.facing([near, far], facility, lane=1)
        for vertex in (near, far):
            self.reaches.badge(vertex, facility, self.radii.working(vertex, facility))
        distance = short_number(self.tree.roads.row(near)[far])
        lines = [
            f"{self.reaches.name(facility)} fails: no vertex is in both reaches",
            f"It cannot leave {self._place(near)}, which is {distance}",
            f"from {self._place(far)}, where its radius is {self._radius(far, facility)}",
        ]
        self.marks.vertex(far, "violated")
        self.too_far(near, far, lines)

    def too_far(self, near: int, far: int, lines: Sequence[str]) -> None:
        path = self.tree.roads.path(near, far)
        edges = self.tree.roads.edges_along(path)
        for edge in edges:
            self.marks.edge(edge, "violated")
        self.marks.edge(edges[len(edges) // 2], tag="\n".join(lines))
        self.marks.focus(path)

    def rest(self, data: Placed) -> None:
        vertex = data["vertex"]
        followed = self._tightest_at(vertex, data["facilities"])
        for facility in followed:
            self.reaches.badge(vertex, facility)
        self.marks.vertex(vertex, tag="The last vertex takes the rest\nEvery reach has come this far")
        self.reaches.ties(followed)

    def success(self, data: Success) -> None:
        self.reaches.ties([])
        for link in data["links"][:1]:
            name_of_target = self.reaches.name if link["mutual"] else self._place
            weight, distance = link["weight"], link["distance"]
            lines = [
                "All are placed. The costliest link:",
                f"{self.reaches.name(link['facility'])} to {name_of_target(link['target'])}",
                f"weight {short_number(weight)} × distance {short_number(distance)}",
            ]
            self.marks.edge(link["edges"][len(link["edges"]) // 2], tag="\n".join(lines))

    def _draw_at_leaf(self, data: Leaf, followed: list[int], lines: Sequence[str]) -> None:
        leaf = data["leaf"]
        for lane, facility in enumerate(followed, start=1):
            self.reaches.reach(leaf, facility, lane=lane)
            self.reaches.badge(leaf, facility, self.radii.working(leaf, facility))
        self.marks.vertex(leaf, "current")
        self.marks.edge(data["edge"], "current", tag="\n".join(lines))
        self.marks.focus([leaf, data["neighbour"]])

    def _draw_others(self, followed: list[int], pressing: Sequence[tuple[int, int]] = ()) -> None:
        """Draw what the step leaves as it is: the other radii, the seats and the links."""
        self.reaches.ties([*(facility for pair in pressing for facility in pair), *followed], pressing)
        if not self.tree.is_small:
            return
        unplaced = self.radii.unplaced
        waiting = sorted(unplaced, key=lambda facility: facility not in followed)[
            : self.reaches.most_followed
        ]
        self.reaches.seats(waiting)
        if self._are_few(waiting):
            for vertex, facility in self._written(waiting):
                self.reaches.badge(vertex, facility)

    def _are_few(self, facilities: list[int]) -> bool:
        return sum(len(self.radii.holders(facility)) for facility in facilities) <= MOST_BADGES

    def _written(self, facilities: list[int]) -> list[tuple[int, int]]:
        """Return the vertex and the facility of each radius that there is room to write."""
        vertices_of = self.radii.holders if self._are_few(facilities) else self.radii.binding
        return [(vertex, facility) for facility in facilities for vertex in vertices_of(facility)]

    def _tightest_at(self, vertex: int, facilities: Iterable[int], first: Sequence[int] = ()) -> list[int]:
        """Return the few facilities with the least radii at a vertex, preferring those in `first`."""
        radii, preferred = self.radii.values[vertex].tolist(), set(first)
        held = [facility for facility in facilities if math.isfinite(radii[facility])]
        held.sort(key=lambda facility: (facility not in preferred, radii[facility]))
        return sorted(held[: self.reaches.most_followed])

    def _subtraction(self, data: LeafEdgeData, facility: int, before: float) -> str:
        radius = float(self.radii.values[data["leaf"], facility])
        left = short_number(max(0, round(radius - self.tree.length(data["edge"]), 9)))
        line = f"{self.reaches.name(facility)}: {short_number(radius)} − {self._length(data)} = {left}"
        if math.isinf(before):
            return line
        if self.radii.values[data["neighbour"], facility] < before:
            return f"{line}, tighter than {short_number(before)}"
        return f"{line}, but {short_number(before)} stays"

    def _place(self, vertex: int) -> str:
        return short_name(self.tree.instance.network.vertices[vertex])

    def _radius(self, vertex: int, facility: int) -> str:
        return short_number(float(self.radii.values[vertex, facility]))

    def _length(self, data: LeafEdgeData) -> str:
        return short_number(self.tree.length(data["edge"]))
