"""The symbols of `directed-ascent`."""

from typing import ClassVar

from boundwalk.components.scenes.design.glossary import REQUIREMENTS, DesignGlossary
from boundwalk.solvers import Event
from boundwalk.solvers.design.directed_ascent import events as directed_ascent
from boundwalk.solvers.wording import number


class DirectedAscentGlossary(DesignGlossary):
    meanings: ClassVar = REQUIREMENTS | {
        "S": "The vertices from which tight arcs lead to the terminal. Some arc into S must be bought.",
        "δ": "How far the bound rises: the least that is left to pay on any arc into S.",
    }

    def on_moat(self, event: Event[directed_ascent.MoatChosen]) -> None:
        self.set(S=self.vertices(event.data["inside"]), δ="")

    def on_raise(self, event: Event[directed_ascent.MoatRaised]) -> None:
        self.set(S=self.vertices(event.data["inside"]), δ=number(event.data["delta"]))

    def on_joined(self, event: Event[directed_ascent.TerminalJoined]) -> None:
        self.set(S=self.vertices([*event.data["inside"], event.data["source"]]), δ="")

    def on_network(self, event: Event) -> None:
        self.clear(*self.meanings)
