"""What all three ascents draw: the moats, the bars that they fill, and the two sums that are the proof."""

from collections.abc import Iterable

from boundwalk.components.scenes.design.ascent.moats import Moats
from boundwalk.components.scenes.design.ascent.payments import Payments
from boundwalk.components.scenes.design.ascent.proof import mark_bound, mark_cost
from boundwalk.components.scenes.design.base import MOST_LABELLED_EDGES, DesignScene
from boundwalk.components.scenes.marks import Term
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

# Of a larger cut, only the edges nearest to tight have labels, or they would hide the set.
_MOST_LABELLED_IF_ROOMY = 5


class PayingScene(DesignScene):
    """Subclasses note what is paid in `payments`, and what the bound gains in `gains`."""

    # Whether each direction of an edge is paid for by itself.
    has_lanes = False

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.moats = Moats(self.network, [])
        self.payments = Payments(self.network)
        self.gains: list[Term] = []
        self.most_labelled = MOST_LABELLED_EDGES if self.view.crowded else _MOST_LABELLED_IF_ROOMY

    def draw_bound(self, bound: float | None) -> None:
        if self.gains:
            mark_bound(self.view.keep, list(self.gains), bound or 0)

    def draw_cost(self, edges: Iterable[int]) -> None:
        if self.gains:
            mark_cost(self.view.keep, self.network, edges)

    def draw_proof(self, edges: list[int], bound: float | None) -> None:
        """Add to a network's picture the moats, what they have paid of its edges, and the two sums."""
        if not self.gains:
            return
        self.moats.keep_risen(self.view.keep, again=True)
        self.draw_bound(bound)
        self.draw_cost(edges)
        if self.view.crowded:
            return
        for edge in edges:
            stretches = self.payments.stretches(edge) or None
            cost = number(self.network.weights[edge])
            self.view.keep.edge(edge, label=cost, stretches=stretches, lanes=self.has_lanes)

    def on_thinned(self, event: Event[NoData]) -> None:
        """The later raises are not in the trace, so the earlier ones would not add up to the bound."""
        super().on_thinned(event)
        self.gains = []

    def on_end(self, event: Event[NoData]) -> None:
        super().on_end(event)
        if self.result.solution:
            self.draw_proof(self.result.solution["edges"], self.result.lower_bound)
