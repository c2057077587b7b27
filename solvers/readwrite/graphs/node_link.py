"""The node-link JSON of NetworkX and D3."""

from typing import Any

from ...errors import InputError
from ..json_format import mapping, sequence, text
from ..report import Parts, Reading
from .attributes import Graph, graph_parts


def is_node_link(data: Any) -> bool:
    return isinstance(data, dict) and "nodes" in data and "vertices" not in data and "format" not in data


def read_node_link(data: Any, reading: Reading) -> Parts:
    data = mapping(data, "The graph")
    if "edges" not in data and "links" not in data:
        raise InputError(
            'The JSON has "nodes", but neither "edges" nor "links". Export it as node-link data.'
        )
    own = data.get("graph")
    title = own.get("name") if isinstance(own, dict) else None
    graph = Graph(text(title, "The name") if isinstance(title, str) else "", data.get("directed") is True)
    for at, node in enumerate(sequence(data.get("nodes"), "nodes")):
        attributes = dict(node) if isinstance(node, dict) else {"id": node}
        for key in ("label", "name"):
            text(str(attributes.get(key)), f"The {key} of node {at + 1}")
        graph.add_node(_identifier(attributes.pop("id", at)), attributes)
    for at, edge in enumerate(sequence(data.get("edges", data.get("links")), "edges"), start=1):
        attributes = dict(mapping(edge, f"Edge {at}"))
        ends = [_identifier(attributes.pop(end, None)) for end in ("source", "target")]
        graph.add_edge(ends[0], ends[1], attributes)
    return graph_parts(graph, reading)


def _identifier(value: Any) -> str | None:
    """NetworkX allows any hashable node, and writes a tuple as a list."""
    return None if value is None else text(str(tuple(value) if isinstance(value, list) else value), "An id")
