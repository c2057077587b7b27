"""What is odd about a center instance."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import compress

import numpy as np

from boundwalk.solvers.center.costs import Costs
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.inspection.graph import Graph
from boundwalk.solvers.inspection.networks import network_findings, part_findings, weak_link_findings
from boundwalk.solvers.inspection.report import Finding, elements
from boundwalk.solvers.inspection.slips import rectangle_slips, slip_findings, table_slips
from boundwalk.solvers.inspection.spellings import spelling_findings
from boundwalk.solvers.instances.distance_table import DistanceTable
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import count, listing


def findings(instance: CenterInstance, run: Run) -> Iterator[Finding]:
    costs = Costs(instance).nearest(np.arange(len(instance.sites)))[1]
    if unreached := list(compress(instance.clients, np.isinf(costs))):
        yield Finding(
            "no-site", f"No site reaches {listing(unreached, last='or')}.", elements(clients=unreached)
        )
    for names, what in ((instance.sites, "site"), (instance.clients, "client")):
        if instance.p >= len(names):
            yield Finding(
                "idle-limits", f"With {count(len(names), what)}, p = {instance.p:,} can never bind."
            )
            break
    if instance.network is not None:
        graph = Graph(instance.network)
        yield from network_findings(graph, instance.notes, run)
        yield from weak_link_findings(graph)
    else:
        assert instance.table is not None
        yield from _table_findings(instance.table, run)


def _table_findings(table: DistanceTable, run: Run) -> Iterator[Finding]:
    points = dict(zip(table.columns, table.column_points, strict=True))
    points |= zip(table.rows, table.row_points, strict=True)
    for finding in spelling_findings(list(points), "clients", np.array(list(points.values()))):
        names, clients, sites = finding.elements["clients"], set(table.rows), set(table.columns)
        about = elements(clients=filter(clients.__contains__, names), sites=filter(sites.__contains__, names))
        yield replace(finding, elements=about)
    if table.values is not None:
        yield from part_findings(_client_groups(table.rows, np.isfinite(table.values), run), "clients")
        names, square = _square_part(table)
        if 2 * len(names) >= len(table.rows) and len(names) > 1:
            yield from slip_findings(table_slips(square, run), names)
        else:
            yield from slip_findings(rectangle_slips(table.values, run), (*table.rows, *table.columns))


def _client_groups(clients: tuple[str, ...], reach: np.ndarray, run: Run) -> list[list[str]]:
    """Split the clients that some site reaches into groups that share no site, the largest first."""
    groups, unseen = [], np.asarray(reach.any(axis=1))
    while unseen.any():
        frontier, group = np.array([unseen.argmax()]), []
        while len(frontier):
            run.check()
            unseen[frontier] = False
            group += frontier.tolist()
            frontier = np.flatnonzero(unseen & reach[:, reach[frontier].any(axis=0)].any(axis=1))
        groups.append([clients[client] for client in sorted(group)])
    return sorted(groups, key=lambda group: -len(group))


def _square_part(table: DistanceTable) -> tuple[list[str], np.ndarray]:
    """Return the places that are both a client and a site, and their distances."""
    if table.rows == table.columns:
        names, square = list(table.rows), table.block()
    else:
        column_of = {name: column for column, name in enumerate(table.columns)}
        rows = np.flatnonzero([name in column_of for name in table.rows])
        names = [table.rows[row] for row in rows]
        square = table.block(rows, np.array([column_of[name] for name in names], dtype=np.intp))
    # Rows and columns that are merely numbered alike are not the same places.
    is_apart = np.isfinite(square.diagonal()) & (square.diagonal() > 0)
    return ([] if 2 * is_apart.sum() > len(names) else names), square
