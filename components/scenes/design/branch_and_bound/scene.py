"""Branch and bound: each node's decisions and network, and a way into the ascent behind its bound."""

from typing import ClassVar

from boundwalk.components.scenes.design.base import DECIDED, DesignScene, mark_decisions
from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import DesignInstance, Event
from boundwalk.solvers.design.branch_and_bound.events import AscentNode, BranchedNode, InfeasibleNode
from boundwalk.solvers.design.branch_and_bound.method import METHOD
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import count, number


class BranchAndBoundScene(DesignScene):
    legend: ClassVar[Legend] = [
        *DECIDED,
        ("edge", "chosen", "node's network"),
        ("edge", "good", "best so far"),
        ("edge", "current", "branching"),
        ("region", "violated", "thin cut"),
    ]

    def __init__(self, recording: Recording[DesignInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.settings = METHOD.settings(recording.options)
        self._demands = Demands.of(self.instance)

    def on_open(self, event: Event[AscentNode]) -> None:
        self._draw_node(event.data, event.upper)

    def on_pruned_bound(self, event: Event[AscentNode]) -> None:
        self._draw_node(event.data, event.upper)

    def on_record(self, event: Event[AscentNode]) -> None:
        self._draw_node(event.data, event.upper)
        for edge in set(event.data["edges"]).difference(event.data["forced"]):
            self.view.flash.edge(edge, "good")

    def on_branched(self, event: Event[BranchedNode]) -> None:
        self._draw_node(event.data, event.upper)
        self.view.flash.edge(event.data["edge"], "current")
        mark_decisions(self.view.flash, (), self.few(event.data["dear"], "edges that are too costly"))

    def on_infeasible(self, event: Event[InfeasibleNode]) -> None:
        self._draw_node(event.data, event.upper)
        self.view.flash.region("thin", event.data["inside"], "violated")
        for edge in event.data["others"]:
            self.view.flash.edge(edge, "violated")

    def _draw_node(self, data: AscentNode, upper: float | None) -> None:
        status, infeasible = self.stage.status.keep, data["fate"] == "infeasible"
        self.draw_solution(data["edges"])
        mark_decisions(self.view.keep, data["forced"], self.few(data["forbidden"], "forbidden edges"))
        status.fact("node's bound", "∞" if infeasible else number(data["bound"] or 0))
        status.fact("best so far", number(upper or 0), "good")
        if not infeasible:
            options = dict(zip(("force", "forbid"), data["source"], strict=True))
            self.stage.offer_run("Open the ascent behind this bound", self.settings["bound"], options)

    def cause_of(self, event: Event) -> NodeCause | None:
        data = event.data
        if event.kind == "infeasible":
            return self._thin_cut_cause(data["inside"], len(data["others"]))
        if event.kind == "branched":
            rule = "degree sum" if self.settings["branching"] == "degree" else "cost × neighbours"
            is_by_rule = data["edge"] in data["ties"]
            return NodeCause(detail=f"on the edge of highest {rule}") if is_by_rule else None
        if event.kind == "record":
            return NodeCause(detail="the cost of this node's network")
        return None

    def _thin_cut_cause(self, inside: list[int], crossing: int) -> NodeCause:
        holds_root = self._demands.root in inside
        parted = [pair.paths for pair in self._demands.pairs if (pair.terminal in inside) != holds_root]
        edges, paths = count(crossing, "edge"), count(max(parted, default=0), "path")
        return NodeCause(f"{edges} < {paths}", f"a cut has {edges} left for {paths}")
