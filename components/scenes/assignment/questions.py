"""What the questions about the assignment methods share."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import TypeVar

import numpy as np

from boundwalk.components.drawing.theme import Role
from boundwalk.components.scenes.assignment.base import RosterScene
from boundwalk.components.scenes.assignment.pictures import NetworkPicture
from boundwalk.components.scenes.question import Number, Question, Target
from boundwalk.components.scenes.questions.quiz import Quiz, summed
from boundwalk.solvers import Event
from boundwalk.solvers.assignment.events import Bound
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.wording import listing, number

AnyRosterScene = TypeVar("AnyRosterScene", bound=RosterScene)

MOST_NAMED_WORKERS = 14
MOST_TERMS = 10


class RosterQuiz(Quiz[AnyRosterScene]):
    """Asks for the bounds that every method computes."""

    def __init__(self, scene: AnyRosterScene) -> None:
        super().__init__(scene)
        self.board, self.can_do = scene.board, scene.instance.can_do
        self.workers, self.tasks = scene.instance.workers, scene.instance.tasks

    def names(self, workers: Iterable[int]) -> str:
        return ", ".join(self.workers[worker] for worker in workers) or "nobody"

    def task_names(self, tasks: Iterable[int]) -> str:
        return ", ".join(self.tasks[task] for task in tasks)

    def rooms(self, workers: Collection[int]) -> str:
        room = self.board.room
        if len(workers) <= MOST_NAMED_WORKERS:
            return ", ".join(f"{self.workers[worker]}: {room[worker]}" for worker in workers) or "nobody"
        amounts = sorted(Counter(room[worker] for worker in workers).items())
        return ", ".join(f"{amount} with room for {size}" for size, amount in amounts)

    def worker_targets(self, workers: Iterable[int]) -> list[str]:
        return [self.board.picture.worker_target(worker) for worker in workers]

    def in_picture(self, workers: dict[int, Role], tasks: dict[int, Role]) -> Target:
        """Mark workers and tasks in the two-column network of a small instance."""
        assert isinstance(self.board.picture, NetworkPicture)
        target = Target()
        marks = target.on(self.board.picture.view)
        for worker, role in workers.items():
            marks.vertex(worker, role)
        for task, role in tasks.items():
            marks.vertex(len(self.workers) + task, role)
        return target

    def in_matrix(self, rows: dict[int, tuple[Role, str]], tasks: Iterable[int] = ()) -> Target:
        """Show the bare skills matrix, with a role and a note for some workers."""
        target = Target()
        marks = target.on(self.board.matrix, alone=True)
        for worker, (role, note) in rows.items():
            marks.row(worker, role, note=note)
        for task in tasks:
            marks.column(task, "current")
        return target

    def on_bound(self, event: Event[Bound]) -> Question | None:
        data = event.data
        if data["name"] == "LP":
            return self.ask_rounded(data.get("shares", ()), data["value"])
        return self.ask_l2((), (), data["value"]) if data["name"] == "L2" else None

    def ask_l2(self, included: Sequence[int], excluded: Sequence[int], bound: float) -> Question | None:
        """Ask for the bound L2, if that is what `bound` is."""
        room, tasks, decided = self.board.room, len(self.tasks), {*included, *excluded}
        free = [worker for worker in range(len(room)) if worker not in decided]
        taken = [room[worker] for worker in included]
        for size in sorted((room[worker] for worker in free), reverse=True):
            if sum(taken) < tasks:
                taken.append(size)
        if sum(taken) < tasks or len(taken) != bound or not max(1, len(included)) < bound <= MOST_TERMS:
            return None
        # With equal rooms L2 is L1, which is on screen.
        if len(set(taken)) == 1:
            return None
        roles: dict[int, Role] = dict.fromkeys(included, "fixed")
        roles.update(dict.fromkeys(excluded, "forbidden"))
        given = {"Tasks": str(tasks)}
        if decided:
            given |= {"Included, with their room": self.rooms(included), "Excluded": self.names(excluded)}
        given["Undecided, with their room" if decided else "Room for tasks"] = self.rooms(free)
        first = "Take the included, then" if included else "Take"
        mistakes: list[tuple[float, str]] = [
            (bound - len(included), "The included workers count too."),
            (bound - 1, f"So few have room for only {sum(taken[:-1])} of the {tasks} tasks."),
        ]
        return Number(
            prompt=f"What is the bound L2{' of the next node' * bool(decided)}: "
            "how few workers have room for all tasks, if skills are ignored?",
            target=self.in_matrix(
                {worker: (roles.get(worker, "current"), f"room {size}") for worker, size in enumerate(room)}
            ),
            given=given,
            right=bound,
            working=f"{first} those with the most room until it reaches {tasks}: {summed(taken)}. "
            f"So L2 = {len(taken)}.",
            mistakes=mistakes,
            otherwise="Count the workers, and start with the most room among those who are not excluded.",
        )

    def ask_rounded(self, shares: Sequence[float], bound: float) -> Question | None:
        """Ask for the bound that an LP's fractional shares give."""
        hired = {worker: round(share, 2) for worker, share in enumerate(shares) if round(share, 2)}
        total = round(sum(hired.values()), 2)
        if len(hired) > MOST_TERMS or total % 1 < 0.05 or total % 1 > 0.95 or math.ceil(total) != bound:
            return None
        notes: dict[int, tuple[Role, str]] = {
            worker: ("candidate" if share < 1 else "chosen", f"y={number(share)}")
            for worker, share in hired.items()
        }
        listed = ", ".join(f"{self.workers[worker]}: {number(share)}" for worker, share in hired.items())
        return Number(
            prompt="The LP hires these shares of workers. What lower bound does that give for a real team?",
            target=self.in_matrix(notes),
            given={"Shares y": listed, "Everyone else": "is not hired"},
            right=bound,
            working=f"{summed(hired.values())}. A team is whole, so ⌈{number(total)}⌉ = {number(bound)}.",
            mistakes=[
                (total, "That is the LP's value. A team is a whole number, which gives a better bound."),
                (math.floor(total), "No team is smaller than the LP's value, so round up."),
                (len(hired), "Add the shares. A real team need not take everyone who has one."),
            ],
            otherwise="Add the shares, and round up.",
        )

    def ask_repair(self, team: Sequence[int], after: Sequence[int]) -> Question | None:
        """Ask how many tasks a team must leave, if the roster `after` its repair proves the number."""
        board = self.board
        waiting = [task for task, worker in enumerate(board.owner) if worker == NOBODY]
        if board.is_large or not self.can_do[np.ix_(team, waiting)].any():
            return None
        left = [task for task, worker in enumerate(after) if worker == NOBODY]
        tasks, able = self._competing(left, team, after)
        room = [board.room[worker] for worker in able]
        if len(tasks) - sum(room) != len(left):
            return None
        if left:
            who = f"only {self.names(able)} can do them, with room for {summed(room)}" if able else ""
            working = (
                f"Look at {self.task_names(tasks)} (tasks = {len(tasks)}). "
                f"In this team {who or 'nobody can'}. "
                + (f"That leaves {len(tasks)} − {sum(room)} = {len(left)}." if able else "")
            )
        else:
            moves = [task for task, worker in enumerate(after) if worker != board.owner[task]]
            # If every waiting task finds room at once, there is nothing to work out.
            if moves == waiting:
                return None
            handed = (f"{self.tasks[task]} to {self.workers[after[task]]}" for task in moves)
            working = f"None is left: give {listing(handed, most=len(moves))}."
        return Number(
            prompt="Tasks may shift within this team. How many must still be left without a worker?",
            target=self.in_picture({}, dict.fromkeys(waiting, "current")),
            given={
                "The team, with its room": self.rooms(team),
                "Waiting": self.task_names(waiting),
                "A line": "joins a worker to a task that they can do; a thick one is assigned",
            },
            right=len(left),
            working=working.strip(),
            mistakes=[
                (amount, "Some tasks compete for the same few workers, who lack the room for all.")
                for amount in range(len(left))
            ],
            otherwise="More can be placed: a full worker may pass a task on to somebody who has room.",
        )

    def _competing(
        self, waiting: list[int], team: Sequence[int], owner: Sequence[int]
    ) -> tuple[list[int], list[int]]:
        """Return the tasks that chains from the waiting ones reach, and the members who can do any."""
        tasks = waiting
        while True:
            able = [worker for worker in team if self.can_do[worker, tasks].any()]
            reached = [task for task, worker in enumerate(owner) if worker == NOBODY or worker in able]
            if reached == tasks:
                return tasks, able
            tasks = reached
