"""Reads GEXF, the format of Gephi.

NetworkX's reader is not used, because it parses XML without a guard against entities, and refuses a
graph that has both directed and undirected edges.
"""

from xml.etree.ElementTree import Element

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.graphs.attributes import Graph, check_attribute_count, graph_parts
from boundwalk.solvers.readwrite.graphs.weights import Attributes
from boundwalk.solvers.readwrite.graphs.xml_events import tag_of, xml_events
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading


def read_gexf(text: str, reading: Reading) -> Parts:
    graph = Graph(implied_weight=1)
    # For nodes and for edges: the title of each declared attribute by its id, and the default values.
    titles: dict[str, dict[str, str]] = {"node": {}, "edge": {}}
    defaults: dict[str, Attributes] = {"node": {}, "edge": {}}
    graphs, default_type = 0, "undirected"
    for event, tag, element in xml_events(text, reading):
        if event == "start":
            if tag == "graph":
                graphs += 1
                graph.title = element.get("name", "")
                default_type = element.get("defaultedgetype", default_type)
                if element.get("mode") == "dynamic":
                    reading.note("The graph changes over time. All its nodes and edges are read together.")
        elif tag == "attributes" and (owner := element.get("class", "node")) in titles:
            _declare(element, titles[owner], defaults[owner])
        elif tag == "node":
            graph.add_node(element.get("id"), defaults[tag] | _attributes(element, titles[tag]))
            element.clear()
        elif tag == "edge":
            graph.add_link(
                element.get("source"),
                element.get("target"),
                defaults[tag] | _attributes(element, titles[tag]),
                directed=element.get("type", default_type) == "directed",
            )
            element.clear()
    if graphs != 1:
        raise InputError(f"The GEXF holds {graphs} graphs. Export one.")
    return graph_parts(graph, reading)


def _declare(declarations: Element, titles: dict[str, str], defaults: Attributes) -> None:
    for declaration in declarations:
        identifier = declaration.get("id", "")
        titles[identifier] = declaration.get("title") or identifier
        for child in declaration:
            if tag_of(child) == "default":
                defaults[titles[identifier]] = (child.text or "").strip()
    check_attribute_count(defaults)


def _attributes(element: Element, titles: dict[str, str]) -> Attributes:
    built_in: Attributes = {key: element.get(key) for key in ("label", "weight") if element.get(key)}
    declared: Attributes = {}
    for child in element:
        if tag_of(child) == "position":
            built_in |= {axis: child.get(axis) for axis in "xy"}
        elif tag_of(child) == "attvalues":
            for entry in child:
                identifier, value = entry.get("for") or entry.get("id", ""), entry.get("value")
                title = titles.get(identifier, identifier)
                if declared.setdefault(title, value) != value:
                    declared[title] = "values that change over time"
    return built_in | declared
