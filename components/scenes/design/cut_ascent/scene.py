"""The cut ascent: each cut as a moat on the network, and a table of what it adds to the bound."""

from collections.abc import Callable
from typing import ClassVar

from boundwalk.components.scenes.design.ascent import reasons
from boundwalk.components.scenes.design.ascent.moats import Moat, Moats
from boundwalk.components.scenes.design.ascent.scene import ASCENT_LEGEND, AscentScene
from boundwalk.components.scenes.legends import THIS_STEP, merged
from boundwalk.components.scenes.marks import Term
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.cut_ascent.events import CutChosen, CutRaised, LevelStarted, TurnedTight
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import ChoiceData
from boundwalk.solvers.wording import braces, count, number

_LONGEST_SET = 26
# A larger set would not fit even with the shortest names, so its names are not sent.
_MOST_NAMES = 16


def _listed(names: list[str]) -> str:
    """Return a set with as many of its names as are sure to fit in the table."""
    short = [reasons.short(name) for name in names]
    texts = [braces(short, most) for most in range(8, 1, -1)]
    return next((text for text in texts if len(text) <= _LONGEST_SET), texts[-1])


class CutAscentScene(AscentScene):
    legend: ClassVar[Legend] = merged(
        [("region", "cut", "set S"), ("edge", "cut", "its cut"), ("bands", "plain", "sets raised")],
        ASCENT_LEGEND,
    )

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._cut = CutChosen(pair=[], paths=0, inside=[], edges=[], held=[])
        self._shown: list[int] = []
        self._row = -1
        sets = [event.data["inside"] for event in recording.events if event.kind == "cut"]
        deltas = [event.data["delta"] for event in recording.events if event.kind == "raise"]
        # A trace may end between the choice of a set and its raise.
        raises = enumerate(zip(sets, [*deltas, 0], strict=False))
        self.moats = Moats(self.network, [Moat(inside, delta, row) for row, (inside, delta) in raises])
        if sets:
            rows = [str(row + 1) for row in range(len(sets))]
            columns = ["k − h", "δ", "gain", "bound"]
            self._table = stage.add(TableView("ledger", "Cuts raised", rows, columns, THIS_STEP, corner="S"))

    def on_level(self, event: Event[LevelStarted]) -> None:
        self.stage.status.keep.fact("level", str(event.data["level"]))

    def on_choice(self, event: Event[ChoiceData]) -> None:
        for place, inside in enumerate(event.data["candidates"]):
            self.view.flash.region(f"S{place}", inside)
        self.focus()

    def on_cut(self, event: Event[CutChosen]) -> None:
        self._cut, self._row = event.data, self._row + 1
        inside = sorted(event.data["inside"], key=lambda vertex: vertex != event.data["pair"][0])
        names = [self.network.vertices[vertex] for vertex in inside]
        whole = braces(names, _MOST_NAMES) if len(names) <= _MOST_NAMES else None
        self._table.keep.row(self._row, note=_listed(names), full_note=whole, series=self._row)
        self._table.keep.cell(self._row, 0, str(event.data["paths"] - len(event.data["held"])))
        self.moats.start_next()
        held = reasons.leaving(len(event.data["held"]), "tight")
        self._draw_cut(f"{self._need()}\nbut {held}", risen=False)

    def on_raise(self, event: Event[CutRaised]) -> None:
        delta, gain = event.data["delta"], event.data["gain"]
        self.draw_payments(event.data["state"], self._end_inside(), self._row)
        missing = self._cut["paths"] - len(self._cut["held"])
        lack = f"S was {count(missing, 'tight edge')} short"
        effect = f"{lack}\nbound gains {missing} × δ = {number(gain)}"
        self._draw_cut(f"{self._need()}\n{effect}", risen=True)
        full = [edge for edge in self._shown if not self.left[edge]]
        for edge in full:
            self.view.flash.edge(edge, "current")
        self.view.flash.edge(full[0], tag=reasons.fills_first(delta, len(full)))
        text = number(gain) if missing == 1 else f"{missing}×{number(delta)}"
        self.gains.append(Term(amount=gain, text=text, title=f"Set {self._row + 1}", series=self._row))
        self.draw_bound(event.lower)
        for column, value in enumerate((delta, gain, event.lower or 0), start=1):
            self._table.keep.cell(self._row, column, number(value))
        self._table.flash.cell(self._row, 1, role="current")
        self.stage.status.flash.fact("δ", number(delta), "cut")
        self.stage.status.flash.fact("gain", f"+{number(gain)}")

    def on_tight(self, event: Event[TurnedTight]) -> None:
        self.draw_tight([*self._cut["held"], *event.data["edges"]])
        self.moats.keep_risen(self.view.keep)
        self.moats.mark_current(self.view.flash, "S can rise no further", risen=True)
        self._table.flash.row(self._row, "current")
        for edge in event.data["edges"]:
            self.view.flash.edge(edge, "current", stretches=self.payments.stretches(edge))
        first = event.data["edges"][0]
        reason = f"turns tight\nits whole cost, {number(self.network.weights[first])}, is paid"
        self.view.flash.edge(first, tag=reason)
        self.focus(self._cut["inside"], [*self._shown, *event.data["edges"]])
        self.stage.touch(*map(self.view.edge_target, event.data["edges"]))

    def _end_inside(self) -> Callable[[int], int]:
        """Return a function from an edge of the cut to its end in S."""
        inside = set(self._cut["inside"])
        return lambda edge: next(end for end in self.network.ends[edge].tolist() if end in inside)

    def _need(self) -> str:
        near, far = (self.network.vertices[end] for end in self._cut["pair"])
        return reasons.needs(near, far, self._cut["paths"])

    def _draw_cut(self, reason: str, *, risen: bool) -> None:
        self.moats.mark_current(self.view.flash, reason, risen=risen)
        for end in self._cut["pair"]:
            self.view.flash.vertex(end, "current")
        for edge in self._cut["held"]:
            self.mark_held(edge)
        rising = [edge for edge in self._cut["edges"] if edge not in self._cut["held"]]
        self._shown = self.nearly_tight(rising, "edges in the cut")
        for edge in self._shown:
            self.view.flash.edge(edge, "cut")
        self.focus(self._cut["inside"], self._shown)
        self._table.flash.row(self._row, "current")
