"""How a problem describes itself."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic, NoReturn

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.checking.verification import WITHIN_TOLERANCE, Checked, check_figures, proof_of
from boundwalk.solvers.errors import InputError, require
from boundwalk.solvers.inspection.report import Finding, Repair
from boundwalk.solvers.method import Method
from boundwalk.solvers.programs.mip import Formulation
from boundwalk.solvers.results.result import Certificate, Result, Solution
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import listing

# For each key of a solution, its lines in a report. A line has two columns, and the second may be empty.
SolutionLines = dict[str, list[tuple[str, str]]]


def _lines_of_names(instance: object, solution: Any) -> SolutionLines:
    """Return the lines of a solution that holds only lists of names, and mappings from name to name."""
    return {
        key: list(content.items()) if isinstance(content, dict) else [(name, "") for name in content]
        for key, content in solution.items()
    }


def _no_graph(instance: object, solution: object) -> NoReturn:
    raise InputError("This problem's solutions have no form as a graph. Use to_frame().")


@dataclass(frozen=True)
class Problem(Generic[Solution, Certificate]):
    """A problem's methods, and what all of them share. Each function takes the instance first.

    Attributes:
        fastest: The name of the method that "auto" stands for.
        introduce: Returns the first sentence of a trace.
        describe: Puts a solution in a sentence.
        solution_table: Gives a solution as rows, headings first.
        checker: Raises `CheckError`, or returns what it verified. It shares no logic with the methods.
        certificate_type: The certificate's `TypedDict`. Without one, a certificate must be empty.
        solution_lines: Gives a solution as the command line prints it.
        solution_graph: Gives a solution as a NetworkX graph.
        decisions: Returns the options `force` and `forbid` as a certificate states them.
        formulation: The problem as a mixed-integer programme, for other solvers.
        findings: Yields what is odd about an instance. The run is only its clock.
        repairs: Proposes ways to mend an instance that has no solution. The run is only its clock.
        special_case: Names a method that is made for such instances and exact on them, if any.
        implied_certificate: Returns what a trace of version 1.0 means by an infeasible result without one.
    """

    name: str
    methods: tuple[Method, ...]
    fastest: str
    introduce: Callable[[Any], str]
    describe: Callable[[Any, Solution], str]
    solution_table: Callable[[Any, Solution], list[list[Any]]]
    checker: Callable[[Any, Result[Solution, Certificate], Precision], Checked]
    certificate_type: type[Certificate] | None = None
    solution_lines: Callable[[Any, Solution], SolutionLines] = _lines_of_names
    solution_graph: Callable[[Any, Solution], Any] = _no_graph
    decisions: Callable[[Any, Sequence[object], Sequence[object]], Mapping[str, object]] = lambda *_: {}
    formulation: Formulation | None = None
    findings: Callable[[Any, Run], Iterable[Finding]] = lambda instance, run: ()
    repairs: Callable[[Any, Run], Iterable[Repair]] = lambda instance, run: ()
    special_case: Callable[[Any], str | None] = lambda instance: None
    implied_certificate: Callable[[Any], Mapping[str, object]] = lambda instance: {}

    def exact_method(self, instance: Any) -> Method:
        """Return the method with which to prove this instance's optimum."""
        return self.method(self.special_case(instance) or self.fastest)

    def check(
        self, instance: Any, result: Result[Solution, Certificate], precision: Precision | None = None
    ) -> Result[Solution, Certificate]:
        """Return the result with what was verified of it, or raise `CheckError`.

        Numbers are compared with the instance's own precision, unless another is given.
        """
        precision = precision or instance.precision
        check_figures(result, precision)
        # The checker would pass over a key that it does not know.
        known = self.certificate_type.__annotations__ if self.certificate_type else {}
        for key in result.certificate:
            require(key in known, f"The certificate holds {key!r}, which the checker does not know.")
        checked = self.checker(instance, result, precision)
        is_exact = precision.tells_apart(result.objective or 0)
        return replace(
            result,
            checks=checked.sentences if is_exact else [*checked.sentences, WITHIN_TOLERANCE],
            solution_verified=result.solution is not None,
            proof=proof_of(result, checked, precision),
        )

    def method(self, name: str) -> Method:
        for method in self.methods:
            if method.name == (self.fastest if name == "auto" else name):
                return method
        names = listing(["auto", *(method.name for method in self.methods)], most=20, last="or")
        raise InputError(f"The {self.name} problem has no method {name!r}. Use {names}.")
