"""The center problem: its methods, and the sentences that open and close a run."""

from boundwalk.solvers.center.checker import check
from boundwalk.solvers.center.cover_search.method import COVER_SEARCH
from boundwalk.solvers.center.farthest_first.method import FARTHEST_FIRST
from boundwalk.solvers.center.findings import findings
from boundwalk.solvers.center.formulation import FORMULATION
from boundwalk.solvers.center.instance import CenterInstance
from boundwalk.solvers.center.model import read_decisions
from boundwalk.solvers.center.repairs import repairs
from boundwalk.solvers.center.result import CenterCertificate, CenterSolution, solution_graph, solution_table
from boundwalk.solvers.problem import Problem
from boundwalk.solvers.wording import count, listing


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
