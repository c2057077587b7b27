"""The solution and the certificate, as a result holds them, and the solution as a table and as a graph."""

from typing import Any, Literal, NotRequired, TypedDict

from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.run import Run


class LocationSolution(TypedDict):
    """`placement` maps the name of each facility to the name of its vertex."""

    placement: dict[str, str]


class LinkEnds(TypedDict):
    """A facility, and either the `vertex` or the `other` facility that it is linked to."""

    facility: str
    vertex: NotRequired[str]
    other: NotRequired[str]


class BottleneckLink(LinkEnds):
    """A link that costs as much as the placement, with a shortest `path` and the indexes of its `edges`."""

    weight: float
    distance: float
    path: list[str]
    edges: list[int]


class ConflictEntry(LinkEnds, total=False):
    """One condition of a conflict: either a distance `limit` or a user's `decision`.

    For a limit to a vertex, `within` lists the vertices that keep it, unless they are many.
    """

    limit: float
    decision: Literal["force", "forbid"]
    within: list[str]


class Gap(TypedDict):
    """A chain of limits adds up to `allowed`, but its ends are `distance` apart, along `path` and `edges`."""

    allowed: float
    distance: float
    path: list[str]
    edges: list[int]


class LocationCertificate(TypedDict, total=False):
    """The evidence for a result.

    Attributes:
        bottleneck: The first few of the placement's costliest links.
        bottleneck_links: The number of costliest links.
        conflict: Conditions that no placement keeps together, though each is needed for that.
        gap: Present if the conflict is a chain of limits that is too short.
        unplaceable: Facilities whose limits and decisions no placement keeps. It stands in for `conflict`
            if the run was stopped before it had narrowed them down.
        forced: The [facility, vertex] pairs that the user forced, if any.
        forbidden: The [facility, vertex] pairs that the user forbade, if any.
    """

    bottleneck: list[BottleneckLink]
    bottleneck_links: int
    conflict: list[ConflictEntry]
    gap: Gap
    unplaceable: list[str]
    forced: list[list[str]]
    forbidden: list[list[str]]


LocationResult = Result[LocationSolution, LocationCertificate]
LocationRun = Run[LocationSolution, LocationCertificate]


def solution_table(instance: LocationInstance, solution: LocationSolution) -> list[list[str]]:
    return [["Facility", "Vertex"], *map(list, solution["placement"].items())]


def solution_graph(instance: LocationInstance, solution: LocationSolution) -> Any:
    """Return an arc from each facility to its vertex."""
    import networkx

    return networkx.DiGraph(list(solution["placement"].items()))
