"""The local search and the dynamic programme over subsets, forced on where presolve would suffice."""

import csv
import itertools
from dataclasses import replace
from functools import cache

import numpy as np
import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.solvers import Trace, read, solve
from boundwalk.solvers.design.branch_and_cut import algorithm as branch_and_cut
from boundwalk.solvers.design.branch_and_cut.method import METHOD
from boundwalk.solvers.design.cutting.candidates import Candidates
from boundwalk.solvers.design.decisions import Decisions
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.design.steiner import hard_cases, subsets
from boundwalk.solvers.design.steiner.ascent import DirectedAscent
from boundwalk.solvers.design.steiner.graph import SteinerGraph
from boundwalk.solvers.design.steiner.local_search import ForkSearch
from boundwalk.solvers.design.steiner.subset_bounds import SubsetBounds
from boundwalk.solvers.design.steiner.subsets import SubsetPass
from boundwalk.solvers.design.steiner.trees import grow_tree
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.runs.run import Run
from tests.solvers.design.oracles import (
    directed_flow_optimum,
    exhaustive_optimum,
    hypercube,
    is_feasible,
    small_decisions,
    small_instance,
    steiner_instance,
)
from tests.solvers.design.test_branch_and_cut import (
    assert_proves,
    cheapest_spanning_tree_over_any_hubs,
    covering_instance,
    with_costs,
)

SEEDS = range(50)


@cache
def known(seed):
    """Return an instance, decisions for every other one, and the optimum by an independent model."""
    instance = steiner_instance(seed)
    decisions = small_decisions(instance, seed) if seed % 2 else {}
    return instance, decisions, directed_flow_optimum(instance, **decisions)


def candidates_of(instance, force=(), forbid=()):
    decisions = Decisions.parse(instance.network, force, forbid)
    return Candidates(instance.network, Demands.of(instance), decisions, Run())


def ascend(candidates, steps=None):
    ascent = DirectedAscent(candidates, candidates.terminals()[0])
    list(itertools.islice(ascent.steps(), steps))
    return ascent


def one_pass(instance, decisions, ceiling, width=10**6, ascent_steps=None):
    """Look for a tree below `ceiling`. Return its edges, if there is one, and the bound on the others."""
    candidates = candidates_of(instance, **decisions)
    candidates.run.offer(ceiling, {"edges": []})
    graph = SteinerGraph(candidates)
    search = SubsetPass(graph, SubsetBounds(graph, ascend(candidates, ascent_steps)), width, 10**9)
    list(search.steps())
    assert search.finished
    tree = search.tree()
    edges = None if tree is None else sorted({*candidates.edges[tree].tolist(), *candidates.forced})
    return edges, candidates.bound(search.floor)


@pytest.fixture
def without_presolve(monkeypatch):
    """Leave the new phases a poor tree and a weak bound."""

    def barely(candidates, observer, most_work=None):
        candidates.offer(candidates.edges.tolist())
        return ascend(candidates, 3)

    monkeypatch.setattr(branch_and_cut, "presolve", barely)
    monkeypatch.setattr(hard_cases, "_LP_WORK", 0)
    monkeypatch.setattr(hard_cases, "_SHORT_SEARCH", (0, 0))


def test_a_pass_agrees_with_exhaustive_search():
    tried = 0
    for seed in range(400):
        instance = small_instance(seed)
        instance = replace(instance, requirements=dict.fromkeys(instance.requirements, 1))
        decisions = small_decisions(instance, seed) if seed % 2 else {}
        optimum = exhaustive_optimum(instance, **decisions)
        if optimum is not None and len(instance.requirements) > 1:
            edges, _ = one_pass(instance, decisions, 2 * optimum + 1000, ascent_steps=seed % 5 or None)
            assert is_feasible(instance, edges)
            assert instance.network.weights[edges].sum() == pytest.approx(optimum)
            tried += 1
    assert tried > 250


@pytest.mark.parametrize("tables", ["roomy", "tiny"])
def test_a_pass_finds_the_optimum_just_below_the_best_so_far(monkeypatch, tables):
    if tables == "tiny":
        monkeypatch.setattr(subsets, "_TABLE", 101)
        monkeypatch.setattr(subsets, "_BATCH", 200)
    for instance, decisions, optimum in map(known, SEEDS):
        if optimum is not None:
            edges, _ = one_pass(instance, decisions, optimum + 1)
            assert instance.network.weights[edges].sum() == pytest.approx(optimum, rel=1e-10)


def test_a_narrow_pass_finds_the_optimum_or_bounds_it(monkeypatch):
    monkeypatch.setattr(subsets, "_LEAST_PATHS", 0)
    missed = 0
    for seed, width in itertools.product(SEEDS, (4, 25)):
        instance, decisions, optimum = known(seed)
        if optimum is not None:
            edges, bound = one_pass(instance, decisions, optimum + 5, width, ascent_steps=seed % 9 or None)
            if edges is None or instance.network.weights[edges].sum() > optimum + 1e-9:
                assert bound <= optimum + 1e-9
                missed += 1
    assert missed > 10


def test_local_search_improves_trees_and_nearly_always_reaches_the_optimum():
    first, last = [], []
    for instance, decisions, optimum in map(known, SEEDS):
        if optimum is not None:
            candidates = candidates_of(instance, **decisions)
            start = grow_tree(candidates, candidates.terminals()[0], np.ones(2 * len(candidates)))
            for tree in ForkSearch(SteinerGraph(candidates), start).improve(10**8, 10):
                candidates.offer(candidates.edges[tree].tolist())
                assert candidates.run.upper >= optimum - 1e-9
            first.append(candidates.value(candidates.costs[start].sum()) < optimum + 1e-9)
            last.append(candidates.run.upper < optimum + 1e-9)
    assert np.mean(first) < 0.6 < 0.9 < np.mean(last)


@pytest.mark.usefixtures("without_presolve")
def test_whole_runs_agree_with_the_flow_model():
    for instance, decisions, optimum in map(known, SEEDS):
        result = solve(instance, **decisions)
        assert_proves(result, optimum)
        assert result.nodes == 0


@pytest.mark.usefixtures("without_presolve")
def test_costs_of_any_magnitude_are_solved_exactly():
    for seed in range(150):
        instance, rng = small_instance(seed), np.random.default_rng(seed)
        costs = instance.network.weights
        spread = [
            costs * 10.0 ** rng.integers(-12, 13, len(costs)),
            costs + 1e9 * (rng.random(len(costs)) < 0.5),
            costs * 1e-200,
        ]
        instance = with_costs(instance, spread[seed % 3])
        instance = replace(instance, requirements=dict.fromkeys(instance.requirements, 1))
        assert_proves(solve(instance), exhaustive_optimum(instance))


@pytest.mark.parametrize(
    "budgets",
    [
        {"_LP_WORK": 0},
        {"_LP_WORK": 0, "_NARROW": 3},
        {"_LP_WORK": 0, "_NARROW": 3, "_WIDE": 10},
        {"_LP_WORK": 0, "_PASS_WORK": 2_000},
        {"_LP_WORK": 50, "_FEW_SOLVES": 0},
        {"_LP_WORK": 200, "_FEW_SOLVES": 0},
    ],
    ids=str,
)
def test_the_phases_can_step_in_or_give_up_at_any_point_and_be_replayed(monkeypatch, budgets):
    for name, value in {**budgets, "_LONG_SEARCH": (10**6, 3), "_LAST_SEARCH": (10**6, 3)}.items():
        monkeypatch.setattr(hard_cases, name, value)
    kinds = set()
    for instance in map(covering_instance, range(6)):
        trace = Trace()
        result = solve(instance, trace=trace)
        assert_proves(result, cheapest_spanning_tree_over_any_hubs(instance))
        assert replace(result, seconds=0) == replace(solve(instance), seconds=0)
        statuses = {event.data["node"]: event.kind for event in trace.events if "fate" in event.data}
        assert "open" not in statuses.values()
        steps = describe_run(Recording(instance, METHOD.settings({}), trace.events, result))["steps"]
        assert {step["line"] for step in steps} <= set(METHOD.pseudocode)
        kinds |= {step["kind"] for step in steps}
    assert kinds >= {"forks", "subsets-ended"}


def test_what_is_done_for_large_networks_keeps_the_optimum(monkeypatch):
    monkeypatch.setattr(branch_and_cut, "_FIRST_PRESOLVE_WORK", 0)
    monkeypatch.setattr(branch_and_cut, "_MOST_FIRST_CUTS", 5)
    monkeypatch.setattr(branch_and_cut, "_VERTICES_PER_BATCH", 100)
    for instance, decisions, optimum in map(known, SEEDS[:20]):
        trace = Trace()
        assert_proves(solve(instance, trace=trace, **decisions), optimum)
        kinds = [event.kind for event in trace.events]
        assert optimum is None or kinds.index("forks") < kinds.index("ascent")


def test_a_small_hypercube_is_proved_without_a_long_search():
    result = solve(hypercube(6, 8))
    assert result.status == "optimal"
    assert result.nodes < 20


@pytest.mark.usefixtures("without_presolve")
def test_stopped_at_any_moment_the_bounds_hold():
    instance = hypercube(4, 6)
    optimum = directed_flow_optimum(instance)
    for patience in itertools.count(20, 7):
        calls = itertools.count()
        result = solve(instance, stop=lambda own=calls, most=patience: next(own) > most)
        assert result.lower_bound <= optimum <= (result.objective or optimum)
        if result.status == "optimal":
            break
    assert patience > 100


@pytest.mark.parametrize("number", ["067", "112", "127", "147"])
def test_it_proves_the_published_optima_of_pace(data, number):
    name = f"pace2018/instance{number}.gr"
    with (data / "optima.csv").open(encoding="utf-8") as table:
        optima = {row[0]: row[2] for row in csv.reader(table)}
    assert_proves(solve(read(data / name, "design")), int(optima[name]))
