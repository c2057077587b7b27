"""The checker rejects each kind of false answer."""

from dataclasses import replace

import pytest

from boundwalk.solvers import CenterInstance, CheckError, Network, solve
from boundwalk.solvers.center.problem import PROBLEM

ROAD = Network.from_edges(
    "ABCDE", [("A", "B", 2), ("A", "B", 9), ("B", "C", 3), ("C", "D", 7), ("D", "E", 1)]
)
INSTANCE = CenterInstance(2, ROAD)
ASSIGNMENT = dict(zip("ABCDE", "BBBDD", strict=True))
NO_SOLUTION = {"status": "infeasible", "solution": None, "objective": None, "lower_bound": None}


def solution(sites="BD", **changes):
    return {"solution": {"sites": list(sites), "assignment": ASSIGNMENT | changes}}


def proof(reason, clients, radius, **more):
    return {"certificate": {reason: {"clients": list(clients), "radius": radius}, **more}}


TRUE = replace(solve(INSTANCE), **solution(), **proof("apart", "ACE", 3))


def test_a_true_answer_passes():
    last = PROBLEM.check(INSTANCE, TRUE).checks[-1]
    assert "No two of the 3 clients named share a site at a cost below 3" in last
    assert (
        "Every choice" in PROBLEM.check(INSTANCE, replace(TRUE, **proof("uncoverable", "ACE", 3))).checks[-1]
    )


@pytest.mark.parametrize(
    ("changes", "fault"),
    [
        (solution("ABD"), "More than p"),
        (solution(A="A"), "not open"),
        (solution(C="D"), "nearest"),
        (solution(F="D"), "exactly the clients"),
        ({"objective": 2, "lower_bound": 2}, "radius is 3"),
        ({"lower_bound": 2}, "bounds that differ"),
        ({"certificate": {}}, "bound has no certificate"),
        (proof("apart", "ACE", 2), "bound has no certificate"),
        (proof("apart", "ABE", 3), "share a site"),
        (proof("apart", "AEE", 3), "too few"),
        (proof("remote", "A", 3), "said to be remote"),
        (proof("uncoverable", "ABDE", 3), "have a cover"),
        (proof("apart", "ACE", 3, forced=["A"]), "forced site is missing"),
        (proof("apart", "ACE", 3, forced=["B"]), "forced site reaches"),
        (proof("apart", "ACE", 3, forbidden=["B"]), "forbidden site is used"),
        (NO_SOLUTION | {"certificate": {}}, "infeasibility has no certificate"),
        (NO_SOLUTION, "infeasibility has no certificate"),
        (NO_SOLUTION | proof("apart", "ACE", None), "share a site"),
    ],
)
def test_a_false_answer_is_rejected(changes, fault):
    with pytest.raises(CheckError, match=fault):
        PROBLEM.check(INSTANCE, replace(TRUE, **changes))
