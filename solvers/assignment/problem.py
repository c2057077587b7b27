"""The assignment problem: its methods, and the sentences that open and close a run."""

from collections import Counter

from ..decisions import OPTION_NAMES
from ..method import Problem
from ..wording import count, listing
from .checker import check
from .conversion import solution_graph, solution_table
from .decisions import read_decisions
from .findings import findings
from .formulation import FORMULATION
from .instance import AssignmentInstance
from .methods import METHODS
from .repairs import repairs
from .result import AssignmentCertificate, AssignmentSolution


def introduce(instance: AssignmentInstance) -> str:
    return (
        f"Give {count(len(instance.tasks), 'task')} to as few of {count(len(instance.workers), 'worker')} "
        "as possible. Each can take only so many, and only those with a 1 in the skills matrix."
    )


def describe(instance: AssignmentInstance, solution: AssignmentSolution) -> str:
    load = Counter(solution["assignment"].values())
    if not load:
        return "There are no tasks, so no worker is needed."
    team = listing(worker for worker in instance.workers if worker in load)
    return f"{count(len(load), 'worker')} can do the {count(len(instance.tasks), 'task')}: {team}."


PROBLEM = Problem(
    name="assignment",
    methods=METHODS,
    fastest="hall-cuts",
    introduce=introduce,
    describe=describe,
    solution_table=solution_table,
    solution_graph=solution_graph,
    checker=check,
    formulation=FORMULATION,
    findings=findings,
    repairs=repairs,
    certificate_type=AssignmentCertificate,
    decisions=lambda instance, *options: (
        read_decisions(instance, *options).map(instance.workers.__getitem__).to_certificate(OPTION_NAMES)
    ),
)
