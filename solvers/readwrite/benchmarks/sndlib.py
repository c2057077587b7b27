"""Reads SNDlib's native format."""

import re

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.readwrite.benchmarks import tokens
from boundwalk.solvers.readwrite.graphs.attributes import Graph, graph_parts
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_COSTS = ("capacity", "capacity_cost", "routing_cost", "setup_cost")


def read_sndlib(text: str, reading: Reading) -> Parts:
    named = re.search(r"(?m)^# network (\S+)", text)
    graph = Graph(named[1] if named else "")
    section, closed = None, set()
    for line_number, words in tokens.lines(text.replace("(", " ( ").replace(")", " ) ")):
        if section is None:
            section = words[0].upper() if words[1:] == ["("] else None
        elif words == [")"]:
            closed.add(section)
            section = None
        elif section == "NODES" and len(words) == 1:
            graph.add_node(words[0], {})
        elif section == "NODES":
            name, _, x, y, _ = tokens.fields((line_number, words), 5, "name ( longitude latitude )")
            graph.add_node(name, {"longitude": x, "latitude": y})
        elif section == "LINKS":
            if words[1:5:3] != ["(", ")"]:
                raise InputError(
                    f"Line {line_number} is {quote(' '.join(words))}. Start it as “id ( source target )”."
                )
            graph.add_edge(words[2], words[3], dict(zip(_COSTS, words[5:], strict=False)))
    if not closed >= {"NODES", "LINKS"}:
        raise InputError("The SNDlib file lacks a whole NODES or LINKS section. Check that it is complete.")
    reading.note("An SNDlib link has no single weight. Its modules and the demands are left out.")
    graph.directed = True  # Some networks list each link once each way.
    return graph_parts(graph, reading)
