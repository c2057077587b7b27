"""The layers growing from a task, and tasks shifting along the chain."""

from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import AssignmentInstance, Event
from boundwalk.solvers.assignment.augmenting.events import Assign, Chain, FirstLayer, NextLayer, Shift
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.recording import Recording


class AugmentingScene(RosterScene):
    legend = (
        ("edge", "candidate", "could take it"),
        ("vertex", "cut", "full, and their tasks"),
        ("vertex", "good", "has room"),
    )
    # Green is taken by the workers who have room.
    incumbent_role = "chosen"

    def __init__(self, recording: Recording[AssignmentInstance], stage: Stage) -> None:
        super().__init__(recording, stage)
        self._layers: list[tuple[list[int], list[int], list[int]]] = []
        self._moves: list[list[int]] = []

    def on_task(self, event: Event[FirstLayer]) -> None:
        self._layers = []
        task = event.data["task"]
        self._add_layer([task], event.data["workers"], event.data["spare"])
        self.stage.status.keep.fact("placed", f"{task:,} of {len(self.instance.tasks):,}")

    def on_layer(self, event: Event[NextLayer]) -> None:
        self._add_layer(event.data["tasks"], event.data["workers"], event.data["spare"])

    def on_chain(self, event: Event[Chain]) -> None:
        self._moves = list(event.data["moves"])
        self._draw_moves_to_come()

    def on_shift(self, event: Event[Shift]) -> None:
        task, taker = event.data["task"], event.data["taker"]
        self._moves = self._moves[1:]
        self.board.give(task, taker)
        self._draw_moves_to_come()
        self.board.pair(taker, task, "current", toward_worker=True)
        self.board.task(task, "current")
        self.board.worker(taker, "current")

    def on_assign(self, event: Event[Assign]) -> None:
        self.on_shift(event)
        self.stage.status.keep.fact("placed", f"{event.data['task'] + 1:,} of {len(self.instance.tasks):,}")

    def _add_layer(self, tasks: list[int], workers: list[int], spare: list[int]) -> None:
        self._layers.append((tasks, workers, spare))
        for depth, (moving, reached, free) in enumerate(self._layers, start=1):
            self.board.pairs_among(reached, moving, "candidate")
            for task in moving:
                self.board.task(task, "current" if depth == 1 else "cut")
            for worker in reached:
                self.board.worker(worker, "good" if worker in free else "cut", remark=f"layer {depth}")

    def _draw_moves_to_come(self) -> None:
        for task, giver, taker in self._moves:
            self.board.pair(taker, task, "candidate", toward_worker=True)
            self.board.task(task, "current" if giver == NOBODY else "cut")
            self.board.worker(taker, "good" if self.board.load[taker] < self.board.room[taker] else "cut")
