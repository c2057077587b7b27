"""Turns a graph whose nodes and edges have named attributes into a network.

The readers of GraphML, GML, node-link JSON and SNDlib all fill a `Graph` and pass it to `graph_parts`.
"""

import math
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from ...errors import InputError
from ...limits import LARGEST_NUMBER, check_listed_edges, check_size
from ...validation import RANGE_REMEDY
from ...wording import listing
from .. import headings
from ..build_network import build_network
from ..coordinates import can_be_degrees, default_weights, project_to_plane
from ..overrides import how_to_set
from ..parts import Parts
from ..report import Reading, quote

# The file chooses the names and the values, so they cannot be typed more closely.
Attributes = dict[str, Any]


@dataclass
class Graph:
    """A graph as in its file: attributes by node id, and edges as (source id, target id, attributes)."""

    title: str = ""
    directed: bool = False
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes]] = field(default_factory=list)

    def add_node(self, identifier: str | None, attributes: Attributes) -> None:
        if identifier is None or identifier in self.nodes:
            raise InputError(
                f"Node {len(self.nodes) + 1} has the id {quote(identifier)}. Give each its own id."
            )
        check_size("vertices", len(self.nodes) + 1)
        self.nodes[identifier] = attributes

    def add_edge(self, source: str | None, target: str | None, attributes: Attributes) -> None:
        if source is None or target is None:
            raise InputError(f"Edge {len(self.edges) + 1} lacks an end. Give it a source and a target.")
        check_listed_edges(len(self.edges) + 1)
        self.edges.append((source, target, attributes))


def graph_parts(graph: Graph, reading: Reading) -> Parts:
    """Find the names, positions and weights among the attributes, and build the network."""
    names = _names(graph, reading)
    index = {identifier: position for position, identifier in enumerate(graph.nodes)}
    try:
        ends = np.array([(index[u], index[v]) for u, v, _ in graph.edges], dtype=np.intp).reshape(-1, 2)
    except KeyError as error:
        raise InputError(f"An edge ends at {quote(error.args[0])}, which is not a node. Add it.") from None
    points, geographic = _points(graph)
    weights = _weights(graph, reading)
    if weights is None:
        weights = default_weights(ends, points, reading, geographic=geographic)
    if graph.directed:
        reading.note("Each edge is read as running both ways, whatever its direction in the file.")
    positions, map_latitude = project_to_plane(points, geographic)
    network = build_network(names, ends, weights, reading, positions=positions, directed=graph.directed)
    return {"network": replace(network, map_latitude=map_latitude), "title": graph.title}


def _keys(attribute_sets: list[Attributes]) -> list[str]:
    return list(dict.fromkeys(key for attributes in attribute_sets for key in attributes))


def _names(graph: Graph, reading: Reading) -> list[str]:
    """Name each vertex by its label, or by its id if it has none. Add the id to a label that is repeated."""
    keys = _keys(list(graph.nodes.values()))
    if (position := headings.find(keys, headings.NAME)) is None:
        return list(graph.nodes)
    labels = [
        str(node.get(keys[position]) or "").strip() or identifier for identifier, node in graph.nodes.items()
    ]
    occurrences = Counter(labels)
    if repeated := [label for label in occurrences if occurrences[label] > 1]:
        reading.note(f"Some nodes share a label, so their ids are added to it: {listing(repeated)}.")
    pairs = zip(labels, graph.nodes, strict=True)
    return [f"{label} ({identifier})" if occurrences[label] > 1 else label for label, identifier in pairs]


def _points(graph: Graph) -> tuple[np.ndarray, bool]:
    """Return the nodes' coordinates, and whether they are longitudes and latitudes."""
    nodes = list(graph.nodes.values())
    keys = _keys(nodes)
    geographic_keys = headings.find_pair(keys, headings.LONGITUDE_LATITUDE)
    if pair := geographic_keys or headings.find_pair(keys, headings.AXES):
        given: list[Any] = [[node.get(keys[position]) for position in pair] for node in nodes]
    else:
        given = [node.get("pos") for node in nodes]
    points = np.full((len(nodes), 2), np.nan)
    for position, (identifier, point) in enumerate(zip(graph.nodes, given, strict=True)):
        point = re.findall(r"[^\s,()\[\]!]+", point) if isinstance(point, str) else point
        if isinstance(point, list) and len(point) >= 2 and not any(x in (None, "") for x in point[:2]):
            points[position] = [_number(x) for x in point[:2]]
            if not (np.abs(points[position]) <= LARGEST_NUMBER).all():
                where = listing(map(quote, point[:2]))
                raise InputError(f"The node {quote(identifier)} has the coordinates {where}. Use numbers.")
    return points, geographic_keys is not None and can_be_degrees(points)


def _weights(graph: Graph, reading: Reading) -> np.ndarray | None:
    """Return the edges' weights, or None if no attribute holds them."""
    keys = _keys([attributes for _, _, attributes in graph.edges])
    position = headings.find(keys, headings.weights(reading.problem))
    key = reading.choose("weight", "none" if position is None else keys[position])
    if key not in keys and key != "none":
        raise InputError(
            f"The edges have no attribute {quote(key)}. Use {listing([*keys, 'none'], 12, 'or')}."
        )
    numeric = [
        other
        for other in keys[:50]
        if other not in (key, "id", "key") and _number(graph.edges[0][2].get(other)) >= 0
    ]
    if numeric and "weight" not in reading.overrides:
        reading.note(
            f"The edges also carry {listing(numeric)}. To use that, {how_to_set('weight', numeric[0])}."
        )
    if key not in keys:
        return None
    if key != "weight":
        reading.note(f"The weights are the edges' attribute {quote(key)}.")
    weights = np.array([_number(attributes.get(key)) for _, _, attributes in graph.edges])
    for edge in np.flatnonzero(~((weights >= 0) & (weights <= LARGEST_NUMBER)))[:1]:
        u, v, attributes = graph.edges[edge]
        value = quote(attributes[key]) if key in attributes else "nothing"
        raise InputError(f"Edge {edge + 1} ({u}–{v}) has {value} for {quote(key)}. {RANGE_REMEDY}")
    return weights


def _number(value: Any) -> float:
    try:
        return math.nan if isinstance(value, bool) else float(value)
    except (TypeError, ValueError, OverflowError):
        return math.nan
