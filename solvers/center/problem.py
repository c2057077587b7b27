"""The center problem: its methods, and the sentences that open and close a run."""

from ..method import Problem
from ..wording import count, listing
from .checker import check
from .conversion import solution_graph, solution_table
from .findings import findings
from .formulation import FORMULATION
from .instance import CenterInstance
from .methods import COVER_SEARCH, FARTHEST_FIRST
from .model import read_decisions
from .repairs import repairs
from .result import CenterCertificate, CenterSolution


def introduce(instance: CenterInstance) -> str:
    cost = "weight × distance" if instance.is_weighted else "distance"
    return (
        f"Open at most {instance.p:,} of {count(len(instance.sites), 'site')} for "
        f"{count(len(instance.clients), 'client')}. A trip costs the client's {cost} to the nearest open "
        "site. The cost of the costliest trip, the radius, is to be least."
    )


def describe(instance: CenterInstance, solution: CenterSolution) -> str:
    return f"Open {listing(solution['sites'])}."


PROBLEM = Problem(
    name="center",
    methods=(FARTHEST_FIRST, COVER_SEARCH),
    fastest="cover-search",
    introduce=introduce,
    describe=describe,
    solution_table=solution_table,
    solution_graph=solution_graph,
    checker=check,
    formulation=FORMULATION,
    findings=findings,
    repairs=repairs,
    certificate_type=CenterCertificate,
    decisions=lambda instance, *options: (
        read_decisions(instance, *options).map(instance.sites.__getitem__).to_certificate()
    ),
)
