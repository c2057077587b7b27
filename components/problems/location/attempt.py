"""Placing facilities by hand."""

from typing import NamedTuple

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.problems.attempt import TITLE, Assessment, Attempt, first_few, index_in
from boundwalk.components.scenes.location.base import COSTLIEST_LINK
from boundwalk.components.scenes.location.drawing import draw_placement, short_number
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.distances.tables import distances_of
from boundwalk.solvers.location.result import LocationSolution
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import listing, number

LEGEND: Legend = (
    ("pin", "chosen", "facility"),
    ("vertex", "candidate", "linked to the facility to place (w weight, ≤ limit)"),
    COSTLIEST_LINK,
    ("edge", "violated", "breaks a limit"),
)
MOST_FAULTS = 4
MOST_LINKS_SHOWN = 60


class Link(NamedTuple):
    """A link from a placed facility to a vertex or to another placed facility, which is called `name`."""

    facility: int
    name: str
    end: int
    weight: float
    limit: float
    length: float


class LocationAttempt(Attempt[dict[int, int], LocationSolution]):
    """The state has the vertex of each placed facility. The first pick is the facility to place."""

    action = "Place"

    def __init__(self, instance: LocationInstance) -> None:
        super().__init__({}, pickers=2)
        self._instance = instance
        self._distances = distances_of(instance.network, Run())
        self._distances.require_connected()

    def instructions(self) -> str:
        name = self._instance.facilities[self.picks[0]]
        return f"Click a vertex to put {name} there. Keep the costliest link cheap."

    def apply(self) -> None:
        facility, vertex = self.picks
        self.change(self.state | {facility: vertex})
        self.picks[0] = next(iter(self._unplaced()), facility)

    def click(self, target: str) -> None:
        if (vertex := index_in(target, {"network/v": self._distances.size})) is not None:
            self.picks[1] = vertex
            self.apply()

    def undo(self) -> None:
        before = self.state
        super().undo()
        self.picks[0] = min((key for key, _ in before.items() ^ self.state.items()), default=0)

    def clear(self) -> None:
        super().clear()
        self.picks[0] = 0

    def draw(self, stage: Stage) -> Assessment[LocationSolution]:
        instance, names = self._instance, self._instance.facilities
        marks = stage.add(NetworkView("network", TITLE, instance.network, LEGEND)).keep
        self._draw_links_of(marks, self.picks[0])
        costliest, broken, total = self._links()
        cost, progress = None, ""
        if costliest is not None:
            cost = costliest.weight * costliest.length
            if cost:
                self._draw_path(marks, costliest, "cut")
                progress = (
                    f"The costliest link joins {names[costliest.facility]} to {costliest.name}: "
                    f"{number(costliest.weight)} × {number(costliest.length)} = {number(cost)}."
                )
        for link in broken:
            self._draw_path(marks, link, "violated")
        draw_placement(marks, names, self.state.items())
        sentences = [
            f"{names[link.facility]} is {number(link.length)} from {link.name}, "
            f"but may be at most {number(link.limit)} away."
            for link in broken
        ]
        faults = first_few(sentences, total, "broken limits")
        if unplaced := self._unplaced():
            faults.append(f"Still to place: {listing(names[facility] for facility in unplaced)}.")
        if faults:
            return Assessment(cost, progress, faults)
        placement = {name: instance.network.vertices[self.state[place]] for place, name in enumerate(names)}
        return Assessment(cost, progress, [], {"placement": placement})

    def _unplaced(self) -> list[int]:
        return [facility for facility in range(len(self._instance.facilities)) if facility not in self.state]

    def _links(self) -> tuple[Link | None, list[Link], int]:
        """Return the costliest link, the first few that break a limit, and how many do."""
        if not self.state:
            return None, [], 0
        instance = self._instance
        placed, vertices = np.array(sorted(self.state.items())).T
        names = [*instance.network.vertices, *(instance.facilities[facility] for facility in placed)]
        ends = np.append(np.arange(self._distances.size), vertices)
        lengths = self._distances.rows(vertices)[:, ends]
        # Each link between two facilities counts once.
        later, among = placed[:, None] < placed, np.ix_(placed, placed)
        weights = np.hstack([instance.vertex_weights.T[placed], instance.facility_weights[among] * later])
        limits = np.hstack(
            [instance.vertex_limits.T[placed], np.where(later, instance.facility_limits[among], np.inf)]
        )

        def link(row: int, column: int) -> Link:
            figures = (float(table[row, column]) for table in (weights, limits, lengths))
            return Link(int(placed[row]), names[column], int(ends[column]), *figures)

        broken = np.argwhere(lengths > instance.length_precision.widen(limits))
        costliest = link(*divmod(int((weights * lengths).argmax()), len(ends)))
        return costliest, [link(*cell) for cell in broken[:MOST_FAULTS]], len(broken)

    def _draw_links_of(self, marks: NetworkMarks, facility: int) -> None:
        """Write at each vertex what the facility's links to it, and to the facilities there, ask for."""
        instance = self._instance
        weights, limits = instance.vertex_weights[:, facility], instance.vertex_limits[:, facility]
        linked = np.flatnonzero((weights > 0) | np.isfinite(limits))
        shown = linked[np.argsort(-weights[linked], kind="stable")[:MOST_LINKS_SHOWN]]
        notes = {vertex: [_terms(weights[vertex], limits[vertex])] for vertex in shown.tolist()}
        for other, vertex in self.state.items():
            terms = _terms(
                instance.facility_weights[facility, other], instance.facility_limits[facility, other]
            )
            if terms:
                notes.setdefault(vertex, []).append(f"{instance.facilities[other]} {terms}")
        for vertex, parts in notes.items():
            marks.vertex(vertex, "candidate", note=listing(parts, most=3))
        if len(shown) < len(linked):
            marks.caption(f"Of its {len(linked):,} links to vertices, the {len(shown)} heaviest are marked.")

    def _draw_path(self, marks: NetworkMarks, link: Link, role: Role) -> None:
        for edge in self._distances.edges_along(self._distances.path(self.state[link.facility], link.end)):
            marks.edge(edge, role)
        marks.vertex(link.end, role)


def _terms(weight: float, limit: float) -> str:
    terms = [f"w={short_number(weight)}"] * bool(weight) + [f"≤{short_number(limit)}"] * bool(limit < np.inf)
    return " ".join(terms)
