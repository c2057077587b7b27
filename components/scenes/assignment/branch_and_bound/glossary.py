"""The symbols of `branch-and-bound`."""

from boundwalk.components.scenes.assignment.glossary import RosterGlossary
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.events import WorkerNode
from boundwalk.solvers.wording import number


class BranchAndBoundGlossary(RosterGlossary):
    def on_open(self, event: Event[WorkerNode]) -> None:
        if (bound := event.data["bound"]) is not None:
            self.set(L2=f"this node's bound is {number(bound)}")
