"""Pictures of instances before they are solved. `focus` names the facility or worker that is being set.

What the form can change is drawn by marks, and not declared with the view, so that a click keeps the zoom.
"""

from collections.abc import Mapping

import numpy as np

from components.scenes.center.service_map import add_map
from components.scenes.stage import Stage
from components.scenes.views import Legend, NetworkView, TableView
from solvers import AssignmentInstance, CenterInstance, DesignInstance, LocationInstance, Network
from solvers.wording import number

TITLE = "As understood"


def draw_terminals(stage: Stage, instance: DesignInstance, focus: str) -> None:
    levels = {instance.network.index[name]: level for name, level in instance.requirements.items() if level}
    _draw_network(stage, instance.network, "terminal", "r", levels)


def draw_links(stage: Stage, instance: LocationInstance, focus: str) -> None:
    facility = instance.facilities.index(focus) if focus in instance.facilities else 0
    weights = {vertex: w for vertex, w in enumerate(instance.vertex_weights[:, facility].tolist()) if w}
    _draw_network(stage, instance.network, "served by the facility", "w", weights)


def _draw_network(
    stage: Stage, network: Network, meaning: str, letter: str, values: Mapping[int, float]
) -> None:
    """Mark the vertices that have a value. The values are written only if they differ."""
    legend: Legend = [("vertex", "chosen", meaning)]
    marks = stage.add(NetworkView("network", TITLE, network, legend)).keep
    differ = len(set(values.values())) > 1
    for vertex, value in values.items():
        marks.vertex(vertex, "chosen", note=f"{letter}={number(value)}" if differ else None)


def draw_skills(stage: Stage, instance: AssignmentInstance, focus: str) -> None:
    cells = {(int(worker), int(task)): "✓" for worker, task in np.argwhere(instance.can_do)}
    table = TableView("matrix", TITLE, instance.workers, instance.tasks, slot="main", cells=cells)
    marks = stage.add(table).keep
    for worker, capacity in enumerate(instance.capacity.tolist()):
        note = f"≤ {capacity}" if capacity < len(instance.tasks) else None
        marks.row(worker, "current" if instance.workers[worker] == focus else None, note=note)


def draw_places(stage: Stage, instance: CenterInstance, focus: str) -> None:
    add_map(stage, instance, TITLE, ())
