"""The problems that Boundwalk knows. Shared code asks one for what it needs, and never tests its name.

A problem's modules are loaded on first use, so that reading a file need not import the LP solver.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any, NamedTuple

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.wording import listing, quote

if TYPE_CHECKING:
    from boundwalk.solvers.problem import Problem
    from boundwalk.solvers.readwrite.files import Files


class Packages(NamedTuple):
    """Where a problem's modules are: `files` and `problem` in `library`, `profile` and `draft` in `page`."""

    library: str
    page: str


PROBLEMS: dict[str, Packages] = {}


def register(name: str, package: str | None = None) -> None:
    """Make a problem known. One that lives outside Boundwalk names the `package` that has all its modules."""
    if package is None:
        PROBLEMS[name] = Packages(f"boundwalk.solvers.{name}", f"boundwalk.components.problems.{name}")
    else:
        PROBLEMS[name] = Packages(package, package)


register("location")
register("design")
register("assignment")
register("center")


def check_problem(name: object) -> str:
    if not isinstance(name, str) or name not in PROBLEMS:
        raise InputError(f"There is no problem {quote(name)}. Use {listing(PROBLEMS, last='or')}.")
    return name


def packages_of(name: str) -> Packages:
    return PROBLEMS[check_problem(name)]


def problem_named(name: str) -> "Problem":
    problem: Problem = import_module(f"{packages_of(name).library}.problem").PROBLEM
    return problem


def files_of(name: str) -> "Files[Any, Any]":
    files: Files[Any, Any] = import_module(f"{packages_of(name).library}.files").FILES
    return files
