"""A network as Pyvis data. Only the data is used: Pyvis's own page loads scripts from another host."""

from collections import defaultdict
from collections.abc import Collection, Mapping
from typing import Any, NotRequired, TypedDict

import numpy as np
from pyvis.edge import Edge
from pyvis.network import Network as PyvisNetwork
from pyvis.node import Node

from boundwalk.components.drawing import layout, outlines
from boundwalk.solvers import Network
from boundwalk.solvers.algorithms.spanning import spanning_forest
from boundwalk.solvers.wording import number

# With more edges than this, a scene should not mark them all.
MOST_PLAIN_EDGES = 300
MOST_MARKED_EDGES = 40_000
OPTIONS = {"physics": False, "autoResize": False, "layout": {"improvedLayout": False, "randomSeed": 0}}
# A sketch of up to this many vertices may be stretched to fill its picture.
_MOST_STRETCHED_VERTICES = 30
_MOST_UNCROWDED_EDGES = 120
_BACKBONE_NEIGHBOURS = 2


class NetworkPicture(TypedDict):
    """`nodes`, `edges` and `options` are in vis-network's terms."""

    nodes: list[Mapping[str, Any]]
    edges: list[Mapping[str, Any]]
    options: Mapping[str, object]
    edgeCount: int
    dense: bool
    proportional: bool
    outlines: NotRequired[dict[str, list[list[float]]]]
    credit: NotRequired[str]
    turnable: NotRequired[bool]


def is_crowded(network: Network) -> bool:
    """Tell whether numbers and fills on many edges at once would hide one another."""
    return layout.is_dense(network) or len(network.weights) > _MOST_UNCROWDED_EDGES


def network_picture(
    network: Network, terminals: Collection[int], marked: Collection[int], *, dense: bool | None = None
) -> NetworkPicture:
    """Return nodes and edges for vis-network, centred on the origin and within −1 to 1.

    Of a `dense` network it has only a backbone of short edges, and the `marked` edges as extras.
    """
    dense = layout.is_dense(network) if dense is None else dense
    points, lines = _points_and_outlines(network)
    middle = (points.max(axis=0) + points.min(axis=0)) / 2
    reach = np.abs(points - middle).max() or 1

    def placed(rows: np.ndarray, decimals: int) -> Any:
        return ((rows - middle) / reach * [1, -1]).round(decimals)

    picture = PyvisNetwork(cdn_resources="in_line")
    squares = set(terminals)
    for vertex, (name, (x, y)) in enumerate(zip(network.vertices, placed(points, 5).tolist(), strict=True)):
        # `add_node` is quadratic.
        picture.nodes.append(Node(vertex, "square" if vertex in squares else "dot", name, x=x, y=y).options)

    backdrop = _backbone(network) if dense else set(range(len(network.weights)))
    shown = sorted(backdrop.union(sorted(marked)[:MOST_MARKED_EDGES]))
    curves = _curves(network, shown)
    for edge in shown:
        u, v = network.ends_of(edge).tolist()
        looks = curves.get(edge, {}) | ({} if edge in backdrop else {"extra": True})
        # `add_edge` is quadratic, and drops parallel edges.
        picture.edges.append(
            Edge(u, v, id=edge, label=number(float(network.weights_of(edge))), **looks).options
        )

    described: NetworkPicture = {
        "nodes": picture.nodes,
        "edges": picture.edges,
        "options": OPTIONS,
        "edgeCount": network.edge_count,
        "dense": dense,
        "proportional": dense or _is_on_map(network) or len(points) > _MOST_STRETCHED_VERTICES,
    }
    if any(lines.values()):
        flat = {
            kind: [placed(line, 4).ravel().tolist() for line in of_kind] for kind, of_kind in lines.items()
        }
        described |= {"outlines": flat, "credit": outlines.CREDIT}
    elif dense and not layout.has_positions(network):
        say_placed_by_distance(described)
    return described


def say_placed_by_distance(picture: NetworkPicture) -> None:
    """Distances do not tell north from south, so the user may turn and mirror such a picture."""
    picture["credit"] = "Placed by distance"
    picture["turnable"] = True


def _is_on_map(network: Network) -> bool:
    return (
        network.map_latitude is not None and abs(network.map_latitude) < 89 and layout.has_positions(network)
    )


def _points_and_outlines(network: Network) -> tuple[np.ndarray, dict[str, list[np.ndarray]]]:
    """Return the vertices' places and, for a map, its coasts and borders in the same plane."""
    if not _is_on_map(network):
        return layout.positions(network), {}
    projection = np.array([np.cos(np.radians(network.map_latitude or 0)), 1])
    places = network.positions / projection
    places[:, 0] = outlines.across_date_line(places[:, 0])
    points = layout.completed(network, places * projection)
    found = outlines.outlines_around(points / projection)
    return points, {kind: [line * projection for line in lines] for kind, lines in found.items()}


def _backbone(network: Network) -> set[int]:
    """Return a minimum spanning forest, and the shortest few edges at each vertex."""
    edges = layout.cheapest_edges(network)
    forest = edges[spanning_forest(network.ends[edges], len(network.vertices))]
    ends = network.ends[edges].ravel()
    by_vertex = np.argsort(ends, kind="stable")
    rank = np.arange(len(ends)) - np.searchsorted(ends[by_vertex], ends[by_vertex])
    return {*forest.tolist(), *edges[by_vertex[rank < _BACKBONE_NEIGHBOURS] // 2].tolist()}


def _curves(network: Network, edges: list[int]) -> dict[int, dict[str, object]]:
    """Fan out each bundle of parallel edges."""
    bundles = defaultdict(list)
    for edge, (u, v) in zip(edges, network.ends_of(edges).tolist(), strict=True):
        bundles[min(u, v), max(u, v)].append((edge, 1 if u < v else -1))
    curves: dict[int, dict[str, object]] = {}
    for bundle in bundles.values():
        for place, (edge, direction) in enumerate(bundle):
            bend = direction * (place - (len(bundle) - 1) / 2) * min(0.36, 1.4 / len(bundle))
            if bend:
                kind = "curvedCW" if bend > 0 else "curvedCCW"
                curves[edge] = {"smooth": {"enabled": True, "type": kind, "roundness": abs(bend)}}
    return curves
