"""The symbols of `enumeration` and `interval`."""

from typing import ClassVar

from boundwalk.components.scenes.assignment.glossary import BOUNDS, RosterGlossary
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.teams.events import TeamSize


class TeamsGlossary(RosterGlossary):
    meanings: ClassVar = {"L": "The size of the teams that are being tried."} | BOUNDS

    def on_level(self, event: Event[TeamSize]) -> None:
        self.set(L=str(event.data["size"]))
