"""What a method's symbols mean, and their values as a run goes on."""

from collections.abc import Mapping
from typing import Any, ClassVar, Generic

from boundwalk.components.scenes.scene import handler_name
from boundwalk.solvers import Event
from boundwalk.solvers.events import END, THINNED
from boundwalk.solvers.recording import AnyInstance

LP = "Linear programme: the problem with fractions allowed. Its optimum is a lower bound."


class Glossary(Generic[AnyInstance]):
    """`meanings` explains each symbol of the pseudocode, the sentences and the labels.

    A method `on_a_b` follows the events of the kind `a-b`, and calls `set` for the symbols that they change.
    """

    meanings: ClassVar[Mapping[str, str]] = {}

    def __init__(self, instance: AnyInstance) -> None:
        self.instance = instance
        self._values: dict[str, str] = {}
        self._sent: dict[str, str] = {}

    def set(self, **values: str) -> None:
        """Give symbols a value, which lasts until it is set again. An empty one stands for none."""
        self._values |= values

    def clear(self, *symbols: str) -> None:
        self.set(**dict.fromkeys(symbols, ""))

    def changes(self, event: Event[Any]) -> dict[str, str]:
        """Follow an event, and return the values that it changes."""
        if event.kind in (THINNED.name, END.name):
            self.clear(*self._values)
        if handler := getattr(self, handler_name(event.kind), None):
            handler(event)
        changed = {name: value for name, value in self._values.items() if value != self._sent.get(name, "")}
        self._sent |= changed
        return changed
