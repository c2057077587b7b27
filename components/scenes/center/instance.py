"""Pictures of an instance: before it is solved, and with what a finding or a repair is about."""

from boundwalk.components.scenes.center.service_map import add_map
from boundwalk.components.scenes.instances import (
    ELEMENTS_TITLE,
    INSTANCE_TITLE,
    LEGEND,
    mark_elements,
    mark_network,
)
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import CenterInstance
from boundwalk.solvers.inspection.report import Elements


def draw_places(stage: Stage, instance: CenterInstance, focus: str) -> None:
    add_map(stage, instance, INSTANCE_TITLE, ())


def draw_center_elements(stage: Stage, instance: CenterInstance, elements: Elements) -> None:
    service_map = add_map(stage, instance, ELEMENTS_TITLE, LEGEND)
    if instance.network is not None:
        mark_network(service_map.view, instance.network, elements)
        return
    clients = dict(zip(instance.clients, service_map.client_vertices, strict=True))
    sites = dict(zip(instance.sites, service_map.site_vertices, strict=True))
    mark_elements(service_map.view, elements, clients, sites)
