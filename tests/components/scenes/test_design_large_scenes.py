"""What the design scenes draw of a distance matrix, and what they only count."""

import pytest

from boundwalk.solvers import Trace, solve
from tests.browser.real_runs import cities
from tests.components.scenes.test_design_scenes import edges_in, play

CITIES = cities(24)


@pytest.mark.parametrize("method", ["cut-ascent", "flow-ascent", "directed-ascent", "lp", "branch-and-cut"])
def test_no_step_piles_up_edges_and_the_answer_stands_alone(method):
    result, steps = play(CITIES, method)
    for step in steps:
        assert len(edges_in(step["marks"], "cut", "violated", "faded")) <= 12
        assert sum(bool(mark.get("stretches")) for mark in step["marks"].values()) <= 12
    marked = [key for key, mark in steps[-1]["marks"].items() if mark and key[0] in "ev"]
    assert sorted(marked) == sorted(f"e{edge}" for edge in result.solution["edges"])


def test_of_a_large_cut_the_edges_nearest_to_tight_are_drawn_and_the_rest_counted():
    trace = Trace()
    solve(CITIES, "cut-ascent", trace=trace)
    raises = [
        pair
        for pair in zip(trace.events, play(CITIES, "cut-ascent")[1], strict=True)
        if pair[0].kind == "raise"
    ]
    assert len(raises) >= 23
    for event, step in raises:
        left = {edge: amount for edge, amount, _ in event.data["state"]}
        shown = edges_in(step["marks"], "cut", "current")
        assert sorted(left[edge] for edge in shown) == sorted(left.values())[:8]
        assert step["marks"]["caption"]["text"].startswith(f"Of {len(left)} edges in the cut, the 8 nearest")
        assert set(step["marks"]["focus"]["vertices"]) >= set(step["marks"]["region:S"]["vertices"])
