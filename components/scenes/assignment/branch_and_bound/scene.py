"""The scene of `branch-and-bound`."""

from collections.abc import Mapping
from typing import ClassVar

from boundwalk.components.scenes.assignment.tree_scene import TreeScene
from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.branch_and_bound.events import Branching, NodeWithoutRoster
from boundwalk.solvers.assignment.events import PRUNED, WorkerNode
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.driving import Subject


class BranchAndBoundScene(TreeScene):
    ignored = (*TreeScene.ignored, PRUNED)
    clickable: ClassVar[Mapping[Subject, tuple[str, ...]]] = {"worker": ("network/v", "matrix/r", "roster/r")}
    legend = (("vertex", "fixed", "included"), ("vertex", "forbidden", "excluded"))

    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        stage.status_names["infeasible"] = "no roster"

    def on_open(self, event: Event[WorkerNode]) -> None:
        """Take the tasks away from the excluded workers. The others keep theirs, as in the algorithm."""
        excluded = set(event.data["excluded"])
        self.board.show_roster(NOBODY if worker in excluded else worker for worker in self.board.owner)

    def on_infeasible(self, event: Event[NodeWithoutRoster]) -> None:
        self.board.show_roster(event.data["owner"])
        self.on_violation(event)

    def on_branched(self, event: Event[Branching]) -> None:
        self.board.show_roster(event.data["owner"])
        self.board.worker(event.data["worker"], "current")

    on_split = on_branched

    def cause_of(self, event: Event) -> NodeCause | None:
        data = event.data
        if event.kind == "infeasible":
            tasks = data["tasks"]
            room = sum(data["owner"][task] != NOBODY for task in tasks)
            if len(tasks) == 1:
                name = self.instance.tasks[tasks[0]]
                return NodeCause(f"nobody for {name}", f"nobody who is left can take {name}")
            detail = f"those left have room for {room} of these {len(tasks)} tasks"
            return NodeCause(f"room {room} < {len(tasks)} tasks", detail)
        if event.kind == "open":
            return NodeCause(detail=f"next by depth first; {len(data['included'])} hired so far")
        if event.kind == "branched":
            return NodeCause(detail="those not excluded can do every task")
        if event.kind == "record":
            return NodeCause(detail="the workers in this node's roster")
        return None
