"""The two tree searches: each node's included and excluded workers, and why it is pruned or branched on."""

from collections.abc import Mapping
from typing import ClassVar

from components.drawing.theme import Role
from components.scenes.assignment.roster_scene import RosterScene
from components.scenes.stage import Stage
from solvers import Event
from solvers.assignment.events.trees import (
    PRUNED,
    Branching,
    Cut,
    Essential,
    FractionalNode,
    NodeWithoutRoster,
    Relaxation,
    WorkerNode,
)
from solvers.assignment.roster import NOBODY
from solvers.driving import Subject
from solvers.recording import Recording
from solvers.wording import number


class TreeScene(RosterScene):
    matrix_slot = "main"

    def draw(self, event: Event) -> None:
        if "included" in event.data:
            included: dict[int, Role] = dict.fromkeys(event.data["included"], "fixed")
            excluded: dict[int, Role] = dict.fromkeys(event.data["excluded"], "forbidden")
            self.board.set_lasting_roles(included | excluded)
        super().draw(event)


class BranchAndBoundScene(TreeScene):
    ignored = (*TreeScene.ignored, PRUNED)
    clickable: ClassVar[Mapping[Subject, tuple[str, ...]]] = {"worker": ("network/v", "matrix/r", "roster/r")}
    legend = (("vertex", "fixed", "included"), ("vertex", "forbidden", "excluded"))

    def __init__(self, recording: Recording, stage: Stage) -> None:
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


class HallCutsScene(TreeScene):
    legend = (
        *BranchAndBoundScene.legend,
        ("edge", "cut", "cut: tasks × share"),
        ("vertex", "cut", "cut: tasks × share"),
    )

    def __init__(self, recording: Recording, stage: Stage) -> None:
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
