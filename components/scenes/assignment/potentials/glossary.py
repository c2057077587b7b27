"""The symbols of `potentials`."""

from typing import ClassVar

from boundwalk.components.scenes.assignment.glossary import BOUNDS, RosterGlossary, each
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.potentials.events import Pivot, Potentials


class PotentialsGlossary(RosterGlossary):
    meanings: ClassVar = {
        "u": "A worker's potential. In every basic cell, u + v equals the cell's cost.",
        "v": "A task's potential. Where cost − u − v is negative, using that cell lowers the cost.",
        "θ": "The amount that moves round the cycle: the least in any of its − cells.",
    } | BOUNDS

    def on_potentials(self, event: Event[Potentials]) -> None:
        workers, tasks = self.instance.workers, self.instance.tasks
        self.set(u=each(workers, event.data["u"]), v=each(tasks, event.data["v"]), θ="")

    def on_pivot(self, event: Event[Pivot]) -> None:
        self.set(θ=str(event.data["moved"]), u="", v="")
