"""What the pictures of instances share: before they are solved, and with what a finding or a repair is about.

What the form can change is drawn by marks, and not declared with the view, so that a click keeps the zoom.
"""

from collections.abc import Mapping, Sequence

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import Network
from boundwalk.solvers.inspection.report import Elements
from boundwalk.solvers.wording import number

INSTANCE_TITLE = "As understood"


def draw_valued_vertices(
    stage: Stage, network: Network, meaning: str, letter: str, values: Mapping[int, float]
) -> None:
    """Mark the vertices that have a value. The values are written only if they differ."""
    legend: Legend = [("vertex", "chosen", meaning)]
    marks = stage.add(NetworkView("network", INSTANCE_TITLE, network, legend)).keep
    differ = len(set(values.values())) > 1
    for vertex, value in values.items():
        marks.vertex(vertex, "chosen", note=f"{letter}={number(value)}" if differ else None)


ELEMENTS_TITLE = "The instance"
ROLE: Role = "current"
LEGEND: Legend = [("vertex", ROLE, "what the selected item is about")]
# More arrows than this would hide the network, so only their ends are marked.
MOST_ARROWS = 40


def mark_network(view: NetworkView, network: Network, elements: Elements) -> None:
    ends = network.ends[elements.get("edges", [])].ravel().tolist()
    mark_elements(view, elements, network.index, network.index, ends)


def mark_elements(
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
