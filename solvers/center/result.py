"""The solution and the certificate, as a result holds them, and the solution as a table and as a graph."""

from typing import Any, TypedDict

import numpy as np

from boundwalk.solvers.center.costs import Costs
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.run import Run


class CenterSolution(TypedDict):
    """`sites` names the open sites, and `assignment` maps each client to its nearest one."""

    sites: list[str]
    assignment: dict[str, str]


class ClientsProof(TypedDict):
    """Some `clients` that cannot all be served at a cost below `radius`, or at all if that is None."""

    clients: list[str]
    radius: float | None


class CenterCertificate(TypedDict, total=False):
    """The evidence for the lower bound, or for infeasibility. A forbidden site counts in none of it.

    Attributes:
        remote: Clients that no site reaches below the radius.
        apart: Clients of which no two share a site below the radius, and none is reached by a forced site.
            They are more than the sites that are free to choose.
        uncoverable: Clients that need more than p sites below the radius, as a search has shown.
        forced: The sites that the user forced, if any.
        forbidden: The sites that the user forbade, if any.
    """

    remote: ClientsProof
    apart: ClientsProof
    uncoverable: ClientsProof
    forced: list[str]
    forbidden: list[str]


CenterResult = Result[CenterSolution, CenterCertificate]
CenterRun = Run[CenterSolution, CenterCertificate]


def solution_table(instance: CenterInstance, solution: CenterSolution) -> list[list[Any]]:
    """List the clients from the costliest trip down."""
    opened = set(solution["sites"])
    costs = Costs(instance).nearest(np.flatnonzero([site in opened for site in instance.sites]))[1]
    rows: list[list[Any]] = [
        [client, solution["assignment"][client], instance.precision.tidy(cost)]
        for client, cost in zip(instance.clients, costs, strict=True)
    ]
    rows.sort(key=lambda row: -row[2])
    return [["Client", "Site", "Weight × distance" if instance.is_weighted else "Distance"], *rows]


def solution_graph(instance: CenterInstance, solution: CenterSolution) -> Any:
    """Return an arc from each client to its site. An open site that serves nobody has none."""
    import networkx

    graph = networkx.DiGraph(list(solution["assignment"].items()))
    graph.add_nodes_from(solution["sites"])
    return graph
