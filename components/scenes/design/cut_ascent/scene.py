"""The cut ascent: each cut on the network, and a table of what it adds to the bound."""

from typing import ClassVar

from boundwalk.components.scenes.design.ascent.scene import ASCENT_LEGEND, AscentScene
from boundwalk.components.scenes.legends import THIS_STEP, merged
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, TableView
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.cut_ascent.events import CutChosen, CutRaised, LevelStarted, TurnedTight
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import ChoiceData
from boundwalk.solvers.wording import braces, number

_LONGEST_SET, _LONGEST_NAME = 26, 14
# A larger set would not fit even with the shortest names, so its names are not sent.
_MOST_NAMES = 16


def _listed(names: list[str]) -> str:
    """Return a set with as many of its names as are sure to fit in the table."""
    short = [name if len(name) <= _LONGEST_NAME else name[: _LONGEST_NAME - 1] + "…" for name in names]
    texts = [braces(short, most) for most in range(8, 1, -1)]
    return next((text for text in texts if len(text) <= _LONGEST_SET), texts[-1])


class CutAscentScene(AscentScene):
    legend: ClassVar[Legend] = merged([("region", "cut", "set S"), ("edge", "cut", "its cut")], ASCENT_LEGEND)

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._cut = CutChosen(pair=[], paths=0, inside=[], edges=[], held=[])
        self._shown: list[int] = []
        self._row = -1
        if cuts := sum(event.kind == "cut" for event in recording.events):
            rows = [str(row + 1) for row in range(cuts)]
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
        self._table.keep.row(self._row, note=_listed(names), full_note=whole)
        self._table.keep.cell(self._row, 0, str(event.data["paths"] - len(event.data["held"])))
        self._draw_cut()

    def on_raise(self, event: Event[CutRaised]) -> None:
        delta, state = event.data["delta"], event.data["state"]
        self.draw_payments(state)
        self._draw_cut()
        for column, value in enumerate((delta, event.data["gain"], event.lower or 0), start=1):
            self._table.keep.cell(self._row, column, number(value))
        self._table.flash.cell(self._row, 1, role="current")
        self.stage.status.flash.fact("δ", number(delta), "cut")
        self.stage.status.flash.fact("gain", f"+{number(event.data['gain'])}")

    def on_tight(self, event: Event[TurnedTight]) -> None:
        self.draw_tight([*self._cut["held"], *event.data["edges"]])
        self.view.flash.region("S", self._cut["inside"], label="S")
        self._table.flash.row(self._row, "current")
        for edge in event.data["edges"]:
            self.view.flash.edge(edge, "current")
        self.focus(self._cut["inside"], [*self._shown, *event.data["edges"]])
        self.stage.touch(*map(self.view.edge_target, event.data["edges"]))

    def _draw_cut(self) -> None:
        self.view.flash.region("S", self._cut["inside"], label="S")
        for end in self._cut["pair"]:
            self.view.flash.vertex(end, "current")
        rising = [edge for edge in self._cut["edges"] if edge not in self._cut["held"]]
        self._shown = self.nearly_tight(rising, "edges in the cut")
        for edge in self._shown:
            self.view.flash.edge(edge, "cut")
        self.focus(self._cut["inside"], self._shown)
        self._table.flash.row(self._row, "current")
