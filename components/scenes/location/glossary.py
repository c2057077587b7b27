"""The symbols that the location methods share."""

from collections.abc import Iterable

from boundwalk.components.scenes.glossary import Glossary
from boundwalk.components.scenes.location.drawing import short_number
from boundwalk.solvers import Event, LocationInstance
from boundwalk.solvers.events import NoData
from boundwalk.solvers.wording import listing

SDLA = "The sequential discrete location algorithm. It tests a z on a tree, removing one leaf at a time."
LINKS = {
    "z": "A threshold: the most that any link may cost. The least z that can be met is the optimum.",
    "w": "The weight of a link. The link costs its weight times the distance between its ends.",
    "c": "The limit of a link: the greatest distance allowed between its ends.",
}
MOST_LISTED = 4


class LocationGlossary(Glossary[LocationInstance]):
    def facilities(self, facilities: Iterable[int]) -> str:
        return listing((self.instance.facilities[facility] for facility in facilities), MOST_LISTED)

    def vertex(self, vertex: int) -> str:
        return self.instance.network.vertices[vertex]

    def on_end(self, event: Event[NoData]) -> None:
        if event.upper is not None:
            self.set(z=short_number(event.upper))
