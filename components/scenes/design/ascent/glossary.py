"""The symbols of both of the paper's ascents."""

from collections.abc import Iterable, Sequence

from boundwalk.components.scenes.design.glossary import DesignGlossary
from boundwalk.solvers import DesignInstance, Event


class AscentGlossary(DesignGlossary):
    def __init__(self, instance: DesignInstance) -> None:
        super().__init__(instance)
        self._excess: dict[float, float] = {}

    def pay(self, state: Iterable[Sequence[float]]) -> None:
        self._excess |= {edge: z for edge, _, z in state if z}
        self.set(z=self.on_edges(list(self._excess.items())) or "0 on every edge")

    def on_network(self, event: Event) -> None:
        self.clear(*self.meanings)
