"""The solution and the certificate, as a result holds them, and the solution as a table and as a graph."""

from typing import Any, TypedDict

from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.instances.network import exact
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.run import Run


class DesignSolution(TypedDict):
    """The indexes of the edges that are bought, in rising order."""

    edges: list[int]


class ThinCutProof(TypedDict):
    """`pair` needs `paths` paths, but fewer `edges` leave `vertices`, which hold only its first end."""

    pair: list[str]
    paths: int
    vertices: list[str]
    edges: list[int]


class PairPotentials(TypedDict):
    """The potential `u` of each vertex for one pair of terminals. It is 0 for a vertex that is left out."""

    pair: list[str]
    u: dict[str, float]


class DualSolution(TypedDict):
    """A feasible solution of the flow model's dual. `z` lists [edge, z] for the edges with z > 0."""

    value: float
    potentials: list[PairPotentials]
    z: list[list[float]]


class DirectedDualSolution(TypedDict):
    """A feasible solution of the directed model's dual. `potentials` is keyed by terminal, then vertex."""

    root: str
    value: float
    potentials: dict[str, dict[str, float]]


class DesignCertificate(TypedDict, total=False):
    """The decisions under which a result holds, and the evidence for its bound or its infeasibility."""

    forced: list[int]
    forbidden: list[int]
    thin_cut: ThinCutProof
    dual: DualSolution
    directed_dual: DirectedDualSolution


DesignResult = Result[DesignSolution, DesignCertificate]
DesignRun = Run[DesignSolution, DesignCertificate]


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
