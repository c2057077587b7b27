"""Pictures of an instance: before it is solved, and with what a finding or a repair is about."""

import numpy as np

from boundwalk.components.scenes.instances import (
    ELEMENTS_TITLE,
    LEGEND,
    MOST_ARROWS,
    draw_valued_vertices,
    mark_network,
)
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import NetworkView
from boundwalk.solvers import LocationInstance
from boundwalk.solvers.inspection.report import Elements
from boundwalk.solvers.wording import listing


def draw_links(stage: Stage, instance: LocationInstance, focus: str) -> None:
    facility = instance.facilities.index(focus) if focus in instance.facilities else 0
    weights = {vertex: w for vertex, w in enumerate(instance.vertex_weights[:, facility].tolist()) if w}
    draw_valued_vertices(stage, instance.network, "served by the facility", "w", weights)


def draw_location_elements(stage: Stage, instance: LocationInstance, elements: Elements) -> None:
    """A facility has no place before it is solved, so it is shown by the vertices to which it has limits."""
    view = stage.add(NetworkView("network", ELEMENTS_TITLE, instance.network, LEGEND))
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
    mark_network(view, instance.network, elements)
