"""What every instance has."""

from abc import ABC, abstractmethod
from dataclasses import dataclass, fields
from typing import Any, ClassVar

from boundwalk.solvers.arithmetic.precision import ROUNDED, Precision
from boundwalk.solvers.display import notebook_html
from boundwalk.solvers.instances.plain_fields import plain_fields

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
    # The fields that `_content` writes, and the problem's `Files` reads. All others are plain fields.
    laid_out: ClassVar[tuple[str, ...]]
    title: str = ""
    description: str = ""
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the instance in the JSON format."""
        content: dict[str, Any] = {"format": FORMAT, "problem": self.problem}
        plain = self.plain_content()
        for field in fields(self):
            if field.name in plain:
                content[field.name] = plain[field.name]
            elif field.name == self.laid_out[0]:
                content |= self._content()
        return content

    def plain_content(self) -> dict[str, object]:
        """Return the plain fields as the JSON format has them, without optional ones that are empty."""
        content: dict[str, object] = {}
        for name, kind in plain_fields(type(self)).items():
            value, default = getattr(self, name), self.__dataclass_fields__[name].default
            if value == default and default in (None, "", ()):
                continue
            content[name] = list(value) if kind == "names" else value
        return content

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
    def _content(self) -> dict[str, object]:
        """Return the fields in `laid_out` as the JSON format has them."""

    def _set_validated(self, **values: Any) -> None:
        """Replace fields by their validated forms while the instance is being built."""
        for name, value in values.items():
            object.__setattr__(self, name, value)
