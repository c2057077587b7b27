"""What every instance has."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from typing import Any, ClassVar

FORMAT = 1


@dataclass(frozen=True, eq=False, kw_only=True)
class Instance(ABC):
    """An immutable, validated problem instance. `notes` tell how its file was read."""

    problem: ClassVar[str]
    title: str = ""
    description: str = ""
    notes: tuple[str, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """Return the instance in the JSON format."""
        texts = {key: text for key in ("title", "description") if (text := getattr(self, key))}
        return {"format": FORMAT, "problem": self.problem, **texts, **self._content()}

    @property
    @abstractmethod
    def size(self) -> int:
        """Roughly how many numbers and names its file holds."""

    @abstractmethod
    def _content(self) -> dict[str, Any]: ...

    def _set_validated(self, **fields: Any) -> None:
        """Replace fields by their validated forms while the instance is being built."""
        for name, value in fields.items():
            object.__setattr__(self, name, value)
