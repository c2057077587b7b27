"""The findings that any network can have, whatever problem is set on it."""

import re
from collections.abc import Iterator, Sequence

from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.report import Finding, clauses, elements
from boundwalk.solvers.inspection.slips import edge_findings
from boundwalk.solvers.inspection.spellings import spelling_findings
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import braces, count, listing

# The note that `readwrite.directions` leaves, which is all that remains of the two directions.
_MERGED = re.compile(
    r"The two directions differ for (?P<pairs>[\d,]+) pairs?, by "
    r"(?:(?P<typical>[\d.]+)% typically and )?(?P<worst>[\d.]+)%"
    r"(?: at worst)?: (?P<example>.*)\. (?P<kept>The \w+ is kept|Both are kept)",
    re.DOTALL,
)
_FAR_PERCENT, _FEW_PAIRS = 50, 5
# A bridge matters if it cuts off at least this share of its part, and this many vertices.
_LARGE_SHARE, _LARGE_SIDE = 0.1, 3


def network_findings(graph: Graph, notes: Sequence[str], run: Run) -> Iterator[Finding]:
    network = graph.network
    yield from part_findings([graph.names(part) for part in graph.parts], "vertices")
    yield from spelling_findings(network.vertices, "vertices", network.positions)
    yield from _merged_directions(network.vertices, notes)
    yield from edge_findings(graph, run)


def part_findings(parts: Sequence[Sequence[str]], what: str) -> Iterator[Finding]:
    """`parts` holds the names in each part, the largest first. `what` is their key in `Elements`."""
    if len(parts) > 1:
        others = clauses((braces(part, most=4) for part in parts[1:]), len(parts) - 1)
        yield Finding(
            "separate-parts",
            f"No route joins the {len(parts):,} parts. Cut off from the one with {parts[0][0]}: {others}.",
            elements(**{what: (name for part in parts[1:] for name in part)}),
        )


def weak_link_findings(graph: Graph) -> Iterator[Finding]:
    """Report the bridges that cut off much. In a network that is mostly a tree, they are nothing odd."""
    network, bridges = graph.network, graph.bridges()
    if 2 * len(bridges) > len(network.weights):
        return
    cut_off = {}
    for edge, side in bridges:
        whole = len(graph.parts[graph.part_of[side[0]]])
        if (smaller := min(len(side), whole - len(side))) >= max(_LARGE_SIDE, _LARGE_SHARE * whole):
            cut_off[edge] = smaller
    if cut_off:
        edges = sorted(cut_off, key=lambda edge: -cut_off[edge])
        beyond = count(cut_off[edges[0]], "vertex", "vertices")
        text = f"The bridge {network.edge_name(edges[0])} is the only way to {beyond}."
        if len(edges) > 1:
            text += f" Other such bridges: {listing(map(network.edge_name, edges[1:]), most=4)}."
        yield Finding("bridges", f"{text} Is an edge missing?", elements(edges=edges))


def _merged_directions(names: Sequence[str], notes: Sequence[str]) -> Iterator[Finding]:
    """Report the pair whose directions differed most, if one is twice the other and that is unusual."""
    for note in filter(None, map(_MERGED.search, notes)):
        is_unusual = (
            int(note["pairs"].replace(",", "")) <= _FEW_PAIRS or float(note["typical"]) < _FAR_PERCENT / 2
        )
        if float(note["worst"]) >= _FAR_PERCENT and is_unusual:
            example = note["example"]
            starts = [name for name in names if example.startswith(f"{name} to ")]
            pairs = ([u, v] for u in starts for v in names if example.startswith(f"{u} to {v} is "))
            text = f"Far from its way back in the file, so perhaps mistyped: {example}. {note['kept']}."
            yield Finding("way-back", text, elements(pairs=pairs))
