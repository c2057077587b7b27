"""The location problem, with its methods."""

from ..method import Problem
from ..wording import count, listing
from .certificates import state_decisions
from .checker import check
from .conditions import read_decisions
from .conversion import solution_graph, solution_table
from .findings import findings
from .formulation import FORMULATION
from .instance import LocationInstance
from .methods import BRANCH_AND_BOUND, PROPAGATION, SDLA
from .repairs import repairs
from .result import LocationCertificate, LocationSolution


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
)
