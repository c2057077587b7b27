from dataclasses import replace

import pytest

from boundwalk.solvers import CheckError, solve
from boundwalk.solvers.assignment import checker
from tests.solvers.assignment.oracles import build

SOLVABLE = build([[1, 1, 1], [0, 1, 1], [1, 0, 0]], [2, 2, 1])
CROWDED = build([[1, 1, 0], [0, 0, 1]], [1, 5])


def check(instance, result):
    return checker.check(instance, result, instance.precision)


def roster(*workers):
    return {"solution": {"assignment": {f"T{task + 1}": worker for task, worker in enumerate(workers)}}}


@pytest.mark.parametrize(
    ("damage", "fault"),
    [
        (roster("W1", "W2"), "exactly the instance's tasks"),
        (roster("W2", "W1", "W1"), "cannot do"),
        (roster("W1", "W1", "W1"), "capacity"),
        (roster("W1", "W2", "W9"), "a name"),
        (roster("W3", "W2", "W1"), "uses 3 workers"),
        ({"lower_bound": 3}, "lower bound"),
        (roster("W1", "W2", "W2") | {"certificate": {"force": ["W3"]}}, "forced"),
        (roster("W1", "W2", "W2") | {"certificate": {"forbid": ["W2"]}}, "forbidden"),
    ],
)
def test_a_damaged_roster_is_rejected(damage, fault):
    with pytest.raises(CheckError, match=fault):
        check(SOLVABLE, replace(solve(SOLVABLE), **damage))


@pytest.mark.parametrize(
    ("certificate", "fault"),
    [
        ({"violating_set": {"tasks": ["T1", "T1"], "workers": ["W1"], "room": 1}}, "enough room"),
        ({"violating_set": {"tasks": ["T1", "T2"], "workers": ["W1"], "room": 0}}, "room for 1"),
        ({"violating_set": {"tasks": ["T1", "T2"], "workers": ["W2"], "room": 1}}, "leaves out"),
        ({"idle_set": {"tasks": [], "workers": ["W1"]}}, "not forced"),
        ({"idle_set": {"tasks": [], "workers": ["W1"]}, "force": ["W1"]}, "enough tasks"),
    ],
)
def test_a_false_proof_of_infeasibility_is_rejected(certificate, fault):
    with pytest.raises(CheckError, match=fault):
        check(CROWDED, replace(solve(CROWDED), certificate=certificate))


def test_optimality_is_confirmed_only_where_the_total_room_proves_it():
    assert "at most 2 of 3 tasks" in solve(SOLVABLE).checks[-1]
    by_skills = build([[1, 1, 0, 0], [1, 1, 0, 0], [1, 0, 1, 0], [1, 0, 0, 1]], [2] * 4)
    assert solve(by_skills).checks[-1] == "The roster uses 3 workers."
