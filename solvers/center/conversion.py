"""A solution as a table, with its headings first, and as a NetworkX graph."""

from typing import Any

import numpy as np

from .costs import costs_of
from .instance import CenterInstance
from .result import CenterSolution


def solution_table(instance: CenterInstance, solution: CenterSolution) -> list[list[Any]]:
    """List the clients from the costliest trip down."""
    opened = set(solution["sites"])
    costs = costs_of(instance).nearest(np.flatnonzero([site in opened for site in instance.sites]))[1]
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
