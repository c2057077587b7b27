"""An instance of survivable network design."""

from collections.abc import Mapping
from dataclasses import dataclass
from numbers import Real
from typing import Any

from ..errors import InputError
from ..instance import Instance
from ..limits import MOST
from ..network import Network

RULES = ("max", "min")


@dataclass(frozen=True, eq=False)
class DesignInstance(Instance):
    """The keys of `requirements` are the terminals. A pair needs the `rule` of its two requirements."""

    problem = "design"
    network: Network
    requirements: Mapping[str, int]
    rule: str = "max"

    def __post_init__(self) -> None:
        if self.rule not in RULES:
            raise InputError(f"The rule is {self.rule!r}. Make it 'max' or 'min'.")
        for name, value in self.requirements.items():
            if name not in self.network.index:
                raise InputError(
                    f"The requirements name {name!r}, which is not a vertex. Add it, or correct the name."
                )
            if not isinstance(value, Real) or not 0 <= float(value) <= MOST["edges"] or value % 1:
                raise InputError(
                    f"The requirement of {name!r} is {value!r}. Use a whole number of paths, such as 1 or 2."
                )
        self._set_validated(requirements={name: int(value) for name, value in self.requirements.items()})

    @classmethod
    def from_networkx(
        cls,
        graph: Any,
        requirements: Mapping[Any, int] | None = None,
        rule: str = "max",
        *,
        weight: str = "weight",
    ) -> "DesignInstance":
        """Build on a NetworkX graph. Without `requirements`, every vertex is a terminal with r = 1."""
        needs = dict.fromkeys(graph, 1) if requirements is None else requirements
        return cls(Network.from_networkx(graph, weight), {str(key): r for key, r in needs.items()}, rule)

    @property
    def size(self) -> int:
        return len(self.network.weights) + len(self.network.vertices)

    def _content(self) -> dict[str, Any]:
        return {**self.network.to_dict(), "requirements": dict(self.requirements), "rule": self.rule}
