"""The scene of `hall-cuts`."""

from boundwalk.components.scenes.assignment.branch_and_bound.scene import BranchAndBoundScene
from boundwalk.components.scenes.assignment.tree_scene import TreeScene
from boundwalk.components.scenes.search_tree import NodeCause
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.events import WorkerNode
from boundwalk.solvers.assignment.hall_cuts.events import Cut, Essential, FractionalNode, Relaxation
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.wording import number


class HallCutsScene(TreeScene):
    legend = (
        *BranchAndBoundScene.legend,
        ("edge", "cut", "cut: tasks × share"),
        ("vertex", "cut", "cut: tasks × share"),
    )

    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._cuts = 0

    def on_essential(self, event: Event[Essential]) -> None:
        workers, tasks = event.data["workers"], event.data["tasks"]
        self.board.pairs_among(workers, tasks, "current")
        for task in tasks:
            self.board.task(task, "current")
        for worker in workers:
            self.board.worker(worker, "fixed")

    def on_relaxation(self, event: Event[Relaxation]) -> None:
        self.board.clear_roster()
        self.board.shares(event.data["shares"])
        self.stage.status.keep.fact("LP", number(event.data["value"]))

    on_open = on_relaxation

    def on_cut(self, event: Event[Cut]) -> None:
        board, workers, tasks = self.board, event.data["workers"], event.data["tasks"]
        board.clear_roster()
        board.shares(event.data["shares"])
        board.pairs_among(workers, tasks, "cut")
        for task in tasks:
            board.task(task, "cut")
        for worker, takes in zip(workers, event.data["takes"], strict=True):
            share = round(event.data["shares"][worker], 2)
            board.gauge(worker, "cut", f"{takes}×{number(share)}", share)
        self._cuts += 1
        self.stage.status.keep.fact("cuts", f"{self._cuts:,}")

    def on_branched(self, event: Event[FractionalNode]) -> None:
        self.board.clear_roster()
        self.board.shares(event.data["shares"])
        self.board.worker(event.data["worker"], "current")

    def on_infeasible(self, event: Event[WorkerNode]) -> None:
        self.board.clear_roster()

    on_pruned_bound = on_infeasible

    def cause_of(self, event: Event) -> NodeCause | None:
        data = event.data
        if event.kind == "infeasible":
            return NodeCause("no LP solution", "those not excluded cannot meet the cuts")
        if event.kind == "open":
            return NodeCause(detail=f"the LP's shares sum to {number(data['value'])}")
        if event.kind == "branched":
            share = number(round(data["shares"][data["worker"]], 2))
            return NodeCause(detail=f"the LP hires {share} of this worker")
        return None
