import itertools
import math
from collections import Counter

import numpy as np
import pytest

from benchmarks.peers.location import bisect_with_highs, solve_with_highs
from boundwalk.solvers import InputError, LocationInstance, Network, Trace, solve
from boundwalk.solvers.algorithms.search import ORDERS
from boundwalk.solvers.location import generators, thresholds
from tests.solvers.location.oracles import agrees, awkward, exhaustive

EXACT = ("branch-and-bound", "propagation")
METHODS = ("sdla", *EXACT)


@pytest.mark.parametrize(("cycles", "methods"), [(False, METHODS), (True, EXACT)])
def test_methods_agree_with_exhaustive_search(cycles, methods):
    outcomes = Counter()
    for seed in range(250):
        instance = awkward(seed, cycles=cycles)
        optimum = exhaustive(instance)
        outcomes[optimum is None] += 1
        for method in methods:
            assert agrees(solve(instance, method), optimum), (seed, method)
    assert min(outcomes[True], outcomes[False]) >= 20


def test_bisection_without_a_list_of_candidates_is_exact_too(monkeypatch):
    monkeypatch.setattr(thresholds, "MOST_CANDIDATES", -1)
    for seed in range(80):
        instance = awkward(seed, cycles=False)
        for method in ("sdla", "propagation"):
            assert agrees(solve(instance, method), exhaustive(instance)), (seed, method)


def test_sdla_on_cycles_claims_only_what_is_true():
    statuses = set()
    for seed in range(150):
        instance = awkward(seed, cycles=True)
        result, optimum = solve(instance, "sdla"), exhaustive(instance)
        statuses.add(result.status)
        if result.status in ("optimal", "infeasible"):
            assert agrees(result, optimum), seed
        elif result.status == "feasible":
            assert result.lower_bound <= optimum <= result.objective + 1e-9
    assert {"feasible", "unknown"} <= statuses


def test_sdla_is_exact_when_no_extra_edge_is_a_shortcut():
    network = Network.from_edges("ABC", [("A", "B", 0.1), ("B", "C", 0.7), ("A", "C", 0.8)])
    result = solve(LocationInstance(network, ("F",), np.ones((3, 1))), "sdla")
    assert (result.status, result.objective) == ("optimal", 0.7)


@pytest.mark.parametrize("order", ORDERS)
def test_no_setting_of_branch_and_bound_changes_the_optimum(order):
    # Sixteen vertices are more than one level shows singly, so one node stands for several children.
    instances = [generators.sparse(16, 4, seed) for seed in range(3)]
    for instance in instances + [awkward(seed, cycles=True) for seed in range(12)]:
        optimum = solve(instance).objective
        for switches in itertools.product((True, False), repeat=3):
            options = dict(zip(("ordering", "separation", "tree_record"), switches, strict=True))
            assert agrees(solve(instance, "branch-and-bound", order=order, **options), optimum)


@pytest.mark.parametrize("ingredient", ["ordering", "separation"])
def test_the_papers_ingredients_save_nodes(ingredient):
    instances = [generators.sparse(12, 7, seed) for seed in range(15)]
    with_it, without = (
        sum(solve(instance, "branch-and-bound", **{ingredient: on}).nodes for instance in instances)
        for on in (True, False)
    )
    assert with_it < without


def test_the_searches_agree_where_they_must_branch():
    for seed in range(25):
        instance = generators.sparse(18, 7, seed)
        assert agrees(solve(instance, "branch-and-bound"), solve(instance).objective), seed


@pytest.mark.parametrize("model", [solve_with_highs, bisect_with_highs])
def test_an_independent_model_in_highs_finds_the_same_optima(model):
    instances = [generators.dense(8, 4), generators.sparse(8, 4)]
    for instance in instances + [awkward(seed, cycles=True) for seed in range(25)]:
        value, proved = model(instance, 60)
        objective = solve(instance).objective
        assert proved
        assert value == pytest.approx(math.inf if objective is None else objective, rel=1e-4, abs=1e-5)


def test_zero_and_parallel_edges_work_and_every_tied_bottleneck_has_its_path():
    network = Network.from_edges("ABCD", [("A", "B", 0), ("B", "C", 9), ("B", "C", 2), ("C", "D", 2)])
    for method in METHODS:
        result = solve(LocationInstance(network, ("F",), np.ones((4, 1))), method)
        assert (result.objective, result.solution) == (2, {"placement": {"F": "C"}})
        paths = {link["vertex"]: link["edges"] for link in result.certificate["bottleneck"]}
        assert paths == {"A": [2, 0], "B": [2], "D": [3]}
        assert "F–A, along C–B–A: weight 1 × distance 2 = 2. F–B and F–D cost as much." in result.explanation


@pytest.mark.parametrize("scale", [1e-9, 1e9])
def test_the_unit_of_length_does_not_matter(scale):
    instance = generators.tree(12, 4)
    old = instance.network
    network = Network(old.vertices, old.ends, old.weights * scale, old.positions)
    scaled = LocationInstance(
        network, instance.facilities, instance.vertex_weights, instance.facility_weights
    )
    for method in METHODS:
        assert agrees(solve(scaled, method), solve(instance).objective * scale)


@pytest.mark.parametrize("method", METHODS)
def test_a_disconnected_network_is_refused_with_the_cut_off_vertices(method):
    network = Network.from_edges("XABCY", [("A", "B", 1), ("B", "C", 0), ("X", "Y", 1)])
    with pytest.raises(InputError, match="no path joins X and Y to A"):
        solve(LocationInstance(network, ("F",), np.ones((5, 1))), method)


@pytest.mark.parametrize("method", METHODS)
def test_a_trace_whole_or_thinned_changes_nothing(method):
    for instance in [generators.sparse(16, 5), *(awkward(seed, cycles=seed % 2) for seed in range(25))]:
        traces = (None, Trace(), Trace(limit=7))
        plain, *traced = (solve(instance, method, trace=trace).to_dict() | {"seconds": 0} for trace in traces)
        assert traced == [plain, plain]


@pytest.mark.parametrize("method", METHODS)
def test_a_run_stopped_anywhere_is_still_true(method):
    instance = generators.tree(14, 6, 1) if method == "sdla" else generators.sparse(14, 6, 1)
    optimum, statuses = solve(instance).objective, set()
    for checks in (0, *(int(1.4**power) for power in range(2, 22))):
        calls = itertools.count()
        result = solve(instance, method, stop=lambda calls=calls, checks=checks: next(calls) >= checks)
        statuses.add(result.status)
        assert result.lower_bound <= optimum <= (result.objective or math.inf)
        assert ("bottleneck" in result.certificate) == (result.solution is not None)
    assert statuses == {"unknown", "feasible", "optimal"}


def test_generators_are_seeded_and_have_the_stated_edges():
    for generate, edges in ((generators.tree, 29), (generators.sparse, 59), (generators.dense, 89)):
        assert len(generate(30, 5).network.weights) == edges
        assert generate(30, 5, 1).to_dict() == generate(30, 5, 1).to_dict() != generate(30, 5, 2).to_dict()
        assert solve(generate(2, 1)).status == "optimal"
