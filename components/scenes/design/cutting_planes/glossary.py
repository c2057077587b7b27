"""The symbols of `lp` and `branch-and-cut`."""

from typing import ClassVar

from boundwalk.components.scenes.design.glossary import REQUIREMENTS, DesignGlossary
from boundwalk.components.scenes.glossary import LP
from boundwalk.solvers import Event
from boundwalk.solvers.design.cutting import events as lp
from boundwalk.solvers.wording import number


class LpGlossary(DesignGlossary):
    meanings: ClassVar = REQUIREMENTS | {
        "x": "The share of an edge that the LP buys, from 0 to 1.",
        "LP": LP,
    }

    def on_optimum(self, event: Event[lp.LpSolved]) -> None:
        shares = sorted(zip(event.data["edges"], event.data["shares"], strict=True), key=lambda pair: pair[1])
        self.set(LP=number(event.data["value"]), x=self.on_edges(shares), k="")

    def on_cut(self, event: Event[lp.CutViolated]) -> None:
        self.set(k=number(event.data["need"]))

    def on_open(self, event: Event) -> None:
        self.clear(*self.meanings)
