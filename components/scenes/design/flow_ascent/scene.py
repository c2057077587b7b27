"""The flow ascent: each pair's paths, its potentials, and what is paid on every edge."""

from typing import ClassVar

from boundwalk.components.scenes.design.ascent.scene import ASCENT_LEGEND, AscentScene
from boundwalk.components.scenes.design.base import MOST_LABELLED_EDGES
from boundwalk.components.scenes.legends import THIS_STEP, merged
from boundwalk.components.scenes.marks import Term
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.flow_ascent.events import (
    EdgesPaid,
    PairFinished,
    PairStarted,
    PotentialsFound,
    UnitSent,
)
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

# In a larger network, only the pair and the vertices below the sink's potential are labelled.
_MOST_LABELLED = 60


class FlowAscentScene(AscentScene):
    legend: ClassVar[Legend] = merged([("edge", "good", "the pair's paths")], ASCENT_LEGEND)

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._ends: list[int] = []
        self._flow: list[list[int]] = []
        self._potentials: dict[int, float] = {}
        self._lengths: list[float] = []
        self._top = 0.0
        self._row = 0
        pairs = Demands.of(self.instance).pairs
        if pairs and self.result.status != "infeasible":
            rows = [f"{row + 1}: {self.network.vertices[pair.terminal]}" for row, pair in enumerate(pairs)]
            needs = {(row, 0): str(pair.paths) for row, pair in enumerate(pairs)}
            corner = f"to {self.network.vertices[pairs[0].root]}"
            columns = ["k", "units cost", "bound"]
            self._table = stage.add(
                TableView("ledger", "Pairs", rows, columns, THIS_STEP, corner=corner, cells=needs)
            )

    def on_pair(self, event: Event[PairStarted]) -> None:
        self._ends, self._flow, self._potentials, self._lengths = event.data["pair"], [], {}, []
        self._table.keep.row(self._row, series=self._row)
        self._draw_pair()

    def on_path(self, event: Event[UnitSent]) -> None:
        data = event.data
        self._flow = data["flow"]
        self._lengths.append(data["length"])
        self._table.keep.cell(self._row, 1, " + ".join(map(number, self._lengths)))
        self._draw_pair()
        for edge in data["edges"]:
            self.view.flash.edge(edge, "current", label="refund" if edge in data["cancelled"] else None)

    def on_potentials(self, event: Event[PotentialsFound]) -> None:
        size = len(self.network.vertices)
        capped = range(size) if size <= _MOST_LABELLED and not self.view.crowded else self._ends
        self._top = event.data["top"]
        self._potentials = dict.fromkeys(capped, event.data["top"])
        self._potentials.update((int(vertex), u) for vertex, u in event.data["u"])
        if len(self._potentials) < size:
            self.view.flash.caption(f"Every vertex without a tag has u = {number(event.data['top'])}.")
        self._draw_pair()

    def on_pay(self, event: Event[EdgesPaid]) -> None:
        state = event.data["state"]
        self.draw_payments(state, self._lower_end, self._row)
        self.draw_tight(int(edge) for edge, left, _ in state if not left)
        self._draw_pair()
        paid = {int(edge): amount for (edge, _, _), amount in zip(state, event.data["paid"], strict=True)}
        shown = self.nearly_tight(list(paid), "edges that are paid")
        for edge in shown[: MOST_LABELLED_EDGES if self.view.crowded else None]:
            self.view.flash.edge(edge, label=f"pay {number(paid[edge])}")

    def on_gain(self, event: Event[PairFinished]) -> None:
        self._potentials = {}
        self._draw_pair()
        for edge in (edge for path in event.data["paths"] for edge in path):
            self.view.flash.edge(edge, "good")
        self._table.keep.cell(self._row, 2, number(event.lower or 0))
        self.stage.status.flash.fact("gain", f"+{number(event.data['gain'])}")
        # A thinned trace lacks the pair's payments, so its gain has nothing to stand on in the picture.
        if self._ends:
            gain, name = event.data["gain"], self.network.vertices[self._ends[0]]
            self.gains.append(Term(amount=gain, text=number(gain), title=name, series=self._row))
            self.draw_bound(event.lower)
        self._ends, self._flow = [], []
        self._row += 1

    def on_thinned(self, event: Event[NoData]) -> None:
        super().on_thinned(event)
        self._ends, self._flow = [], []

    def _lower_end(self, edge: int) -> int:
        """Return the end of lower potential: the one on the side of the source, which pays."""
        ends: list[int] = self.network.ends[edge].tolist()
        return min(ends, key=lambda end: self._potentials.get(end, self._top))

    def _draw_pair(self) -> None:
        marks = self.view.flash
        for end in self._ends:
            marks.vertex(end, "current")
        for edge, head in self._flow:
            marks.edge(edge, "good", toward=head)
        for vertex, u in self._potentials.items():
            marks.vertex(vertex, pins=[f"u={number(u)}"])
        self.focus(self._ends, (edge for edge, _ in self._flow))
        self._table.flash.row(self._row, "current")
