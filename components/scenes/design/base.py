"""What every design scene shows: the terminals, the user's decisions, and the answer."""

from collections import Counter
from collections.abc import Callable, Iterable, Sequence
from typing import ClassVar

from boundwalk.components.scenes.legends import merged
from boundwalk.components.scenes.marks import NetworkMarks
from boundwalk.components.scenes.scene import Scene
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, NetworkView
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import requirements
from boundwalk.solvers.design.result import DesignResult
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number

TERMINAL: Legend = [("terminal", "plain", "terminal")]
DECIDED: Legend = [("edge", "fixed", "forced"), ("edge", "forbidden", "forbidden")]
# In a crowded network, so many edges of a cut show their numbers.
MOST_LABELLED_EDGES = 4
_THIN_CUT: Legend = [
    ("region", "violated", "cut off"),
    ("edge", "violated", "too few edges"),
    ("vertex", "current", "the pair"),
]
# With more terminals, the commonest requirement is in the legend, and only the others are in the picture.
_MOST_NOTED_TERMINALS = 15


def add_network(stage: Stage, instance: DesignInstance, legend: Legend) -> NetworkView:
    """Declare the main view, named `network`, with each terminal's requirement beside it."""
    levels = requirements(instance)
    entries = [*TERMINAL, *legend]
    if (usual := _usual_level(levels)) is not None:
        others = " unless noted" if len(set(levels.values())) > 1 else ""
        entries = [("terminal", "plain", f"terminal, r={usual}{others}"), *legend]
    view = stage.add(NetworkView("network", "Network", instance.network, entries, terminals=list(levels)))
    mark_requirements(view.keep, instance)
    return view


def mark_requirements(marks: NetworkMarks, instance: DesignInstance) -> None:
    levels = requirements(instance)
    usual = _usual_level(levels)
    for vertex, level in levels.items():
        if level != usual:
            marks.vertex(vertex, note=f"r={level}")


def _usual_level(levels: dict[int, int]) -> int | None:
    return Counter(levels.values()).most_common(1)[0][0] if len(levels) > _MOST_NOTED_TERMINALS else None


def mark_decisions(marks: NetworkMarks, forced: Iterable[int], forbidden: Iterable[int]) -> None:
    for edge in forced:
        marks.edge(edge, "fixed")
    for edge in forbidden:
        marks.edge(edge, "forbidden")


class DesignScene(Scene):
    """Subclasses list what they draw in `legend`. It includes the role `chosen`, which the answer uses."""

    result: DesignResult
    legend: ClassVar[Legend] = [("edge", "chosen", "in the network")]

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.instance = recording.instance
        self.network = self.instance.network
        options = recording.options
        self.decisions = Decisions.parse(self.network, options.get("force", ()), options.get("forbid", ()))
        thin_cut = _THIN_CUT if self.result.status == "infeasible" else ()
        legend = merged(thin_cut, self.legend, DECIDED, [("label", "plain", "cost")])
        self.view = add_network(stage, self.instance, legend)
        self.reset()

    def reset(self) -> None:
        """Clear every mark but the requirements and the user's decisions."""
        self.view.keep.clear()
        mark_requirements(self.view.keep, self.instance)
        mark_decisions(self.view.keep, self.decisions.forced, self.decisions.forbidden)

    def few(
        self,
        edges: Sequence[int],
        what: str,
        which: str = "shortest",
        rank: Callable[[int], float] | None = None,
    ) -> list[int]:
        """Return those of `edges` to draw in this step. If some are left out, the caption counts them."""
        shown = self.view.few(edges, rank)
        if len(shown) < len(edges):
            self.view.flash.caption(f"Of {len(edges):,} {what}, the {len(shown)} {which} are marked.")
        return shown

    def focus(self, vertices: Iterable[int] = (), edges: Iterable[int] = ()) -> None:
        self.view.flash.focus([*vertices, *self.network.ends[list(edges)].ravel()])

    def draw_solution(self, edges: Iterable[int]) -> None:
        self.reset()
        self.focus()
        for edge in set(edges).difference(self.decisions.forced):
            self.view.keep.edge(edge, "chosen")

    def on_thinned(self, event: Event[NoData]) -> None:
        self.reset()
        self.focus()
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
        for edge in self.few(cut["edges"], "edges in the cut"):
            marks.edge(edge, "violated")
        for name in cut["pair"]:
            marks.vertex(self.network.index[name], "current")
        self.stage.status.keep.fact("paths needed", str(cut["paths"]))
        self.stage.status.keep.fact("edges in the cut", str(len(cut["edges"])), "violated")
