"""The questions about `augmenting`."""

from boundwalk.components.scenes.assignment.augmenting.scene import AugmentingScene
from boundwalk.components.scenes.assignment.questions import RosterQuiz
from boundwalk.components.scenes.question import Pick, Question
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.augmenting.events import Assign, FirstLayer, NextLayer


class AugmentingQuiz(RosterQuiz[AugmentingScene]):
    def __init__(self, scene: AugmentingScene) -> None:
        super().__init__(scene)
        self._task = 0
        self._layers: list[list[int]] = []

    def on_task(self, event: Event[FirstLayer]) -> None:
        self._task, self._layers = event.data["task"], [event.data["workers"]]

    def on_layer(self, event: Event[NextLayer]) -> Question | None:
        data, layers = event.data, self._layers
        self._layers = [*layers, data["workers"]]
        if self.board.is_large or not data["workers"]:
            return None
        reached = [worker for layer in layers for worker in layer]
        taker = data["workers"][0]
        task = next(task for task in data["tasks"] if self.can_do[taker, task])
        given = {f"Layer {depth}, all full": self.names(layer) for depth, layer in enumerate(layers, start=1)}
        return Pick(
            prompt=f"Nobody in the layers has room for {self.tasks[self._task]}. "
            f"Pick a worker of layer {data['depth']}.",
            target=self.in_picture(dict.fromkeys(reached, "cut"), {self._task: "current"}),
            given=given | {"A line": "joins a worker to a task that they can do; a thick one is assigned"},
            right=self.worker_targets(data["workers"]),
            working=f"{self.workers[taker]} could take {self.tasks[task]} over from "
            f"{self.workers[self.board.owner[task]]}, who is in layer {data['depth'] - 1}.",
            mistakes=dict.fromkeys(self.worker_targets(reached), "That worker is in an earlier layer."),
            otherwise=f"A worker of the next layer can do one of {self.task_names(data['tasks'])}.",
        )

    def on_assign(self, event: Event[Assign]) -> Question | None:
        board, data, able = self.board, event.data, self._layers[0]
        if board.is_large or not 0 < len(data["ties"]) < len(able):
            return None
        task, taker = self.tasks[data["task"]], data["taker"]
        reason = "is busy already and has room" if board.load[taker] else "is the idle one with the most room"

        def why_not(worker: int) -> str:
            if board.load[worker] == board.room[worker]:
                return "That worker is full."
            if board.load[taker]:
                return "That worker is idle, and would make the team larger."
            return f"That worker has room for {board.room[worker]}, and another idle one has more."

        return Pick(
            prompt=f"Who takes {task}?",
            target=self.in_picture({}, {data["task"]: "current"}),
            given={
                "The rule": "a busy worker who has room, or else the idle one with the most room",
                "A line": "joins a worker to a task that they can do",
                "Beside a worker": "tasks held / room",
            },
            right=self.worker_targets(data["ties"]),
            working=f"{self.names(able)} can do it. {self.workers[taker]} {reason}.",
            mistakes=dict(zip(self.worker_targets(able), map(why_not, able), strict=True)),
            otherwise=f"Only a worker with a line to {task} can do it.",
        )
