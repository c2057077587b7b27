"""The problems that Boundwalk knows. Shared code asks one for what it needs, and never tests its name."""

from importlib import import_module
from typing import TYPE_CHECKING

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.wording import listing

if TYPE_CHECKING:
    from boundwalk.solvers.problem import Problem

PROBLEMS = ("location", "design", "assignment", "center")


def problem_named(name: str) -> "Problem":
    """Load a problem's methods on first use, so that reading a file need not import the LP solver."""
    if name not in PROBLEMS:
        raise InputError(f"There is no problem {name!r}. Use {listing(PROBLEMS, last='or')}.")
    problem: Problem = import_module(f"boundwalk.solvers.{name}.problem").PROBLEM
    return problem
