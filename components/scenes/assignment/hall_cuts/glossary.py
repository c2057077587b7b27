"""The symbols of `hall-cuts`."""

from boundwalk.components.scenes.assignment.glossary import RosterGlossary, each
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.hall_cuts.events import Relaxation
from boundwalk.solvers.wording import number


class HallCutsGlossary(RosterGlossary):
    def on_relaxation(self, event: Event[Relaxation]) -> None:
        shares = each(self.instance.workers, event.data["shares"], zeros=False)
        self.set(LP=number(event.data["value"]), y=shares)

    on_open = on_relaxation
