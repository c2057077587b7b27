"""Pictures of an instance: before it is solved, and with what a finding or a repair is about."""

from boundwalk.components.scenes.instances import (
    ELEMENTS_TITLE,
    LEGEND,
    draw_valued_vertices,
    mark_network,
)
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import DesignInstance
from boundwalk.solvers.inspection.report import Elements


def draw_terminals(stage: Stage, instance: DesignInstance, focus: str) -> None:
    levels = {instance.network.index[name]: level for name, level in instance.requirements.items() if level}
    draw_valued_vertices(stage, instance.network, "terminal", "r", levels)


def draw_design_elements(stage: Stage, instance: DesignInstance, elements: Elements) -> None:
    network = instance.network
    terminals = [network.index[name] for name in instance.requirements]
    legend: Legend = [("terminal", "plain", "terminal"), *LEGEND]
    mark_network(
        stage.add(NetworkView("network", ELEMENTS_TITLE, network, legend, terminals=terminals)),
        network,
        elements,
    )
