"""What GraphML, GML and node-link JSON have in common: nodes and edges with named attributes."""

import math
import re
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ...errors import InputError
from ...limits import LARGEST_NUMBER, check_listed_edges, check_size
from ...validation import RANGE_REMEDY
from ...wording import listing
from .. import headings
from ..build_network import link
from ..coordinates import default_weights, flattened, on_globe
from ..overrides import remedy
from ..report import Parts, Reading, shown

Attributes = dict[str, Any]


@dataclass
class Graph:
    title: str = ""
    directed: bool = False
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes]] = field(default_factory=list)

    def add_node(self, identifier: str | None, attributes: Attributes) -> None:
        if identifier is None or identifier in self.nodes:
            raise InputError(
                f"Node {len(self.nodes) + 1} has the id {shown(identifier)}. Give each its own id."
            )
        check_size("vertices", len(self.nodes) + 1)
        self.nodes[identifier] = attributes

    def add_edge(self, source: str | None, target: str | None, attributes: Attributes) -> None:
        if source is None or target is None:
            raise InputError(f"Edge {len(self.edges) + 1} lacks an end. Give it a source and a target.")
        check_listed_edges(len(self.edges) + 1)
        self.edges.append((source, target, attributes))


def graph_parts(graph: Graph, reading: Reading) -> Parts:
    names = _names(graph, reading)
    index = {identifier: at for at, identifier in enumerate(graph.nodes)}
    try:
        ends = np.array([(index[u], index[v]) for u, v, _ in graph.edges], dtype=np.intp).reshape(-1, 2)
    except KeyError as error:
        raise InputError(f"An edge ends at {shown(error.args[0])}, which is not a node. Add it.") from None
    points, geographic = _points(graph)
    weights = _weights(graph, reading)
    if weights is None:
        weights = default_weights(ends, points, reading, geographic=geographic)
    if graph.directed:
        reading.note("Each edge is read as running both ways, whatever its direction in the file.")
    positions = flattened(points) if geographic else points
    network = link(names, ends, weights, reading, positions=positions, directed=graph.directed)
    return {"network": network, "title": graph.title}


def _keys(records: list[Attributes]) -> list[str]:
    return list(dict.fromkeys(key for record in records for key in record))


def _names(graph: Graph, reading: Reading) -> list[str]:
    keys = _keys(list(graph.nodes.values()))
    if (at := headings.find(keys, headings.NAME)) is None:
        return list(graph.nodes)
    labels = [str(node.get(keys[at]) or "").strip() or identifier for identifier, node in graph.nodes.items()]
    times = Counter(labels)
    if repeated := [label for label in times if times[label] > 1]:
        reading.note(f"Some nodes share a label, so their ids are added to it: {listing(repeated)}.")
    pairs = zip(labels, graph.nodes, strict=True)
    return [f"{label} ({identifier})" if times[label] > 1 else label for label, identifier in pairs]


def _points(graph: Graph) -> tuple[np.ndarray, bool]:
    """Return the nodes' coordinates, and whether they are longitudes and latitudes."""
    nodes = list(graph.nodes.values())
    keys = _keys(nodes)
    globe = headings.find_pair(keys, headings.GLOBE)
    if pair := globe or headings.find_pair(keys, headings.AXES):
        given: list[Any] = [[node.get(keys[at]) for at in pair] for node in nodes]
    else:
        given = [node.get("pos") for node in nodes]
    points = np.full((len(nodes), 2), np.nan)
    for at, (identifier, point) in enumerate(zip(graph.nodes, given, strict=True)):
        point = re.findall(r"[^\s,()\[\]!]+", point) if isinstance(point, str) else point
        if isinstance(point, list) and len(point) >= 2 and not any(x in (None, "") for x in point[:2]):
            points[at] = [_number(x) for x in point[:2]]
            if not (np.abs(points[at]) <= LARGEST_NUMBER).all():
                where = listing(map(shown, point[:2]))
                raise InputError(f"The node {shown(identifier)} has the coordinates {where}. Use numbers.")
    return points, globe is not None and on_globe(points)


def _weights(graph: Graph, reading: Reading) -> np.ndarray | None:
    keys = _keys([attributes for _, _, attributes in graph.edges])
    at = headings.find(keys, headings.weights(reading.problem))
    key = reading.choose("weight", "none" if at is None else keys[at])
    if key not in keys and key != "none":
        raise InputError(
            f"The edges have no attribute {shown(key)}. Use {listing([*keys, 'none'], 12, 'or')}."
        )
    numeric = [
        other
        for other in keys[:50]
        if other not in (key, "id", "key") and _number(graph.edges[0][2].get(other)) >= 0
    ]
    if numeric and "weight" not in reading.overrides:
        reading.note(f"The edges also carry {listing(numeric)}. To use that, {remedy('weight', numeric[0])}.")
    if key not in keys:
        return None
    if key != "weight":
        reading.note(f"The weights are the edges' attribute {shown(key)}.")
    weights = np.array([_number(attributes.get(key)) for _, _, attributes in graph.edges])
    for edge in np.flatnonzero(~((weights >= 0) & (weights <= LARGEST_NUMBER)))[:1]:
        u, v, attributes = graph.edges[edge]
        value = shown(attributes[key]) if key in attributes else "nothing"
        raise InputError(f"Edge {edge + 1} ({u}–{v}) has {value} for {shown(key)}. {RANGE_REMEDY}")
    return weights


def _number(value: Any) -> float:
    try:
        return math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan
