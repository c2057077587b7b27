"""Reads Pajek's .net format, and the network in a .paj project.

NetworkX's reader is not used. It fails where vertices have no lines of their own, merges vertices that
share a label, and takes the second neighbour in an *Edgeslist for a weight.
"""

import math
import re
from collections.abc import Iterator

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.benchmarks import tokens
from boundwalk.solvers.readwrite.benchmarks.tokens import Line
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.graphs.attributes import Graph, graph_parts
from boundwalk.solvers.readwrite.graphs.edge_count import Ends, check_edge_count
from boundwalk.solvers.readwrite.graphs.weights import Attributes, as_number
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_WORD = re.compile(r'"([^"]*)"|(\S+)')
_LINK_SECTIONS = ("*edges", "*arcs", "*edgeslist", "*arcslist", "*matrix")
_PROJECT_SECTIONS = ("*partition", "*vector", "*permutation", "*cluster", "*hierarchy")
# The parameters that say how a line is drawn. Among them "w" is its width, not its weight.
_DRAWING = re.compile(r"[wcpsa]|ap|l[prca]|lphi|fos|font|[hak][12]", re.IGNORECASE)


def read_pajek(text: str, reading: Reading) -> Parts:
    may_have_arcs = re.search(r"\*(?:arcs|matrix)", text, re.IGNORECASE) is not None
    check_edge_count(_ends(text), reading, may_merge=may_have_arcs)
    graph = Graph(implied_weight=1)
    # A two-mode network's matrix has a row for each vertex of the first mode, and a column for each other.
    first_mode = 0
    in_network = True
    for (line_number, heading), lines in _sections(text):
        keyword = heading[0].lower()
        if keyword in _PROJECT_SECTIONS:
            in_network = False
            reading.note("The project's partitions, vectors and the like are left out.")
        elif keyword in ("*network", "*vertices") and graph.nodes:
            if keyword == "*network" or in_network:
                raise InputError(f"Line {line_number} starts a second network. Save one network on its own.")
        elif keyword == "*network":
            graph.title, in_network = " ".join(heading[1:]), True
        elif keyword == "*vertices":
            if in_network:
                size, first_mode = _sizes((line_number, heading))
                _add_vertices(graph, size, lines)
        elif keyword not in _LINK_SECTIONS or not graph.nodes:
            raise InputError(
                f"Line {line_number} starts the section {quote(heading[0])}. Use “*Vertices” with their "
                "number, and then *Edges, *Arcs, *Edgeslist, *Arcslist or *Matrix."
            )
        elif keyword == "*matrix":
            _add_matrix(graph, min(first_mode, len(graph.nodes)), lines)
        else:
            _add_links(graph, keyword, lines)
    return graph_parts(graph, reading)


def _ends(text: str) -> Iterator[Ends]:
    """Yield the ends of each edge as they are written, and refuse too many vertices on the way."""
    keyword = ""
    size = first_mode = cells = 0
    for line_number, words in tokens.lines(text, _split):
        if words[0].startswith("%"):
            continue
        if words[0].startswith("*"):
            keyword, cells = words[0].lower(), 0
            if keyword == "*vertices":
                size, first_mode = _sizes((line_number, words))
                check_size("vertices", size)
        elif keyword in ("*edges", "*arcs") and len(words) > 1:
            yield words[0], words[1]
        elif keyword in ("*edgeslist", "*arcslist"):
            yield from ((words[0], target) for target in words[1:])
        elif keyword == "*matrix" and size > first_mode:
            for position, word in enumerate(words, start=cells):
                if word != "0" and as_number(word):
                    row, column = divmod(position, size - first_mode)
                    yield str(row), str(first_mode + column)
            cells += len(words)


def _sizes(heading: Line) -> tuple[int, int]:
    """Return the number of vertices that a heading declares, and the number of those in the first mode."""
    line_number, words = heading
    size, first_mode = (tokens.whole_number(word, line_number) for word in [*words, "0", "0"][1:3])
    return size, first_mode


def _sections(text: str) -> Iterator[tuple[Line, list[Line]]]:
    """Yield each heading, such as "*Edges", with the lines under it."""
    heading: Line | None = None
    lines: list[Line] = []
    for line_number, words in tokens.lines(text, _split):
        if words[0].startswith("%"):
            continue
        if words[0].startswith("*"):
            if heading:
                yield heading, lines
            heading, lines = (line_number, words), []
        elif heading:
            lines.append((line_number, words))
        else:
            raise InputError(f"Line {line_number} comes before any section. Start with “*Vertices”.")
    if heading:
        yield heading, lines


def _split(line: str) -> list[str]:
    return [quoted or bare for quoted, bare in _WORD.findall(line)] if '"' in line else line.split()


def _vertex(word: str, graph: Graph, line_number: int) -> str:
    return str(tokens.index(word, len(graph.nodes), line_number) + 1)


def _add_vertices(graph: Graph, size: int, lines: list[Line]) -> None:
    graph.nodes = {name: {} for name in numbered_names("", size, "vertices")}
    for line_number, words in lines:
        attributes = graph.nodes[_vertex(words[0], graph, line_number)]
        attributes["label"] = words[1] if len(words) > 1 else ""
        point = [as_number(word) for word in words[2:4]]
        if len(point) == 2 and all(map(math.isfinite, point)):
            # Pajek's y points down.
            attributes["pos"] = [point[0], 0 - point[1]]
    # Programs that know no positions write the same one for every vertex.
    if len({tuple(node["pos"]) for node in graph.nodes.values() if "pos" in node}) == 1:
        for node in graph.nodes.values():
            node.pop("pos", None)


def _add_links(graph: Graph, keyword: str, lines: list[Line]) -> None:
    directed = keyword.startswith("*arcs")
    for line_number, words in lines:
        if keyword.endswith("list"):
            targets, attributes = words[1:], {}
        else:
            targets = tokens.fields((line_number, words[:2]), 2, "u v weight")[1:]
            attributes = _link_attributes(words[2:])
        source = _vertex(words[0], graph, line_number)
        for target in targets:
            graph.add_link(source, _vertex(target, graph, line_number), attributes, directed=directed)


def _link_attributes(words: list[str]) -> Attributes:
    """Read what follows a line's ends: perhaps its weight, and then pairs of a parameter and its value."""
    attributes: Attributes = {}
    if words and not (words[0][:1].isalpha() and len(words) % 2 == 0):
        attributes["weight"], words = words[0], words[1:]
    for key, value in zip(words[::2], words[1::2], strict=False):
        if not _DRAWING.fullmatch(key):
            attributes["label" if key == "l" else key] = value
    return attributes


def _add_matrix(graph: Graph, first_mode: int, lines: list[Line]) -> None:
    height, width = first_mode or len(graph.nodes), len(graph.nodes) - first_mode
    tokens.check_count("matrix cells", height * width, sum(len(words) for _, words in lines))
    cells = ((word, line_number) for line_number, words in lines for word in words)
    for position, (word, line_number) in enumerate(cells):
        if word != "0" and (weight := tokens.real_number(word, line_number)):
            row, column = divmod(position, width)
            source, target = str(row + 1), str(first_mode + column + 1)
            graph.add_link(source, target, {"weight": weight}, directed=not first_mode)
