"""Turns a graph whose nodes and edges have named attributes into a network.

The reader of each such format fills a `Graph` and passes it to `graph_parts`.
"""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any
from unicodedata import normalize

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.geometry import can_be_degrees, project_to_plane
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_listed_edges, check_size
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.coordinates import default_weights
from boundwalk.solvers.readwrite.graphs.weights import Attributes, as_number, edge_weights, keys_of
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing, quote

_MOST_ATTRIBUTES = 200


@dataclass
class Graph:
    """A graph as in its file: attributes by node id, and edges as (source id, target id, attributes).

    `implied_weight` is what the format says that an edge weighs if it states no weight while others do.
    With `ids_are_names`, no attribute renames a node.
    """

    title: str = ""
    directed: bool = False
    nodes: dict[str, Attributes] = field(default_factory=dict)
    edges: list[tuple[str, str, Attributes]] = field(default_factory=list)
    implied_weight: float | None = None
    ids_are_names: bool = False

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

    def add_link(
        self, source: str | None, target: str | None, attributes: Attributes, *, directed: bool
    ) -> None:
        """Add an edge or an arc, in a format that can mix them.

        All the edges of a pair are stored the same way round, so that two are never taken for opposite arcs.
        """
        self.directed |= directed
        if not directed and source is not None and target is not None and target < source:
            source, target = target, source
        self.add_edge(source, target, attributes)


def check_attribute_count(shared: Attributes) -> None:
    """Limit attributes that are copied to many nodes or edges, or a small file could fill the memory."""
    if len(shared) > _MOST_ATTRIBUTES:
        raise InputError(
            f"The file sets {len(shared):,} attributes at once, and the limit is {_MOST_ATTRIBUTES}. "
            "Export fewer."
        )


def graph_parts(graph: Graph, reading: Reading) -> Parts:
    """Find the names, positions and weights among the attributes, and build the network."""
    names = _names(graph, reading)
    index = {identifier: position for position, identifier in enumerate(graph.nodes)}
    canonical = {normalize("NFC", identifier): position for identifier, position in index.items()}
    for end in {end for u, v, _ in graph.edges for end in (u, v)} - index.keys():
        if (position := canonical.get(normalize("NFC", end))) is not None:
            index[end] = position
    try:
        ends = np.array([(index[u], index[v]) for u, v, _ in graph.edges], dtype=np.intp).reshape(-1, 2)
    except KeyError as error:
        raise InputError(f"An edge ends at {quote(error.args[0])}, which is not a node. Add it.") from None
    points, geographic = _points(graph)
    weights = edge_weights(
        [attributes for _, _, attributes in graph.edges],
        lambda edge: f"Edge {edge + 1} ({graph.edges[edge][0]}–{graph.edges[edge][1]})",
        reading,
        measurable=2 * np.isnan(points[ends]).any(axis=(1, 2)).sum() <= len(ends),
        implied_weight=graph.implied_weight,
    )
    if weights is None:
        weights = default_weights(ends, points, reading, geographic=geographic)
    if graph.directed:
        reading.note("Each edge is read as running both ways, whatever its direction in the file.")
    positions, map_latitude = project_to_plane(points, geographic)
    network = build_network(names, ends, weights, reading, positions=positions, directed=graph.directed)
    return {"network": replace(network, map_latitude=map_latitude), "title": graph.title}


def _names(graph: Graph, reading: Reading) -> list[str]:
    keys = keys_of(list(graph.nodes.values()))
    if graph.ids_are_names or (position := headings.find(keys, headings.NAME)) is None:
        return list(graph.nodes)
    labels = [str(node.get(keys[position]) or "").strip() for node in graph.nodes.values()]
    return distinct_names(labels, list(graph.nodes), reading)


def distinct_names(labels: Sequence[str], identifiers: Sequence[str], reading: Reading) -> list[str]:
    """Name each vertex by its label, or by its id if it has none. Add the id to a label that is repeated."""
    labels = [label or identifier for label, identifier in zip(labels, identifiers, strict=True)]
    occurrences = Counter(labels)
    if repeated := [label for label in occurrences if occurrences[label] > 1]:
        reading.note(f"Some nodes share a label, so their ids are added to it: {listing(repeated)}.")
    pairs = zip(labels, identifiers, strict=True)
    return [f"{label} ({identifier})" if occurrences[label] > 1 else label for label, identifier in pairs]


def _points(graph: Graph) -> tuple[np.ndarray, bool]:
    """Return the nodes' coordinates, and whether they are longitudes and latitudes."""
    nodes = list(graph.nodes.values())
    keys = keys_of(nodes)
    geographic_keys = headings.find_pair(keys, headings.LONGITUDE_LATITUDE)
    if pair := geographic_keys or headings.find_pair(keys, headings.AXES):
        given: list[Any] = [[node.get(keys[position]) for position in pair] for node in nodes]
    else:
        given = [node.get("pos") for node in nodes]
    points = np.full((len(nodes), 2), np.nan)
    for position, (identifier, point) in enumerate(zip(graph.nodes, given, strict=True)):
        point = re.findall(r"[^\s,()\[\]!]+", point) if isinstance(point, str) else point
        if isinstance(point, list) and len(point) >= 2 and not any(x in (None, "") for x in point[:2]):
            points[position] = [as_number(x) for x in point[:2]]
            if not (np.abs(points[position]) <= LARGEST_NUMBER).all():
                where = listing(map(quote, point[:2]))
                raise InputError(f"The node {quote(identifier)} has the coordinates {where}. Use numbers.")
    return points, geographic_keys is not None and can_be_degrees(points)
