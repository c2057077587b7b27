"""The constructive proof of Theorem 2: add the tasks one by one, shifting others to make room.

Events, besides those of `bounds` and `violation`:
- `task`: `task` and `workers`, its first layer; `spare` are those of them with room.
- `layer`: `depth`, the `tasks` that might move, the new `workers`, and `spare` as above.
- `chain`: `moves`, each [task, giver, taker], in the order in which they will be made.
- `shift` and `assign`: `task`, `giver` (−1 for a new task) and `taker`. `assign` adds the `ties`,
  all who would have done as well as the taker; it is empty after a shift.
"""

from typing import Any

from ..method import Method
from ..run import Run
from ..wording import count
from .bits import members
from .bounds import conclude_with
from .instance import AssignmentInstance
from .roster import NOBODY, Layer, Move, Roster
from .staff import Staff
from .violation import prove_infeasible


def augmenting(instance: AssignmentInstance, run: Run) -> str:
    """Find a roster, or a minimal violating set, in O(n²) set operations.

    It decides feasibility exactly, but does not minimise. Theorem 2 of Mukhin and Chernyshova,
    "A distribution problem with a discontinuous objective function".
    """
    staff = Staff(instance)
    roster = Roster(staff, staff.available)
    for task in range(len(staff.tasks)):
        run.check()
        layers = roster.layers(task)
        if run.tracing:
            _tell_layers(run, roster, task, layers)
        if not layers[-1].workers:
            prove_infeasible(staff, run, roster.stuck_with(task), "stuck")
            return ""
        takers = _best_takers(roster, layers[-1].workers)
        chain = roster.chain(layers, takers[0])
        if run.tracing and len(chain) > 1:
            _tell_chain(run, staff, chain)
        for move in chain:
            roster.give(move.task, move.taker)
            if run.tracing:
                _tell_move(run, roster, move, [] if len(chain) > 1 else takers)
    return conclude_with(roster, run)


def _best_takers(roster: Roster, workers: int) -> list[int]:
    """Of the workers with room, return those who are busy already, or else those with the most room."""
    free, room = list(members(workers & roster.spare)), roster.staff.room
    most = max(room[worker] for worker in free)
    busy = [worker for worker in free if roster.held[worker]]
    return busy or [worker for worker in free if room[worker] == most]


def _tell_layers(run: Run, roster: Roster, task: int, layers: list[Layer]) -> None:
    staff = roster.staff
    for depth, (tasks, workers) in enumerate(layers, start=1):
        spare = workers & roster.spare
        data: dict[str, Any] = {"workers": list(members(workers)), "spare": list(members(spare))}
        names, outlook = staff.worker_names(workers), _outlook(staff, workers, spare)
        if depth == 1:
            able = (
                f"Layer 1 is all who can do it: {names}. {outlook}"
                if workers
                else "Nobody with room can do it."
            )
            run.step("task", "first", f"Next is {staff.tasks[task]}. {able}", task=task, **data)
            continue
        held = f"Layer {depth - 1} could make room by passing on {staff.task_names(tasks, 3)}"
        if workers:
            text = f"{held}, so layer {depth} is all who could take over: {names}. {outlook}"
        else:
            text = f"{held}, but nobody new could take over: the layers have stopped growing."
        run.step("layer", "grow", text, major=not spare, depth=depth, tasks=list(members(tasks)), **data)


def _outlook(staff: Staff, workers: int, spare: int) -> str:
    if not spare:
        return "Nobody there has room."
    if spare == workers and spare.bit_count() > 1:
        return "Each has room."
    return f"{staff.worker_names(spare, 3)} {'has' if spare.bit_count() == 1 else 'have'} room."


def _tell_chain(run: Run, staff: Staff, chain: list[Move]) -> None:
    text = (
        f"The room at {staff.workers[chain[0].taker]} can be passed back through the layers: "
        f"{count(len(chain) - 1, 'task')} must change hands, and then {staff.workers[chain[-1].taker]} "
        f"is free for {staff.tasks[chain[-1].task]}."
    )
    run.step("chain", "shift", text, major=True, moves=chain)


def _tell_move(run: Run, roster: Roster, move: Move, ties: list[int]) -> None:
    staff = roster.staff
    task, taker = staff.tasks[move.task], staff.workers[move.taker]
    load = f"{roster.load(move.taker)} of {staff.room[move.taker]}"
    if move.giver != NOBODY:
        giver = staff.workers[move.giver]
        text = f"{taker} takes {task} over from {giver} and now has {load}, which leaves {giver} with room."
        run.step("shift", "shift", text, **move._asdict())
        return
    if not ties:
        reason = "the shift has made room there"
    elif staff.workers_of[move.task].bit_count() == 1:
        reason = "nobody else could take it"
    elif roster.load(move.taker) > 1:
        reason = "a worker who is busy already costs nothing more"
    else:
        reason = "no busy worker is free for it, so the roomiest idle one starts work"
    text = f"{task} goes to {taker}, who now has {load}: {reason}."
    major = not ties or roster.load(move.taker) == 1
    run.step("assign", "assign", text, major=major, ties=ties, **move._asdict())


METHOD = Method(
    name="augmenting",
    title="Augmenting chains",
    summary="Adds the tasks one by one, shifting others to make room. Decides whether a roster exists.",
    function=augmenting,
    pseudocode={
        "start": "start with an empty roster",
        "each": "for each task:",
        "first": "  layer 1 ← the workers who can do it",
        "full": "  while nobody in the last layer has room:",
        "grow": "    next layer ← who else can do their tasks",
        "stuck": "    if it is empty: stop, no roster exists",
        "shift": "  shift tasks along the chain to the free place",
        "assign": "  give the task to a worker of layer 1",
        "bounds": "compare the workers used with the lower bounds",
        "end": "return the roster, or the violating set",
    },
)
