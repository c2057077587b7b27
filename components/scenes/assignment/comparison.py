"""Two rosters in one picture, for "why not?"."""

from boundwalk.components.scenes.assignment.board import Board
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import Legend
from boundwalk.solvers import AssignmentInstance
from boundwalk.solvers.assignment.result import AssignmentSolution

LEGEND: Legend = (
    ("edge", "chosen", "as before"),
    ("edge", "good", "new"),
    ("edge", "forbidden", "given up"),
    ("vertex", "good", "joins the team"),
    ("vertex", "forbidden", "leaves the team"),
)


def draw_comparison(
    stage: Stage, instance: AssignmentInstance, before: AssignmentSolution, after: AssignmentSolution
) -> None:
    board = Board(instance, LEGEND, "main", "side")
    board.add_to(stage)
    board.show_solution(before)
    old = list(board.owner)
    board.show_solution(after)
    for task, (giver, taker) in enumerate(zip(old, board.owner, strict=True)):
        if giver != taker:
            board.pair(giver, task, "forbidden")
            board.pair(taker, task, "good")
    for worker in set(old) ^ set(board.owner):
        board.worker(worker, "good" if board.load[worker] else "forbidden")
