"""Ways to make a location instance solvable: join or trim its network, and raise distance limits."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import replace
from itertools import compress

import numpy as np

from boundwalk.solvers.distances.tables import distances_of
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.new_edges import EdgeProposer, describe_edges, with_edges
from boundwalk.solvers.inspection.report import Repair, elements
from boundwalk.solvers.instances.table_network import TableNetwork
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.relaxation import Relaxation
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import number


def repairs(instance: LocationInstance, run: Run) -> Iterator[Repair]:
    if isinstance(instance.network, TableNetwork):
        # A table in parts gets no repair: the refusal names the vertices to remove from the file.
        with suppress(InputError):
            distances_of(instance.network, run).require_connected()
            yield from _raised_limits(instance, run)
        return
    graph = Graph(instance.network)
    if len(graph.parts) == 1:
        yield from _raised_limits(instance, run)
        return
    for repair, connected in _connected(instance, graph, run):
        limits = next(_raised_limits(connected, run), Repair([], connected))
        yield replace(repair, changes=[*repair.changes, *limits.changes], instance=limits.instance)


def _connected(
    instance: LocationInstance, graph: Graph, run: Run
) -> Iterator[tuple[Repair, LocationInstance]]:
    network, kept = instance.network, graph.part_of == 0
    inner = kept[network.ends[:, 0]]
    largest_part = replace(
        network,
        vertices=tuple(compress(network.vertices, kept)),
        ends=(np.cumsum(kept) - 1)[network.ends[inner]],
        weights=network.weights[inner],
        positions=network.positions[kept],
    )
    trimmed = replace(
        instance,
        network=largest_part,
        vertex_weights=instance.vertex_weights[kept],
        vertex_limits=instance.vertex_limits[kept],
    )
    dropped = list(compress(network.vertices, ~kept))
    yield Repair([f"remove {name}" for name in dropped], trimmed, elements(vertices=dropped)), trimmed
    proposer, edges = EdgeProposer(graph), []
    if proposer.has_room(len(graph.parts) - 1):
        for part in graph.parts[1:]:
            run.check()
            edges.append(proposer.between(part, graph.parts[0]))
        changes, pairs, caution = describe_edges(network, edges, "length")
        joined = replace(instance, network=with_edges(network, edges))
        yield Repair(changes, joined, elements(pairs=pairs), caution), joined


def _raised_limits(instance: LocationInstance, run: Run) -> Iterator[Repair]:
    """Yield three alternatives, or none if the limits can be kept. Each spares what the others raise."""
    relaxation = Relaxation(instance, run)
    times_raised = np.zeros(len(relaxation.values))
    for _ in range(3):
        # Of limits in conflict the last gives way, and the tightest is the likeliest to be at fault.
        raised = relaxation.least_raises(np.lexsort((-relaxation.values, -times_raised)))
        if not raised:
            return
        times_raised[list(raised)] += 1
        yield _with_limits(instance, relaxation, raised)


def _with_limits(instance: LocationInstance, limits: Relaxation, raised: dict[int, float]) -> Repair:
    to_vertices, mutual = instance.vertex_limits.copy(), instance.facility_limits.copy()
    changes, vertices, facilities = [], [], []
    for limit, value in sorted(raised.items()):
        facility, target = limits.facilities[limit], limits.targets[limit]
        facilities.append(instance.facilities[facility])
        if limits.is_mutual[limit]:
            mutual[facility, target] = mutual[target, facility] = value
            facilities.append(name := instance.facilities[target])
        else:
            to_vertices[target, facility] = value
            vertices.append(name := instance.network.vertices[target])
        changes.append(
            f"raise the limit between {instance.facilities[facility]} and {name} "
            f"from {number(limits.values[limit])} to {number(value)}"
        )
    repaired = replace(instance, vertex_limits=to_vertices, facility_limits=mutual)
    about = elements(vertices=dict.fromkeys(vertices), facilities=dict.fromkeys(facilities))
    return Repair(changes, repaired, about)
