"""The design problem's methods, and the sentences that open and close a run."""

import math

from boundwalk.solvers.design.branch_and_bound import method as branch_and_bound
from boundwalk.solvers.design.branch_and_cut import method as branch_and_cut
from boundwalk.solvers.design.checker import check
from boundwalk.solvers.design.cut_ascent import method as cut_ascent
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.directed_ascent import method as directed_ascent
from boundwalk.solvers.design.findings import findings
from boundwalk.solvers.design.flow_ascent import method as flow_ascent
from boundwalk.solvers.design.formulation import FORMULATION
from boundwalk.solvers.design.instance import DesignInstance
from boundwalk.solvers.design.lp import method as lp
from boundwalk.solvers.design.repairs import repairs
from boundwalk.solvers.design.result import DesignCertificate, DesignSolution, solution_graph, solution_table
from boundwalk.solvers.problem import Problem, SolutionLines
from boundwalk.solvers.wording import count, listing, number


def max_rule_remark(instance: DesignInstance) -> str:
    """Tell what the max rule makes of unequal requirements, or return "" where it changes nothing."""
    levels = instance.requirements
    if instance.rule != "max" or len(set(levels.values())) < 2:
        return ""
    top = max(levels, key=levels.__getitem__)
    return (
        f"By the max rule every terminal needs {count(levels[top], 'path')} to {top}, and so to every "
        "other: smaller requirements save nothing. Under the min rule they would."
    )


def introduce(instance: DesignInstance) -> str:
    demands = Demands.of(instance)
    if demands.root is None or not demands.pairs:
        return "No two terminals need a path between them, so no edge has to be bought."
    needs = sorted({pair.paths for pair in demands.pairs})
    joined = "a path" if needs == [1] else f"{listing(map(str, needs), last='or')} edge-disjoint paths"
    names = instance.network.vertices
    first, root = names[demands.pairs[0].terminal], names[demands.root]
    task = f"Find the cheapest edges that join {first} to {root} by {joined}."
    if len(demands.pairs) > 1:
        task = (
            f"Find the cheapest edges that join {count(len(demands.pairs) + 1, 'terminal')} by {joined}. "
            f"Joining each to {root} is enough: the other pairs follow."
        )
    return max_rule_remark(instance) or task


def describe(instance: DesignInstance, solution: DesignSolution) -> str:
    edges = solution["edges"]
    if not edges:
        return "No two terminals need a path, so the empty network, at cost 0, is enough."
    cost = number(math.fsum(instance.network.weights[edges]))
    text = f"A network of {count(len(edges), 'edge')} meets every requirement at cost {cost}."
    if max_rule_remark(instance):
        text += f" By the max rule all terminals get {count(Demands.of(instance).most_paths, 'path')}."
    return text


def solution_lines(instance: DesignInstance, solution: DesignSolution) -> SolutionLines:
    network = instance.network
    return {
        "edges": [(network.edge_name(edge), f"{network.weights[edge]:.15g}") for edge in solution["edges"]]
    }


PROBLEM = Problem(
    name="design",
    methods=(
        cut_ascent.METHOD,
        flow_ascent.METHOD,
        directed_ascent.METHOD,
        lp.METHOD,
        branch_and_bound.METHOD,
        branch_and_cut.METHOD,
    ),
    fastest="branch-and-cut",
    introduce=introduce,
    describe=describe,
    solution_table=solution_table,
    solution_lines=solution_lines,
    solution_graph=solution_graph,
    checker=check,
    formulation=FORMULATION,
    findings=findings,
    repairs=repairs,
    certificate_type=DesignCertificate,
    decisions=lambda instance, *options: Decisions.parse(instance.network, *options).to_certificate(),
)
