"""What every assignment scene shares, and the picture of an answer."""

from typing import ClassVar

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.assignment.board import Board
from boundwalk.components.scenes.legends import merged
from boundwalk.components.scenes.scene import Scene
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend, Slot
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.events import Bound, Incumbent, SpecialCase, Violation
from boundwalk.solvers.assignment.result import AssignmentResult
from boundwalk.solvers.events import NoData
from boundwalk.solvers.recording import Recording

_SHARED_LEGEND: Legend = (
    ("edge", "chosen", "assigned"),
    ("vertex", "chosen", "assigned"),
    ("vertex", "current", "this step"),
    ("edge", "current", "this step"),
    ("vertex", "good", "best so far"),
    ("vertex", "faded", "not in the team"),
    ("vertex", "candidate", "hired in part"),
    ("edge", "violated", "tasks that do not fit"),
    ("vertex", "violated", "tasks that do not fit"),
    ("vertex", "cut", "all who can do them"),
    ("label", "plain", "tasks / room"),
)


class RosterScene(Scene):
    result: AssignmentResult
    legend: Legend
    incumbent_role: ClassVar[Role] = "good"
    picture_slot: ClassVar[Slot] = "main"
    matrix_slot: ClassVar[Slot] = "side"

    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self.instance = recording.instance
        legend = merged(self.legend, _SHARED_LEGEND)
        self.board = Board(self.instance, legend, self.picture_slot, self.matrix_slot)
        self.board.add_to(stage)

    def on_bound(self, event: Event[Bound]) -> None:
        self.stage.status.keep.fact(event.data["name"], str(event.data["value"]))
        for worker in event.data.get("workers", ()):
            self.board.worker(worker, "current")
        self.board.shares(event.data.get("shares", ()))

    def on_special(self, event: Event[SpecialCase]) -> None:
        self.stage.status.keep.fact("special case", event.data["case"])

    def on_record(self, event: Event[Incumbent]) -> None:
        self.board.show_roster(event.data["owner"])
        # At a node of a tree, the idle workers keep their marks as included or excluded.
        at_node = "node" in event.data
        if not at_node:
            self.board.set_lasting_roles({})
        for worker, load in enumerate(self.board.load):
            if load or not at_node:
                self.board.worker(worker, self.incumbent_role if load else "faded")

    def on_thinned(self, event: Event[NoData]) -> None:
        self.board.set_lasting_roles({})

    def on_violation(self, event: Event[Violation]) -> None:
        self.draw_violation(event.data["tasks"], event.data["workers"])

    def draw_violation(self, tasks: list[int], workers: list[int]) -> None:
        """Show tasks that are too many for the workers who can do them."""
        self.board.pairs_among(workers, tasks, "violated")
        for worker in workers:
            self.board.worker(worker, "cut")
        for task in tasks:
            self.board.task(task, "violated")

    def on_end(self, event: Event[NoData]) -> None:
        self.board.set_lasting_roles({})
        if self.result.solution is not None:
            self.board.show_solution(self.result.solution)
        certificate = self.result.certificate
        if proof := certificate.get("violating_set") or certificate.get("idle_set"):
            tasks, workers = set(proof["tasks"]), set(proof["workers"])
            self.draw_violation(
                [task for task, name in enumerate(self.instance.tasks) if name in tasks],
                [worker for worker, name in enumerate(self.instance.workers) if name in workers],
            )


ROSTER: Legend = (
    ("edge", "chosen", "does the task"),
    ("vertex", "chosen", "does the task"),
    ("vertex", "faded", "not needed"),
)
VIOLATION: Legend = (
    ("vertex", "violated", "tasks that do not fit"),
    ("vertex", "cut", "all who can do them"),
)


class AnswerScene(RosterScene):
    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        self.legend = VIOLATION if recording.result.status == "infeasible" else ROSTER
        super().__init__(recording, stage)
