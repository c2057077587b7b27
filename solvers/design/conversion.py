"""A solution as a table, with its headings first, and as a NetworkX graph."""

from typing import Any

from ..network import exact
from .instance import DesignInstance
from .result import DesignSolution


def solution_table(instance: DesignInstance, solution: DesignSolution) -> list[list[Any]]:
    network = instance.network
    rows = [
        [edge, *(network.vertices[end] for end in network.ends[edge]), exact(float(network.weights[edge]))]
        for edge in solution["edges"]
    ]
    return [["edge", "from", "to", "cost"], *rows]


def solution_graph(instance: DesignInstance, solution: DesignSolution) -> Any:
    """Return the edges that are bought, each keyed by its index, with the terminals."""
    import networkx

    graph = networkx.MultiGraph()
    graph.add_nodes_from((name, {"requirement": level}) for name, level in instance.requirements.items())
    for edge, u, v, cost in solution_table(instance, solution)[1:]:
        graph.add_edge(u, v, edge, weight=cost)
    return graph
