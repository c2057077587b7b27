"""The directed ascent: each terminal's moats, the arcs that they fill, and what each terminal has paid."""

from collections.abc import Iterable
from typing import ClassVar

from boundwalk.components.scenes.design.ascent import reasons
from boundwalk.components.scenes.design.ascent.base import PayingScene
from boundwalk.components.scenes.design.ascent.moats import Moat, Moats
from boundwalk.components.scenes.design.ascent.payments import paid_label
from boundwalk.components.scenes.legends import THIS_STEP
from boundwalk.components.scenes.marks import NetworkMarks, Term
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


class DirectedAscentScene(PayingScene):
    ignored = ()
    has_lanes = True
    legend: ClassVar[Legend] = [
        ("region", "cut", "set S"),
        ("edge", "cut", "arc into S"),
        ("bands", "plain", "sets raised"),
        ("stretch", "plain", "paid, from the arc's head"),
        ("edge", "chosen", "tight (no arrow: both ways)"),
        ("edge", "current", "turns tight"),
        ("vertex", "current", "its terminal"),
        ("label", "plain", "paid / cost"),
    ]

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._pairs = Demands.of(self.instance).pairs
        self._rows = {pair.terminal: row for row, pair in enumerate(self._pairs)}
        self._heads: dict[int, int] = {}
        self._least_left: dict[int, float] = {}
        sets = [event.data for event in recording.events if event.kind == "moat"]
        deltas = [event.data["delta"] for event in recording.events if event.kind == "raise"]
        # A trace may end between the choice of a set and its raise.
        raises = zip(sets, [*deltas, 0], strict=False)
        moats = [Moat(data["inside"], delta, self._rows[data["terminal"]]) for data, delta in raises]
        self.moats = Moats(self.network, moats)
        if self._pairs:
            names = [f"{row + 1}: {self.network.vertices[terminal]}" for terminal, row in self._rows.items()]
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
        for row in self._rows.values():
            self._table.keep.row(row, series=row)

    def on_moat(self, event: Event[MoatChosen]) -> None:
        self.moats.keep_risen(self.view.keep)
        self.moats.start_next()
        self._draw_moat(event.data, "but no tight arc enters S", risen=False)
        self._table.keep.cell(self._rows[event.data["terminal"]], _SIZE, str(len(event.data["inside"])))

    def on_raise(self, event: Event[MoatRaised]) -> None:
        data, row = event.data, self._rows[event.data["terminal"]]
        arcs = zip(data["edges"], data["heads"], data["left"], strict=True)
        turned = [(edge, head) for edge, head, left in arcs if not left]
        targets = [self.view.edge_target(edge) for edge, _ in turned]
        self.stage.touch(self.view.vertex_target(data["terminal"]), *targets)
        self._pay(data, row)
        effect = f"an arc must enter S: each is paid δ\nbound gains δ = {number(data['delta'])}"
        self._draw_moat(data, effect, risen=True)
        mark_tight_arcs(self.view.keep, turned, self._heads)
        self.moats.join(edge for edge, _ in turned)
        for edge, _ in turned:
            self.view.flash.edge(edge, "current")
        reason = reasons.fills_first(data["delta"], len(turned))
        self.view.flash.edge(turned[0][0], tag=f"{reason}\nand is now tight")
        self.draw_bound(event.lower)
        self._table.keep.cell(row, _PAID, number(data["paid"]))
        self._table.flash.cell(row, _PAID, role="current")
        self.stage.status.keep.fact("bound", number(event.lower or 0))
        self.stage.status.flash.fact("δ", number(data["delta"]), "cut")

    def on_joined(self, event: Event[TerminalJoined]) -> None:
        data, row = event.data, self._rows[event.data["terminal"]]
        self.moats.keep_risen(self.view.keep)
        self.view.flash.region("S", [*data["inside"], data["source"]], label=self._why_done(data))
        self.view.flash.vertex(data["terminal"], "current")
        self._table.keep.cell(row, _STATE, f"from {self.network.vertices[data['source']]}", "good")
        self._table.flash.row(row, "current")

    def on_network(self, event: Event[NetworkFound]) -> None:
        self.draw_solution(event.data["edges"])
        self.draw_proof(event.data["edges"], event.lower)
        self.stage.status.keep.fact("cost", number(event.upper or 0), "good")

    def mark_arc(self, marks: NetworkMarks, edge: int, head: int, label: str) -> None:
        """Draw an arc into S. What is paid on the opposite arc is left out, as it does not help this one."""
        stretches = [stretch for stretch in self.payments.stretches(edge) if stretch["end"] == head]
        marks.edge(edge, "cut", label=label, stretches=stretches, toward=head)

    def _pay(self, data: MoatRaised, row: int) -> None:
        delta = data["delta"]
        for edge, head, left in zip(data["edges"], data["heads"], data["left"], strict=True):
            self.payments.pay(edge, head, delta, row)
            if self.view.crowded:
                continue
            self.view.keep.edge(edge, stretches=self.payments.stretches(edge) or None, lanes=True)
            # Of the two arcs, the label speaks of the one that is nearer to tight.
            self._least_left[edge] = min(left, self._least_left.get(edge, left))
            self.view.keep.edge(edge, label=paid_label(self._least_left[edge], self.network.weights[edge]))
        name = self.network.vertices[data["terminal"]]
        self.gains.append(Term(amount=delta, text=number(delta), title=name, series=row))

    def _short_name(self, vertex: int) -> str:
        return reasons.short(self.network.vertices[vertex])

    def _why_done(self, data: TerminalJoined) -> str:
        terminal, source = self._short_name(data["terminal"]), self._short_name(data["source"])
        if data["source"] == self._pairs[0].root:
            return f"{terminal} is done\ntight arcs lead to it from the root"
        reason = f"tight arcs lead to it from {source}\nso a path to {source} serves both"
        return f"{terminal} is done\n{reason}"

    def _draw_moat(self, data: MoatChosen, reason: str, *, risen: bool) -> None:
        need = f"{self._short_name(data['terminal'])} needs a path from the root"
        self.moats.mark_current(self.view.flash, f"{need}\n{reason}", risen=risen)
        self.view.flash.vertex(data["terminal"], "current")
        heads = dict(zip(data["edges"], data["heads"], strict=True))
        left = dict(zip(data["edges"], data["left"], strict=True))
        shown = self.few(data["edges"], "arcs into S", "nearest to tight", left.__getitem__)
        for place, edge in enumerate(sorted(shown, key=left.__getitem__)):
            is_labelled = place < self.most_labelled
            label = paid_label(left[edge], self.network.weights[edge]) if is_labelled else ""
            self.mark_arc(self.view.flash, edge, int(heads[edge]), label)
        self.focus(data["inside"], shown)
        self._table.flash.row(self._rows[data["terminal"]], "current")
