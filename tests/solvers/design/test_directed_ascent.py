import itertools
from dataclasses import replace

import pytest

from boundwalk.solvers import CheckError, InputError, read, solve
from boundwalk.solvers.design import checker
from boundwalk.solvers.design.generators import geometric
from tests.solvers.design.oracles import build, exhaustive_optimum, small_instance
from tests.solvers.design.test_branch_and_cut import covering_instance, with_costs

TRIANGLE = build("AB1 BC1 CA1", dict.fromkeys("ABC", 1))


def check(instance, result):
    return checker.check(instance, result, instance.precision)


def test_the_optimum_lies_between_its_bound_and_its_tree():
    for seed in range(300):
        instance = small_instance(seed)
        instance = replace(
            instance, requirements={name: min(r, 1) for name, r in instance.requirements.items()}
        )
        result, optimum = solve(instance, "directed-ascent"), exhaustive_optimum(instance)
        if optimum is None:
            assert result.status == "infeasible"
        else:
            assert result.lower_bound - 1e-9 <= optimum <= result.objective + 1e-9


def test_it_passes_the_undirected_lp():
    result = solve(TRIANGLE, "directed-ascent")
    assert (result.status, result.lower_bound) == ("optimal", 2)
    assert result.checks[-1] == "The dual solution overpays no arc, so no tree costs less than 2."


@pytest.mark.parametrize("unit", [1e-12, 0.1, 1 / 3, 1, 1e13])
def test_a_gap_stays_open_at_any_scale(unit):
    instance = covering_instance(0)
    result = solve(with_costs(instance, instance.network.weights * unit), "directed-ascent")
    assert result.status == "feasible"
    assert result.lower_bound < solve(instance).objective * unit


def test_two_paths_are_refused_with_a_remedy():
    with pytest.raises(InputError, match=r"B needs 2 paths to A\. Use cut-ascent"):
        solve(replace(TRIANGLE, requirements={"A": 2, "B": 1}), "directed-ascent")


def test_one_large_requirement_under_the_min_rule_is_still_a_tree():
    instance = replace(TRIANGLE, requirements={"A": 1, "B": 3}, rule="min")
    assert solve(instance, "directed-ascent").objective == 1


def test_a_stopped_ascent_certifies_its_bound_so_far():
    calls = itertools.count()
    result = solve(geometric(40, 0.25, "1"), "directed-ascent", stop=lambda: next(calls) > 30)
    assert result.status == "unknown"
    assert result.lower_bound == result.certificate["directed_dual"]["value"] > 0
    assert "overpays no arc" in result.checks[-1]


@pytest.mark.parametrize(
    ("potentials", "value", "fault"),
    [
        ({"B": {"B": 2}}, 2, "overpays an arc"),
        ({"B": {"B": 1}, "C": {"B": 1, "C": 1}}, 2, "overpays an arc"),
        ({"B": {"B": 1}}, 2, "is worth 1"),
        ({"B": {"A": 2, "B": 2, "C": 2, "D": 2}}, 2, "is worth 0"),
        ({"B": {"B": 1}, "D": {"D": 1}}, 2, "needs no path"),
    ],
)
def test_the_checker_rejects_a_false_dual(potentials, value, fault):
    instance = build("AB1 BC1 CA1 CD1", TRIANGLE.requirements)
    forged = {"directed_dual": {"root": "A", "value": value, "potentials": potentials}}
    with pytest.raises(CheckError, match=fault):
        check(instance, replace(solve(instance, "directed-ascent"), certificate=forged))


def test_it_is_close_on_steinlib(data):
    result = solve(read(data / "steinlib/C/c03.stp", "design"), "directed-ascent")
    assert 0.99 * 754 <= result.lower_bound <= 754 <= result.objective
