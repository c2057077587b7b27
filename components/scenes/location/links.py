"""An instance's own data: who is linked to whom, with what weight and limit."""

import math
from collections import defaultdict
from collections.abc import Iterable, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np

from boundwalk.components.scenes.legends import Legend
from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import NetworkView, TableView
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.location.branch_and_bound.events import Cause
from boundwalk.solvers.wording import count

LINKED: Legend = (("vertex", "good", "has links: ×weight ≤limit"),)
_TABLE_LEGEND: Legend = (
    ("label", "plain", "×weight ≤limit"),
    ("cell", "cut", "costliest link"),
    ("cell", "violated", "breaks its limit"),
)
# With more links than this, only those of the first facilities are shown.
MOST_LINKS = 20_000
MOST_IN_NOTE = 3
MOST_IN_TOOLTIP = 8
MOST_IN_STATUS = 3
MOST_LEVEL_COLUMNS = 14


class Link(NamedTuple):
    """A link from a facility to `target`, which is a facility if `mutual` and otherwise a vertex."""

    facility: int
    target: int
    mutual: bool
    weight: float
    limit: float

    @property
    def terms(self) -> str:
        weight = [f"×{short_number(self.weight)}"] if self.weight else []
        return " ".join(weight + [f"≤{short_number(self.limit)}"] * math.isfinite(self.limit))


def _links_of(instance: LocationInstance, facility: int) -> list[Link]:
    links = []
    for mutual, weights, limits in (
        (False, instance.vertex_weights[:, facility], instance.vertex_limits[:, facility]),
        (True, instance.facility_weights[:, facility], instance.facility_limits[:, facility]),
    ):
        for target in np.flatnonzero((weights > 0) | np.isfinite(limits)).tolist():
            links.append(Link(facility, target, mutual, float(weights[target]), float(limits[target])))
    return links


class LinksPicture:
    """Shows the links on the opening picture, and keeps them in a table and in the vertices' tooltips."""

    def __init__(self, stage: Stage, instance: LocationInstance, network: NetworkView) -> None:
        self._stage, self._network, self._names = stage, network, instance.facilities
        self._links: list[Link] = []
        self._listed = 0
        while self._listed < len(self._names) and len(self._links) < MOST_LINKS:
            self._links += _links_of(instance, self._listed)
            self._listed += 1
        self._between = {link[:3]: link for link in self._links}
        self._at_vertex: dict[int, list[Link]] = defaultdict(list)
        for link in sorted(self._links, key=lambda link: (link.limit, -link.weight)):
            if not link.mutual:
                self._at_vertex[link.target].append(link)
        network.about = {
            vertex: self._lines(vertex, MOST_IN_TOOLTIP, "link to ") for vertex in self._at_vertex
        }
        self._column: dict[Link, int] = {}
        self._table = self._tabulate(instance.network.vertices)
        if self._links:
            stage.add(self._table)

    def draw(self) -> None:
        """Write each vertex's links beside it, for one step."""
        if not self._links:
            return
        self._stage.show(self._table)
        self._network.flash.focus()
        for vertex in self._at_vertex:
            self._network.flash.vertex(vertex, "good", note="\n".join(self._lines(vertex, MOST_IN_NOTE)))
        mutual = [link for link in self._links if link.mutual and link.facility < link.target]
        if len(mutual) > MOST_IN_STATUS:
            self._stage.status.flash.fact("between facilities", count(len(mutual), "link"))
            return
        for link in mutual:
            self._stage.status.flash.fact(
                f"{self._names[link.facility]}–{self._names[link.target]}", link.terms
            )

    def mark(self, facility: int, target: int, mutual: bool, broken: bool = False) -> None:
        """Point to a link in the table, for one step."""
        if link := self._between.get((facility, target, mutual)):
            self._table.flash.cell(facility, self._column[link], role="violated" if broken else "cut")

    def mark_cause(self, cause: Cause, placed: Iterable[tuple[int, int]], broken: bool) -> None:
        """Point to the link behind a node's bound. Its event names only the vertex at which it ends."""
        ends = {(cause["end"], False), *((other, True) for other, vertex in placed if vertex == cause["end"])}
        terms = cause["weight"], math.inf if cause["limit"] is None else cause["limit"]
        for target, mutual in sorted(ends):
            link = self._between.get((cause["facility"], target, mutual))
            if link and (link.weight, link.limit) == terms:
                self.mark(link.facility, target, mutual, broken)

    def _tabulate(self, vertices: Sequence[str]) -> TableView:
        """Give each far end a column. If the table would be wide and mostly empty, list the links."""

        def name(mutual: bool, target: int) -> str:
            return (self._names if mutual else vertices)[target]

        ends = sorted({(link.mutual, link.target) for link in self._links})
        is_wide = len(ends) > MOST_LEVEL_COLUMNS
        as_lists = is_wide and 3 * len(self._links) < len(ends) * self._listed
        if as_lists:
            for _, of_facility in groupby(self._links, key=lambda link: link.facility):
                self._column |= {link: place for place, link in enumerate(of_facility)}
            columns = [str(place + 1) for place in range(max(self._column.values()) + 1)]
        else:
            place_of = {end: place for place, end in enumerate(ends)}
            self._column = {link: place_of[link.mutual, link.target] for link in self._links}
            columns = [name(*end) for end in ends]
        cells = {
            (link.facility, column): f"{name(link.mutual, link.target)} {link.terms}"
            if as_lists
            else link.terms
            for link, column in self._column.items()
        }
        return TableView(
            "links",
            "Links" if self._listed == len(self._names) else f"Links of the first {self._listed:,}",
            self._names[: self._listed],
            columns,
            _TABLE_LEGEND,
            corner="link to",
            cells=cells,
            transposed=is_wide and not as_lists,
        )

    def _lines(self, vertex: int, most: int, opening: str = "") -> list[str]:
        """Return a line for each of a vertex's links, the tightest and the heaviest first."""
        links = self._at_vertex[vertex]
        shown = links if len(links) <= most else links[: most - 1]
        lines = [f"{opening}{self._names[link.facility]} {link.terms}" for link in shown]
        return lines + [f"and {len(links) - len(shown):,} more"] * (len(shown) < len(links))
