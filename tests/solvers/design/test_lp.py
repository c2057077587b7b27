import numpy as np
import pytest

from boundwalk.solvers import Trace, solve
from boundwalk.solvers.design.generators import geometric
from tests.solvers.design.oracles import build, flow_lp_value, is_feasible, small_decisions, small_instance
from tests.solvers.design.test_branch_and_cut import with_costs

TRIANGLE = build("AB1 BC1 CA1", dict.fromkeys("ABC", 1))


def test_the_bound_is_the_value_of_the_flow_model():
    for seed in range(200):
        instance = small_instance(seed)
        decisions = small_decisions(instance, seed) if seed % 2 else {}
        result = solve(instance, "lp", **decisions)
        if len(instance.requirements) > 1:
            value = flow_lp_value(instance, **decisions)
            assert result.lower_bound == (None if value is None else pytest.approx(value))
        assert result.status == "infeasible" or is_feasible(instance, result.solution["edges"])


@pytest.mark.parametrize("levels", ["1", "2", "1,2", "1,2,3"])
def test_it_reaches_that_value_over_many_rounds(levels):
    instance = geometric(20, 0.25, levels, 3)
    assert solve(instance, "lp").lower_bound == pytest.approx(flow_lp_value(instance))


@pytest.mark.parametrize("unit", [1e-12, 1, 1e14])
def test_a_gap_is_neither_rounded_nor_called_optimal(unit):
    result = solve(with_costs(TRIANGLE, np.full(3, unit)), "lp")
    assert (result.status, result.objective) == ("feasible", 2 * unit)
    assert result.lower_bound / unit == pytest.approx(1.5)


def test_one_huge_cost_does_not_blur_the_value():
    instance = build("AB1 BC1 CA1 AC1e15", dict.fromkeys("ABC", 1))
    assert solve(instance, "lp").lower_bound == pytest.approx(1.5)


def test_each_traced_cut_is_violated_by_the_optimum_before_it():
    instance, trace, cuts = geometric(20, 0.5, "1,2", 1), Trace(), 0
    solve(instance, "lp", trace=trace)
    for event in trace.events:
        if event.kind == "optimum":
            x = np.zeros(len(instance.network.weights))
            x[event.data["edges"]] = event.data["shares"]
        elif event.kind == "cut":
            inside = np.isin(instance.network.ends, event.data["inside"])
            assert x @ (inside[:, 0] != inside[:, 1]) == pytest.approx(event.data["total"], abs=1e-5)
            assert event.data["total"] < event.data["need"]
            cuts += 1
    assert cuts > 5
