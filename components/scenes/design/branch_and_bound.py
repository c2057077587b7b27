"""Branch and bound: each node's decisions and network, and a way into the ascent behind its bound."""

from typing import ClassVar

from components.scenes.design.base import DECIDED, DesignScene, mark_decisions
from components.scenes.stage import Stage
from components.scenes.views import Legend
from solvers import Event
from solvers.design.branch_and_bound import METHOD
from solvers.recording import Recording
from solvers.wording import number

_PRUNED, _OPEN = "Pruned", "Kept open"


class BranchAndBoundScene(DesignScene):
    legend: ClassVar[Legend] = [
        *DECIDED,
        ("edge", "chosen", "node's network"),
        ("edge", "good", "record"),
        ("edge", "current", "branching"),
        ("region", "violated", "thin cut"),
    ]

    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage)
        self._settings = METHOD.settings(recording.options)

    def on_open(self, event: Event) -> None:
        self._draw_node(event)
        self._ask_fate(event, _OPEN)

    def on_pruned_bound(self, event: Event) -> None:
        self._draw_node(event)
        self._ask_fate(event, _PRUNED)

    def on_record(self, event: Event) -> None:
        self._draw_node(event)
        for edge in set(event.data["edges"]).difference(event.data["forced"]):
            self.view.flash.edge(edge, "good")

    def on_branched(self, event: Event) -> None:
        self._draw_node(event)
        if self._settings["branching"] == "degree":
            prompt = "Which undecided edge of this network has the highest degree sum, to branch on?"
            self.stage.ask_pick(prompt, map(self.view.edge_target, event.data["ties"]))
        self.view.flash.edge(event.data["edge"], "current")
        mark_decisions(self.view.flash, (), event.data["dear"])

    def on_infeasible(self, event: Event) -> None:
        self._draw_node(event)
        self.view.flash.region("thin", event.data["inside"], "violated")
        for edge in event.data["others"]:
            self.view.flash.edge(edge, "violated")

    def _draw_node(self, event: Event) -> None:
        data, status = event.data, self.stage.status.keep
        self.draw_solution(data["edges"])
        mark_decisions(self.view.keep, data["forced"], data["forbidden"])
        status.fact("node's bound", "∞" if event.kind == "infeasible" else number(data["bound"]))
        status.fact("record", number(event.upper or 0), "good")
        if event.kind != "infeasible":
            options = dict(zip(("force", "forbid"), data["source"], strict=True))
            self.stage.offer_run("Open the ascent behind this bound", self._settings["bound"], options)

    def _ask_fate(self, event: Event, right: str) -> None:
        """Ask about a node that is new, which is when its event has a label."""
        if "label" in event.data:
            prompt = (
                f"The next node, {event.data['label']}, has the bound {number(event.data['bound'])}, and the "
                f"record is {number(event.upper or 0)}. What becomes of it?"
            )
            self.stage.ask_choice(prompt, [_PRUNED, _OPEN], [right])
