"""What is odd about a location instance."""

from collections.abc import Iterator

import numpy as np
from scipy.sparse import csgraph

from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.networks import network_findings, weak_link_findings
from boundwalk.solvers.inspection.report import MOST_ELEMENTS, Finding, clauses, elements
from boundwalk.solvers.inspection.slips import slip_findings, table_slips
from boundwalk.solvers.inspection.spellings import spelling_findings
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import count, number

_ARCS_SCANNED = 20_000_000


def findings(instance: LocationInstance, run: Run) -> Iterator[Finding]:
    yield from spelling_findings(instance.facilities, "facilities")
    if isinstance(instance.network, TableNetwork):
        yield from _table_findings(instance.network, run)
        return
    graph = Graph(instance.network)
    yield from network_findings(graph, instance.notes, run)
    yield from weak_link_findings(graph)
    has_limits = np.isfinite(instance.vertex_limits).any() or np.isfinite(instance.facility_limits).any()
    if has_limits and len(graph.parts) == 1:
        yield from _idle_limits(instance, graph, run)


def _table_findings(network: TableNetwork, run: Run) -> Iterator[Finding]:
    yield from spelling_findings(network.vertices, "vertices", network.positions)
    if network.table.values is not None:
        yield from slip_findings(table_slips(network.table.values, run), network.vertices)


def _idle_limits(instance: LocationInstance, graph: Graph, run: Run) -> Iterator[Finding]:
    """Report the limits that even the farthest vertex keeps."""
    vertices, facilities = instance.network.vertices, instance.facilities
    sources = np.unique(np.linspace(0, graph.size - 1, graph.searches_within(_ARCS_SCANNED)).astype(int))
    # No vertex is farther from v than by way of a source. That is exact if v is a source itself.
    farthest = np.full(graph.size, np.inf)
    for source in sources.tolist():
        run.check()
        distances = csgraph.dijkstra(graph.matrix, indices=source)
        np.minimum(farthest, distances + distances.max(), out=farthest)
    to_vertices, mutual = instance.vertex_limits, instance.facility_limits
    idle = np.isfinite(to_vertices) & (to_vertices >= farthest[:, None])
    idle_mutual = np.triu(np.isfinite(mutual) & (mutual >= farthest.max()))
    if total := int(idle.sum() + idle_mutual.sum()):
        rows = np.flatnonzero(idle.any(axis=1))[:MOST_ELEMENTS].tolist()
        cases = [
            (facilities[j], vertices[i], to_vertices[i, j], farthest[i])
            for i in rows[:3]
            for j in np.flatnonzero(idle[i])[:3]
        ]
        cases += [
            (facilities[j], facilities[k], mutual[j, k], farthest.max())
            for j, k in np.argwhere(idle_mutual)[:3]
        ]
        texts = (
            f"{facility} within {number(limit)} of {target}, where no distance exceeds {number(most)}"
            for facility, target, limit, most in cases
        )
        involved = np.flatnonzero(idle.any(axis=0) | idle_mutual.any(axis=0) | idle_mutual.any(axis=1))
        yield Finding(
            "idle-limits",
            f"{count(total, 'limit')} can never bind: {clauses(texts, total)}.",
            elements(vertices=(vertices[i] for i in rows), facilities=(facilities[j] for j in involved)),
        )
    if len(sources) < graph.size:
        yield Finding(
            "skipped", "The network is large, so only limits that are far too wide were looked for."
        )
