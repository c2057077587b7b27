"""A roster, or the tasks that are too many for the workers who can do them."""

from components.scenes.assignment.roster_scene import RosterScene
from components.scenes.stage import Stage
from components.scenes.views import Legend
from solvers.recording import Recording

ROSTER: Legend = (
    ("edge", "chosen", "does the task"),
    ("vertex", "chosen", "does the task"),
    ("vertex", "faded", "not needed"),
)
VIOLATION: Legend = (("vertex", "violated", "too many tasks"), ("vertex", "cut", "all who can do them"))


class AnswerScene(RosterScene):
    def __init__(self, recording: Recording, stage: Stage) -> None:
        self.legend = VIOLATION if recording.result.status == "infeasible" else ROSTER
        super().__init__(recording, stage)
