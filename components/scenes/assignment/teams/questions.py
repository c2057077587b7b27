"""The questions about `enumeration` and `interval`."""

from typing import Any

from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.assignment.questions import RosterQuiz
from boundwalk.components.scenes.question import Question
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.teams.events import Team, TeamSize

MOST_TEAMS_PER_SIZE = 4


class TeamsQuiz(RosterQuiz[RosterScene]):
    def __init__(self, scene: RosterScene) -> None:
        super().__init__(scene)
        self._asked_before_size = 0

    def on_level(self, event: Event[TeamSize]) -> None:
        self._asked_before_size = self.asked

    def on_repair(self, event: Event[Any]) -> Question | None:
        return self.on_record(event) if self.asked - self._asked_before_size < MOST_TEAMS_PER_SIZE else None

    def on_record(self, event: Event[Any]) -> Question | None:
        formed: Event[Team] = self.previous
        return self.ask_repair(formed.data["team"], event.data["owner"]) if formed.kind == "team" else None
