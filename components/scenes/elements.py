"""Pictures of an instance in which the elements of a finding or a repair are marked."""

from collections.abc import Mapping, Sequence

import numpy as np

from components.drawing.theme import Role
from components.scenes.center.service_map import add_map
from components.scenes.stage import Stage
from components.scenes.views import Legend, NetworkView, TableView
from solvers import AssignmentInstance, CenterInstance, DesignInstance, LocationInstance, Network
from solvers.inspection.report import Elements
from solvers.wording import listing

TITLE = "The instance"
ROLE: Role = "current"
LEGEND: Legend = [("vertex", ROLE, "what the selected item is about")]
# More arrows than this would hide the network, so only their ends are marked.
MOST_ARROWS = 40


def draw_location_elements(stage: Stage, instance: LocationInstance, elements: Elements) -> None:
    """A facility has no place before it is solved, so it is shown by the vertices to which it has limits."""
    view = stage.add(NetworkView("network", TITLE, instance.network, LEGEND))
    if "vertices" not in elements and "facilities" in elements:
        names = instance.network.vertices
        tied: dict[str, list[str]] = {}
        for facility in elements["facilities"][:MOST_ARROWS]:
            limits = instance.vertex_limits[:, instance.facilities.index(facility)]
            for vertex in np.flatnonzero(np.isfinite(limits))[:MOST_ARROWS].tolist():
                tied.setdefault(names[vertex], []).append(facility)
        for name, facilities in tied.items():
            view.keep.vertex(instance.network.index[name], note=f"limits {listing(facilities, most=2)}")
        elements = {**elements, "vertices": list(tied)}
    _mark_network(view, instance.network, elements)


def draw_design_elements(stage: Stage, instance: DesignInstance, elements: Elements) -> None:
    network = instance.network
    terminals = [network.index[name] for name in instance.requirements]
    legend: Legend = [("terminal", "plain", "terminal"), *LEGEND]
    _mark_network(
        stage.add(NetworkView("network", TITLE, network, legend, terminals=terminals)), network, elements
    )


def draw_center_elements(stage: Stage, instance: CenterInstance, elements: Elements) -> None:
    service_map = add_map(stage, instance, TITLE, LEGEND)
    if instance.network is not None:
        _mark_network(service_map.view, instance.network, elements)
        return
    clients = dict(zip(instance.clients, service_map.client_vertices, strict=True))
    sites = dict(zip(instance.sites, service_map.site_vertices, strict=True))
    _mark(service_map.view, elements, clients, sites)


def draw_assignment_elements(stage: Stage, instance: AssignmentInstance, elements: Elements) -> None:
    cells = {(int(worker), int(task)): "✓" for worker, task in np.argwhere(instance.can_do)}
    legend: Legend = [("cell", role, text) for _, role, text in LEGEND]
    table = TableView("matrix", TITLE, instance.workers, instance.tasks, legend, slot="main", cells=cells)
    marks = stage.add(table).flash
    row_of = {name: row for row, name in enumerate(instance.workers)}
    column_of = {name: column for column, name in enumerate(instance.tasks)}
    for worker, capacity in enumerate(instance.capacity.tolist()):
        if capacity < len(instance.tasks):
            table.keep.row(worker, note=f"≤ {capacity}")
    pairs = elements.get("pairs", [])
    for worker_name, task_name in pairs:
        marks.cell(row_of[worker_name], column_of[task_name], role=ROLE)
    for name in (*elements.get("workers", []), *(pair[0] for pair in pairs)):
        marks.row(row_of[name], ROLE)
    for name in (*elements.get("tasks", []), *(pair[1] for pair in pairs)):
        marks.column(column_of[name], ROLE)


def _mark_network(view: NetworkView, network: Network, elements: Elements) -> None:
    ends = network.ends[elements.get("edges", [])].ravel().tolist()
    _mark(view, elements, network.index, network.index, ends)


def _mark(
    view: NetworkView,
    elements: Elements,
    starts: Mapping[str, int],
    ends: Mapping[str, int],
    also_in_view: Sequence[int] = (),
) -> None:
    """`starts` gives the vertex of a client or a pair's first name, and `ends` of a site or a second."""
    pairs = [(starts[first], ends[second]) for first, second in elements.get("pairs", [])]
    vertices = [starts[name] for name in (*elements.get("vertices", []), *elements.get("clients", []))]
    vertices += [ends[name] for name in elements.get("sites", [])]
    vertices += [vertex for pair in pairs for vertex in pair]
    for vertex in vertices:
        view.flash.vertex(vertex, ROLE)
    for edge in elements.get("edges", []):
        view.flash.edge(edge, ROLE)
    for place, (tail, head) in enumerate(pairs[:MOST_ARROWS]):
        if tail != head:
            view.flash.arrow(str(place), tail, head, ROLE)
    view.flash.focus([*vertices, *also_in_view])
