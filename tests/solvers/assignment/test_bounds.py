import pytest

from boundwalk.solvers import Trace, solve
from tests.solvers.assignment.oracles import METHODS, build, fewest_workers, small_instance


def bounds_of(instance):
    trace = Trace()
    solve(instance, "augmenting", trace=trace)
    return {event.data["name"]: event.data["value"] for event in trace.events if event.kind == "bound"}


def test_each_bound_can_beat_the_one_before():
    can_do = [
        [1, 1, 1, 1, 0, 0, 0, 0],
        [1, 1, 0, 0, 1, 0, 0, 0],
        [0, 0, 0, 0, 0, 1, 1, 0],
        [0, 0, 1, 0, 0, 0, 0, 1],
    ]
    assert bounds_of(build(can_do, [9, 3, 2, 2])) == {"L1": 2, "L2": 3, "LP": 4}


def test_the_bounds_rise_in_order_and_never_pass_the_optimum():
    for instance in map(small_instance, range(200)):
        if optimum := fewest_workers(instance):
            values = [*bounds_of(instance).values(), optimum]
            assert len(values) >= 3 and values == sorted(values)


@pytest.mark.parametrize("method", METHODS)
def test_the_special_cases_are_recognised_and_named(method):
    can_do = [[1, 1, 0], [0, 1, 1], [1, 0, 1]]
    matching, cover, neither = (
        solve(build(can_do, room), method) for room in ([1, 1, 1], [2, 5, 9], [2, 1, 1])
    )
    assert "matching" in matching.explanation and (matching.status, matching.objective) == ("optimal", 3)
    assert "set cover" in cover.explanation
    assert "problem" not in neither.explanation
