"""The auxiliary network, in which vertices and facilities are joined by their weights and limits."""

from collections.abc import Iterable

import numpy as np

from boundwalk.components.scenes.views import Legend, NetworkView, Slot
from boundwalk.solvers import LocationInstance, Network

# A facility, its other end, and whether that end is a facility too.
Arc = tuple[int, int, bool]


def facility_arc(first: int, second: int) -> Arc:
    return min(first, second), max(first, second), True


class AuxiliaryView(NetworkView):
    """Shows the given arcs and their ends. Vertices are squares, and facilities are dots."""

    def __init__(
        self,
        name: str,
        title: str,
        instance: LocationInstance,
        arcs: Iterable[Arc],
        legend: Legend,
        slot: Slot = "main",
    ) -> None:
        self.edge_of = {arc: edge for edge, arc in enumerate(sorted(set(arcs)))}
        ends = [((facility, True), (target, mutual)) for facility, target, mutual in self.edge_of]
        self._index_of = {
            end: place for place, end in enumerate(sorted({end for pair in ends for end in pair}))
        }
        names: dict[str, None] = {}
        for index, is_facility in self._index_of:
            label = (instance.facilities if is_facility else instance.network.vertices)[index]
            # A facility may have the name of a vertex, but the names in a network must differ.
            while label in names:
                label += "′"
            names[label] = None
        pairs = np.array([[self._index_of[end] for end in pair] for pair in ends])
        network = Network(tuple(names), pairs, np.ones(len(ends)), np.full((len(names), 2), np.nan))
        squares = [place for (_, is_facility), place in self._index_of.items() if not is_facility]
        super().__init__(name, title, network, legend, slot=slot, terminals=squares, show_weights=False)

    def drawn_vertex(self, index: int, is_facility: bool) -> int | None:
        return self._index_of.get((index, is_facility))
