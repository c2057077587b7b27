"""The assignment problem: its methods, and the sentences that open and close a run."""

from collections import Counter

from boundwalk.solvers.algorithms.decisions import OPTION_NAMES
from boundwalk.solvers.assignment.augmenting.method import AUGMENTING
from boundwalk.solvers.assignment.branch_and_bound.method import BRANCH_AND_BOUND
from boundwalk.solvers.assignment.checker import check
from boundwalk.solvers.assignment.decisions import read_decisions
from boundwalk.solvers.assignment.findings import findings
from boundwalk.solvers.assignment.formulation import FORMULATION
from boundwalk.solvers.assignment.hall_cuts.method import HALL_CUTS
from boundwalk.solvers.assignment.instance import AssignmentInstance
from boundwalk.solvers.assignment.potentials.method import POTENTIALS
from boundwalk.solvers.assignment.repairs import repairs
from boundwalk.solvers.assignment.result import (
    AssignmentCertificate,
    AssignmentSolution,
    solution_graph,
    solution_table,
)
from boundwalk.solvers.assignment.teams.method import ENUMERATION, INTERVAL
from boundwalk.solvers.problem import Problem
from boundwalk.solvers.wording import count, listing

METHODS = (AUGMENTING, POTENTIALS, ENUMERATION, INTERVAL, BRANCH_AND_BOUND, HALL_CUTS)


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
