"""A mixed-integer programme with named variables, for other solvers to read."""

from array import array
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any, Literal

Sense = Literal["<=", "=", ">="]
# A coefficient, and the index of its variable.
Term = tuple[float, int]


class Mip:
    """Minimise a linear cost over variables that are binary or at least 0.

    The names of variables and rows are made from tags such as "v3", never from a user's text. `key` tells
    what each tag stands for. The terms of row r lie from `starts[r]` to `starts[r + 1]`.
    """

    def __init__(self, *description: str) -> None:
        self.description = description
        self.key: dict[str, tuple[str, ...]] = {}
        self.variables: list[str] = []
        self.costs = array("d")
        self.is_binary: list[bool] = []
        self.rows: list[tuple[str, Sense, float]] = []
        self.starts, self.columns, self.coefficients = array("q", [0]), array("q"), array("d")

    def tags(self, prefix: str, names: Sequence[str]) -> list[str]:
        """Return a tag for each of some names, and add it to the key."""
        tags = [f"{prefix}{index}" for index in range(len(names))]
        self.key |= {tag: (name,) for tag, name in zip(tags, names, strict=True)}
        return tags

    def variable(self, name: str, cost: float = 0, *, binary: bool = False) -> int:
        self.variables.append(name)
        self.costs.append(cost)
        self.is_binary.append(binary)
        return len(self.variables) - 1

    def row(self, name: str, terms: Iterable[Term], sense: Sense, side: float) -> None:
        """Add a constraint, in which each variable occurs at most once."""
        for coefficient, variable in terms:
            if coefficient:
                self.columns.append(variable)
                self.coefficients.append(coefficient)
        self.starts.append(len(self.columns))
        self.rows.append((name, sense, side))


def total(variables: Iterable[int]) -> list[Term]:
    return [(1, variable) for variable in variables]


@dataclass(frozen=True)
class Formulation:
    """A problem's exact model. `size(instance)` is a quick estimate of its number of coefficients."""

    build: Callable[[Any], Mip]
    size: Callable[[Any], int]
