"""The parts of SDLA's pictures: reaches, the radii as badges, the seats, and the links between facilities."""

import math
from collections.abc import Collection, Sequence
from itertools import combinations

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.location.drawing import short_name, short_number
from boundwalk.components.scenes.location.sdla.radii import Radii
from boundwalk.components.scenes.marks import Badge, NetworkMarks, Tie
from boundwalk.components.scenes.reach import MOST_ROADS, roads_within

# A step follows only so many facilities, and in a large tree fewer.
MOST_FOLLOWED, MOST_FOLLOWED_IF_LARGE = 4, 2
MOST_SEATS = 30
# In a large tree the view is close to the step, so a reach is drawn only on the nearest roads.
MOST_ROADS_AROUND = 30


class Reaches:
    def __init__(self, marks: NetworkMarks, radii: Radii) -> None:
        self.marks, self.radii, self.tree = marks, radii, radii.tree
        self.most_followed = MOST_FOLLOWED if self.tree.is_small else MOST_FOLLOWED_IF_LARGE

    def name(self, facility: int) -> str:
        return short_name(self.tree.instance.facilities[facility])

    def reach(self, vertex: int, facility: int, *, lane: int) -> None:
        """Draw the remaining road within the facility's radius at a vertex."""
        self._draw(vertex, facility, lane, self.radii.remaining, MOST_ROADS_AROUND)

    def facing(self, ends: Sequence[int], facility: int, *, lane: int) -> None:
        """Draw two reaches only on the path between their vertices, where they meet if they meet at all."""
        on_path = np.zeros(len(self.radii.remaining), dtype=bool)
        on_path[self.tree.roads.path(*ends)] = True
        for vertex in ends:
            self._draw(vertex, facility, lane, on_path, MOST_ROADS)

    def _draw(self, vertex: int, facility: int, lane: int, among: np.ndarray, most: int) -> None:
        radius = float(self.radii.values[vertex, facility])
        roads = roads_within(self.tree.roads, self.tree.roads.row(vertex), radius, most, among)
        self.marks.reach(f"{facility} {vertex}", [vertex], roads, facility, lane=lane)

    def badge(self, vertex: int, facility: int, working: str | None = None) -> None:
        """Write the facility's radius beside a vertex, if it has one there that is not yet written."""
        radius = float(self.radii.values[vertex, facility])
        badges = self.marks.current.get(f"v{vertex}", {}).get("badges", [])
        if math.isinf(radius) or any(badge.series == facility for badge in badges):
            return
        text = f"{self.name(facility)} ≤ {working or short_number(radius)}"
        self.marks.vertex(vertex, badges=[*badges, Badge(facility, text)])

    def seats(self, facilities: Collection[int]) -> None:
        """Mark the vertices at which each facility may still stand. A facility with too many gets none."""
        for facility in sorted(facilities):
            vertices = self.radii.seats(facility)
            if len(vertices) > MOST_SEATS:
                continue
            for vertex in vertices:
                taken = self.marks.current.get(f"v{vertex}", {}).get("seats", [])
                self.marks.vertex(vertex, seats=[*taken, facility])

    def ties(
        self, first: Sequence[int], pressing: Collection[tuple[int, int]] = (), role: Role = "current"
    ) -> None:
        """Show the links among the `first` facilities, and among others while there is room."""
        everyone = range(len(self.radii.between))
        shown = sorted(list(dict.fromkeys([*first, *everyone[:MOST_FOLLOWED]]))[:MOST_FOLLOWED])
        ties = []
        for one, other in combinations(shown, 2):
            radius = float(self.radii.between[one, other])
            if math.isfinite(radius):
                is_pressing = (one, other) in pressing or (other, one) in pressing
                ties.append(Tie(one, other, f"≤ {short_number(radius)}", role if is_pressing else "plain"))
        self.marks.ties([Badge(facility, self.name(facility)) for facility in shown], ties)
