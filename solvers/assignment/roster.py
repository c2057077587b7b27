"""A partial assignment to a team, and the augmenting search that extends it."""

from copy import copy
from typing import NamedTuple

from boundwalk.solvers.arithmetic.bits import first, members
from boundwalk.solvers.assignment.result import AssignmentRun
from boundwalk.solvers.assignment.staff import Staff

NOBODY = -1


class Layer(NamedTuple):
    """A layer of the breadth-first search: tasks that might move, and the new workers who can do one."""

    tasks: int
    workers: int


class Move(NamedTuple):
    task: int
    giver: int
    taker: int


class Roster:
    """The tasks that a team has taken so far.

    `owner` lists the worker of each task, and `held` the bit set of each worker's tasks. The bit set
    `with_room` holds the members of the `team` who can take another task, and `waiting` the tasks that
    nobody has.
    """

    def __init__(self, staff: Staff, team: int) -> None:
        self.staff = staff
        self.team = self.with_room = team
        self.waiting = staff.all_tasks
        self.owner = [NOBODY] * len(staff.tasks)
        self.held = [0] * len(staff.workers)

    def copy(self) -> "Roster":
        duplicate = copy(self)
        duplicate.owner, duplicate.held = self.owner.copy(), self.held.copy()
        return duplicate

    def load(self, worker: int) -> int:
        return self.held[worker].bit_count()

    def busy(self) -> int:
        """Return the workers who have a task."""
        return sum(1 << worker for worker in members(self.team) if self.held[worker])

    def join(self, worker: int) -> None:
        self.team |= 1 << worker
        self.with_room |= 1 << worker

    def leave(self, worker: int) -> None:
        """Take a worker off the team. Their tasks wait again."""
        for task in members(self.held[worker]):
            self.owner[task] = NOBODY
        self.waiting |= self.held[worker]
        self.held[worker] = 0
        self.team &= ~(1 << worker)
        self.with_room &= self.team

    def set_team(self, team: int) -> None:
        for worker in members(self.team & ~team):
            self.leave(worker)
        self.with_room |= team & ~self.team
        self.team = team

    def give(self, task: int, taker: int) -> None:
        giver, bit = self.owner[task], 1 << task
        if giver == NOBODY:
            self.waiting ^= bit
        else:
            self.held[giver] ^= bit
            self.with_room |= 1 << giver
        self.owner[task] = taker
        self.held[taker] |= bit
        if self.held[taker].bit_count() == self.staff.room[taker]:
            self.with_room ^= 1 << taker

    def layers(self, task: int, blocked: int = 0) -> list[Layer]:
        """Grow layers from a waiting task, until the last has a worker with room or no worker at all.

        The `blocked` workers are skipped: an earlier search found that no chain through them reaches room.
        """
        unseen = self.team & ~blocked
        tasks, workers = 1 << task, self.staff.workers_of[task] & unseen
        layers = [Layer(tasks, workers)]
        while workers and not workers & self.with_room:
            unseen ^= workers
            tasks = 0
            for worker in members(workers):
                tasks |= self.held[worker]
            workers = self.staff.workers_for(tasks) & unseen
            layers.append(Layer(tasks, workers))
        return layers

    def chain(self, layers: list[Layer], taker: int) -> list[Move]:
        """Return the moves that lead from a worker with room in the last layer back to the waiting task."""
        moves = []
        for layer in reversed(layers):
            task = first(layer.tasks & self.staff.tasks_of[taker])
            moves.append(Move(task, self.owner[task], taker))
            taker = self.owner[task]
        return moves

    def repair(self, run: AssignmentRun) -> bool:
        """Place as many waiting tasks as can be placed, and tell whether that was all of them.

        No worker's load ever falls.
        """
        blocked = 0
        for task in members(self.waiting):
            if not self.with_room:
                break
            if free := self.staff.workers_of[task] & self.with_room:
                self.give(task, first(free))
                continue
            run.check()
            layers = self.layers(task, blocked)
            if not layers[-1].workers:
                blocked |= sum(layer.workers for layer in layers)
                continue
            for move in self.chain(layers, first(layers[-1].workers & self.with_room)):
                self.give(move.task, move.taker)
        return not self.waiting

    def violating_set(self, task: int) -> int:
        """Return a minimal violating set: a task that cannot be placed, and all the tasks in its layers."""
        return sum(layer.tasks for layer in self.layers(task))

    def offer(self, run: AssignmentRun) -> bool:
        """Publish a complete roster if it beats the incumbent, and tell whether it did."""
        size = self.busy().bit_count()
        if size >= run.upper:
            return False
        workers = self.staff.workers
        pairs = zip(self.staff.tasks, self.owner, strict=True)
        return run.offer(size, {"assignment": {task: workers[worker] for task, worker in pairs}})
