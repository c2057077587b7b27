"""The kinds of event that a method can put in a trace, each with the type of its data.

A method declares each kind once, and builds its events by calling the kind:

    class Tight(TypedDict):
        edges: list[int]

    TIGHT = EventKind("tight", Tight)

    run.step(TIGHT(edges=[3]), "tight", "A–B turns tight.")

The scene then draws it in `on_tight(self, event: Event[Tight])`, so mypy checks the keys on both sides.
Kinds and keys are saved in traces, so those that have been released cannot be renamed.
"""

from collections.abc import Callable, Mapping
from typing import Any, Generic, NamedTuple, ParamSpec, TypedDict

from boundwalk.solvers.results.search_counts import SearchSummary

Keys = ParamSpec("Keys")


class Payload(NamedTuple):
    """What happened in a step: the name of its kind, and its data."""

    kind: str
    data: Mapping[str, Any]


class EventKind(Generic[Keys]):
    """A kind of event. `data_type` is the `TypedDict` that describes its data."""

    def __init__(self, name: str, data_type: Callable[Keys, Mapping[str, Any]]) -> None:
        self.name = name
        self.data_type = data_type

    def __call__(self, *arguments: Keys.args, **data: Keys.kwargs) -> Payload:
        return Payload(self.name, self.data_type(*arguments, **data))


class NoData(TypedDict):
    """The data of an event that has only its sentence."""


class EndData(TypedDict, total=False):
    """A tree search ends with the counts of all its nodes, also of those that a thinned trace lacks."""

    search: SearchSummary


START = EventKind("start", NoData)
THINNED = EventKind("thinned", NoData)
END = EventKind("end", EndData)
# These can occur in the trace of any method, so no method declares them.
COMMON_KINDS: tuple[EventKind[...], ...] = (START, THINNED, END)
