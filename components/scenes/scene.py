"""The base of every scene."""

from collections.abc import Mapping
from typing import ClassVar

from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import Event, Instance, Result
from boundwalk.solvers.events import END, START, EventKind
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import CHOICE, Subject


def handler_name(kind: str) -> str:
    return "on_" + kind.replace("-", "_")


class Scene:
    """Declares its views in `__init__`, and draws an event of the kind `a-b` in a method `on_a_b`.

    The kinds in `ignored` draw nothing: their steps change only the sentence and the lit line of
    pseudocode. After the event `thinned` only milestones follow, so `on_end` must draw the answer from the
    result alone.
    """

    ignored: ClassVar[tuple[EventKind[...], ...]] = (START, CHOICE)
    # Where a driver can click what a choice is about: the targets' names, up to the element's index.
    clickable: ClassVar[Mapping[Subject, tuple[str, ...]]] = {
        "vertex": ("network/v",),
        "edge": ("network/e",),
    }

    def __init__(self, recording: Recording, stage: Stage) -> None:
        self.result = recording.result
        self.stage = stage
        stage.trims_legends = True

    @classmethod
    def handles(cls, kind: str) -> bool:
        """Tell whether this kind of event is drawn, or ignored on purpose."""
        return hasattr(cls, handler_name(kind)) or any(known.name == kind for known in cls.ignored)

    @classmethod
    def draw_result(cls, stage: Stage, instance: Instance, result: Result) -> None:
        """Draw a run's last step alone, for which no trace is needed."""
        end = Event(END.name, "", result.explanation, True, result.lower_bound, result.objective)
        cls(Recording(instance, {}, [end], result), stage).draw(end)

    def draw(self, event: Event) -> None:
        handler = getattr(self, handler_name(event.kind), None)
        if handler is not None:
            handler(event)

    def cause_of(self, event: Event) -> NodeCause | None:
        """Return what the search tree says of an event about a node, beyond its bound. It was just drawn."""
        return None
