"""What makes a result consistent, whatever its problem, and how far its claims are verified."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.errors import CheckError, require
from boundwalk.solvers.results.result import Proof, Result
from boundwalk.solvers.runs.trace import Event

WITHIN_TOLERANCE = "These costs have too many digits to be exact, so they are compared to one part in 10⁹."


class Checked(NamedTuple):
    """What a problem's checker found.

    Attributes:
        sentences: One for each thing that it verified.
        bound: The lower bound that it confirmed by itself. It is infinite if it confirmed infeasibility.
        denies_solution: Whether the certificate says that there is no solution, confirmed or not.
    """

    sentences: list[str]
    bound: float = 0.0
    denies_solution: bool = False

    @classmethod
    def infeasibility(cls, sentences: list[str]) -> "Checked":
        """Report on a certificate of infeasibility. No sentences mean that it was too large to verify."""
        return cls(sentences, math.inf if sentences else 0.0, denies_solution=True)


def check_figures(result: Result, precision: Precision) -> None:
    """Reject a status that the objective and the bound contradict. `Result` ties it to the solution."""
    lower, objective = result.lower_bound, result.objective
    if result.status == "infeasible":
        require(lower is None, "An infeasible result has a lower bound.")
        return
    require(lower is not None and 0 <= lower < math.inf, "The lower bound is missing or negative.")
    if lower is None or objective is None:
        return
    if result.status == "optimal":
        require(
            precision.equal(lower, objective),
            f"The claim of optimality has bounds that differ: {lower} and {objective}.",
        )
    else:
        require(lower < objective, "The lower bound is not below the cost of a solution that is not optimal.")


def proof_of(result: Result, checked: Checked, precision: Precision) -> Proof | None:
    """Return what the result's bound or infeasibility rests on. Reject a certificate of another status."""
    if result.status == "infeasible":
        require(checked.denies_solution, "The claim of infeasibility has no certificate.")
        return "certificate" if math.isinf(checked.bound) else "search"
    require(not checked.denies_solution, "The certificate says that there is no solution.")
    if result.status != "optimal" and not result.lower_bound:
        return None
    claimed = result.lower_bound or 0
    if claimed >= precision.exact_below:
        # Such a certificate's numbers are rounded when they are published, and the checker adds up many.
        claimed *= 1 - tolerance.PROMISED
    return "certificate" if checked.bound >= claimed else "search"


def check_steps(events: Sequence[Event], result: Result, precision: Precision) -> None:
    """Reject steps whose bounds contradict the result: bounds only close in, and end at the result's."""
    ends_at_result = (events[-1].lower, events[-1].upper) == (result.lower_bound, result.objective)
    require(ends_at_result, "The bounds of the last step are not those of the result.")
    lower = math.inf if result.lower_bound is None else result.lower_bound
    upper = math.inf if result.objective is None else result.objective
    for step, event in enumerate(events, start=1):
        if event.lower is not None and precision.below(lower, event.lower):
            raise CheckError(f"Step {step} has a higher lower bound than the result.")
        if event.upper is not None and precision.below(event.upper, upper):
            raise CheckError(f"Step {step} has a better solution than the result.")
