"""The part of a draft that is a network: its vertices, edges, scale and map."""

import math
from collections.abc import Callable
from typing import Any, Generic, NotRequired, TypedDict, TypeVar

import numpy as np

from boundwalk.components.drawing import layout
from boundwalk.solvers import InputError
from boundwalk.solvers.instances.network import Network

# If a network's edges suggest no scale, an edge across the whole picture gets this weight.
_DEFAULT_WIDTH = 15


class DraftVertex(TypedDict):
    name: str
    x: float
    y: float


# A problem may keep more with each vertex, in a subclass.
Vertex = TypeVar("Vertex", bound=DraftVertex)


class DraftEdge(TypedDict):
    u: int
    v: int
    weight: float


class NetworkDraft(TypedDict, Generic[Vertex]):
    """`scale` is the weight of a unit of drawn length. With `measured`, each weight is its edge's length.

    `map_latitude` is the network's, for as long as the positions are on a map.
    """

    scale: float
    measured: bool
    vertices: list[Vertex]
    edges: list[DraftEdge]
    map_latitude: NotRequired[float]


BLANK_DRAWING = {"title": "Your drawing", "scale": 1, "measured": False, "vertices": [], "edges": []}


def network_sizes(network: Network) -> dict[str, int]:
    return {"vertices": len(network.vertices), "edges": len(network.weights)}


def network_draft(network: Network, complete: Callable[[DraftVertex], Vertex]) -> NetworkDraft[Vertex]:
    """`complete` adds to a vertex what the problem keeps with it."""
    points = layout.positions(network)
    # Positions that came with the instance stay exact. Only computed ones are rounded.
    points = np.where(points == network.positions, points, _rounded(points))
    vertices = [
        complete(DraftVertex(name=name, x=x, y=y))
        for name, (x, y) in zip(network.vertices, points.tolist(), strict=True)
    ]
    edges = [
        DraftEdge(u=u, v=v, weight=weight)
        for (u, v), weight in zip(network.ends.tolist(), network.weights.tolist(), strict=True)
    ]
    draft = NetworkDraft(scale=_scale(network, points), measured=False, vertices=vertices, edges=edges)
    # Where the layout had to make up all the positions, they are on no map.
    if network.map_latitude is not None and (points == network.positions).all(axis=1).any():
        draft["map_latitude"] = network.map_latitude
    return draft


def network_content(draft: NetworkDraft[Any]) -> dict[str, object]:
    """Return the network as the JSON format has it, with names in place of indexes."""
    vertices, edges = draft["vertices"], draft["edges"]
    if not vertices:
        raise InputError("There is nothing to solve yet. Click the canvas to add a vertex.")
    names = [vertex["name"] for vertex in vertices]
    content: dict[str, object] = {
        "vertices": [{"id": vertex["name"], "x": vertex["x"], "y": vertex["y"]} for vertex in vertices],
        "edges": [{"u": names[edge["u"]], "v": names[edge["v"]], "weight": edge["weight"]} for edge in edges],
    }
    if is_on_map(draft):
        content["map_latitude"] = draft["map_latitude"]
    return content


def rearranged(network: Network) -> list[list[float]]:
    """Return an automatic layout, in about the place and the size of the present one."""
    points, present = layout.automatic(network), network.positions
    points *= (np.ptp(present, axis=0).max() or 1) / (np.ptp(points, axis=0).max() or 1)
    return list(_rounded(points + present.mean(axis=0) - points.mean(axis=0)).tolist())


def is_on_map(draft: NetworkDraft[Any]) -> bool:
    """Tell whether the draft came from a map, and no vertex has been moved off the globe since."""
    if draft.get("map_latitude") is None:
        return False
    # The margin is for the rounding of positions that lie on the date line.
    half_width = 180 * math.cos(math.radians(draft["map_latitude"])) + 1e-4
    return all(abs(vertex["x"]) <= half_width and abs(vertex["y"]) <= 90 for vertex in draft["vertices"])


def _scale(network: Network, points: np.ndarray) -> float:
    """Return the median weight per unit of length, so that a new edge fits in with the others."""
    lengths = np.linalg.norm(points[network.ends[:, 0]] - points[network.ends[:, 1]], axis=1)
    usable = (lengths > 0) & (network.weights > 0)
    if usable.any():
        return float(np.median(network.weights[usable] / lengths[usable]))
    return float(_DEFAULT_WIDTH / (np.ptp(points, axis=0).max() or _DEFAULT_WIDTH))


def _rounded(points: np.ndarray) -> np.ndarray:
    """Round to about a pixel, so that the table of positions stays readable."""
    return points.round(3 - int(np.ceil(np.log10(np.ptp(points, axis=0).max() or 1))))
