"""Reads and writes GraphML.

The network is plain GraphML. The rest of the instance is stored as JSON in the graph's attribute
`boundwalk`.
"""

import json
import re
from html import escape
from typing import Any
from xml.etree.ElementTree import Element

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.readwrite.graphs.attributes import Graph, graph_parts
from boundwalk.solvers.readwrite.graphs.weights import Attributes
from boundwalk.solvers.readwrite.graphs.xml_events import tag_of, xml_events
from boundwalk.solvers.readwrite.json_format import read_json_instance
from boundwalk.solvers.readwrite.json_values import expect_object, parse_json
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.registry import files_of
from boundwalk.solvers.wording import quote

# Any other XML attribute of an edge, as in <edge weight="4">, is data.
_EDGE_SYNTAX = ("id", "source", "target", "directed", "sourceport", "targetport")
_NOT_XML = re.compile("[\0-\x08\x0b\x0c\x0e-\x1f\ufeff\ufffe\uffff]")
_HEAD = """<?xml version="1.0" encoding="UTF-8"?>
<graphml xmlns="http://graphml.graphdrawing.org/xmlns">
  <key id="boundwalk" for="graph" attr.name="boundwalk" attr.type="string"/>
  <key id="x" for="node" attr.name="x" attr.type="double"/>
  <key id="y" for="node" attr.name="y" attr.type="double"/>
  <key id="weight" for="edge" attr.name="weight" attr.type="double"/>
  <graph edgedefault="undirected">"""


def write_graphml(instance: Instance) -> bytes:
    problem_data = instance.to_dict()
    vertices, edges = problem_data.pop("vertices"), problem_data.pop("edges")
    names = [vertex["id"] for vertex in vertices]
    # Store each vertex's row under its name, since a graph editor may reorder the nodes.
    for key in _rows_by_vertex(problem_data, instance.problem):
        problem_data[key] = dict(zip(names, problem_data[key], strict=True))
    # XML cannot hold control characters, so such a name is written escaped, and restored on reading.
    escaped_names = {name: json.dumps(name) for name in names if _NOT_XML.search(name)}
    if escaped_names:
        problem_data["names"] = {escaped: name for name, escaped in escaped_names.items()}
    ids = {name: _quoted(escaped_names.get(name, name)) for name in names}
    lines = [_HEAD, f'    <data key="boundwalk">{escape(json.dumps(problem_data), quote=False)}</data>']
    for vertex in vertices:
        place = "".join(f'<data key="{axis}">{vertex[axis]}</data>' for axis in "xy" if axis in vertex)
        lines.append(f"    <node id={ids[vertex['id']]}>{place}</node>")
    for u, v, weight in (edge.values() for edge in edges):
        lines.append(f'    <edge source={ids[u]} target={ids[v]}><data key="weight">{weight}</data></edge>')
    return "\n".join([*lines, "  </graph>", "</graphml>", ""]).encode()


def _rows_by_vertex(problem_data: dict[str, Any], problem: str) -> list[str]:
    return [key for key in files_of(problem).rows_by_vertex if key in problem_data]


def _quoted(value: str) -> str:
    return '"' + re.sub("[\t\n\r]", lambda blank: f"&#{ord(blank[0])};", escape(value)) + '"'


def read_graphml(text: str, reading: Reading) -> Parts:
    graph, attributes = _parse(text, reading)
    graph.title = attributes.get("name") or attributes.get("label") or ""
    parts = graph_parts(graph, reading)
    if "boundwalk" not in attributes:
        return parts
    problem_data = expect_object(parse_json(attributes["boundwalk"]), "The attribute boundwalk")
    return read_json_instance(_merge_problem_data(parts["network"].to_dict(), problem_data, reading), reading)


def _merge_problem_data(
    network: dict[str, Any], problem_data: dict[str, Any], reading: Reading
) -> dict[str, Any]:
    """Combine the network and the attribute `boundwalk` into Boundwalk's JSON format."""
    if names := expect_object(problem_data.pop("names", {}), "names"):
        for item in network["vertices"] + network["edges"]:
            item |= {key: names.get(item[key], item[key]) for key in ("id", "u", "v") if key in item}
    for key in _rows_by_vertex(problem_data, problem_data.get("problem", reading.problem)):
        rows = expect_object(problem_data[key], key)
        for vertex in network["vertices"]:
            if not isinstance(vertex["id"], str) or vertex["id"] not in rows:
                raise InputError(
                    f"The attribute boundwalk has no {key} for {quote(vertex['id'])}. Add them, or remove it."
                )
        problem_data[key] = [rows[vertex["id"]] for vertex in network["vertices"]]
    return problem_data | network


def _parse(text: str, reading: Reading) -> tuple[Graph, Attributes]:
    """Return the graph, and the attributes of the graph itself."""
    graph, names, graphs = Graph(), {}, []
    defaults: dict[str, Attributes] = {"node": {}, "edge": {}, "graph": {}}
    for event, tag, element in xml_events(text, reading):
        if event == "start":
            if tag == "graph":
                graphs.append(element)
                graph.directed = element.get("edgedefault") == "directed"
            if tag == "hyperedge" or len(graphs) > 1:
                raise InputError(
                    "The GraphML has hyperedges, or several or nested graphs. Export one plain graph."
                )
        elif tag == "key":
            name = names[element.get("id", "")] = element.get("attr.name") or element.get("id", "")
            for default in (child for child in element if tag_of(child) == "default"):
                for owner in (owner for owner in defaults if element.get("for", "all") in (owner, "all")):
                    defaults[owner][name] = default.text or ""
        elif tag == "node":
            graph.add_node(element.get("id"), defaults[tag] | _attributes(element, names))
            element.clear()
        elif tag == "edge":
            graph.directed |= element.get("directed") == "true"
            inline = {key: value for key, value in element.items() if key not in _EDGE_SYNTAX}
            attributes = defaults[tag] | inline | _attributes(element, names)
            graph.add_edge(element.get("source"), element.get("target"), attributes)
            element.clear()
    if not graphs:
        raise InputError("The file is XML, but holds no GraphML graph. Save it as GraphML, CSV or XLSX.")
    return graph, _attributes(graphs[0], names)


def _attributes(element: Element, names: dict[str, str]) -> Attributes:
    found: Attributes = {}
    for data in element:
        if tag_of(data) == "data" and not len(data):
            key = data.get("key", "")
            found[names.get(key, key)] = (data.text or "").strip()
        elif tag_of(data) == "data":
            found = _yed_attributes(data) | found
    return found


def _yed_attributes(data: Element) -> Attributes:
    """Return the label and the position from yEd's drawing data. Its y points down, so y is negated."""
    found: Attributes = {}
    for part in data.iter():
        if tag_of(part) == "Geometry":
            y = part.get("y", "0")
            found |= {"x": part.get("x"), "y": y[1:] if y.startswith("-") else f"-{y}"}
        elif tag_of(part) in ("NodeLabel", "EdgeLabel"):
            found.setdefault("label", part.text or "")
    return found
