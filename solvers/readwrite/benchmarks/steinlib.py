"""SteinLib's .stp format, and PACE's .gr, which lacks only its first line."""

import numpy as np

from ...errors import InputError
from ...limits import check_size
from ...wording import listing
from ..build_instance import numbered
from ..build_network import link
from ..report import Parts, Reading, shown
from . import tokens
from .tokens import Line

_USED = ("comment", "graph", "terminals", "coordinates")


def read_steinlib(text: str, reading: Reading) -> Parts:
    sections = _sections(text)
    if unused := [name for name in sections if name not in _USED]:
        reading.note(f"These sections are left out: {listing(unused)}.")
    graph = sections.get("graph", [])
    if any(words[0].lower() in ("a", "arcs") for _, words in graph):
        raise InputError("The file has directed arcs, and Boundwalk's networks are undirected. Use E lines.")
    size = _declared(graph, "nodes")
    names = numbered("", size, "vertices")
    ends, weights = [], []
    for line in _items(graph, "e", "edges", "nodes"):
        at, (_, u, v, weight) = line[0], tokens.fields(line, 4, "E u v weight")
        ends.append((tokens.index(u, size, at), tokens.index(v, size, at)))
        weights.append(tokens.real(weight, at))
    positions = np.full((size, 2), np.nan)
    for at, words in sections.get("coordinates", []):
        if len(words) >= 4:
            positions[tokens.index(words[1], size, at)] = [
                tokens.real(x, at, signed=True) for x in words[2:4]
            ]
    parts: Parts = {"network": link(names, np.array(ends), np.array(weights), reading, positions=positions)}
    if "terminals" in sections:
        terminals = _items(sections["terminals"], "t", "terminals", "root")
        parts["requirements"] = {
            names[tokens.index(tokens.fields(line, 2, "T vertex")[1], size, line[0])]: 1 for line in terminals
        }
    comments = {words[0].lower(): " ".join(words[1:]).strip('"') for _, words in sections.get("comment", [])}
    return parts | {"title": comments.get("name", ""), "description": comments.get("remark", "")}


def _sections(text: str) -> dict[str, list[Line]]:
    sections: dict[str, list[Line]] = {}
    name = None
    for at, words in tokens.lines(text):
        keyword = words[0].lower()
        if keyword == "section":
            name = " ".join(words[1:]).lower()
            sections.setdefault(name, [])
        elif keyword == "end":
            name = None
        elif name is not None:
            sections[name].append((at, words))
        elif sections and keyword != "eof":
            raise InputError(f"Line {at} stands outside every section. Put it between SECTION and END.")
    if name is not None:
        raise InputError(f"The section {shown(name)} has no END. Check that the file is whole.")
    return sections


def _declared(section: list[Line], keyword: str) -> int:
    for line in section:
        if line[1][0].lower() == keyword:
            return tokens.whole(tokens.fields(line, 2, f"{keyword.title()} count")[1], line[0])
    raise InputError(f"The file does not count its {keyword}. Add a line such as “{keyword.title()} 9”.")


def _items(section: list[Line], tag: str, what: str, other: str) -> list[Line]:
    """Return the lines that start with `tag`, if they are as many as the line `what` declares."""
    declared = _declared(section, what)
    check_size("edges" if what == "edges" else "vertices", declared)
    for at, words in section:
        if words[0].lower() not in (tag, what, other):
            raise InputError(
                f"Line {at} starts with {shown(words[0])}. Only {tag.upper()} lines belong there."
            )
    items = [line for line in section if line[1][0].lower() == tag]
    tokens.check_count(what, declared, len(items))
    return items
