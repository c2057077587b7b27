"""What the paper's two ascents draw: edges filling as they are paid, and the deletion that follows."""

from collections.abc import Callable, Iterable, Sequence

from boundwalk.components.scenes.design.ascent import reasons
from boundwalk.components.scenes.design.ascent.base import PayingScene
from boundwalk.components.scenes.design.ascent.payments import paid_label
from boundwalk.components.scenes.marks import Term
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.ascent.events import EdgeDeleted, EdgeKept, Prepaid
from boundwalk.solvers.design.demands import paths_needed
from boundwalk.solvers.design.events import NetworkFound
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

ASCENT_LEGEND: Legend = [
    ("stretch", "plain", "paid"),
    ("overflow", "plain", "overpaid, z"),
    ("edge", "chosen", "tight"),
    ("vertex", "current", "the pair"),
    ("edge", "current", "this step"),
    ("edge", "faded", "deleted"),
    ("region", "cut", "set S"),
    ("label", "plain", "paid / cost"),
]


class AscentScene(PayingScene):
    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.left: list[float] = self.network.weights.tolist()
        self._z = [0.0] * len(self.left)
        self._bought: list[int] = []

    def draw(self, event: Event) -> None:
        super().draw(event)
        if event.kind != "end" and event.lower is not None:
            self.stage.status.keep.fact("bound", number(event.lower))

    def draw_payments(
        self, state: Iterable[Sequence[float]], payer: Callable[[int], int], series: int
    ) -> None:
        """Fill each edge from its end `payer(edge)`, up to its new state.

        Partly paid edges would pile up in a crowded network, so there only tight ones keep a mark.
        """
        for index, left, z in state:
            edge = int(index)
            end = payer(edge)
            self.payments.pay(edge, end, self.left[edge] - left, series)
            self.payments.pay(edge, end, z - self._z[edge], series, over=True)
            self.left[edge], self._z[edge] = left, z
            if not (self.view.crowded and left):
                self._mark_payment(edge)

    def nearly_tight(self, edges: Sequence[int], what: str) -> list[int]:
        """Return those of `edges` to draw in this step, nearest to tight first, and show what is paid."""
        rank = self.left.__getitem__
        shown = sorted(self.few(edges, what, "nearest to tight", rank), key=rank)
        for place, edge in enumerate(shown):
            label = self._label(edge) if place < self.most_labelled else ""
            self.view.flash.edge(edge, label=label, stretches=self.payments.stretches(edge))
        return shown

    def mark_held(self, edge: int) -> None:
        """Point out a tight edge that leaves the step's set."""
        label = self._label(edge) if self._z[edge] else f"{self._label(edge)} tight"
        self.view.flash.edge(edge, label=label, stretches=self.payments.stretches(edge) or None)

    def _label(self, edge: int) -> str:
        return paid_label(self.left[edge], self.network.weights[edge], self._z[edge])

    def _mark_payment(self, edge: int) -> None:
        marks = self.view.keep
        if self.view.crowded:
            marks.edge(edge, label=self._label(edge) if self._z[edge] else "")
        else:
            marks.edge(edge, label=self._label(edge), stretches=self.payments.stretches(edge) or None)

    def draw_tight(self, edges: Iterable[int]) -> None:
        for edge in edges:
            self.view.keep.edge(edge, "fixed" if edge in self.decisions.forced else "chosen")
            self.moats.join([edge])

    def on_prepaid(self, event: Event[Prepaid]) -> None:
        for edge in event.data["edges"]:
            self.left[edge] = 0
            self._mark_payment(edge)
        self.draw_tight(event.data["edges"])
        if event.lower:
            self.gains.append(Term(amount=event.lower, text=number(event.lower), title="Forced edges"))
            self.draw_bound(event.lower)

    def on_network(self, event: Event[NetworkFound]) -> None:
        self._bought = list(event.data["edges"])
        self.draw_solution(self._bought)
        self.draw_proof(self._bought, event.lower)
        self.stage.status.keep.clear()
        self._show_cost(event)

    def on_delete(self, event: Event[EdgeDeleted]) -> None:
        edge = event.data["edge"]
        self._bought.remove(edge)
        self.view.keep.edge(edge, "faded", stretches=[])
        reason = f"deleted: saves {self._cost(edge)}\nevery pair has its paths without it"
        self.view.flash.edge(edge, "current", tag=reason)
        self.draw_cost(self._bought)
        self._show_cost(event)

    def on_keep(self, event: Event[EdgeKept]) -> None:
        data, marks = event.data, self.view.flash
        near, far = (self.network.vertices[end] for end in data["pair"])
        need = reasons.needs(near, far, paths_needed(self.instance, *data["pair"]))
        others = reasons.leaving(len(data["others"]), "other")
        marks.region("S", data["inside"], label="S")
        marks.edge(data["edge"], "current", tag=f"kept: {need}\nand {others}")
        for other in data["others"]:
            marks.edge(other, label="leaves S")
        for end in data["pair"]:
            marks.vertex(end, "current")
        self.focus(edges=[data["edge"]])
        self.stage.touch(self.view.edge_target(data["edge"]))

    def _cost(self, edge: int) -> str:
        return number(self.network.weights[edge])

    def _show_cost(self, event: Event) -> None:
        self.stage.status.keep.fact("cost", number(event.upper or 0), "good")
