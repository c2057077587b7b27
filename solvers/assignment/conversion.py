"""A solution as a table, with its headings first, and as a NetworkX graph."""

from collections import Counter
from typing import Any

from .instance import AssignmentInstance
from .result import AssignmentSolution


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
