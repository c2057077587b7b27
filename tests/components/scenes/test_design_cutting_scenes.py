from dataclasses import replace

import pytest

from benchmarks.design import matrix_requests
from boundwalk.solvers.design.generators import geometric
from tests.components.problems.test_design_samples import sample
from tests.components.scenes.test_design_scenes import edges_in, play
from tests.solvers.design.oracles import build, small_decisions, small_instance
from tests.solvers.design.test_branch_and_cut import covering_instance, fractional_instance
from tests.solvers.design.test_pricing import cities


def first(steps, kind):
    return next(step for step in steps if step["kind"] == kind)


@pytest.mark.parametrize("method", ["directed-ascent", "lp", "branch-and-cut"])
def test_any_run_plays_through_and_ends_on_its_answer(method):
    for seed in range(45):
        instance = (small_instance if seed % 5 else fractional_instance)(seed)
        decisions = small_decisions(instance, seed) if seed % 2 else {}
        if method == "directed-ascent":
            instance, decisions = replace(instance, requirements=dict.fromkeys(instance.requirements, 1)), {}
        result, steps = play(instance, method, limit=[60_000, 2 + seed % 7][seed % 3 == 0], **decisions)
        if result.solution is None:
            assert edges_in(steps[-1]["marks"], "violated") == result.certificate["thin_cut"]["edges"]
        else:
            assert edges_in(steps[-1]["marks"], "chosen", "fixed") == result.solution["edges"]
        assert max(len(step["text"]) for step in steps[1:-1] or steps[:1]) <= 180


def test_the_ascent_points_arcs_into_the_set_and_pays_them():
    _, steps = play(build("AB5 BC2 BD2 AC9", {"A": 1, "B": 1}), "directed-ascent")
    marks = first(steps, "moat")["marks"]
    assert edges_in(marks, "cut") == [0, 1, 2]
    assert {marks[f"e{edge}"]["toward"] for edge in range(3)} == {1}
    raised = first(steps, "raise")
    assert raised["marks"]["e0"]["label"] == "2/5"


def test_the_lp_labels_its_fractional_edges():
    _, steps = play(build("AB1 BC1 CA1", dict.fromkeys("ABC", 1)), "lp")
    marks = first(steps, "met")["marks"]
    assert edges_in(marks, "candidate") == [0, 1, 2]
    assert marks["e0"]["label"] == "x=0.5"


def test_a_violated_cut_is_shaded_with_all_its_edges():
    instance = geometric(12, 0.5, "2")
    marks = first(play(instance, "lp")[1], "cut")["marks"]
    inside = marks["region:S"]["vertices"]
    ends = enumerate(instance.network.ends.tolist())
    assert edges_in(marks, "violated") == [edge for edge, (u, v) in ends if (u in inside) != (v in inside)]


def test_a_reduction_is_a_step_and_its_edges_stay_faded():
    _, steps = play(build("AB1 BC1 BD1", {"A": 1, "C": 1}), "branch-and-cut")
    assert first(steps, "reduce")["questions"][0]["right"] == ["network/e2"]
    assert edges_in(first(steps, "ascent")["marks"], "faded") == [2]


def test_the_airport_needs_parity_cuts_or_else_branching():
    result, steps = play(sample("airport-control"), "branch-and-cut")
    assert (result.status, result.nodes) == ("optimal", 1)
    assert any("parity cut" in step["text"] for step in steps)
    result, steps = play(sample("airport-control"), "branch-and-cut", parity=False)
    assert (result.status, result.nodes) == ("optimal", 7)
    assert {step["kind"] for step in steps} >= {"cut", "fix", "branched", "pruned-bound"}


def test_a_matrix_shows_the_edges_that_the_lp_starts_with_and_those_that_it_takes_in():
    _, steps = play(matrix_requests(cities(40, 0))["all r = 3"], "branch-and-cut")
    start, *later = (step for step in steps if step["kind"] == "price")
    assert start["text"].startswith("Few of the 780 edges will be bought")
    assert len(edges_in(start["marks"], "current")) >= 40 * 3
    assert later and all("worth more than" in step["text"] for step in later)
    assert all(edges_in(step["marks"], "current") for step in (start, *later))


def test_the_children_forbid_and_force_a_fractional_edge():
    _, steps = play(covering_instance(0), "branch-and-cut")
    branched = first(steps, "branched")
    position, (edge,) = steps.index(branched), edges_in(branched["marks"], "current")
    assert edge in edges_in(steps[position - 1]["marks"], "candidate")
    assert edges_in(steps[position + 1]["marks"], "forbidden") == [edge]
    assert edge in edges_in(steps[position + 2]["marks"], "fixed")
