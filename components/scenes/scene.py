"""The base of every scene."""

from components.scenes.stage import Stage
from solvers import Event
from solvers.recording import Recording


class Scene:
    """Declares its views in `__init__`, and draws an event of the kind `a-b` in a method `on_a_b`.

    An event without such a method changes only the sentence and the lit line. After the event
    `thinned` only milestones follow, so `on_end` draws the answer from the result alone.
    """

    def __init__(self, recording: Recording, stage: Stage) -> None:
        self.result = recording.result
        self.stage = stage

    def draw(self, event: Event) -> None:
        handler = getattr(self, "on_" + event.kind.replace("-", "_"), None)
        if handler is not None:
            handler(event)
