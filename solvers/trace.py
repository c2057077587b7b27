"""The record of a run: one small event for each thing that a method did."""

from dataclasses import dataclass, field
from typing import Any

MOST_EVENTS = 60_000
# Counts the items of the events' lists, so that large instances thin sooner.
MOST_VALUES = 1_500_000


@dataclass(frozen=True, slots=True)
class Event:
    """One step. `line` is a key of the method's pseudocode, and `data` holds only JSON values.

    `lower` and `upper` are the bounds on the optimum after the step, or None where there is none.
    """

    kind: str
    line: str
    text: str
    major: bool = False
    lower: float | None = None
    upper: float | None = None
    data: dict[str, Any] = field(default_factory=dict)


@dataclass
class Trace:
    """Pass one to `solve` to collect the events. Past `limit` it keeps only milestones."""

    limit: int = MOST_EVENTS
    events: list[Event] = field(default_factory=list)
    thinned: bool = False
    _values: int = 0

    def add(self, event: Event) -> None:
        self.events.append(event)
        self._values += sum(len(value) for value in event.data.values() if isinstance(value, list | dict))
        if not self.thinned and (len(self.events) >= self.limit or self._values >= MOST_VALUES):
            self.thinned = True
            text = (
                f"The trace is thinned here, after {len(self.events):,} steps: the solve goes on, "
                "but only records, bounds and the end are kept."
            )
            self.events.append(Event("thinned", event.line, text, True, event.lower, event.upper))
