"""The questions about `hall-cuts`."""

import math

import numpy as np

from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.assignment.questions import (
    RosterQuiz,
)
from boundwalk.components.scenes.question import Number, Pick, Question
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.hall_cuts.events import Cut, Essential, Relaxation
from boundwalk.solvers.wording import number

MOST_TERMS_OF_A_CUT = 5


class HallCutsQuiz(RosterQuiz[RosterScene]):
    def __init__(self, scene: RosterScene) -> None:
        super().__init__(scene)
        self._node_bound = 0

    def on_essential(self, event: Event[Essential]) -> Question | None:
        workers, tasks = event.data["workers"], event.data["tasks"]
        if self.board.is_large or not tasks or 2 * len(workers) > len(self.workers):
            return None
        worker = next(worker for worker in workers if self.can_do[worker, tasks[0]])
        return Pick(
            prompt="Pick a worker whom every team needs, because nobody else can do some task.",
            target=self.in_matrix({}, range(len(self.tasks))),
            given={"A filled cell": "the row's worker can do the column's task"},
            right=map(self.board.matrix.row_target, workers),
            working=f"In the column of {self.tasks[tasks[0]]}, only {self.workers[worker]} has the skill.",
            mistakes={},
            otherwise="Somebody else can do each of that worker's tasks.",
        )

    def on_relaxation(self, event: Event[Relaxation]) -> Question | None:
        bound, known = math.ceil(event.data["value"]), self._node_bound
        self._node_bound = bound
        # The tree shows a node's bound once it has one, so ask again only if it rises.
        is_new = event.kind == "open" or bound > known
        return self.ask_rounded(event.data["shares"], bound) if is_new else None

    on_open = on_relaxation

    def on_cut(self, event: Event[Cut]) -> Question | None:
        data, room, tasks = event.data, self.board.room, event.data["tasks"]
        shares = {worker: round(data["shares"][worker], 2) for worker in data["workers"]}
        takes = {
            worker: amount for worker, amount in zip(shares, data["takes"], strict=True) if shares[worker]
        }
        skills = {worker: int(np.sum(self.can_do[worker, tasks])) for worker in takes}
        is_plain = all(takes[worker] == min(room[worker], skills[worker]) for worker in takes)
        if self.board.is_large or not is_plain or len(tasks) < 2 or not 1 < len(takes) <= MOST_TERMS_OF_A_CUT:
            return None
        total = round(sum(takes[worker] * shares[worker] for worker in takes), 2)
        counted = ", ".join(f"{self.workers[worker]} = {number(takes[worker])}" for worker in takes)
        terms = " + ".join(f"{number(takes[worker])} × {number(shares[worker])}" for worker in takes)
        return Number(
            prompt="A cut is violated. For how many of the marked tasks do these shares have room?",
            target=self.in_matrix(
                {worker: ("cut", f"y={number(shares[worker])}") for worker in takes}, tasks
            ),
            given={
                "Tasks": self.task_names(tasks),
                "A worker gives": "y × the most of these tasks that they can take",
                **{
                    self.workers[worker]: f"y = {number(shares[worker])}, room for {room[worker]}"
                    for worker in takes
                },
            },
            right=total,
            working=f"By skills and room, each can take at most: {counted}. So {terms} = {number(total)}.",
            mistakes=[
                (
                    sum(room[worker] * shares[worker] for worker in takes),
                    "Only tasks that a worker can do count.",
                ),
                (
                    sum(skills[worker] * shares[worker] for worker in takes),
                    "Nobody takes more than they have room for.",
                ),
                (len(tasks), "That is what the cut needs. The shares give less."),
            ],
            otherwise="Count a worker's skills in the marked columns, cap that by the room, and weigh by y.",
        )
