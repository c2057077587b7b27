"""A solution as a table, with its headings first, and as a NetworkX graph."""

from typing import Any

from .instance import LocationInstance
from .result import LocationSolution


def solution_table(instance: LocationInstance, solution: LocationSolution) -> list[list[str]]:
    return [["Facility", "Vertex"], *map(list, solution["placement"].items())]


def solution_graph(instance: LocationInstance, solution: LocationSolution) -> Any:
    """Return an arc from each facility to its vertex."""
    import networkx

    return networkx.DiGraph(list(solution["placement"].items()))
