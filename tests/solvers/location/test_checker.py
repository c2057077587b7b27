from dataclasses import replace

import numpy as np
import pytest

from boundwalk.solvers import CheckError, LocationInstance, Network, solve
from boundwalk.solvers.location import checker

NETWORK = Network.from_edges("ABC", [("A", "B", 7), ("A", "B", 4), ("B", "C", 5)])


def check(instance, result):
    return checker.check(instance, result, instance.precision)


def limited(to_ends, between):
    c, b = [[to_ends, None], [None, None], [None, to_ends]], np.full((2, 2), between)
    return LocationInstance(NETWORK, ("P", "Q"), [[1, 0], [0, 0], [0, 2]], [[0, 1], [1, 0]], c, b)


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"solution": {"placement": {"P": "B"}}}, "each facility"),
        ({"solution": {"placement": {"P": "B", "Q": "Z"}}}, "not on a vertex"),
        ({"solution": {"placement": {"P": "C", "Q": "C"}}}, "too far from a vertex"),
        ({"solution": {"placement": {"P": "A", "Q": "C"}}}, "too far apart"),
        ({"objective": 4}, "costs 5"),
        ({"lower_bound": 6}, "lower bound"),
    ],
)
def test_a_false_solution_is_rejected(change, fault):
    instance = limited(5, 5)
    with pytest.raises(CheckError, match=fault):
        check(instance, replace(solve(instance), **change))


@pytest.mark.parametrize(
    ("link", "fault"),
    [
        ({"vertex": "A", "path": ["B", "A"], "edges": [2]}, "not its path"),
        ({"vertex": "A", "path": ["B", "C"], "edges": [2]}, "does not join"),
        ({"vertex": "A", "path": ["B", "A"], "edges": [1]}, "another cost"),
    ],
)
def test_a_false_bottleneck_is_rejected(link, fault):
    instance = limited(5, 5)
    with pytest.raises(CheckError, match=fault):
        check(instance, replace(solve(instance), certificate={"bottleneck": [{"facility": "P", **link}]}))


@pytest.mark.parametrize(("to_ends", "fault"), [(1, "long enough"), (4, "keeps all the limits")])
def test_a_conflict_is_rejected_where_its_limits_can_be_kept(to_ends, fault):
    result = solve(limited(to_ends, 2))
    assert result.checks
    with pytest.raises(CheckError, match=fault):
        check(limited(5, 5), result)


def restated(result, **decisions):
    """Return the result with these decisions in its certificate, instead of its own."""
    evidence = {key: value for key, value in result.certificate.items() if key not in ("forced", "forbidden")}
    return replace(result, certificate=evidence | decisions)


@pytest.mark.parametrize(
    ("decisions", "fault"),
    [
        ({"forced": [["P", "B"]]}, "forced position is missing"),
        ({"forbidden": [["P", "A"]]}, "forbidden position is used"),
    ],
)
def test_a_placement_that_breaks_a_stated_decision_is_rejected(decisions, fault):
    instance = limited(5, 5)
    result = solve(instance, force="P@A", forbid="Q@A")
    assert "Every forced position is used, and no forbidden one." in result.checks
    with pytest.raises(CheckError, match=fault):
        check(instance, restated(result, **decisions))


@pytest.mark.parametrize(
    ("options", "is_chain", "false_statement"),
    [
        ({"force": "P@A, Q@C"}, True, {"forced": [["P", "A"]]}),
        ({"force": "P@A, Q@C"}, True, {"forbidden": [["P", "A"], ["Q", "C"]]}),
        ({"forbid": "P@A, P@B"}, False, {"forbidden": [["P", "A"], ["Q", "B"]]}),
        ({"force": "P@A", "forbid": "P@A"}, False, {"forced": [["P", "A"]]}),
    ],
)
def test_a_conflict_may_use_only_the_stated_decisions(options, is_chain, false_statement):
    instance = limited(5, 5)
    result = solve(instance, **options)
    assert (result.status, "gap" in result.certificate) == ("infeasible", is_chain)
    with pytest.raises(CheckError, match="decision that was not made"):
        check(instance, restated(result, **false_statement))
