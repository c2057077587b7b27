"""What every instance has."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar

from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.display import notebook_html

FORMAT = 1


@dataclass(frozen=True, eq=False, kw_only=True)
class Instance(ABC):
    """An immutable, validated problem instance: the base of each problem's instance class.

    Attributes:
        problem: The name of the problem.
        title: A name to show for the instance.
        description: A few sentences about it.
        notes: The guesses and defaults that were used in reading its file.

    Example:
        >>> harbour = read("sample_instances/location/harbour.json", "location")
        >>> from_dict(harbour.to_dict()).problem
        'location'
    """

    problem: ClassVar[str]
    title: str = ""
    description: str = ""
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the instance in the JSON format."""
        texts = {key: text for key in ("title", "description") if (text := getattr(self, key))}
        return {"format": FORMAT, "problem": self.problem, **texts, **self._content()}

    def _repr_html_(self) -> str:
        return notebook_html(self)

    @property
    @abstractmethod
    def size(self) -> int:
        """Roughly how many numbers and names the instance's JSON form holds."""

    @property
    def precision(self) -> Precision:
        """How the costs of solutions are compared."""
        return ROUNDED

    @abstractmethod
    def _content(self) -> dict[str, Any]: ...

    def _set_validated(self, **fields: Any) -> None:
        """Replace fields by their validated forms while the instance is being built."""
        for name, value in fields.items():
            object.__setattr__(self, name, value)
