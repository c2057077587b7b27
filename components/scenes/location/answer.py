"""A placement with its costliest links, or the limits that rule out every placement."""

from components.scenes.location.base import COSTLIEST_LINK, LocationScene
from components.scenes.stage import Stage
from solvers.recording import Recording


class AnswerScene(LocationScene):
    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage, [("pin", "chosen", "facility"), COSTLIEST_LINK])
        self.add_conflict()
