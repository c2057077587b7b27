"""What every design scene shows: the terminals, the user's decisions, and the answer."""

from collections.abc import Iterable
from typing import ClassVar

from components.scenes.marks import NetworkMarks
from components.scenes.scene import Scene
from components.scenes.stage import Stage
from components.scenes.views import Legend, NetworkView
from solvers import DesignInstance, Event
from solvers.design.decisions import Decisions
from solvers.design.demands import requirements
from solvers.design.result import DesignResult
from solvers.events import NoData
from solvers.recording import Recording
from solvers.wording import number

TERMINAL: Legend = [("terminal", "plain", "terminal")]
DECIDED: Legend = [("edge", "fixed", "forced"), ("edge", "forbidden", "forbidden")]
_THIN_CUT: Legend = [("region", "violated", "cut off"), ("edge", "violated", "too few edges")]
_MOST_LEGEND_ENTRIES = 7


def add_network(stage: Stage, instance: DesignInstance, legend: Legend) -> NetworkView:
    """Declare the main view, named `network`, with each terminal's requirement beside it."""
    entries = [*TERMINAL, *legend][-_MOST_LEGEND_ENTRIES:]
    levels = requirements(instance)
    view = stage.add(NetworkView("network", "Network", instance.network, entries, terminals=list(levels)))
    mark_requirements(view.keep, instance)
    return view


def mark_requirements(marks: NetworkMarks, instance: DesignInstance) -> None:
    for vertex, level in requirements(instance).items():
        marks.vertex(vertex, note=f"r={level}")


def mark_decisions(marks: NetworkMarks, forced: Iterable[int], forbidden: Iterable[int]) -> None:
    for edge in forced:
        marks.edge(edge, "fixed")
    for edge in forbidden:
        marks.edge(edge, "forbidden")


class DesignScene(Scene):
    """Subclasses list what they draw in `legend`. It includes the role `chosen`, which the answer uses."""

    result: DesignResult
    legend: ClassVar[Legend] = [("edge", "chosen", "in the network")]

    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage)
        assert isinstance(recording.instance, DesignInstance)
        self.instance = recording.instance
        self.network = self.instance.network
        options = recording.options
        self.decisions = Decisions.parse(self.network, options.get("force", ()), options.get("forbid", ()))
        legend = list(_THIN_CUT if self.result.status == "infeasible" else self.legend)
        if self.decisions:
            legend += [entry for entry in DECIDED if entry[:2] not in [known[:2] for known in legend]]
        self.view = add_network(stage, self.instance, legend)
        self.reset()

    def reset(self) -> None:
        """Clear every mark but the requirements and the user's decisions."""
        self.view.keep.clear()
        mark_requirements(self.view.keep, self.instance)
        mark_decisions(self.view.keep, self.decisions.forced, self.decisions.forbidden)

    def draw_solution(self, edges: Iterable[int]) -> None:
        self.reset()
        for edge in set(edges).difference(self.decisions.forced):
            self.view.keep.edge(edge, "chosen")

    def on_thinned(self, event: Event[NoData]) -> None:
        self.reset()
        self.stage.status.keep.clear()

    def on_end(self, event: Event[NoData]) -> None:
        result, status = self.result, self.stage.status.keep
        status.clear()
        self.stage.show(self.view)
        self.draw_solution(result.solution["edges"] if result.solution else ())
        if result.lower_bound is not None:
            status.fact("bound", number(result.lower_bound))
        if result.objective is not None:
            status.fact("cost", number(result.objective), "good")
        if "thin_cut" in result.certificate:
            self._draw_thin_cut()

    def _draw_thin_cut(self) -> None:
        cut, marks = self.result.certificate["thin_cut"], self.view.keep
        marks.region("thin", [self.network.index[name] for name in cut["vertices"]], "violated")
        for edge in cut["edges"]:
            marks.edge(edge, "violated")
        for name in cut["pair"]:
            marks.vertex(self.network.index[name], "current")
        self.stage.status.keep.fact("paths needed", str(cut["paths"]))
        self.stage.status.keep.fact("edges in the cut", str(len(cut["edges"])), "violated")
