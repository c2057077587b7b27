"""The picture of clients and sites, on which reaches and trips are drawn."""

from abc import ABC, abstractmethod
from collections import defaultdict
from collections.abc import Collection, Iterable, Mapping
from dataclasses import replace
from functools import cache

import numpy as np

from boundwalk.components.drawing import layout
from boundwalk.components.drawing.network_picture import say_placed_by_distance
from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.description import (
    NetworkDescription,
)
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.reach import roads_within
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import CenterInstance, DistanceTable, Network
from boundwalk.solvers.center.costs import Costs
from boundwalk.solvers.distances.graphs import RoadDistances
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.wording import number

# With more clients, they are coloured only in the answer.
MOST_CLIENTS_IN_DETAIL = 250
MOST_PINS = 12
# A table without positions is laid out by the distances from each place to so many of its nearest.
_NEIGHBOURS = 12


def short_number(value: float | None) -> str:
    """Return a cost to two decimals. In an event, None is infinity."""
    return number(np.inf if value is None else round(value, 2) if value >= 0.1 else value)


class ServiceMap(ABC):
    """A view with a vertex for each client and each site. Its methods take their indexes in the instance."""

    costs: Costs
    view: NetworkView
    client_vertices: list[int]
    site_vertices: list[int]

    def __init__(self, instance: CenterInstance) -> None:
        self.instance = instance
        self.is_crowded = len(instance.clients) > MOST_CLIENTS_IN_DETAIL

    @abstractmethod
    def edges_of(self, trips: Iterable[tuple[int, int]]) -> set[int]:
        """Return the edges that show a few trips, each a client and a site."""

    @abstractmethod
    def draw_areas(self, marks: NetworkMarks, served: Mapping[int, list[int]], radius: float) -> None:
        """Show what each open site reaches within a radius, given its clients. The first has series 0."""

    @abstractmethod
    def draw_reaches(self, marks: NetworkMarks, sites_of: Mapping[int, list[int]], radius: float) -> None:
        """Show where a site must open to serve each of some clients, given the sites that can."""

    def squares(self, vertex_count: int) -> Collection[int]:
        """Sites are drawn as squares, unless every vertex is one."""
        return self.site_vertices if len(self.site_vertices) < vertex_count else ()

    def mark_clients(self, marks: NetworkMarks, clients: Iterable[int], role: Role) -> None:
        for client in clients:
            marks.vertex(self.client_vertices[client], role)

    def mark_open(self, marks: NetworkMarks, sites: Collection[int]) -> None:
        for series, site in enumerate(sorted(sites)):
            marks.vertex(self.site_vertices[site], "chosen")
            if len(sites) <= MOST_PINS:
                marks.vertex(self.site_vertices[site], pins=["open"], pin_series=[series])

    def serve(self, marks: NetworkMarks, sites: Collection[int], radius: float = np.inf) -> np.ndarray:
        """Colour each client within the radius by its nearest open site, and return every client's cost."""
        nearest, costs = self.costs.nearest(np.array(list(sites)))
        reached = np.isfinite(costs) & (costs <= self.instance.precision.widen(radius))
        served = {site: np.flatnonzero(reached & (nearest == site)).tolist() for site in sorted(sites)}
        for series, clients in enumerate(served.values()):
            for client in clients:
                marks.vertex(self.client_vertices[client], series=series)
        # With no radius on trial, the sites reach as far as the worst trip.
        self.draw_areas(marks, served, radius if np.isfinite(radius) else costs[reached].max(initial=0))
        return costs

    def mark_worst_trip(self, marks: NetworkMarks, sites: Collection[int]) -> None:
        nearest, costs = self.costs.nearest(np.array(list(sites)))
        client = int(costs.argmax())
        note, weight = short_number(costs[client]), self.instance.weights[client]
        if self.instance.is_weighted and weight:
            note = f"{short_number(weight)} × {short_number(costs[client] / weight)} = {note}"
        for edge in self.edges_of([(client, int(nearest[client]))]):
            marks.edge(edge, "current")
        marks.vertex(self.client_vertices[client], "current", note=note)

    def draw_answer(self, marks: NetworkMarks, names: Iterable[str]) -> None:
        sites = self.site_indexes(names)
        self.serve(marks, sites)
        self.mark_open(marks, sites)
        self.mark_worst_trip(marks, sites)

    def site_indexes(self, names: Iterable[str]) -> list[int]:
        wanted = set(names)
        return [site for site, name in enumerate(self.instance.sites) if name in wanted]


class RoadMap(ServiceMap):
    """Trips and reaches follow the network's edges."""

    def __init__(self, instance: CenterInstance, network: Network, title: str, legend: Legend) -> None:
        super().__init__(instance)
        self.costs = Costs(instance)
        assert isinstance(self.costs.distances, RoadDistances)
        self._roads = self.costs.distances
        self.client_vertices = self.costs.client_places.tolist()
        self.site_vertices = self.costs.site_places.tolist()
        self.view = NetworkView(
            "network", title, network, legend, terminals=self.squares(len(network.vertices))
        )
        ends = np.sort(network.ends[self._roads.edges], axis=1).tolist()
        self._edge_between = dict(zip(map(tuple, ends), self._roads.edges.tolist(), strict=True))
        self._ways_to = cache(lambda site: self._roads.next_towards(self.costs.site_places[[site]]))

    def edges_of(self, trips: Iterable[tuple[int, int]]) -> set[int]:
        return {edge for client, site in trips for edge in self._follow([client], self._ways_to(site))}

    def draw_areas(self, marks: NetworkMarks, served: Mapping[int, list[int]], radius: float) -> None:
        origins = self.costs.site_places[list(served)]
        nearest, distances = self._roads.nearest(origins)
        if self.instance.is_weighted:
            # Each client has a radius of its own, so a site's reach is just the trips to it.
            onward = self._roads.next_towards(origins)
            trips = self._follow((client for clients in served.values() for client in clients), onward)
            roads = [
                road for road in roads_within(self._roads, distances, np.inf, None) if road.edge in trips
            ]
        else:
            roads = roads_within(self._roads, distances, radius, None)
        roads_from = defaultdict(list)
        for road in roads:
            roads_from[int(nearest[road.end])].append(road)
        for series, origin in enumerate(origins.tolist()):
            marks.reach(f"site {series}", [], roads_from[origin], series)

    def draw_reaches(self, marks: NetworkMarks, sites_of: Mapping[int, list[int]], radius: float) -> None:
        for series, client in enumerate(sites_of):
            origin, weight = self.client_vertices[client], self.instance.weights[client]
            roads = roads_within(self._roads, self._roads.row(origin), radius / weight if weight else np.inf)
            marks.reach(f"client {series}", [origin], roads, series, lane=1)

    def _follow(self, clients: Iterable[int], next_vertex: np.ndarray) -> set[int]:
        edges: set[int] = set()
        for client in clients:
            vertex = self.client_vertices[client]
            while (onward := int(next_vertex[vertex])) >= 0:
                if (edge := self._edge_between[min(vertex, onward), max(vertex, onward)]) in edges:
                    break
                edges.add(edge)
                vertex = onward
        return edges


class LinesView(NetworkView):
    """Places without edges. A line between two of them becomes an edge only when a step draws it."""

    def __init__(self, title: str, places: Network, legend: Legend, squares: Collection[int]) -> None:
        self._edge_between: dict[tuple[int, int], int] = {}
        self._places = places
        self.is_placed_by_distance = False
        self._view_of = lambda network: NetworkView(
            "network", title, network, legend, terminals=squares, show_weights=False, hide_unmarked_edges=True
        )
        super().__init__("network", title, places, legend)

    def line(self, first: int, second: int) -> int:
        return self._edge_between.setdefault(
            (min(first, second), max(first, second)), len(self._edge_between)
        )

    def describe(self) -> NetworkDescription:
        ends = np.array(list(self._edge_between))
        view = self._view_of(replace(self._places, ends=ends, weights=np.ones(len(ends))))
        for edge in range(len(ends)):
            view.register_mark(f"e{edge}", {})
        description: NetworkDescription = {**view.describe(), **self._heading}
        if self.is_placed_by_distance:
            say_placed_by_distance(description)
        return description


class TableMap(ServiceMap):
    """A trip is a straight line, and a reach is an outline around the places within it."""

    view: LinesView

    def __init__(self, instance: CenterInstance, table: DistanceTable, title: str, legend: Legend) -> None:
        super().__init__(instance)
        self.costs = Costs(instance)
        names, self.site_vertices = _places(table)
        self.client_vertices = list(range(len(table.rows)))
        client_positions, site_positions, latitude = table.positions
        positions = np.full((len(names), 2), np.nan)
        positions[self.site_vertices] = site_positions
        known = np.flatnonzero(~np.isnan(client_positions[:, 0]))
        positions[known] = client_positions[known]
        places = Network(names, np.empty((0, 2)), np.empty(0), positions, latitude)
        is_placed_by_distance = not layout.has_positions(places)
        if np.isnan(positions).any():
            places = replace(places, positions=layout.positions(self._with_short_trips(places, table)))
        self.view = LinesView(title, places, legend, self.squares(len(names)))
        self.view.is_placed_by_distance = is_placed_by_distance

    def edges_of(self, trips: Iterable[tuple[int, int]]) -> set[int]:
        ends = ((self.client_vertices[client], self.site_vertices[site]) for client, site in trips)
        return {self.view.line(first, second) for first, second in ends if first != second}

    def draw_areas(self, marks: NetworkMarks, served: Mapping[int, list[int]], radius: float) -> None:
        for series, (site, clients) in enumerate(served.items()):
            vertices = [self.site_vertices[site], *(self.client_vertices[client] for client in clients)]
            marks.reach(f"site {series}", [], [], series, area=vertices)

    def draw_reaches(self, marks: NetworkMarks, sites_of: Mapping[int, list[int]], radius: float) -> None:
        for series, (client, sites) in enumerate(sites_of.items()):
            vertices = [self.client_vertices[client], *(self.site_vertices[site] for site in sites)]
            marks.reach(f"client {series}", vertices[:1], [], series, area=vertices)

    def _with_short_trips(self, places: Network, table: DistanceTable) -> Network:
        """Join each client to its nearest sites, and each site to its nearest clients, for the layout."""
        values = table.block()
        trips = [(client, site) for client, row in enumerate(values) for site in _least(row)]
        trips += [(client, site) for site, column in enumerate(values.T) for client in _least(column)]
        clients, sites = np.array(trips).T
        lengths, vertices = values[clients, sites], np.array(self.site_vertices)[sites]
        kept = np.isfinite(lengths) & (clients != vertices)
        return replace(places, ends=np.column_stack([clients, vertices])[kept], weights=lengths[kept])


def _least(values: np.ndarray) -> list[int]:
    return list(np.argpartition(values, min(_NEIGHBOURS, len(values) - 1))[:_NEIGHBOURS].tolist())


def _places(table: DistanceTable) -> tuple[tuple[str, ...], list[int]]:
    """Return the vertices' names, the clients first, and the vertex of each site.

    A site shares the vertex of the client with its name, unless the table shows that they are apart, as
    where the rows and the columns are both simply numbered.
    """
    vertex_of = {name: vertex for vertex, name in enumerate(table.rows)}
    has_room = len(table.rows) + len(table.columns) <= MOST["vertices"]
    taken, vertices = {*table.rows, *table.columns}, []
    for site, name in enumerate(table.columns):
        is_namesake = name in vertex_of and table.rows != table.columns
        if is_namesake and has_room and table.between(np.array([vertex_of[name]]), np.array([site]))[0] > 0:
            while name in taken:
                name += " (site)"
            taken.add(name)
        vertices.append(vertex_of.setdefault(name, len(vertex_of)))
    return tuple(vertex_of), vertices


def add_map(stage: Stage, instance: CenterInstance, title: str, legend: Legend) -> ServiceMap:
    places = instance.clients if instance.network is None else instance.network.vertices
    if set(instance.sites) != set(places):
        legend = [("terminal", "plain", "site"), *legend]
    service_map: ServiceMap
    if instance.network is not None:
        service_map = RoadMap(instance, instance.network, title, legend)
    else:
        assert instance.table is not None
        service_map = TableMap(instance, instance.table, title, legend)
    stage.add(service_map.view)
    return service_map
