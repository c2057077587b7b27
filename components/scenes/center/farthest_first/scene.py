"""The scene of `farthest-first`, with the solutions, the proofs and the answer of either method."""

from collections.abc import Collection

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.center.service_map import add_map, short_number
from boundwalk.components.scenes.legends import Symbol, for_table, merged
from boundwalk.components.scenes.scene import Scene
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import CenterInstance, Event
from boundwalk.solvers.center.farthest_first.events import Bound, Incumbent, Opened
from boundwalk.solvers.center.result import CenterResult
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording

LEGEND: Legend = (
    ("vertex", "chosen", "open site"),
    ("series", "plain", "its clients"),
    ("edge", "current", "costliest trip"),
    ("vertex", "current", "served worst"),
    ("vertex", "cut", "proves the bound"),
    ("vertex", "violated", "not served"),
    ("vertex", "forbidden", "forbidden"),
)
TABLE_LEGEND: Legend = (
    ("cell", "candidate", "within reach"),
    ("cell", "chosen", "nearest open site"),
    ("heading", "faded", "dominated"),
)
# A table of costs is shown, and costs are written on the map, up to this many clients and sites.
MOST_IN_TABLE = 30
# With more clients than this, their reaches would hide one another.
MOST_REACHES = 12


class FarthestFirstScene(Scene):
    result: CenterResult
    legend = LEGEND

    def __init__(self, recording: Recording[CenterInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.instance = instance = recording.instance
        self.precision = instance.precision
        numbers = "a client's cost" if instance.network is None else "an edge's length, a client's cost"
        reach: Symbol = "area" if instance.network is None else "reach"
        legend: Legend = [*self.legend, (reach, "plain", "within the radius"), ("label", "plain", numbers)]
        self.map = add_map(stage, instance, "Clients and sites", legend)
        self.marks = self.map.view.keep
        self.forbidden = self.map.site_indexes(self.result.certificate.get("forbidden", ()))
        self.table: TableView | None = None
        self.cost_table = np.empty((0, 0))
        if max(len(instance.clients), len(instance.sites)) <= MOST_IN_TABLE:
            self.cost_table = self.map.costs.of_clients(np.arange(len(instance.clients)))
            cells = {
                (row, column): short_number(cost) for (row, column), cost in np.ndenumerate(self.cost_table)
            }
            title = "Weight × distance" if instance.is_weighted else "Distances"
            self.table = stage.add(
                TableView(
                    "costs",
                    title,
                    instance.clients,
                    instance.sites,
                    merged(TABLE_LEGEND, for_table(self.legend)),
                    cells=cells,
                )
            )
            self.cost_table[:, self.forbidden] = np.inf

    def reset(self) -> None:
        """Wipe what earlier steps have left on the views."""
        self.marks.clear()
        # Every step is about the whole map, so the view must not move to the marks that change.
        self.marks.focus()
        for site in self.forbidden:
            self.marks.vertex(self.map.site_vertices[site], "forbidden")
        if self.table:
            self.table.keep.clear()
            for site in self.forbidden:
                self.table.keep.column(site, "forbidden")

    def on_thinned(self, event: Event[NoData]) -> None:
        self.reset()

    def on_open(self, event: Event[Opened]) -> None:
        data = event.data
        self.reset()
        self.draw_service(data["sites"])
        self.map.mark_clients(self.map.view.flash, [data["client"]], "current")
        self.stage.touch(self.map.view.vertex_target(self.map.site_vertices[data["site"]]))

    def on_incumbent(self, event: Event[Incumbent]) -> None:
        self.reset()
        self.draw_service(event.data["sites"])
        if not self.map.is_crowded:
            self.map.mark_worst_trip(self.map.view.flash, event.data["sites"])
        else:
            self.map.mark_clients(self.map.view.flash, [event.data["worst"]], "current")

    def on_bound(self, event: Event[Bound]) -> None:
        self.reset()
        self._draw_proof(event.data["clients"], event.data["radius"])

    def on_end(self, event: Event[NoData]) -> None:
        self.reset()
        certificate, solution = self.result.certificate, self.result.solution
        if solution is not None:
            self.map.draw_answer(self.marks, solution["sites"])
            self._mark_nearest(self.map.site_indexes(solution["sites"]))
            self.stage.status.keep.fact("radius", short_number(self.result.objective), "good")
        elif proof := certificate.get("remote") or certificate.get("apart") or certificate.get("uncoverable"):
            named = set(proof["clients"])
            clients = [client for client, name in enumerate(self.instance.clients) if name in named]
            self._draw_proof(clients, proof["radius"])

    def draw_service(self, sites: Collection[int], radius: float = np.inf) -> None:
        """Show open sites, the clients that each reaches within a radius, and what they pay."""
        if not self.map.is_crowded:
            costs = self.map.serve(self.marks, sites, radius)
            if self.table:
                for vertex, cost in zip(self.map.client_vertices, costs, strict=True):
                    self.marks.vertex(vertex, note=short_number(cost) if cost else None)
        self.map.mark_open(self.marks, sites)
        self._mark_nearest(sites, radius)

    def mark_reach(self, clients: Collection[int], role: Role, limit: float) -> None:
        """Mark some clients, and in the table the sites that reach them at a cost up to a limit."""
        self.map.mark_clients(self.marks, clients, role)
        if self.table:
            for client in clients:
                self.table.keep.row(client, role)
                costs = self.cost_table[client]
                for site in np.flatnonzero(np.isfinite(costs) & (costs <= limit)).tolist():
                    self.table.keep.cell(client, site, role="candidate")

    def draw_reaches(self, clients: list[int], radius: float, limit: float) -> None:
        """Show how far a radius goes from each of a few clients. A site counts up to the cost `limit`."""
        if self.map.is_crowded or not 0 < len(clients) <= MOST_REACHES:
            return
        costs = self.map.costs.of_clients(np.array(clients))
        costs[:, self.forbidden] = np.inf
        within = np.isfinite(costs) & (costs <= limit)
        sites_of = {client: np.flatnonzero(row).tolist() for client, row in zip(clients, within, strict=True)}
        self.map.draw_reaches(self.marks, sites_of, radius)

    def _mark_nearest(self, sites: Collection[int], radius: float = np.inf) -> None:
        if self.table:
            for site in sites:
                self.table.keep.column(site, "chosen")
            for client, costs in enumerate(self.cost_table):
                site = min(sites, key=costs.__getitem__)
                if np.isfinite(costs[site]) and costs[site] <= self.precision.widen(radius):
                    self.table.keep.cell(client, site, role="chosen")

    def _draw_proof(self, clients: list[int], radius: float | None) -> None:
        """Show the clients of a proof, each with the sites that reach it below the radius."""
        limit = np.inf if radius is None else self.precision.just_below(radius)
        self.mark_reach(clients, "violated" if radius is None else "cut", limit)
        self.draw_reaches(clients, np.inf if radius is None else radius, limit)
