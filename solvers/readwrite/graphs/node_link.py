"""Reads the node-link JSON of NetworkX and D3."""

import re
from typing import Any

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.graphs.attributes import Graph, graph_parts
from boundwalk.solvers.readwrite.graphs.edge_count import check_edge_count, matched_ends
from boundwalk.solvers.readwrite.json_values import expect_list, expect_object, expect_text
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading

_STRING = r'"(?:[^"\\]++|\\.)*+"'
_ID = rf"(?:{_STRING}|[\d.-]++)"
_NODES = re.compile(r'"nodes"\s*+:\s*+\[')
# An id or an object without objects in it, and the comma after it.
_NODE = re.compile(rf'\s*+ (?:{_ID} | \{{ (?:{_STRING}|[^{{}}"]++)*+ \}}) \s*+,', re.VERBOSE)
_EDGE = re.compile(
    rf'"source"\s*+:\s*+(?P<source>{_ID}) \s*+,\s*+ "target"\s*+:\s*+(?P<target>{_ID})', re.VERBOSE
)
_DIRECTED = re.compile(r'"directed"\s*+:\s*+true')


def check_node_link_size(text: str, reading: Reading) -> None:
    """If JSON looks like a node-link graph, count its nodes and edges: parsed, it is ten times as big."""
    nodes = _NODES.search(text)
    is_another_format = re.search(r'"(?:vertices|format|features|waypoints)"\s*+:', text)
    if not nodes or is_another_format:
        return
    amount, position = 0, nodes.end()
    while node := _NODE.match(text, position):
        amount, position = amount + 1, node.end()
        check_size("vertices", amount)
    check_edge_count(matched_ends(_EDGE, text), reading, may_merge=bool(_DIRECTED.search(text)))


def is_node_link(data: Any) -> bool:
    return isinstance(data, dict) and "nodes" in data and "vertices" not in data and "format" not in data


def read_node_link(data: Any, reading: Reading) -> Parts:
    data = expect_object(data, "The graph")
    if "edges" not in data and "links" not in data:
        raise InputError(
            'The JSON has "nodes", but neither "edges" nor "links". Export it as node-link data.'
        )
    graph_attributes = data.get("graph")
    title = graph_attributes.get("name") if isinstance(graph_attributes, dict) else None
    graph = Graph(
        expect_text(title, "The name") if isinstance(title, str) else "", data.get("directed") is True
    )
    for position, node in enumerate(expect_list(data.get("nodes"), "nodes")):
        attributes = dict(node) if isinstance(node, dict) else {"id": node}
        for key in ("label", "name"):
            expect_text(str(attributes.get(key)), f"The {key} of node {position + 1}")
        graph.add_node(_identifier(attributes.pop("id", position)), attributes)
    for position, edge in enumerate(expect_list(data.get("edges", data.get("links")), "edges"), start=1):
        attributes = dict(expect_object(edge, f"Edge {position}"))
        ends = [_identifier(attributes.pop(end, None)) for end in ("source", "target")]
        # Some libraries keep an edge's attributes in an object of their own.
        for key in ("attributes", "data", "properties", "metadata"):
            if isinstance(attributes.get(key), dict):
                attributes = attributes.pop(key) | attributes
        graph.add_edge(ends[0], ends[1], attributes)
    return graph_parts(graph, reading)


def _identifier(value: Any) -> str | None:
    """Return a node's id as text. A list is shown as a tuple, since NetworkX writes tuples as lists."""
    return (
        None
        if value is None
        else expect_text(str(tuple(value) if isinstance(value, list) else value), "An id")
    )
