"""The solution and the certificate of the design problem, as a result holds them."""

from typing import TypedDict

from ..result import Result
from ..run import Run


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
