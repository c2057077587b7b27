"""Questions on the assignment methods that work on rosters: their bounds, chains, repairs and cuts."""

import math
from collections import Counter
from collections.abc import Collection, Iterable, Sequence
from typing import Any, TypeVar

import numpy as np

from components.drawing.theme import Role
from components.scenes.assignment.augmenting import AugmentingScene
from components.scenes.assignment.pictures import NetworkPicture
from components.scenes.assignment.roster_scene import RosterScene
from components.scenes.question import Number, Pick, Question, Target
from components.scenes.questions.quiz import Quiz, summed
from solvers import Event
from solvers.assignment.events.augmenting import Assign, FirstLayer, NextLayer
from solvers.assignment.events.shared import Bound
from solvers.assignment.events.teams import Team, TeamSize
from solvers.assignment.events.trees import Cut, Essential, Relaxation, WorkerNode
from solvers.assignment.roster import NOBODY
from solvers.wording import listing, number

AnyRosterScene = TypeVar("AnyRosterScene", bound=RosterScene)

MOST_NAMED_WORKERS = 14
MOST_TERMS = 10
MOST_TERMS_OF_A_CUT = 5
MOST_TEAMS_PER_SIZE = 4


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


class TeamsQuiz(RosterQuiz[RosterScene]):
    def __init__(self, scene: RosterScene) -> None:
        super().__init__(scene)
        self._asked_before_size = 0

    def on_level(self, event: Event[TeamSize]) -> None:
        self._asked_before_size = self.asked

    def on_repair(self, event: Event[Any]) -> Question | None:
        return self.on_record(event) if self.asked - self._asked_before_size < MOST_TEAMS_PER_SIZE else None

    def on_record(self, event: Event[Any]) -> Question | None:
        formed: Event[Team] = self.previous
        return self.ask_repair(formed.data["team"], event.data["owner"]) if formed.kind == "team" else None


class BranchAndBoundQuiz(RosterQuiz[RosterScene]):
    def on_open(self, event: Event[WorkerNode]) -> Question | None:
        data = event.data
        # The root's L2 has been asked for, and a child's is often its parent's again.
        if data["parent"] is None or (data["bound"] == self.previous.data.get("bound") and data["node"] % 3):
            return None
        return self.ask_l2(data["included"], data["excluded"], data["bound"] or 0)

    def on_infeasible(self, event: Event[Any]) -> Question | None:
        opened: Event[WorkerNode] = self.previous
        if opened.kind != "open":
            return None
        team = [worker for worker in range(len(self.workers)) if worker not in opened.data["excluded"]]
        return self.ask_repair(team, event.data["owner"])

    on_branched = on_record = on_infeasible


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
        takes = {own: amount for own, amount in zip(shares, data["takes"], strict=True) if shares[own]}
        skills = {worker: int(np.sum(self.can_do[worker, tasks])) for worker in takes}
        is_plain = all(takes[worker] == min(room[worker], skills[worker]) for worker in takes)
        if self.board.is_large or not is_plain or len(tasks) < 2 or not 1 < len(takes) <= MOST_TERMS_OF_A_CUT:
            return None
        total = round(sum(takes[worker] * shares[worker] for worker in takes), 2)
        counted = ", ".join(f"{self.workers[worker]} = {number(takes[worker])}" for worker in takes)
        terms = " + ".join(f"{number(takes[worker])} × {number(shares[worker])}" for worker in takes)
        return Number(
            prompt="A cut is violated. For how many of the marked tasks do these shares have room?",
            target=self.in_matrix({own: ("cut", f"y={number(shares[own])}") for own in takes}, tasks),
            given={
                "Tasks": self.task_names(tasks),
                "A worker gives": "y × the most of these tasks that they can take",
                **{self.workers[own]: f"y = {number(shares[own])}, room for {room[own]}" for own in takes},
            },
            right=total,
            working=f"By skills and room, each can take at most: {counted}. So {terms} = {number(total)}.",
            mistakes=[
                (sum(room[own] * shares[own] for own in takes), "Only tasks that a worker can do count."),
                (
                    sum(skills[own] * shares[own] for own in takes),
                    "Nobody takes more than they have room for.",
                ),
                (len(tasks), "That is what the cut needs. The shares give less."),
            ],
            otherwise="Count a worker's skills in the marked columns, cap that by the room, and weigh by y.",
        )
