from dataclasses import replace

import numpy as np
import pytest

from solvers import CheckError, LocationInstance, Network, solve
from solvers.location.checker import check

NETWORK = Network.from_edges("ABC", [("A", "B", 7), ("A", "B", 4), ("B", "C", 5)])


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
