"""The solution and the certificate, as a result holds them, and the solution as a table and as a graph."""

from collections import Counter
from typing import Any, TypedDict

from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.run import Run


class AssignmentSolution(TypedDict):
    """`assignment` maps the name of each task to the name of its worker."""

    assignment: dict[str, str]


class ViolatingSetProof(TypedDict):
    """Some `tasks`, all the `workers` who can do any of them, and those workers' total `room`: too little."""

    tasks: list[str]
    workers: list[str]
    room: int


class IdleSetProof(TypedDict):
    """Some forced `workers`, and all the `tasks` that they can take, which are too few for one each."""

    workers: list[str]
    tasks: list[str]


class AssignmentCertificate(TypedDict, total=False):
    """`force` and `forbid` name the workers that the user decided on. The others prove infeasibility."""

    force: list[str]
    forbid: list[str]
    idle_set: IdleSetProof
    violating_set: ViolatingSetProof


AssignmentResult = Result[AssignmentSolution, AssignmentCertificate]
AssignmentRun = Run[AssignmentSolution, AssignmentCertificate]


def solution_table(instance: AssignmentInstance, solution: AssignmentSolution) -> list[list[str | int]]:
    """Return a row per task, grouped by worker."""
    assignment = solution["assignment"]
    load = Counter(assignment.values())
    index = {name: worker for worker, name in enumerate(instance.workers)}
    rows: list[list[str | int]] = [["worker", "task", "load", "capacity"]]
    for task in sorted(instance.tasks, key=lambda task: index[assignment[task]]):
        worker = assignment[task]
        rows.append([worker, task, load[worker], int(instance.capacity[index[worker]])])
    return rows


def solution_graph(instance: AssignmentInstance, solution: AssignmentSolution) -> Any:
    """Return an arc from each task to its worker."""
    import networkx

    return networkx.DiGraph(list(solution["assignment"].items()))
