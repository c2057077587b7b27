"""A finished run with all that is needed to replay it."""

from dataclasses import dataclass
from typing import Any, Generic

from typing_extensions import TypeVar

from boundwalk.solvers.display import notebook_html
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.trace import Event

AnyInstance = TypeVar("AnyInstance", bound=Instance, default=Any)


@dataclass(frozen=True)
class Recording(Generic[AnyInstance]):
    """The first event is always of the kind `start`, and the last of the kind `end`."""

    instance: AnyInstance
    options: dict[str, Any]
    events: list[Event]
    result: Result

    def _repr_html_(self) -> str:
        return notebook_html(self)

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        """Keep a notebook from storing every event as text beside the player."""
        printer.text(f"<Recording of {len(self.events):,} events>")
