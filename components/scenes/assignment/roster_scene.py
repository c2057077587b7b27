"""What every assignment scene draws alike: bounds, records, violating sets and the answer."""

from typing import ClassVar

from components.scenes.assignment.board import Board
from components.scenes.scene import Scene
from components.scenes.stage import Stage
from components.scenes.views import Legend, Slot
from solvers import AssignmentInstance, Event
from solvers.recording import Recording


class RosterScene(Scene):
    legend: ClassVar[Legend]
    network_slot: ClassVar[Slot] = "main"
    matrix_slot: ClassVar[Slot] = "side"

    def __init__(self, recording: Recording, stage: Stage) -> None:
        super().__init__(recording, stage)
        assert isinstance(recording.instance, AssignmentInstance)
        self.instance = recording.instance
        self.board = Board(self.instance, self.legend, self.network_slot, self.matrix_slot)
        self.board.add_to(stage)

    def on_record(self, event: Event) -> None:
        self.board.show_roster(event.data["owner"])
        self.board.fade_idle()
        for worker, load in enumerate(self.board.load):
            if load:
                self.board.worker(worker, "good")

    def on_violation(self, event: Event) -> None:
        self.board.violation(event.data["tasks"], event.data["workers"])

    def on_end(self, event: Event) -> None:
        self.board.set_standing({})
        if self.result.solution is not None:
            self.board.show_solution(self.result.solution)
        certificate = self.result.certificate
        if proof := certificate.get("violating_set") or certificate.get("idle_set"):
            tasks, workers = set(proof["tasks"]), set(proof["workers"])
            self.board.violation(
                [task for task, name in enumerate(self.instance.tasks) if name in tasks],
                [worker for worker, name in enumerate(self.instance.workers) if name in workers],
            )
