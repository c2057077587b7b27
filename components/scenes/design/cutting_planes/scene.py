"""The LP and branch and cut: fractional edges, each violated cut, the reductions and the nodes."""

from collections.abc import Iterable
from typing import ClassVar

from boundwalk.components.scenes.design.base import DesignScene, mark_decisions
from boundwalk.components.scenes.design.directed_ascent.scene import mark_tight_arcs
from boundwalk.components.scenes.legends import THIS_STEP
from boundwalk.components.scenes.marks import stretch
from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.branch_and_cut.events import (
    INFEASIBLE,
    AscentFinished,
    BranchedNode,
    EdgesFixed,
    EdgesRemoved,
    EdgesTakenIn,
    ForksMoved,
    IncumbentNode,
    InequalityViolated,
    LpNode,
    PrunedNode,
    SubsetsEnded,
    SubsetsJoined,
)
from boundwalk.solvers.design.cutting.events import MET, MODEL, CutViolated, LpSolved
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.events import NetworkFound
from boundwalk.solvers.events import START, EventKind, NoData
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import count, number

_VALUE, _FRACTIONAL, _CUTS = range(3)
_MOST_NEAR_EDGES = 1000
_UNDECIDED = LpNode(root=0, forced=[], forbidden=[], out=[], kept=[])


class LpScene(DesignScene):
    ignored: ClassVar[tuple[EventKind[...], ...]] = (START, MODEL, MET)
    legend: ClassVar[Legend] = [
        ("edge", "chosen", "x = 1"),
        ("edge", "candidate", "fractional x"),
        ("region", "violated", "violated cut"),
        ("edge", "violated", "violated cut"),
        ("vertex", "current", "its terminal"),
        ("edge", "good", "best so far"),
    ]

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._root = Demands.of(self.instance).root
        self._row, self._cuts = -1, 0
        if solves := sum(event.kind == "optimum" for event in recording.events):
            rows, columns = [str(row + 1) for row in range(solves)], ["value", "fractional", "new cuts"]
            self._table = stage.add(
                TableView("ledger", "LP solves", rows, columns, THIS_STEP, corner="solve")
            )

    def redraw(self) -> None:
        """Clear the last LP optimum or network from the picture."""
        self.reset()

    def on_network(self, event: Event[NetworkFound]) -> None:
        self.draw_incumbent(event.data["edges"], event.upper)

    def draw_incumbent(self, edges: list[int], cost: float | None) -> None:
        self.redraw()
        self.focus()
        for edge in edges:
            self.view.flash.edge(edge, "good")
        self.stage.status.keep.fact("best so far", number(cost or 0), "good")

    def on_optimum(self, event: Event[LpSolved]) -> None:
        data = event.data
        self._row, self._cuts = self._row + 1, 0
        self.redraw()
        self.focus()
        self.draw_shares(data)
        self._table.keep.cell(self._row, _VALUE, number(data["value"]))
        self._table.keep.cell(self._row, _FRACTIONAL, str(sum(share < 1 for share in data["shares"])))
        self._table.keep.cell(self._row, _CUTS, "0")
        self._table.flash.row(self._row, "current")
        self.stage.status.keep.fact("LP value", number(data["value"]))

    def draw_shares(self, data: LpSolved) -> None:
        marks = self.view.keep
        for edge, share, head in zip(data["edges"], data["shares"], data["heads"], strict=True):
            if share < 1:
                marks.edge(edge, "candidate", label=f"x={share:.2g}", toward=head)
                if not self.view.crowded:
                    first, second = self.network.ends[edge].tolist()
                    tail = second if head == first else first
                    marks.edge(edge, stretches=[stretch(tail, share)])
            else:
                marks.edge(edge, "fixed" if edge in self.decisions.forced else "chosen", toward=head)

    def on_cut(self, event: Event[CutViolated]) -> None:
        data, marks = event.data, self.view.flash
        marks.region("S", data["inside"], "violated", f"{number(data['total'])} < {data['need']}")
        marks.vertex(data["terminal"], "current")
        heads = dict(zip(data["edges"], data["heads"], strict=True))
        for edge, share in self._largest_shares(data, "edges in the cut").items():
            toward = heads[edge] if data["sense"] == "entering" else None
            label = f"x={share:.2g}" if share or not self.view.crowded else ""
            marks.edge(edge, "violated", label=label, toward=toward)
        self._count_cut(data)

    def _largest_shares(self, data: CutViolated | InequalityViolated, what: str) -> dict[int, float]:
        """Return the edges to draw, each with its x. Among those with x = 0, the shortest come first."""
        shares, weights = dict(zip(data["edges"], data["shares"], strict=True)), self.network.weights
        which = "with the largest x" if any(data["shares"]) else "shortest"
        shown = self.few(data["edges"], what, which, lambda edge: -shares[edge] or weights[edge])
        return {edge: shares[edge] for edge in shown}

    def _count_cut(self, data: CutViolated | InequalityViolated, others: int = 0) -> None:
        self._cuts += 1 + others
        self._table.keep.cell(self._row, _CUTS, str(self._cuts))
        self._table.flash.cell(self._row, _CUTS, role="current")
        self.stage.status.flash.fact("has", number(data["total"]), "violated")
        self.stage.status.flash.fact("needs", number(data["need"]))

    def draw(self, event: Event) -> None:
        super().draw(event)
        if self._root is not None and event.kind != "end":
            self.view.keep.vertex(self._root, pins=["root"])


class BranchAndCutScene(LpScene):
    ignored = (START, INFEASIBLE)
    legend: ClassVar[Legend] = [
        ("edge", "chosen", "x = 1, or tight"),
        ("edge", "candidate", "fractional x"),
        ("region", "violated", "violated cut"),
        ("edge", "violated", "violated cut"),
        ("vertex", "violated", "violated cut"),
        ("edge", "current", "this step"),
        ("vertex", "current", "this step"),
        ("vertex", "chosen", "in the subset"),
        ("edge", "good", "best so far"),
        ("edge", "fixed", "fixed in"),
        ("edge", "forbidden", "forbidden"),
        ("edge", "faded", "ruled out"),
    ]

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._dropped: list[int] = []
        self._ruled_out: set[int] = set()
        self._has_branched = False
        self._node = _UNDECIDED

    def draw(self, event: Event) -> None:
        super().draw(event)
        # Until the search branches, its tree is a single node, so the table is shown in its place.
        if self._row >= 0 and not self._has_branched:
            self.stage.show(self._table)

    def redraw(self) -> None:
        self.reset()
        self._ruled_out = set()
        self._fade([*self._dropped, *self._node["out"]])
        self._mark_node()

    def draw_shares(self, data: LpSolved) -> None:
        super().draw_shares(data)
        self._mark_node()

    def on_reduce(self, event: Event[EdgesRemoved]) -> None:
        edges = event.data["edges"]
        self._dropped += edges
        self.redraw()
        self._show_dropping(edges)

    def on_ascent(self, event: Event[AscentFinished]) -> None:
        self.redraw()
        self._root = event.data["root"]
        mark_tight_arcs(self.view.flash, zip(event.data["edges"], event.data["heads"], strict=True), {})
        self.stage.status.keep.fact("ascent's bound", number(event.lower or 0))

    def on_forks(self, event: Event[ForksMoved]) -> None:
        self.draw_incumbent(event.data["edges"], event.upper)
        for fork in event.data["forks"]:
            self.view.flash.vertex(fork, "current")

    def on_subsets(self, event: Event[SubsetsJoined]) -> None:
        data, marks = event.data, self.view.flash
        self.redraw()
        self._root = data["root"]
        self.focus([*data["terminals"], data["top"]], data["edges"])
        for edge in data["edges"]:
            marks.edge(edge, "chosen")
        for terminal in data["terminals"]:
            marks.vertex(terminal, "chosen")
        marks.vertex(data["top"], "current")
        self.stage.status.flash.fact("partial trees", number(data["kept"]))

    def on_subsets_ended(self, event: Event[SubsetsEnded]) -> None:
        self.redraw()
        self.focus()
        self.stage.status.flash.fact("partial trees in all", number(event.data["kept"]))

    def on_inequality(self, event: Event[InequalityViolated]) -> None:
        data = event.data
        weights = dict(zip(data["edges"], data["weights"], strict=True))
        for edge, share in self._largest_shares(data, "edges in the inequality").items():
            factor = "" if weights[edge] == 1 else f" (×{number(weights[edge])})"
            self.view.flash.edge(edge, "violated", label=f"x={share:.2g}{factor}")
        if data["vertex"] is not None:
            self.view.flash.vertex(data["vertex"], "violated")
        self._count_cut(data, data.get("others", 0))

    def on_price(self, event: Event[EdgesTakenIn]) -> None:
        edges = event.data["edges"]
        self.focus()
        # These edges join near neighbours, so many more of them can be read at once than of a cut's.
        for edge in (
            edges if len(edges) <= _MOST_NEAR_EDGES else self.few(edges, "edges that the LP takes in")
        ):
            self.view.flash.edge(edge, "current")
        self.stage.status.flash.fact("edges left out", number(event.data["waiting"]))

    def on_fix(self, event: Event[EdgesFixed]) -> None:
        self._fade(event.data["out"])
        self._show_dropping(event.data["out"])
        mark_decisions(self.view.keep, event.data["kept"], ())

    def on_open(self, event: Event[LpNode]) -> None:
        self._enter(event.data)
        self._root = event.data["root"]
        self.stage.status.keep.fact("ascent's bound", "")
        self.stage.status.keep.fact("LP value", "")

    def on_pruned_bound(self, event: Event[PrunedNode]) -> None:
        if "value" not in event.data:
            self._enter(event.data)

    def on_branched(self, event: Event[BranchedNode]) -> None:
        self.view.flash.edge(event.data["edge"], "current")
        self._has_branched = True

    def on_record(self, event: Event[IncumbentNode]) -> None:
        self._enter(event.data)
        self.draw_incumbent(event.data["edges"], event.upper)

    def on_thinned(self, event: Event[NoData]) -> None:
        super().on_thinned(event)
        self._node = _UNDECIDED

    def _enter(self, node: LpNode) -> None:
        self._node = node
        self.focus()
        self.redraw()

    def _mark_node(self) -> None:
        mark_decisions(self.view.keep, [*self._node["forced"], *self._node["kept"]], self._node["forbidden"])

    def _fade(self, edges: Iterable[int]) -> None:
        """Fade the edges that are ruled out. In a large network they are only counted."""
        fading = set(edges).difference(self.decisions.forced)
        self._ruled_out |= fading
        if not self.view.crowded:
            for edge in fading:
                self.view.keep.edge(edge, "faded")
        elif self._ruled_out:
            self.view.keep.caption(f"{count(len(self._ruled_out), 'edge is', 'edges are')} ruled out.")

    def _show_dropping(self, edges: list[int]) -> None:
        dropping = sorted(set(edges).difference(self.decisions.forced))
        for edge in self.few(dropping, "edges that this step rules out"):
            self.view.flash.edge(edge, "current")
        self.focus()
        self.stage.touch(*map(self.view.edge_target, edges))

    def cause_of(self, event: Event) -> NodeCause | None:
        if event.kind == "infeasible":
            return NodeCause("no LP solution", "the allowed edges cannot meet the cuts")
        if event.kind == "branched":
            is_fractional = event.data["edge"] in event.data["fractional"]
            return NodeCause(detail="the LP buys only part of this edge") if is_fractional else None
        if event.kind == "record":
            return NodeCause(detail="the LP buys whole edges only")
        if event.kind == "open" and event.line == "branch":
            return NodeCause(detail="its parent's bound, until its LP is solved")
        if event.kind == "pruned-bound" and "value" in event.data:
            return NodeCause(detail=f"its LP costs {number(event.data['value'])}")
        return None
