"""The symbols of `cut-ascent`."""

from typing import ClassVar

from boundwalk.components.scenes.design.ascent.glossary import AscentGlossary
from boundwalk.components.scenes.design.glossary import EXCESS, REQUIREMENTS
from boundwalk.solvers import Event
from boundwalk.solvers.design.cut_ascent import events as cut_ascent
from boundwalk.solvers.wording import number


class CutAscentGlossary(AscentGlossary):
    meanings: ClassVar = REQUIREMENTS | {
        "p": "The level: how many tight paths the pairs are being brought up to.",
        "S": "A set of vertices with one end of the pair in it. Its cut is the edges that leave it.",
        "h": "The number of tight edges that leave S already.",
        "δ": "How far the cut rises: the least that is left to pay on any of its edges that is not tight.",
        "z": EXCESS,
    }

    def on_level(self, event: Event[cut_ascent.LevelStarted]) -> None:
        self.clear(*"Skhδ")
        self.set(p=str(event.data["level"]))

    def on_cut(self, event: Event[cut_ascent.CutChosen]) -> None:
        data = event.data
        self.set(S=self.vertices(data["inside"]), k=str(data["paths"]), h=str(len(data["held"])), δ="")

    def on_raise(self, event: Event[cut_ascent.CutRaised]) -> None:
        self.set(δ=number(event.data["delta"]))
        self.pay(event.data["state"])
