"""Picking a team by hand. Its tasks are shared out as well as they can be."""

import numpy as np
from scipy.sparse import block_array, csgraph, csr_array

from boundwalk.components.problems.attempt import Assessment, Attempt, index_in
from boundwalk.components.scenes.assignment.board import Board
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentSolution
from boundwalk.solvers.assignment.roster import NOBODY
from boundwalk.solvers.wording import count, listing

LEGEND: Legend = (
    ("vertex", "fixed", "in your team"),
    ("edge", "chosen", "does the task"),
    ("vertex", "violated", "task without a worker"),
)


class AssignmentAttempt(Attempt[frozenset[int], AssignmentSolution]):
    """The state is the workers in the team."""

    action = "Add or drop"

    def __init__(self, instance: AssignmentInstance) -> None:
        super().__init__(frozenset())
        self._instance = instance

    def instructions(self) -> str:
        return (
            "Click a worker to add them to your team or drop them. The team does as many tasks as it can. "
            "Get all done with the fewest workers."
        )

    def apply(self) -> None:
        self.change(self.state ^ {self.picks[0]})

    def click(self, target: str) -> None:
        instance = self._instance
        workers, tasks = len(instance.workers), len(instance.tasks)
        worker = index_in(target, dict.fromkeys(("network/v", "matrix/r", "roster/r"), workers))
        if worker is not None:
            self.picks[0] = worker
            self.apply()
            return
        task = index_in(target, dict.fromkeys(("matrix/k", "roster/k"), tasks))
        if (vertex := index_in(target, {"network/v": workers + tasks})) is not None:
            task = vertex - workers
        if task is not None:
            able = (instance.workers[worker] for worker in np.flatnonzero(instance.can_do[:, task]))
            self.remark = f"Who can do {instance.tasks[task]}: {listing(able, most=12)}."

    def draw(self, stage: Stage) -> Assessment[AssignmentSolution]:
        instance, team = self._instance, sorted(self.state)
        owner = _share_out(instance, team)
        board = Board(instance, LEGEND, "main", "main")
        board.add_to(stage)
        board.show_roster(owner.tolist())
        board.set_lasting_roles(dict.fromkeys(team, "fixed"))
        left, skilled = owner == NOBODY, instance.can_do[team].any(axis=0)
        for task in np.flatnonzero(left).tolist():
            board.task(task, "violated", keep=True)
        for worker, useful in enumerate(instance.can_do[:, left].sum(axis=1).tolist()):
            if useful and worker not in self.state:
                board.worker(worker, None, remark=f"can do {useful} left")
        faults = [
            f"{reason} {listing(instance.tasks[task] for task in np.flatnonzero(tasks))}."
            for reason, tasks in (
                ("Nobody in your team can do", left & ~skilled),
                ("However the tasks are shared out, your team lacks room. Left over:", left & skilled),
            )
            if tasks.any()
        ]
        progress = f"Your team does {np.count_nonzero(~left):,} of {count(len(owner), 'task')}."
        if idle := sorted(self.state.difference(owner.tolist())):
            progress += (
                f" It would do as many without {listing(instance.workers[worker] for worker in idle)}."
            )
        if faults:
            return Assessment(len(team), progress, faults)
        roster = {task: instance.workers[worker] for task, worker in zip(instance.tasks, owner, strict=True)}
        return Assessment(len(team), progress, [], {"assignment": roster})


def _share_out(instance: AssignmentInstance, team: list[int]) -> np.ndarray:
    """Return each task's worker, or `NOBODY`, in a maximum flow from the team to the tasks."""
    tasks = len(instance.tasks)
    owner = np.full(tasks, NOBODY)
    if not team or not tasks:
        return owner
    # The vertices are the source, the team, the tasks and the sink.
    room = np.minimum(instance.capacity[team], tasks)
    arcs = block_array(
        [
            [csr_array((1, 1)), csr_array(room[None]), None, None],
            [None, None, csr_array(instance.can_do[team]), None],
            [None, None, None, csr_array(np.ones((tasks, 1)))],
            [None, None, None, csr_array((1, 1))],
        ],
        format="csr",
        dtype=np.int32,
    )
    flow = csgraph.maximum_flow(arcs, 0, len(team) + tasks + 1).flow
    members, done = (flow[1 : len(team) + 1, len(team) + 1 : -1] > 0).nonzero()
    owner[done] = np.array(team)[members]
    return owner
