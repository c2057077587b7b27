"""Reads GML.

NetworkX's reader is not used, because it refuses the parallel edges, repeated labels and accented
letters that real files have.
"""

import html
import math
import re
from typing import Any

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.graphs.attributes import Graph, graph_parts
from boundwalk.solvers.readwrite.graphs.edge_count import check_edge_count, matched_ends
from boundwalk.solvers.readwrite.graphs.weights import Attributes, as_number
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_TOKEN = re.compile(r'#[^\n]*|"[^"]*"|[\[\]]|[^\s\[\]]+')
_VALUE = r'(?:"[^"]*+"|[^\s\[\]]++)'
_EDGE = re.compile(
    rf"""\#[^\n]*+ | "[^"]*+"
    | edge\s*+\[ \s*+ (?:\w++\s++{_VALUE}\s++)*?
      source\s++(?P<source>{_VALUE}) \s++ target\s++(?P<target>{_VALUE})""",
    re.VERBOSE,
)
_DIRECTED = re.compile(r'directed\s++"?1')
_MAX_DEPTH = 20


def is_gml(head: str) -> bool:
    """Whether the text comes to "graph [" after nothing but keys with their values, and comments."""
    words = (match[0] for match in _TOKEN.finditer(head) if match[0][0] != "#")
    depth = 0
    for key in words:
        if key == "]" and depth:
            depth -= 1
            continue
        value = next(words, "")
        if (key, value, depth) == ("graph", "[", 0):
            return True
        if not key.isidentifier() or not (value[:1] in ("[", '"') or math.isfinite(as_number(value))):
            break
        depth += value == "["
    return False


def read_gml(text: str, reading: Reading) -> Parts:
    check_edge_count(matched_ends(_EDGE, text), reading, may_merge=bool(_DIRECTED.search(text)))
    graph = Graph()
    # The lists that are still open, each with its key. A node or an edge is added to the graph when its
    # list closes.
    stack: list[tuple[str, Attributes]] = [("", {})]
    key = None
    for match in _TOKEN.finditer(text):
        token = match[0]
        if token[0] == "#":
            continue
        if key is None and token == "]" and len(stack) > 1:
            _close_list(stack, graph)
        elif key is None and token[0].isidentifier():
            key = token
        elif key is not None and token == "[" and len(stack) < _MAX_DEPTH:
            stack.append((key, {}))
            key = None
        elif key is not None and token not in "[]":
            value = _unescaped(token.strip('"'))
            _store(stack[-1][1], key, value)
            graph.directed |= (len(stack), stack[-1][0], key, value) == (2, "graph", "directed", "1")
            key = None
        else:
            line = text.count("\n", 0, match.start()) + 1
            raise InputError(f"Line {line} of the GML has {quote(token)} out of place. Correct it there.")
    graph_attributes = stack[0][1].get("graph")
    if len(stack) > 1 or key is not None or not isinstance(graph_attributes, dict):
        raise InputError("The GML does not hold one whole “graph [ … ]”. Check that the file is complete.")
    graph.title = str(graph_attributes.get("name") or graph_attributes.get("label") or "")
    return graph_parts(graph, reading)


def _unescaped(value: str) -> str:
    """Decode HTML entities, which GML uses for non-ASCII characters. Overlong ones are left as they are."""
    return re.sub(r"&#?\w{1,10};", lambda entity: html.unescape(entity[0]), value) if "&" in value else value


def _store(attributes: Attributes, key: str, value: Any) -> None:
    """Set an attribute. The values of a repeated key are gathered in a list: NetworkX writes `pos` so."""
    if key not in attributes:
        attributes[key] = value
    elif isinstance(attributes[key], list):
        attributes[key].append(value)
    else:
        attributes[key] = [attributes[key], value]


def _close_list(stack: list[tuple[str, Attributes]], graph: Graph) -> None:
    key, attributes = stack.pop()

    def take(name: str) -> str | None:
        value = attributes.pop(name, None)
        return value if isinstance(value, str) else None

    in_graph = len(stack) == 2 and stack[1][0] == "graph"
    if in_graph and key == "node":
        graph.add_node(take("id"), attributes)
    elif in_graph and key == "edge":
        graph.add_edge(take("source"), take("target"), attributes)
    elif key == "graphics":
        stack[-1][1].update({axis: attributes[axis] for axis in "xy" if axis in attributes})
    else:
        _store(stack[-1][1], key, attributes)
