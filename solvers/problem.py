"""How a problem describes itself."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace
from typing import Any, Generic

from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.checking.verification import WITHIN_TOLERANCE, Checked, check_figures, proof_of
from boundwalk.solvers.errors import InputError, require
from boundwalk.solvers.inspection.report import Finding, Repair
from boundwalk.solvers.method import Method
from boundwalk.solvers.programs.mip import Formulation
from boundwalk.solvers.results.result import Certificate, Result, Solution
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.wording import listing


@dataclass(frozen=True)
class Problem(Generic[Solution, Certificate]):
    """A problem's methods, and what all of them share.

    `introduce(instance)` is the first sentence of a trace. `describe(instance, solution)` puts a
    solution in a sentence. `checker(instance, result, precision)` shares no logic with the methods: it
    raises `CheckError`, or returns what it verified. `certificate_type` is the certificate's `TypedDict`.
    `decisions(instance, force, forbid)` returns those two options as a certificate states them.
    `formulation` is the problem as a mixed-integer programme, for other solvers.
    `solution_table(instance, solution)` gives rows, headings first, and `solution_graph` a NetworkX graph.
    `findings(instance, run)` yields what is odd about an instance, and `repairs(instance, run)` proposes ways
    to mend one that has no solution; the run is only their clock.
    `special_case(instance)` names a method that is made for such instances and exact on them, if any.
    """

    name: str
    methods: tuple[Method, ...]
    fastest: str
    introduce: Callable[[Any], str]
    describe: Callable[[Any, Solution], str]
    solution_table: Callable[[Any, Solution], list[list[Any]]]
    solution_graph: Callable[[Any, Solution], Any]
    checker: Callable[[Any, Result[Solution, Certificate], Precision], Checked]
    certificate_type: type[Certificate]
    decisions: Callable[[Any, Sequence[object], Sequence[object]], Certificate]
    formulation: Formulation
    findings: Callable[[Any, Run], Iterable[Finding]]
    repairs: Callable[[Any, Run], Iterable[Repair]]
    special_case: Callable[[Any], str | None] = lambda instance: None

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
        for key in result.certificate:
            known = key in self.certificate_type.__annotations__
            require(known, f"The certificate holds {key!r}, which the checker does not know.")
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
