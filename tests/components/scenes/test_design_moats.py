"""The ascents' bands, bars and sums say what the events say."""

from itertools import permutations

import pytest

from boundwalk.solvers import Trace, solve
from boundwalk.solvers.design.generators import geometric
from tests.components.problems.test_design_samples import sample
from tests.components.scenes.test_design_scenes import play

MIXED, TREE = geometric(14, levels="1,2,3", seed=3), geometric(14, levels="1", seed=5)
with_moats = pytest.mark.parametrize(
    ("instance", "method"), [(MIXED, "cut-ascent"), (TREE, "directed-ascent")]
)


def events_and_marks(instance, method):
    trace = Trace()
    solve(instance, method, trace=trace)
    return list(zip(trace.events, (step["marks"] for step in play(instance, method)[1]), strict=True))


def kept_bands(marks):
    return [mark for key, mark in marks.items() if key.startswith("region:moat") and mark]


def total(mark):
    return sum(term["amount"] for term in mark["terms"])


@with_moats
def test_every_raised_set_stays_and_lies_within_the_larger_ones(instance, method):
    steps = events_and_marks(instance, method)
    bands = kept_bands(steps[-1][1])
    raised = [event.data["inside"] for event, _ in steps if event.kind in ("cut", "moat")]
    assert [band["vertices"] for band in bands] == raised
    reaches = [dict(zip(band["vertices"], band["reach"], strict=True)) for band in bands]
    nested = [(inner, outer) for inner, outer in permutations(reaches, 2) if inner.keys() < outer.keys()]
    assert nested
    assert all(inner[vertex] < outer[vertex] for inner, outer in nested for vertex in inner)


@pytest.mark.parametrize("method", ["cut-ascent", "flow-ascent"])
def test_the_segments_add_up_to_what_is_paid_and_overpaid(method):
    overpaid = 0
    for event, marks in events_and_marks(MIXED, method):
        for edge, left, z in event.data.get("state", ()):
            cost, stretches = MIXED.network.weights[edge], marks[f"e{edge}"]["stretches"]
            paid = sum(stretch["share"] for stretch in stretches if not stretch.get("over"))
            excess = sum(stretch["share"] for stretch in stretches if stretch.get("over"))
            assert (paid * cost, excess * cost) == pytest.approx((cost - left, z), abs=0.05)
            overpaid += z
    assert overpaid


def test_an_arc_shows_only_what_is_paid_from_its_head():
    for event, marks in events_and_marks(TREE, "directed-ascent"):
        if event.kind != "raise":
            continue
        for edge, left in zip(event.data["edges"], event.data["left"], strict=True):
            cost, stretches = TREE.network.weights[edge], marks[f"e{edge}"]["stretches"]
            assert cost * sum(stretch["share"] for stretch in stretches) == pytest.approx(
                cost - left, abs=0.05
            )
            assert all(stretch["end"] in event.data["inside"] for stretch in stretches)


def test_a_raise_fills_its_edges_from_inside_its_set_in_its_colour():
    for event, marks in events_and_marks(MIXED, "cut-ascent"):
        for edge, _, _ in event.data.get("state", ()):
            band, newest = marks["region:S"], marks[f"e{edge}"]["stretches"][-1]
            assert newest["end"] in band["vertices"]
            assert newest["series"] == band["series"]


@pytest.mark.parametrize(
    ("instance", "method", "options"),
    [
        (MIXED, "cut-ascent", {}),
        (MIXED, "cut-ascent", {"force": [0, 5], "forbid": [9]}),
        (MIXED, "flow-ascent", {}),
        (TREE, "directed-ascent", {}),
    ],
)
def test_the_last_picture_adds_up_to_the_bound_and_to_the_cost(instance, method, options):
    result, steps = play(instance, method, **options)
    marks = steps[-1]["marks"]
    assert total(marks["sum:bound"]) == pytest.approx(result.lower_bound)
    assert total(marks["sum:cost"]) == pytest.approx(result.objective)


@pytest.mark.parametrize("method", ["cut-ascent", "flow-ascent"])
def test_a_thinned_trace_claims_no_proof(method):
    marks = play(MIXED, method, limit=12)[1][-1]["marks"]
    assert not marks.get("sum:bound") and not kept_bands(marks)


def test_the_picture_gives_the_reasons_but_not_the_answer_to_the_next_question():
    steps = [step for step in play(sample("island-grid"), "cut-ascent")[1] if step["kind"] != "level"]
    chosen, raised, tight = (step["marks"] for step in steps[1:4])

    def tags(marks):
        return [mark["tag"] for mark in marks.values() if "tag" in mark]

    assert chosen["region:S"]["label"] == "Clinic needs 2 paths to Plant\nbut no tight edge leaves S"
    assert not tags(chosen)
    assert tags(raised) == ["fills first: δ = 4\nit had the least left to pay"]
    assert tags(tight) == ["turns tight\nits whole cost, 4, is paid"]
    assert {"4/4", "4/9"} <= {mark.get("label") for mark in tight.values()}
