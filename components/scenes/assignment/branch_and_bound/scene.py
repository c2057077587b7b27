"""The scene of `branch-and-bound`."""

from collections.abc import Mapping
from typing import ClassVar

from boundwalk.components.scenes.assignment.tree_scene import TreeScene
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
