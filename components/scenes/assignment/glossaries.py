"""The symbols of the assignment methods."""

from collections.abc import Sequence
from typing import ClassVar

from components.scenes.glossary import LP, Glossary
from solvers import AssignmentInstance, Event
from solvers.assignment.events.potentials import Pivot, Potentials
from solvers.assignment.events.shared import Bound
from solvers.assignment.events.teams import TeamSize
from solvers.assignment.events.trees import Relaxation, WorkerNode
from solvers.wording import listing, number

_BOUNDS = {
    "L1": "A lower bound: the number of tasks, divided by the most that any one worker has room for.",
    "L2": "A lower bound: how many of the workers with the most room it takes to have room for all tasks.",
    "LP": LP,
    "y": "The share of a worker that the LP hires, from 0 to 1.",
}
_MOST_LISTED = 5


def _each(names: Sequence[str], values: Sequence[float], zeros: bool = True) -> str:
    pairs = zip(names, values, strict=False)
    return listing((f"{name} {number(value)}" for name, value in pairs if value or zeros), _MOST_LISTED)


class RosterGlossary(Glossary[AssignmentInstance]):
    meanings: ClassVar = _BOUNDS

    def on_bound(self, event: Event[Bound]) -> None:
        if event.data["name"] in self.meanings:
            self.set(**{event.data["name"]: str(event.data["value"])})
        if shares := event.data.get("shares"):
            self.set(y=_each(self.instance.workers, shares, zeros=False))


class PotentialsGlossary(RosterGlossary):
    meanings: ClassVar = {
        "u": "A worker's potential. In every basic cell, u + v equals the cell's cost.",
        "v": "A task's potential. Where cost − u − v is negative, using that cell lowers the cost.",
        "θ": "The amount that moves round the cycle: the least in any of its − cells.",
    } | _BOUNDS

    def on_potentials(self, event: Event[Potentials]) -> None:
        workers, tasks = self.instance.workers, self.instance.tasks
        self.set(u=_each(workers, event.data["u"]), v=_each(tasks, event.data["v"]), θ="")

    def on_pivot(self, event: Event[Pivot]) -> None:
        self.set(θ=str(event.data["moved"]), u="", v="")


class TeamsGlossary(RosterGlossary):
    meanings: ClassVar = {"L": "The size of the teams that are being tried."} | _BOUNDS

    def on_level(self, event: Event[TeamSize]) -> None:
        self.set(L=str(event.data["size"]))


class BranchAndBoundGlossary(RosterGlossary):
    def on_open(self, event: Event[WorkerNode]) -> None:
        if (bound := event.data["bound"]) is not None:
            self.set(L2=f"this node's bound is {number(bound)}")


class HallCutsGlossary(RosterGlossary):
    def on_relaxation(self, event: Event[Relaxation]) -> None:
        shares = _each(self.instance.workers, event.data["shares"], zeros=False)
        self.set(LP=number(event.data["value"]), y=shares)

    on_open = on_relaxation


GLOSSARIES: dict[str, type[Glossary[AssignmentInstance]]] = {
    "augmenting": RosterGlossary,
    "potentials": PotentialsGlossary,
    "enumeration": TeamsGlossary,
    "interval": TeamsGlossary,
    "branch-and-bound": BranchAndBoundGlossary,
    "hall-cuts": HallCutsGlossary,
}
