"""Ways to make a center instance feasible: open or allow more sites, add routes, or leave clients out."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from itertools import compress

import numpy as np

from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.inspection.feasibility import first_solution
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.new_edges import EdgeProposer, describe_edges, with_edges
from boundwalk.solvers.inspection.report import Repair, elements
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import number


def repairs(instance: CenterInstance, run: Run) -> Iterator[Repair]:
    if instance.network is not None:
        return _network_repairs(instance, Graph(instance.network), run)
    assert instance.table is not None
    return _table_repairs(instance, instance.table, run)


def _network_repairs(instance: CenterInstance, graph: Graph, run: Run) -> Iterator[Repair]:
    """There is a solution exactly if each part with clients has a site, and at most p parts have clients."""
    network = graph.network
    client_parts = graph.part_of[[network.index[name] for name in instance.clients]]
    site_parts = set(graph.part_of[[network.index[name] for name in instance.sites]].tolist())
    clients_in = np.bincount(client_parts)
    by_clients = np.argsort(-clients_in, kind="stable")[: np.count_nonzero(clients_in)].tolist()
    served = [part for part in by_clients if part in site_parts][: instance.p]

    first_client = dict(zip(client_parts[::-1].tolist(), instance.clients[::-1], strict=True))
    sites = [first_client[part] for part in by_clients if part not in site_parts]
    more_sites = replace(instance, sites=(*instance.sites, *sites))
    changes = [f"allow a site at {name}" for name in sites]
    yield _with_p(Repair(changes, more_sites, elements(vertices=sites)), more_sites, len(by_clients))

    if served:
        yield _without(instance, np.flatnonzero(~np.isin(client_parts, served)).tolist())

    proposer, edges = EdgeProposer(graph), []
    reached = np.flatnonzero(np.isin(graph.part_of, served or [min(site_parts)]))
    if proposer.has_room(len(by_clients) - len(served)):
        for part in sorted(set(by_clients).difference(served)):
            run.check()
            edges.append(proposer.between(graph.parts[part], reached))
        changes, pairs, caution = describe_edges(network, edges, "length")
        joined = replace(instance, network=with_edges(network, edges))
        yield Repair(changes, joined, elements(pairs=pairs), caution)


def _table_repairs(instance: CenterInstance, table: DistanceTable, run: Run) -> Iterator[Repair]:
    reach = np.isfinite(table.block())
    is_reached = reach.any(axis=1)
    unreached = np.flatnonzero(~is_reached).tolist()
    cover = _greedy_cover(reach, run)
    if cover:
        fewer = _without(instance, unreached)
        assert isinstance(fewer.instance, CenterInstance)
        yield _with_p(fewer, fewer.instance, _least_p(fewer.instance, len(cover), run))

    opened = cover[: instance.p] or [0]
    left_out = np.flatnonzero(is_reached & ~reach[:, opened].any(axis=1)).tolist()
    if left_out:
        yield _needed(lambda some: _without(instance, unreached + some), left_out, run)
    longest = float(table.block().max(where=reach, initial=0)) or 1.0
    yield _needed(
        lambda some: _with_routes(instance, table, unreached + some, opened, longest), left_out, run
    )


def _greedy_cover(reach: np.ndarray, run: Run) -> list[int]:
    """Return sites that reach all who can be reached. Each in turn reaches the most new clients."""
    sites, left, gains = [], np.ones(len(reach), dtype=bool), reach.sum(axis=0)
    while gains.any():
        run.check()
        sites.append(int(gains.argmax()))
        new = left & reach[:, sites[-1]]
        gains -= reach[new].sum(axis=0)
        left &= ~new
    return sites


def _least_p(instance: CenterInstance, enough: int, run: Run) -> int:
    while enough > instance.p:
        solution = first_solution(replace(instance, p=enough - 1), run, share=0.25).solution
        if solution is None:
            break
        enough = len(solution["sites"])
    return enough


def _needed(repair_for: Callable[[list[int]], Repair], clients: list[int], run: Run) -> Repair:
    """Return the repair for those of the clients that it cannot do without."""
    for client in clients[::-1]:
        run.check()
        others = [other for other in clients if other != client]
        if first_solution(repair_for(others).instance, run).solution is not None:
            clients = others
    return repair_for(clients)


def _with_p(repair: Repair, instance: CenterInstance, p: int) -> Repair:
    if p <= instance.p:
        return repair
    changes = [f"raise p from {instance.p:,} to {p:,}", *repair.changes]
    return replace(repair, changes=changes, instance=replace(instance, p=p))


def _without(instance: CenterInstance, clients: Sequence[int]) -> Repair:
    if not clients:
        return Repair([], instance)
    kept = np.ones(len(instance.clients), dtype=bool)
    kept[clients] = False
    names, table = tuple(compress(instance.clients, kept)), instance.table
    if table is not None:
        table = replace(table, rows=names, values=table.block()[kept], row_points=table.row_points[kept])
    fewer = replace(instance, table=table, clients=names, weights=instance.weights[kept])
    dropped = list(compress(instance.clients, ~kept))
    return Repair([f"drop {name} from the clients" for name in dropped], fewer, elements(clients=dropped))


def _with_routes(
    instance: CenterInstance, table: DistanceTable, clients: list[int], sites: list[int], length: float
) -> Repair:
    """Give each client a route to one of the sites: the nearest, if they have positions."""
    values, pairs = table.block().copy(), []
    for client in clients:
        lines = np.hypot(*(table.column_points[sites] - table.row_points[client]).T)
        site = sites[int(np.nan_to_num(lines, nan=np.inf).argmin())]
        values[client, site] = length
        pairs.append([table.rows[client], table.columns[site]])
    changes = [f"add a route from {client} to {site} of length {number(length)}" for client, site in pairs]
    repaired = replace(instance, table=replace(table, values=values))
    return Repair(
        changes, repaired, elements(pairs=pairs), "That length is a guess: the longest in the table."
    )
