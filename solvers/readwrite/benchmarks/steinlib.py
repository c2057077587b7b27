"""Reads SteinLib's .stp format, and PACE's .gr format, which is the same without the first line."""

import re

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.benchmarks import tokens
from boundwalk.solvers.readwrite.benchmarks.tokens import Line
from boundwalk.solvers.readwrite.build_instance import numbered_names
from boundwalk.solvers.readwrite.build_network import build_network
from boundwalk.solvers.readwrite.parts import Parts
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing, quote

_USED = ("comment", "graph", "terminals", "coordinates")


def read_steinlib(text: str, reading: Reading) -> Parts:
    sections = _sections(text)
    if unused := [name for name in sections if name not in _USED]:
        reading.note(f"These sections are left out: {listing(unused)}.")
    graph = sections.get("graph", [])
    if any(words[0].lower() in ("a", "arcs") for _, words in graph):
        raise InputError("The file has directed arcs, and Boundwalk's networks are undirected. Use E lines.")
    size = _declared(graph, "nodes")
    names = numbered_names("", size, "vertices")
    ends, weights = [], []
    for line in _items(graph, "e", "edges", "nodes"):
        line_number, (_, u, v, weight) = line[0], tokens.fields(line, 4, "E u v weight")
        ends.append((tokens.index(u, size, line_number), tokens.index(v, size, line_number)))
        weights.append(tokens.real_number(weight, line_number))
    positions = np.full((size, 2), np.nan)
    for line_number, words in sections.get("coordinates", []):
        if len(words) >= 4:
            positions[tokens.index(words[1], size, line_number)] = [
                tokens.real_number(x, line_number, signed=True) for x in words[2:4]
            ]
    parts: Parts = {
        "network": build_network(names, np.array(ends), np.array(weights), reading, positions=positions)
    }
    if "terminals" in sections:
        terminals = _items(sections["terminals"], "t", "terminals", "root")
        parts["requirements"] = {
            names[tokens.index(tokens.fields(line, 2, "T vertex")[1], size, line[0])]: 1 for line in terminals
        }
    comments = {words[0].lower(): " ".join(words[1:]).strip('"') for _, words in sections.get("comment", [])}
    return parts | {"title": comments.get("name", ""), "description": comments.get("remark", "")}


def _words(line: str) -> list[str]:
    """Split a line, without its comment: whatever follows a # that is not in quotes."""
    if "#" in line:
        line = re.sub(r'("[^"]*")|#.*', r"\1", line)
    return line.split()


def _sections(text: str) -> dict[str, list[Line]]:
    sections: dict[str, list[Line]] = {}
    name = None
    for line_number, words in tokens.lines(text, _words):
        keyword = words[0].lower()
        if keyword == "section":
            name = " ".join(words[1:]).lower()
            sections.setdefault(name, [])
        elif keyword == "end":
            name = None
        elif name is not None:
            sections[name].append((line_number, words))
        elif sections and keyword != "eof":
            raise InputError(
                f"Line {line_number} stands outside every section. Put it between SECTION and END."
            )
    if name is not None:
        raise InputError(f"The section {quote(name)} has no END. Check that the file is complete.")
    return sections


def _declared(section: list[Line], keyword: str) -> int:
    """Return the count on a line such as "Nodes 9"."""
    for line in section:
        if line[1][0].lower() == keyword:
            return tokens.whole_number(tokens.fields(line, 2, f"{keyword.title()} count")[1], line[0])
    raise InputError(f"The file has no count of {keyword}. Add a line such as “{keyword.title()} 9”.")


def _items(section: list[Line], tag: str, what: str, other: str) -> list[Line]:
    """Return the section's lines that start with `tag`, checking their number against the line `what`.

    Lines that start with `other` are skipped, and any other line is refused.
    """
    declared = _declared(section, what)
    check_size("edges" if what == "edges" else "vertices", declared)
    for line_number, words in section:
        if words[0].lower() not in (tag, what, other):
            raise InputError(
                f"Line {line_number} starts with {quote(words[0])}. Only {tag.upper()} lines belong there."
            )
    items = [line for line in section if line[1][0].lower() == tag]
    tokens.check_count(what, declared, len(items))
    return items
