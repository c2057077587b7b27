"""The symbols of `propagation`."""

from typing import ClassVar

from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.components.scenes.location.glossary import LINKS, MOST_LISTED, LocationGlossary
from boundwalk.solvers import Event
from boundwalk.solvers.location.propagation import events as propagation
from boundwalk.solvers.wording import listing


class PropagationGlossary(LocationGlossary):
    meanings: ClassVar = LINKS | {
        "k": "The facility that loses vertices.",
        "j": "A facility that is linked to k, and so must be near it.",
        "s": "A vertex that k loses, because none of j's vertices is near enough.",
    }

    def changes(self, event: Event) -> dict[str, str]:
        self.clear(*"kjs")
        return super().changes(event)

    def on_open(self, event: Event[propagation.Open]) -> None:
        if "z" in event.data:
            self.set(z=short_number(event.data["z"]))

    def on_shrink(self, event: Event[propagation.Shrink]) -> None:
        data = event.data
        self.set(k=self.facilities([data["facility"]]), j=self.facilities([data["source"]]))
        if data["lost"]:
            self.set(s=listing(map(self.vertex, data["lost"]), MOST_LISTED))
