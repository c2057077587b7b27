"""The directed ascent: the arcs into each set as they are paid, and what each terminal has paid."""

from collections.abc import Iterable
from typing import ClassVar

from boundwalk.components.scenes.design.base import MOST_LABELLED_EDGES, DesignScene, unpaid_label
from boundwalk.components.scenes.legends import THIS_STEP
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.directed_ascent.events import MoatChosen, MoatRaised, TerminalJoined
from boundwalk.solvers.design.events import NetworkFound
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

_NO_ARROW = -1
_TABLE_LEGEND: Legend = (*THIS_STEP, ("cell", "good", "joined"))
_SIZE, _PAID, _STATE = range(3)


def mark_tight_arcs(marks: NetworkMarks, arcs: Iterable[tuple[int, int]], heads: dict[int, int]) -> None:
    """Draw arcs, each given as an edge and its head. An edge that is tight both ways gets no arrow.

    `heads` remembers the direction of each edge drawn so far, and is updated.
    """
    for edge, head in arcs:
        heads[edge] = head if heads.get(edge, head) == head else _NO_ARROW
        marks.edge(edge, "chosen", toward=heads[edge])


class DirectedAscentScene(DesignScene):
    ignored = ()
    legend: ClassVar[Legend] = [
        ("region", "cut", "set S"),
        ("edge", "cut", "arc into S"),
        ("fill", "chosen", "paid"),
        ("edge", "chosen", "tight (no arrow: both ways)"),
        ("edge", "current", "turns tight"),
        ("vertex", "current", "its terminal"),
        ("label", "plain", "left to pay / cost"),
    ]

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._pairs = Demands.of(self.instance).pairs
        self._rows = {pair.terminal: row for row, pair in enumerate(self._pairs)}
        self._heads: dict[int, int] = {}
        if self._pairs:
            names = [self.network.vertices[terminal] for terminal in self._rows]
            cells = {
                (row, c): text for row in self._rows.values() for c, text in enumerate(("1", "0", "active"))
            }
            columns = ["size of S", "paid", "state"]
            self._table = stage.add(
                TableView("terminals", "Terminals", names, columns, _TABLE_LEGEND, cells=cells)
            )

    def on_start(self, event: Event[NoData]) -> None:
        if self._pairs:
            self.view.keep.vertex(self._pairs[0].root, pins=["root"])

    def on_moat(self, event: Event[MoatChosen]) -> None:
        self._draw_moat(event.data)
        self._table.keep.cell(self._rows[event.data["terminal"]], _SIZE, str(len(event.data["inside"])))

    def on_raise(self, event: Event[MoatRaised]) -> None:
        data, row = event.data, self._rows[event.data["terminal"]]
        arcs = zip(data["edges"], data["heads"], data["left"], strict=True)
        turned = [(edge, head) for edge, head, left in arcs if not left]
        targets = [self.view.edge_target(edge) for edge, _ in turned]
        self.stage.touch(self.view.vertex_target(data["terminal"]), *targets)
        self._draw_moat(data)
        mark_tight_arcs(self.view.keep, turned, self._heads)
        for edge, _ in turned:
            self.view.flash.edge(edge, "current")
        self._table.keep.cell(row, _PAID, number(data["paid"]))
        self._table.flash.cell(row, _PAID, role="current")
        self.stage.status.keep.fact("bound", number(event.lower or 0))
        self.stage.status.flash.fact("δ", number(data["delta"]), "cut")

    def on_joined(self, event: Event[TerminalJoined]) -> None:
        data, row = event.data, self._rows[event.data["terminal"]]
        self.view.flash.region("S", [*data["inside"], data["source"]])
        self.view.flash.vertex(data["terminal"], "current")
        self._table.keep.cell(row, _STATE, f"from {self.network.vertices[data['source']]}", "good")
        self._table.flash.row(row, "current")

    def on_network(self, event: Event[NetworkFound]) -> None:
        self.draw_solution(event.data["edges"])
        self.stage.status.keep.fact("cost", number(event.upper or 0), "good")

    def _draw_moat(self, data: MoatChosen) -> None:
        self.view.flash.region("S", data["inside"], label="S")
        self.view.flash.vertex(data["terminal"], "current")
        heads, left = (
            dict(zip(data["edges"], values, strict=True)) for values in (data["heads"], data["left"])
        )
        shown = self.few(data["edges"], "arcs into S", "nearest to tight", left.__getitem__)
        for place, edge in enumerate(sorted(shown, key=left.__getitem__)):
            cost = float(self.network.weights[edge])
            if self.view.crowded and place >= MOST_LABELLED_EDGES:
                self.view.flash.edge(edge, label="")
            else:
                paid = 1 - left[edge] / cost if cost else 1
                self.view.flash.edge(edge, label=unpaid_label(left[edge], cost), fill=paid)
            self.view.flash.edge(edge, "cut", toward=int(heads[edge]))
        self._table.flash.row(self._rows[data["terminal"]], "current")
