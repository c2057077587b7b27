"""The answer of a solve."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, field
from typing import Any, ClassVar, Generic, Literal, cast

from typing_extensions import TypeVar

from boundwalk.solvers.display import notebook_html
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.registry import problem_named

FORMAT = 1
Status = Literal["optimal", "feasible", "infeasible", "unknown"]
Proof = Literal["certificate", "search", "file"]
# Each problem describes its solution and its certificate by a `TypedDict`, in its module `result`.
Solution = TypeVar("Solution", bound=Mapping[str, Any], default=Any)
Certificate = TypeVar("Certificate", bound=Mapping[str, Any], default=Any)


@dataclass(frozen=True)
class Result(Generic[Solution, Certificate]):
    """What `solve` returns.

    Attributes:
        problem: The name of the problem.
        method: The name of the method that ran.
        status: "optimal" or "infeasible", which are proved; "feasible", for a solution that is not proved
            best; or "unknown", when no solution was found and none is ruled out.
        objective: The cost of the solution, or None if there is no solution.
        lower_bound: A proved bound on the optimum, or None if the instance is infeasible.
        solution: The best solution found, in the instance's own names, or None.
        explanation: The answer, or the cause of infeasibility, in a few sentences.
        certificate: The evidence for the bound or the infeasibility, where the method has any.
        nodes: The number of nodes in the search tree.
        seconds: The time that the solve took.
        checks: What the independent checker verified, a sentence for each check.
        solution_verified: Whether the checker found that the solution is feasible and costs `objective`.
        proof: What optimality, infeasibility or a lower bound above 0 rests on: a "certificate" that the
            checker verified; the method's "search", which it did not repeat; or, in a trace that was read,
            only the word of the "file". It is None if none of the three is claimed.

    Raises:
        ValueError: If the status does not fit the presence of a solution and an objective.

    Example:
        >>> result = solve(read("sample_instances/location/harbour.json", "location"))
        >>> result.status, result.objective, result.lower_bound
        ('optimal', 12, 12)
    """

    problem: str
    method: str
    status: Status
    objective: float | None
    lower_bound: float | None
    solution: Solution | None
    explanation: str
    certificate: Certificate = field(default_factory=lambda: cast(Certificate, {}))
    nodes: int = 0
    seconds: float = 0.0
    checks: list[str] = field(default_factory=list)
    # These two say how the answer was come by, so a result that was saved and read equals the original.
    solution_verified: bool = field(default=False, compare=False)
    proof: Proof | None = field(default=None, compare=False)
    # `solve` sets it. It is no field, so that it stays out of the saved and the compared forms.
    _instance: ClassVar[Instance | None] = None

    def __post_init__(self) -> None:
        solved = self.status in ("optimal", "feasible")
        if solved != (self.solution is not None) or solved != (self.objective is not None):
            raise ValueError(f"The status {self.status!r} does not fit the solution and its objective.")

    def to_dict(self) -> dict[str, Any]:
        """Return the result in the JSON format."""
        return {"format": FORMAT, **asdict(self)}

    def to_frame(self, instance: Instance | None = None) -> Any:
        """Return the solution as a pandas DataFrame, with a row for each facility, edge, task or client.

        Args:
            instance: The instance that was solved. A result from `solve` knows it.

        Raises:
            InputError: If there is no solution, or the instance is not known.

        Example:
            >>> result = solve(read("sample_instances/design/island-grid.json", "design"))
            >>> list(result.to_frame())
            ['edge', 'from', 'to', 'cost']
        """
        import pandas

        headings, *rows = problem_named(self.problem).solution_table(self._solved(instance), self.solution)
        return pandas.DataFrame(rows, columns=[heading.lower() for heading in headings])

    def to_networkx(self, instance: Instance | None = None) -> Any:
        """Return the solution as a NetworkX graph.

        For design it is a `MultiGraph` of the edges that are bought, keyed by index, with their `weight`.
        Otherwise it is a `DiGraph`, with an arc from each facility to its vertex, from each task to its
        worker, or from each client to its site.

        Args:
            instance: The instance that was solved. A result from `solve` knows it.

        Raises:
            InputError: If there is no solution, or the instance is not known.

        Example:
            >>> result = solve(read("sample_instances/design/island-grid.json", "design"))
            >>> result.to_networkx().size("weight") == result.objective
            True
        """
        return problem_named(self.problem).solution_graph(self._solved(instance), self.solution)

    def _solved(self, given: Instance | None) -> Instance:
        if self.solution is None:
            raise InputError(f"The result is {self.status}, so it has no solution. Test its status first.")
        instance = given or self._instance
        if not isinstance(instance, Instance) or instance.problem != self.problem:
            raise InputError(f"The result needs its {self.problem} instance. Pass the one that was solved.")
        return instance

    def _repr_html_(self) -> str:
        return notebook_html(self)
