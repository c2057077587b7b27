"""The location problem, with its methods."""

from boundwalk.solvers.location.branch_and_bound.method import BRANCH_AND_BOUND
from boundwalk.solvers.location.certificates import state_decisions
from boundwalk.solvers.location.checker import check
from boundwalk.solvers.location.conditions import read_decisions
from boundwalk.solvers.location.findings import findings
from boundwalk.solvers.location.formulation import FORMULATION
from boundwalk.solvers.location.instance import LocationInstance
from boundwalk.solvers.location.propagation.method import PROPAGATION
from boundwalk.solvers.location.repairs import repairs
from boundwalk.solvers.location.result import (
    LocationCertificate,
    LocationSolution,
    solution_graph,
    solution_table,
)
from boundwalk.solvers.location.sdla.method import SDLA
from boundwalk.solvers.problem import Problem
from boundwalk.solvers.wording import count, listing


def introduce(instance: LocationInstance) -> str:
    facilities = instance.facilities
    what = listing(facilities) if len(facilities) <= 4 else count(len(facilities), "facility", "facilities")
    return (
        f"Place {what} on {count(len(instance.network.vertices), 'vertex', 'vertices')} so that the "
        "costliest link, weight × distance, costs as little as possible."
    )


def describe(instance: LocationInstance, solution: LocationSolution) -> str:
    placement = solution["placement"]
    if len(placement) <= 5:
        return f"Place {listing(f'{facility} at {vertex}' for facility, vertex in placement.items())}."
    used = count(len(set(placement.values())), "vertex", "vertices")
    return f"The {len(placement):,} facilities stand on {used}."


PROBLEM = Problem(
    name="location",
    methods=(SDLA, BRANCH_AND_BOUND, PROPAGATION),
    fastest="propagation",
    introduce=introduce,
    describe=describe,
    solution_table=solution_table,
    solution_graph=solution_graph,
    checker=check,
    formulation=FORMULATION,
    findings=findings,
    repairs=repairs,
    certificate_type=LocationCertificate,
    decisions=lambda instance, *options: state_decisions(instance, read_decisions(instance, *options)),
    special_case=lambda instance: None if SDLA.caveat(instance) else SDLA.name,
    # A run could be stopped between its exhausted search and its conflict.
    implied_certificate=lambda instance: {"unplaceable": list(instance.facilities)},
)
