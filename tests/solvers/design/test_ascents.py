import itertools

import pytest

from boundwalk.solvers import InputError, Trace, solve
from boundwalk.solvers.design.generators import geometric
from tests.solvers.design.oracles import (
    build,
    exhaustive_optimum,
    flow_lp_value,
    is_feasible,
    small_decisions,
    small_instance,
)

ASCENTS = [("cut-ascent", {}), ("cut-ascent", {"order": "pair-by-pair"}), ("flow-ascent", {})]
each_ascent = pytest.mark.parametrize(("method", "options"), ASCENTS)


def test_bounds_never_pass_the_lp_value_and_networks_are_minimal():
    infeasible = 0
    for seed in range(300):
        instance = small_instance(seed)
        decisions = small_decisions(instance, seed) if seed % 3 == 0 else {}
        lp = flow_lp_value(instance, **decisions)
        infeasible += lp is None
        for method, options in ASCENTS:
            result = solve(instance, method, **options, **decisions)
            assert (result.status == "infeasible") == (lp is None), seed
            if lp is not None:
                assert result.lower_bound <= lp + 1e-7, seed
                assert "overpays no edge" in " ".join(result.checks)
                edges = set(result.solution["edges"])
                assert is_feasible(instance, edges), seed
                spare = edges.difference(decisions.get("force", ()))
                assert seed > 80 or not any(is_feasible(instance, edges - {edge}) for edge in spare), seed
    assert 20 < infeasible < 100


def test_flow_ascent_is_exact_for_two_terminals():
    for seed in range(300):
        instance = small_instance(seed, terminals=2)
        result, optimum = solve(instance, "flow-ascent"), exhaustive_optimum(instance)
        assert result.status == ("infeasible" if optimum is None else "optimal"), seed
        assert result.objective == pytest.approx(optimum), seed


def test_flow_ascent_reroutes_a_shortest_path_that_blocks_the_second():
    trace = Trace()
    result = solve(build("SA1 AB1 BT1 SB4 AT4", {"S": 2, "T": 2}), "flow-ascent", trace=trace)
    assert (result.status, result.solution["edges"]) == ("optimal", [0, 2, 3, 4])
    assert [event.data["cancelled"] for event in trace.events if event.kind == "path"] == [[], [1]]


def test_smallest_cut_first_bounds_a_steiner_tree_better_than_pair_by_pair():
    instance = geometric(60, 0.3, "1", seed=1)
    smallest, by_pair = (solve(instance, "cut-ascent", order=o) for o in ("smallest-cut", "pair-by-pair"))
    assert smallest.lower_bound > 1.1 * by_pair.lower_bound


def test_each_raise_gains_what_the_cut_still_lacks_times_delta():
    trace = Trace()
    result = solve(geometric(20, 0.6, "1,2,3", seed=2), "cut-ascent", trace=trace)
    cuts, raises = ([event.data for event in trace.events if event.kind == kind] for kind in ("cut", "raise"))
    gains = [
        (cut["paths"] - len(cut["held"])) * rise["delta"] for cut, rise in zip(cuts, raises, strict=True)
    ]
    assert gains == [rise["gain"] for rise in raises]
    assert min(gains) > 0 and sum(gains) == result.lower_bound


@each_ascent
def test_an_ascent_stopped_anywhere_has_a_verified_dual(method, options):
    instance = geometric(14, 0.6, "1,2,3", seed=3)
    finished, bounds = solve(instance, method, **options), set()
    for checks in range(10, 150, 3):
        calls = itertools.count()
        result = solve(instance, method, stop=lambda: next(calls) >= checks, **options)  # noqa: B023
        assert result.certificate["dual"]["value"] == result.lower_bound <= finished.lower_bound
        assert "overpays no edge" in " ".join(result.checks)
        bounds.add(result.lower_bound)
    assert len(bounds) > 3


@each_ascent
@pytest.mark.parametrize("requirements", [{}, {"A": 3}, {"A": 0, "B": 0}])
def test_nothing_is_bought_when_no_pair_needs_a_path(method, options, requirements):
    result = solve(build("AB1 BC0", requirements, isolated="Z"), method, **options)
    assert (result.status, result.objective, result.solution) == ("optimal", 0, {"edges": []})


@each_ascent
def test_parallel_edges_are_separate_paths_and_needless_free_edges_go(method, options):
    result = solve(build("AB3 AB0.1 AB0.2 BC0", {"A": 2, "B": 2}, isolated="Z"), method, **options)
    assert (result.status, result.objective, result.solution) == ("optimal", 0.3, {"edges": [1, 2]})


@each_ascent
def test_costs_of_very_different_sizes_keep_the_certificate_valid(method, options):
    instance = build("AB1e14 AC1e-9 BC333333333333.33333 CD0.1 AD1e-200 BD7e13", dict.fromkeys("ABD", 2))
    result = solve(instance, method, **options)
    assert 7e13 < result.lower_bound <= result.objective == pytest.approx(exhaustive_optimum(instance))


def test_decimal_costs_tie_exactly():
    trace = Trace()
    solve(build("AB0.1 BC0.2 AC0.3", {"A": 1, "C": 1}), "cut-ascent", trace=trace, order="pair-by-pair")
    assert [event.data["edges"] for event in trace.events if event.kind == "tight"] == [[1], [0, 2]]


def test_an_infeasible_instance_names_its_thin_cut():
    instance = build("AC1 AC1 AC1 AD1 CE1 BD1 BE1 DE1 BD1", {"A": 3, "B": 1})
    result = solve(instance, "cut-ascent")
    assert result.explanation == "A needs 3 paths to B, but only these 2 edges leave {A, C}: A–D and C–E."
    assert result.certificate["thin_cut"]["edges"] == [3, 4]


def test_a_forbidden_edge_is_named_when_it_causes_the_thin_cut():
    result = solve(build("AB1 BC1 AC1", {"A": 2, "B": 2}), "flow-ascent", forbid="0")
    assert result.status == "infeasible"
    assert result.explanation.endswith("A–B would help, but is forbidden.")


def test_the_user_is_told_that_the_max_rule_raises_every_terminal():
    edges, requirements = "AB1 BC1 AC1 CD1 DA5", {"A": 2, "B": 2, "D": 1}
    trace = Trace()
    by_max = solve(build(edges, requirements), "cut-ascent", trace=trace)
    by_min = solve(build(edges, requirements, "min"), "cut-ascent")
    assert "every terminal needs 2 paths" in trace.events[0].text
    assert "max rule" in by_max.explanation and "max rule" not in by_min.explanation
    assert (by_max.objective, by_min.objective) == (8, 4)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"force": "3"}, "from 0 to 2"),
        ({"forbid": [-1]}, "not an edge"),
        ({"forbid": [True]}, "not an edge"),
        ({"force": [1.5]}, "not an edge"),
        ({"force": "A–Z"}, "not an edge"),
        ({"force": [1], "forbid": "0, 1"}, r"Edge 1 \(B–C\) is both forced and forbidden"),
    ],
)
def test_bad_decisions_are_refused(options, message):
    with pytest.raises(InputError, match=message):
        solve(build("AB1 BC1 AC1", {"A": 1, "B": 1}), "cut-ascent", **options)
