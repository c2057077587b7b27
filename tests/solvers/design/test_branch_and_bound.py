import itertools

import pytest

from boundwalk.solvers import Trace, solve
from boundwalk.solvers.design.generators import geometric
from tests.solvers.design.oracles import exhaustive_optimum, small_decisions, small_instance

BOUNDS = ["cut-ascent", "flow-ascent"]
VARIANTS = [{}, {"fixing": False}, {"order": "depth-first"}, {"branching": "degree-and-cost"}]


def test_it_agrees_with_exhaustive_search_on_either_bound():
    branched = 0
    for seed in range(500):
        instance = small_instance(seed)
        decisions = small_decisions(instance, seed) if seed % 3 == 0 else {}
        optimum = exhaustive_optimum(instance, **decisions)
        for bound in BOUNDS:
            result = solve(instance, "branch-and-bound", bound=bound, **VARIANTS[seed % 4], **decisions)
            assert result.status == ("infeasible" if optimum is None else "optimal"), seed
            assert result.objective == pytest.approx(optimum), seed
            branched += result.nodes > 1
    assert branched > 150


@pytest.mark.parametrize("levels", ["1", "2", "1,2", "1,2,3"])
def test_every_setting_proves_the_same_optimum_in_a_deeper_tree(levels):
    instance = geometric(9, 0.6, levels, seed=4)
    results = [
        solve(instance, "branch-and-bound", bound=bound, **variant)
        for bound in BOUNDS
        for variant in VARIANTS
    ]
    assert {(result.status, result.objective) for result in results} == {("optimal", results[0].objective)}


def test_reduced_cost_fixing_saves_nodes_overall():
    instances = [geometric(10, 0.4, "1,2", seed=seed) for seed in range(6)]
    on, off = (sum(solve(i, "branch-and-bound", fixing=f).nodes for i in instances) for f in (True, False))
    assert on < off


@pytest.mark.parametrize("order", ["best-first", "depth-first"])
def test_a_stopped_search_keeps_its_incumbent_and_a_valid_bound(order):
    instance = geometric(10, 0.7, "1,2", seed=1)
    optimum, statuses = solve(instance, "branch-and-bound").objective, set()
    for checks in (0, 20, 60, 200, 1000, 3000):
        calls = itertools.count()
        result = solve(instance, "branch-and-bound", order=order, stop=lambda: next(calls) >= checks)  # noqa: B023
        assert result.lower_bound <= optimum <= (result.objective or optimum)
        statuses.add(result.status)
    assert {"unknown", "feasible"} <= statuses


@pytest.mark.parametrize("method", [*BOUNDS, "branch-and-bound"])
def test_tracing_changes_nothing(method):
    instance = geometric(9, 0.6, "1,2", seed=2)
    results = [solve(instance, method, trace=trace) for trace in (None, Trace(), Trace(limit=5))]
    answers = [(r.solution, r.lower_bound, r.nodes, r.certificate) for r in results]
    assert answers[0] == answers[1] == answers[2]
