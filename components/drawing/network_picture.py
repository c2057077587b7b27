"""A network as Pyvis data. Only the data is used: Pyvis's own page loads scripts from another host."""

from collections import defaultdict
from collections.abc import Collection
from typing import Any

import numpy as np
from pyvis.edge import Edge
from pyvis.network import Network as PyvisNetwork

from components.drawing import layout
from solvers import Network
from solvers.spanning import spanning_forest
from solvers.wording import number

# A denser network shows a backbone, and its other edges only while a step marks them.
MOST_PLAIN_EDGES = 300
MOST_MARKED_EDGES = 40_000
OPTIONS = {"physics": False, "autoResize": False, "layout": {"improvedLayout": False, "randomSeed": 0}}


def network_picture(network: Network, terminals: Collection[int], marked: Collection[int]) -> dict[str, Any]:
    """Return nodes and edges for vis-network, centred on the origin and within −1 to 1."""
    points = layout.positions(network) * [1, -1]
    points -= (points.max(axis=0) + points.min(axis=0)) / 2
    points /= np.abs(points).max() or 1
    picture = PyvisNetwork(cdn_resources="in_line")
    squares = set(terminals)
    for vertex, (name, (x, y)) in enumerate(zip(network.vertices, points.round(5).tolist(), strict=True)):
        picture.add_node(vertex, label=name, shape="square" if vertex in squares else "dot", x=x, y=y)

    backdrop = _backdrop(network)
    shown = sorted(backdrop.union(sorted(marked)[:MOST_MARKED_EDGES]))
    curves = _curves(network, shown)
    for edge in shown:
        u, v = network.ends[edge].tolist()
        looks = curves.get(edge, {}) | ({} if edge in backdrop else {"extra": True})
        # `add_edge` is quadratic, and drops parallel edges.
        picture.edges.append(Edge(u, v, id=edge, label=number(network.weights[edge]), **looks).options)

    total = len(network.weights)
    omitted = f"Showing {len(backdrop):,} short edges of {total:,}, and those that the step is about."
    return {
        "nodes": picture.nodes,
        "edges": picture.edges,
        "options": OPTIONS,
        "omitted": omitted if len(backdrop) < total else "",
    }


def _backdrop(network: Network) -> set[int]:
    size = len(network.vertices)
    if len(network.weights) <= MOST_PLAIN_EDGES:
        return set(range(len(network.weights)))
    edges = layout.cheapest_edges(network)
    forest = edges[spanning_forest(network.ends[edges], size)]
    return {*forest.tolist(), *edges[: min(2 * size, MOST_PLAIN_EDGES)].tolist()}


def _curves(network: Network, edges: list[int]) -> dict[int, dict[str, Any]]:
    """Fan out each bundle of parallel edges."""
    bundles = defaultdict(list)
    for edge, (u, v) in zip(edges, network.ends[edges].tolist(), strict=True):
        bundles[min(u, v), max(u, v)].append((edge, 1 if u < v else -1))
    curves = {}
    for bundle in bundles.values():
        for place, (edge, direction) in enumerate(bundle):
            bend = direction * (place - (len(bundle) - 1) / 2) * min(0.36, 1.4 / len(bundle))
            if bend:
                kind = "curvedCW" if bend > 0 else "curvedCCW"
                curves[edge] = {"smooth": {"enabled": True, "type": kind, "roundness": abs(bend)}}
    return curves
