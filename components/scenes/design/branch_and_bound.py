"""Branch and bound: each node's decisions and network, and a way into the ascent behind its bound."""

from typing import ClassVar

from components.scenes.design.base import DECIDED, DesignScene, mark_decisions
from components.scenes.stage import Stage
from components.scenes.views import Legend
from solvers import Event
from solvers.design.events.branch_and_bound import AscentNode, BranchedNode, InfeasibleNode
from solvers.design.methods.branch_and_bound import METHOD
from solvers.recording import Recording
from solvers.wording import number

_PRUNED, _OPEN = "Pruned", "Kept open"


class BranchAndBoundScene(DesignScene):
    legend: ClassVar[Legend] = [
        *DECIDED,
        ("edge", "chosen", "node's network"),
        ("edge", "good", "best so far"),
        ("edge", "current", "branching"),
        ("region", "violated", "thin cut"),
    ]

    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage)
        self._settings = METHOD.settings(recording.options)

    def on_open(self, event: Event[AscentNode]) -> None:
        self._draw_node(event.data, event.upper)
        self._ask_status(event, _OPEN)

    def on_pruned_bound(self, event: Event[AscentNode]) -> None:
        self._draw_node(event.data, event.upper)
        self._ask_status(event, _PRUNED)

    def on_record(self, event: Event[AscentNode]) -> None:
        self._draw_node(event.data, event.upper)
        for edge in set(event.data["edges"]).difference(event.data["forced"]):
            self.view.flash.edge(edge, "good")

    def on_branched(self, event: Event[BranchedNode]) -> None:
        self._draw_node(event.data, event.upper)
        if self._settings["branching"] == "degree":
            prompt = "Which undecided edge of this network has the highest degree sum, to branch on?"
            self.stage.ask_pick(prompt, map(self.view.edge_target, event.data["ties"]))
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
            self.stage.offer_run("Open the ascent behind this bound", self._settings["bound"], options)

    def _ask_status(self, event: Event[AscentNode], right: str) -> None:
        """Ask only about a new node. A node's first event is the one that has a label."""
        if "label" in event.data:
            prompt = (
                f"The next node, {event.data['label']}, has the bound {number(event.data['bound'] or 0)}, "
                f"and the best so far is {number(event.upper or 0)}. What becomes of it?"
            )
            self.stage.ask_choice(prompt, [_PRUNED, _OPEN], [right])
