"""What both ascents draw: edges filling as they are paid, and the deletion that follows."""

from collections.abc import Iterable, Sequence

from boundwalk.components.scenes.design.base import MOST_LABELLED_EDGES, DesignScene, unpaid_label
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.ascent.events import EdgeDeleted, EdgeKept, Prepaid
from boundwalk.solvers.design.events import NetworkFound
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

ASCENT_LEGEND: Legend = [
    ("fill", "chosen", "paid"),
    ("edge", "chosen", "tight"),
    ("vertex", "current", "the pair"),
    ("edge", "current", "this step"),
    ("edge", "faded", "deleted"),
    ("region", "cut", "set S"),
    ("label", "plain", "left to pay / cost"),
]


class AscentScene(DesignScene):
    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.left: list[float] = self.network.weights.tolist()
        self._z = [0.0] * len(self.left)

    def draw(self, event: Event) -> None:
        super().draw(event)
        if event.kind != "end" and event.lower is not None:
            self.stage.status.keep.fact("bound", number(event.lower))

    def draw_payments(self, state: Iterable[Sequence[float]]) -> None:
        """Partly paid edges would pile up in a crowded network, so there only tight ones keep a mark."""
        for index, left, z in state:
            edge = int(index)
            self.left[edge], self._z[edge] = left, z
            if not (self.view.crowded and left):
                self._mark_payment(self.view.keep, edge)

    def nearly_tight(self, edges: Sequence[int], what: str) -> list[int]:
        """Return those of `edges` to draw in this step, nearest to tight first, and show what is paid."""
        rank = self.left.__getitem__
        shown = sorted(self.few(edges, what, "nearest to tight", rank), key=rank)
        if self.view.crowded:
            for edge in shown[:MOST_LABELLED_EDGES]:
                self._mark_payment(self.view.flash, edge)
            for edge in shown[MOST_LABELLED_EDGES:]:
                self.view.flash.edge(edge, label="")
        return shown

    def _mark_payment(self, marks: NetworkMarks, edge: int) -> None:
        """Label an edge with what is left of its cost, and with its z once that is positive."""
        left, z, cost = self.left[edge], self._z[edge], self.network.weights[edge]
        label = unpaid_label(left, cost) + (f", z={number(z)}" if z else "")
        if not (left or z) and self.view.crowded:
            label = ""
        marks.edge(edge, label=label, fill=1 - left / cost if cost else 1)

    def draw_tight(self, edges: Iterable[int]) -> None:
        for edge in edges:
            self.view.keep.edge(edge, "fixed" if edge in self.decisions.forced else "chosen", fill=0)

    def on_prepaid(self, event: Event[Prepaid]) -> None:
        self.draw_payments([edge, 0, 0] for edge in event.data["edges"])
        self.draw_tight(event.data["edges"])

    def on_network(self, event: Event[NetworkFound]) -> None:
        self.draw_solution(event.data["edges"])
        self.stage.status.keep.clear()
        self._show_cost(event)

    def on_delete(self, event: Event[EdgeDeleted]) -> None:
        self.view.keep.edge(event.data["edge"], "faded")
        self.view.flash.edge(event.data["edge"], "current", label=f"saves {self._cost(event.data['edge'])}")
        self._show_cost(event)

    def on_keep(self, event: Event[EdgeKept]) -> None:
        data = event.data
        self.view.flash.region("S", data["inside"])
        self.view.flash.edge(data["edge"], "current")
        self.focus(edges=[data["edge"]])
        self.stage.touch(self.view.edge_target(data["edge"]))

    def _cost(self, edge: int) -> str:
        return number(self.network.weights[edge])

    def _show_cost(self, event: Event) -> None:
        self.stage.status.keep.fact("cost", number(event.upper or 0), "good")
