"""The narration of `augmenting`."""

from boundwalk.solvers.arithmetic.bits import members
from boundwalk.solvers.assignment.augmenting.events import ASSIGN, CHAIN, LAYER, SHIFT, TASK
from boundwalk.solvers.assignment.narration import Narrator
from boundwalk.solvers.assignment.roster import Layer, Move, Roster
from boundwalk.solvers.wording import count


class AugmentingNarrator(Narrator):
    infeasible_line = "stuck"

    def layers_grown(self, roster: Roster, task: int, layers: list[Layer]) -> None:
        self._first_layer(task, layers[0].workers, layers[0].workers & roster.with_room)
        for depth, layer in enumerate(layers[1:], start=2):
            self._next_layer(depth, layer, layer.workers & roster.with_room)

    def chain_found(self, chain: list[Move]) -> None:
        workers, tasks = self.staff.workers, self.staff.tasks
        text = (
            f"{workers[chain[0].taker]} has room, so a chain leads back through the layers: "
            f"{count(len(chain) - 1, 'task')} must change hands, and then {workers[chain[-1].taker]} "
            f"is free for {tasks[chain[-1].task]}."
        )
        self.run.step(CHAIN(moves=[list(move) for move in chain]), "shift", text, major=True)

    def task_shifted(self, roster: Roster, move: Move) -> None:
        giver, taker = self.staff.workers[move.giver], self.staff.workers[move.taker]
        text = (
            f"{taker} takes {self.staff.tasks[move.task]} over from {giver} and now has "
            f"{self._load(roster, move.taker)}, which leaves {giver} with room."
        )
        self.run.step(SHIFT(task=move.task, giver=move.giver, taker=move.taker), "shift", text)

    def task_assigned(self, roster: Roster, move: Move, ties: list[int]) -> None:
        if not ties:
            reason = "the shift has made room there"
        elif self.staff.workers_of[move.task].bit_count() == 1:
            reason = "nobody else could take it"
        elif roster.load(move.taker) > 1:
            reason = "a worker who is busy already costs nothing more"
        else:
            reason = "no busy worker can take it, so the idle one with the most room starts work"
        text = (
            f"{self.staff.tasks[move.task]} goes to {self.staff.workers[move.taker]}, "
            f"who now has {self._load(roster, move.taker)}: {reason}."
        )
        event = ASSIGN(ties=ties, task=move.task, giver=move.giver, taker=move.taker)
        self.run.step(event, "assign", text, major=not ties or roster.load(move.taker) == 1)

    def _first_layer(self, task: int, workers: int, with_room: int) -> None:
        text = f"Next is {self.staff.tasks[task]}. "
        if workers:
            text += f"Layer 1 is all who can do it: {self._describe_layer(workers, with_room)}"
        else:
            text += "Nobody with room can do it."
        event = TASK(task=task, workers=list(members(workers)), spare=list(members(with_room)))
        self.run.step(event, "first", text)

    def _next_layer(self, depth: int, layer: Layer, with_room: int) -> None:
        tasks, workers = layer
        text = f"Layer {depth - 1} could make room by passing on {self.staff.task_names(tasks, 3)}, "
        if workers:
            text += f"so layer {depth} is all who could take over: {self._describe_layer(workers, with_room)}"
        else:
            text += "but nobody new could take over: the layers have stopped growing."
        event = LAYER(
            depth=depth,
            tasks=list(members(tasks)),
            workers=list(members(workers)),
            spare=list(members(with_room)),
        )
        self.run.step(event, "grow", text, major=not with_room)

    def _describe_layer(self, workers: int, with_room: int) -> str:
        names = self.staff.worker_names(workers)
        if not with_room:
            return f"{names}. Nobody there has room."
        if with_room == workers and with_room.bit_count() > 1:
            return f"{names}. Each has room."
        verb = "has" if with_room.bit_count() == 1 else "have"
        return f"{names}. {self.staff.worker_names(with_room, 3)} {verb} room."

    def _load(self, roster: Roster, worker: int) -> str:
        return f"{roster.load(worker)} of {self.staff.room[worker]}"
