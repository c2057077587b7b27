"""The symbols that the assignment methods share."""

from collections.abc import Sequence
from typing import ClassVar

from boundwalk.components.scenes.glossary import LP, Glossary
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.events import Bound
from boundwalk.solvers.wording import listing, number

BOUNDS = {
    "L1": "A lower bound: the number of tasks, divided by the most that any one worker has room for.",
    "L2": "A lower bound: how many of the workers with the most room it takes to have room for all tasks.",
    "LP": LP,
    "y": "The share of a worker that the LP hires, from 0 to 1.",
}
MOST_LISTED = 5


def each(names: Sequence[str], values: Sequence[float], zeros: bool = True) -> str:
    pairs = zip(names, values, strict=False)
    return listing((f"{name} {number(value)}" for name, value in pairs if value or zeros), MOST_LISTED)


class RosterGlossary(Glossary[AssignmentInstance]):
    meanings: ClassVar = BOUNDS

    def on_bound(self, event: Event[Bound]) -> None:
        if event.data["name"] in self.meanings:
            self.set(**{event.data["name"]: str(event.data["value"])})
        if shares := event.data.get("shares"):
            self.set(y=each(self.instance.workers, shares, zeros=False))
