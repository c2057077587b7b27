"""Finds the distances that are probably typing slips, since their neighbours contradict them."""

from collections.abc import Callable, Iterator, Sequence
from functools import cache, partial
from typing import Literal, NamedTuple

import numpy as np
from scipy.sparse import csgraph

from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.report import Finding, clauses, elements
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import count, number

Kind = Literal["long-distance", "short-distance", "way-back"]
# For one row of a table: a kind of slip, the values that are expected, the suspect ends and their witnesses.
Contradictions = Iterator[tuple[Kind, np.ndarray, np.ndarray, np.ndarray]]
_OPENINGS: dict[Kind, str] = {
    "long-distance": "Far longer than a detour",
    "short-distance": "Far shorter than its neighbours allow",
    "way-back": "Far longer than the way back",
}
# How many times too long or too short is suspect. Real roads wind, so a single edge is allowed more.
_TABLE_FACTOR, _EDGE_FACTOR = 2.0, 3.0
# A difference below this share of the typical distance may come from rounding, or from one-way streets.
_NOISE = 0.1
# Each distance in a table is compared with the routes through so many places nearest to its start.
_WITNESSES = 8
# If more than this share of the distances are suspect, such numbers are normal in the instance.
_RARE = 0.005
_ARCS_SCANNED = 30_000_000


class Slip(NamedTuple):
    """The distance from `start` to `end` is `value`, but the `route` between them suggests `expected`."""

    kind: Kind
    start: int
    end: int
    value: float
    expected: float
    route: Sequence[int] = ()


def slip_findings(slips: Sequence[Slip], names: Sequence[str]) -> Iterator[Finding]:
    """Group the slips by kind, the largest error first."""
    for kind, opening in _OPENINGS.items():
        of_kind = sorted(
            (slip for slip in slips if slip.kind == kind), key=lambda s: -abs(s.value - s.expected)
        )
        if of_kind:
            text = clauses((_describe(slip, names) for slip in of_kind), len(of_kind))
            pairs = ([names[slip.start], names[slip.end]] for slip in of_kind)
            yield Finding(kind, f"{opening}, so perhaps mistyped: {text}.", elements(pairs=pairs))


def _describe(slip: Slip, names: Sequence[str]) -> str:
    stated = f"{names[slip.start]} to {names[slip.end]} is {number(slip.value)}"
    expected = number(slip.expected)
    if slip.kind == "way-back":
        return f"{stated}, but {expected} back"
    if not slip.route:
        return f"{stated}, but {expected} by a parallel edge"
    via = names[slip.route[len(slip.route) // 2]]
    if slip.kind == "short-distance":
        return f"{stated}, but the distances from {via} make it at least {expected}"
    return f"{stated}, but {expected} by way of {via}"


def table_slips(table: np.ndarray, run: Run) -> list[Slip]:
    """Examine a table between the same places, with infinity for no route, in O(n²)."""
    return _slips(table, partial(_contradictions, table), run)


def rectangle_slips(table: np.ndarray, run: Run) -> list[Slip]:
    """Examine a table from some places to others. The columns are numbered on from the last row."""
    rows_near = cache(lambda column: np.argsort(table[:, column])[:_WITNESSES].copy())

    def contradictions(start: int, noise: float) -> Contradictions:
        # A detour zigzags: to a near column, back to a row near that, and on to the end. It must hold by way
        # of two columns, since the nearest may only seem so through a slip.
        row = table[start]
        is_suspect = np.isfinite(row)
        for column in np.argsort(row)[:2].tolist():
            near = rows_near(column)
            detours = (row[column] + table[near, column])[:, None] + table[near]
            is_suspect &= (detours < (row - noise) / _TABLE_FACTOR).sum(axis=0) >= 2
        ends = np.flatnonzero(is_suspect)
        yield "long-distance", detours[:, ends].min(axis=0), ends, near[detours[:, ends].argmin(axis=0)]

    return _slips(table, contradictions, run, first_column=len(table))


def _slips(
    table: np.ndarray, contradictions: Callable[[int, float], Contradictions], run: Run, first_column: int = 0
) -> list[Slip]:
    size = len(table)
    sample = table[:: max(1, size // 300)]
    sample = sample[np.isfinite(sample) & (sample > 0)]
    if not len(sample):
        return []
    noise, scale = _NOISE * np.median(sample), np.quantile(sample, 0.9, method="lower")
    most = max(6, int(_RARE * table.size))
    found: dict[Kind, list[Slip]] = {kind: [] for kind in _OPENINGS}
    suspects = dict.fromkeys(_OPENINGS, 0)
    for start in range(size):
        run.check()
        row = table[start]
        for kind, expected, ends, witnesses in contradictions(start, noise):
            suspects[kind] += len(ends)
            # Where suspects are common, only those that are out of all scale are worth a word.
            kept = row[ends] > _EDGE_FACTOR * scale if suspects[kind] > most else slice(None)
            cases = zip(*(column[kept].tolist() for column in (ends, expected, witnesses)), strict=True)
            if len(found[kind]) <= 2 * most:
                found[kind] += [
                    Slip(kind, start, first_column + end, row[end], value, [via]) for end, value, via in cases
                ]
    slips: dict[frozenset[int], Slip] = {}
    for kind in _OPENINGS:
        for slip in found[kind]:
            if suspects[kind] <= most or slip.value > _EDGE_FACTOR * scale:
                # A pair is named once, and the way back is the plainest evidence.
                pair = frozenset((slip.start, slip.end))
                slips[pair] = slip if kind == "way-back" else slips.get(pair, slip)
    return list(slips.values())


def _contradictions(table: np.ndarray, start: int, noise: float) -> Contradictions:
    """One slip spoils every triangle that it is in, so a distance is blamed only by two witnesses or more."""
    row = table[start].copy()
    row[start] = np.inf
    back = table[:, start]
    listed = np.isfinite(row)
    ends = np.flatnonzero(listed & (row > _TABLE_FACTOR * back + noise))
    yield "way-back", back[ends], ends, ends
    near = np.argpartition(row, min(_WITNESSES, len(row) - 1))[:_WITNESSES]
    near = near[listed[near]]
    if not len(near):
        return
    onward = table[near]
    onward[np.arange(len(near)), near] = np.inf
    detours = onward + row[near, None]
    # In a triangle, the third corner is the only witness that there can be.
    needed = 2 if len(row) > 3 else 1
    ends = np.flatnonzero(listed & ((detours < (row - noise) / _TABLE_FACTOR).sum(axis=0) >= needed))
    yield "long-distance", detours[:, ends].min(axis=0), ends, near[detours[:, ends].argmin(axis=0)]
    floors = np.where(np.isfinite(onward), onward, 0) - back[near, None]
    ends = np.flatnonzero((floors > _TABLE_FACTOR * row + noise).sum(axis=0) >= max(2, len(near) // 2))
    yield "short-distance", floors[:, ends].max(axis=0), ends, near[floors[:, ends].argmax(axis=0)]


def edge_findings(graph: Graph, run: Run) -> Iterator[Finding]:
    """Examine a nearly complete network as a table, and another by a search around each long edge."""
    network = graph.network
    if graph.size > 3 and len(graph.edges) >= 0.4 * graph.size * (graph.size - 1):
        table = np.full((graph.size, graph.size), np.inf)
        u, v = network.ends[graph.edges].T
        table[u, v] = table[v, u] = network.weights[graph.edges]
        yield from slip_findings(table_slips(table, run), network.vertices)
        return
    longest = np.argsort(-network.weights, kind="stable")[: graph.searches_within(_ARCS_SCANNED)]
    yield from slip_findings(_long_edges(graph, longest, run), network.vertices)
    if len(longest) < len(network.weights):
        text = f"Only the longest {count(len(longest), 'edge')} were compared with their detours."
        yield Finding("skipped", text)


def _long_edges(graph: Graph, edges: np.ndarray, run: Run) -> list[Slip]:
    if not len(edges):
        return []
    weights = graph.network.weights
    typical, scale = np.quantile(weights, [0.5, 0.9], method="lower")
    slips = []
    # A short edge that is longer than its detour is a crescent or a slip road, and does no harm.
    for edge in edges[weights[edges] > typical].tolist():
        run.check()
        start, end = graph.network.ends[edge].tolist()
        distances, previous = csgraph.dijkstra(
            graph.matrix, indices=start, limit=weights[edge] / _EDGE_FACTOR, return_predecessors=True
        )
        if np.isfinite(distances[end]):
            route = [int(previous[end])]
            while route[-1] != start:
                route.append(int(previous[route[-1]]))
            slips.append(Slip("long-distance", start, end, weights[edge], distances[end], route[:-1]))
    are_rare = len(slips) <= max(2, _RARE * len(edges))
    return [slip for slip in slips if are_rare or slip.value > _EDGE_FACTOR * scale]
