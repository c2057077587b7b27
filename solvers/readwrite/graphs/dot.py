"""Reads DOT, the language of Graphviz.

pydot is not used. It takes seconds for each thousand edges, and its time grows exponentially with the
depth of nested subgraphs, so that a file of one line could stall it.
"""

import re
from collections.abc import Iterator
from itertools import pairwise, product
from typing import NamedTuple, NoReturn
from unicodedata import normalize

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_listed_edges
from boundwalk.solvers.readwrite.graphs.attributes import Graph, check_attribute_count, graph_parts
from boundwalk.solvers.readwrite.graphs.edge_count import check_edge_count, matched_ends
from boundwalk.solvers.readwrite.graphs.weights import Attributes
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import quote

_TOKEN = re.compile(
    r"""(?:\s++|//[^\n]*+|\#[^\n]*+|/\*.*?\*/)*+
    (?: (?P<quoted>"(?:[^"\\]++|\\.)*+")
      | (?P<bare>-?[\d.]++[eE][-+]\d++ | (?:-(?=[\d.]))?[\w.\x80-\U0010ffff]++)
      | (?P<mark>--|->|.|\Z) )""",
    re.VERBOSE | re.DOTALL,
)
_STRING = r'"(?:[^"\\]++|\\.)*+"'
_NAME = rf"(?:{_STRING}|-?[\w.\x80-\U0010ffff]++)"
_ARROW = r"\s*+-[->]\s*+"
# All that comes before the next edge, and then that edge.
_EDGE = re.compile(
    rf"""(?: [\s;]++ | //[^\n]*+ | \#[^\n]*+ | /\*.*?(?:\*/|\Z)
      | \[(?:[^\]"]++|{_STRING})*+\]?  # a list of attributes
      | :\s*+{_NAME}  # a port
      | {_NAME}(?!{_ARROW}) )*+
    (?: (?P<source>{_NAME}) {_ARROW} (?=(?P<target>{_NAME}))  # The target may be the next source.
      | {_NAME} | . )?""",
    re.VERBOSE | re.DOTALL,
)
_ANGLE_BRACKET = re.compile("[<>]")
_KEYWORDS = ("strict", "graph", "digraph", "subgraph", "node", "edge")
_MAX_DEPTH = 50


class _Token(NamedTuple):
    # "name" for an identifier, a number or a string, and "" for the end. Otherwise the keyword or mark.
    kind: str
    text: str
    start: int


def read_dot(text: str, reading: Reading) -> Parts:
    may_merge = next(_tokens(text)).kind in ("strict", "digraph")
    check_edge_count(matched_ends(_EDGE, text), reading, may_merge=may_merge)
    graph = _Parser(text).parse()
    for identifier, node in graph.nodes.items():
        if "label" in node:
            # In a label, \N stands for the node's name, and \n, \l and \r end a line.
            node["label"] = re.sub(r"\\[nlr]", " ", node["label"]).replace("\\N", identifier, 1)
    return graph_parts(graph, reading)


def _tokens(text: str) -> Iterator[_Token]:
    position = 0
    while match := _TOKEN.match(text, position):
        group = match.lastgroup or "mark"
        word, start, position = match[group], match.start(group), match.end()
        if group == "quoted":
            yield _Token("name", word[1:-1].replace("\\\n", "").replace('\\"', '"'), start)
        elif group == "bare":
            yield _Token(word.lower() if word.lower() in _KEYWORDS else "name", word, start)
        elif word == "<" and (end := _end_of_html(text, start)):
            position = end
            yield _Token("name", " ".join(re.sub("<[^<>]*>", " ", text[start + 1 : end - 1]).split()), start)
        else:
            yield _Token(word, word, start)


def _end_of_html(text: str, start: int) -> int | None:
    """Return the position after the ">" that closes an HTML string."""
    depth = 0
    for bracket in _ANGLE_BRACKET.finditer(text, start):
        depth += 1 if bracket[0] == "<" else -1
        if not depth:
            return bracket.end()
    return None


class _Parser:
    """Follows DOT's grammar by recursive descent."""

    def __init__(self, text: str) -> None:
        self.text = text
        self.tokens = _tokens(text)
        self.token = next(self.tokens)
        self.graph = Graph(implied_weight=1)
        self.strict = False
        # A strict graph has one edge for each pair, and a later statement only changes its attributes.
        # This gives the index of each pair's edge.
        self.strict_edges: dict[tuple[str, str], int] = {}
        self.listed = 0
        # The first spelling of each name, since one accent can be stored in two ways.
        self.spellings: dict[str, str] = {}

    def parse(self) -> Graph:
        self.strict = self.accept("strict")
        self.graph.directed = self.accept("digraph")
        if not self.graph.directed:
            self.expect("graph")
        if self.token.kind == "name":
            self.name()
        self.block({"graph": {}, "node": {}, "edge": {}}, 0)
        self.accept(";")
        if self.token.kind:
            self.fail("the end of the file, as only one graph is read")
        return self.graph

    def accept(self, kind: str) -> bool:
        if self.token.kind != kind:
            return False
        self.token = next(self.tokens)
        return True

    def expect(self, kind: str) -> None:
        if not self.accept(kind):
            self.fail("a name or a value" if kind == "name" else f"“{kind}”")

    def fail(self, expected: str) -> NoReturn:
        if not self.token.kind:
            raise InputError("The DOT file ends within its graph. Check that it is complete.")
        line = self.text.count("\n", 0, self.token.start) + 1
        raise InputError(
            f"Line {line} of the DOT file has {quote(self.token.text)} in place of {expected}. "
            "Correct it there."
        )

    def name(self) -> str:
        pieces: list[str] = []
        while not pieces or self.accept("+"):
            pieces.append(self.token.text)
            self.expect("name")
        return "".join(pieces)

    def attribute_lists(self) -> Attributes:
        attributes: Attributes = {}
        while self.accept("["):
            while not self.accept("]"):
                key = self.name()
                attributes[key] = self.name() if self.accept("=") else "true"
                if not self.accept(","):
                    self.accept(";")
        check_attribute_count(attributes)
        return attributes

    def block(self, inherited: dict[str, Attributes], depth: int) -> dict[str, None]:
        """Read statements in braces, and return the nodes that they mention, in order, as keys."""
        if depth > _MAX_DEPTH:
            self.fail("a node, as subgraphs are nested too deeply")
        defaults = inherited.copy()
        members: dict[str, None] = {}
        self.expect("{")
        while not self.accept("}"):
            if (owner := self.token.kind) in defaults:
                self.accept(owner)
                defaults[owner] = defaults[owner] | self.attribute_lists()
                check_attribute_count(defaults[owner])
            elif not self.accept(";"):
                members |= self.statement(defaults, depth)
        if not depth:
            self.graph.title = defaults["graph"].get("label") or defaults["graph"].get("name", "")
        return members

    def statement(self, defaults: dict[str, Attributes], depth: int) -> dict[str, None]:
        """Read `key = value`, or nodes, or a chain of edges. Return the nodes that it mentions."""
        first = self.name() if self.token.kind == "name" else None
        if first is not None and self.accept("="):
            defaults["graph"] = {**defaults["graph"], first: self.name()}
            check_attribute_count(defaults["graph"])
            return {}
        groups = [self.subgraph(defaults, depth) if first is None else self.nodes(first, defaults)]
        while self.accept("->") or self.accept("--"):
            named = self.token.kind == "name"
            groups.append(self.nodes(self.name(), defaults) if named else self.subgraph(defaults, depth))
        attributes = self.attribute_lists()
        if len(groups) == 1 and first is not None:
            for node in groups[0]:
                self.graph.nodes[node].update(attributes)
        for sources, targets in pairwise(groups):
            self.join(sources, targets, defaults["edge"], attributes)
        return {node: None for group in groups for node in group}

    def nodes(self, first: str, defaults: dict[str, Attributes]) -> dict[str, None]:
        """Read the rest of a list of nodes, skipping their ports, and add those that are new."""
        names = {first: None}
        while self.token.kind in (":", ","):
            if self.accept(":"):
                self.name()
            else:
                self.accept(",")
                names[self.name()] = None
        names = {self.spellings.setdefault(normalize("NFC", name), name): None for name in names}
        for name in names:
            if name not in self.graph.nodes:
                self.graph.add_node(name, defaults["node"].copy())
        return names

    def subgraph(self, defaults: dict[str, Attributes], depth: int) -> dict[str, None]:
        if self.token.kind not in ("subgraph", "{"):
            self.fail("a node")
        if self.accept("subgraph") and self.token.kind == "name":
            self.name()
        return self.block(defaults, depth + 1)

    def join(
        self, sources: dict[str, None], targets: dict[str, None], defaults: Attributes, given: Attributes
    ) -> None:
        self.listed += len(sources) * len(targets)
        check_listed_edges(self.listed)
        # An empty value unsets an attribute.
        attributes = {key: value for key, value in (defaults | given).items() if value}
        for source, target in product(sources, targets):
            pair = (source, target) if self.graph.directed or source < target else (target, source)
            if pair in self.strict_edges:
                index = self.strict_edges[pair]
                self.graph.edges[index] = (*pair, self.graph.edges[index][2] | given)
                continue
            if self.strict:
                self.strict_edges[pair] = len(self.graph.edges)
            self.graph.add_edge(source, target, attributes)
