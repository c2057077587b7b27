"""The log of a run: one small event for each thing that a method did."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, Generic, cast

from typing_extensions import TypeVar

from boundwalk.solvers.events import THINNED

if TYPE_CHECKING:
    from boundwalk.solvers.recording import Recording

MOST_EVENTS = 60_000
# A limit on the items in the events' lists, so that the trace of a large instance is thinned sooner.
MOST_VALUES = 1_500_000

Data = TypeVar("Data", bound=Mapping[str, Any], default=Any, covariant=True)


@dataclass(frozen=True, slots=True)
class Event(Generic[Data]):
    """One step of a run.

    Attributes:
        kind: What happened, such as "tight". It decides which keys `data` has.
        line: The key of the line of the method's pseudocode that the step belongs to.
        text: The step in a sentence, in the instance's own names.
        major: Whether the step is one of the main ones, to which the player can skip.
        lower: The lower bound on the optimum after the step, or None if there is none.
        upper: The cost of the best solution so far, or None if there is none.
        data: The details, as JSON values.

    Example:
        >>> trace = Trace()
        >>> _ = solve(read("sample_instances/location/harbour.json", "location"), trace=trace)
        >>> last = trace.events[-1]
        >>> last.kind, last.lower, last.upper
        ('end', 12, 12)
    """

    kind: str
    line: str
    text: str
    major: bool = False
    lower: float | None = None
    upper: float | None = None
    data: Data = field(default_factory=lambda: cast(Data, {}))


@dataclass
class Trace:
    """Collects the steps of a run, when it is passed to `solve`. A notebook then shows it in the player.

    Attributes:
        limit: The number of events after which the trace is thinned. From then on it keeps only the
            milestones: better solutions, better bounds and the end.
        events: The events so far.
        thinned: Whether the trace has been thinned.

    Example:
        >>> trace = Trace(limit=5)
        >>> _ = solve(read("sample_instances/design/island-grid.json", "design"), "cut-ascent", trace=trace)
        >>> trace.thinned, trace.events[5].kind
        (True, 'thinned')
    """

    limit: int = MOST_EVENTS
    events: list[Event] = field(default_factory=list)
    thinned: bool = False
    _values: int = 0

    def __post_init__(self) -> None:
        # `solve` sets it when the run has ended.
        self._recording: Recording | None = None

    def _repr_html_(self) -> str | None:
        return None if self._recording is None else self._recording._repr_html_()

    def _repr_pretty_(self, printer: Any, _cycle: bool) -> None:
        """Keep a notebook from storing every event as text beside the player."""
        printer.text(f"<Trace of {len(self.events):,} events>")

    def add(self, event: Event) -> None:
        """Append `event`, and thin the trace if it has reached its limit."""
        self.events.append(event)
        self._values += sum(len(value) for value in event.data.values() if isinstance(value, list | dict))
        if not self.thinned and (len(self.events) >= self.limit or self._values >= MOST_VALUES):
            self.thinned = True
            text = (
                f"The trace is thinned here, after {len(self.events):,} steps: the solve goes on, "
                "but only better solutions, better bounds and the end are kept."
            )
            self.events.append(Event(THINNED.name, event.line, text, True, event.lower, event.upper))
