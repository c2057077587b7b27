import copy
import random
from dataclasses import replace

import pytest

from boundwalk.solvers import CheckError, Result, solve
from boundwalk.solvers.design import checker
from tests.solvers.design.oracles import build, is_feasible, small_instance

RING = build("AB2 BC3 CD4 DA9 AC5", {"A": 2, "C": 2, "D": 1}, "min")


def check(instance, result):
    return checker.check(instance, result, instance.precision)


def tampered(result, change):
    certificate = copy.deepcopy(result.certificate)
    change(certificate)
    return replace(result, certificate=certificate)


def test_it_accepts_exactly_the_feasible_edge_sets():
    verdicts = []
    for seed in range(500):
        instance, rng = small_instance(seed), random.Random(seed)
        edges = [edge for edge in range(len(instance.network.weights)) if rng.random() < 0.65]
        cost = instance.network.weights[edges].sum()
        try:
            verdicts.append(
                bool(
                    check(instance, Result("design", "", "feasible", cost, 0, {"edges": edges}, "")).sentences
                )
            )
        except CheckError:
            verdicts.append(False)
        assert verdicts[-1] == is_feasible(instance, edges), seed
    assert 150 < sum(verdicts) < 400


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        ({"objective": 13}, "edges cost"),
        ({"lower_bound": 99}, "exceeds the cost"),
        ({"lower_bound": 1}, "not worth"),
        ({"solution": {"edges": [0, 0, 1, 2, 4]}}, "twice"),
        ({"solution": {"edges": [0, 1, 2, -1]}}, "does not exist"),
        ({"certificate": {"forced": [4]}}, "forced"),
        ({"certificate": {"forbidden": [0]}}, "forbidden"),
    ],
)
def test_it_rejects_a_wrong_result(change, fault):
    with pytest.raises(CheckError, match=fault):
        check(RING, replace(solve(RING, "cut-ascent"), **change))


@pytest.mark.parametrize("method", ["cut-ascent", "flow-ascent"])
@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda proof: proof["dual"]["potentials"][0]["u"].update(C=50), "overpays"),
        (lambda proof: proof["dual"]["z"].append([3, -1]), "negative z"),
        (lambda proof: proof["dual"]["z"].append([3, 1]), "not worth"),
        (lambda proof: proof["dual"].update(value=99), "not worth"),
        (lambda proof: proof["dual"]["potentials"][0].update(pair=["A", "B"]), "not both terminals"),
    ],
)
def test_it_rejects_a_wrong_dual(method, change, fault):
    with pytest.raises(CheckError, match=fault):
        check(RING, tampered(solve(RING, method), change))


@pytest.mark.parametrize(
    ("change", "fault"),
    [
        (lambda proof: proof["thin_cut"].update(vertices=["A", "C"]), "does not separate"),
        (lambda proof: proof.pop("forbidden"), "not those of the cut"),
        (lambda proof: proof["thin_cut"].update(paths=3), "for 2 paths"),
        (
            lambda proof: proof.update(forbidden=[]) or proof["thin_cut"].update(edges=[1, 2, 4]),
            "has 3 edges",
        ),
    ],
)
def test_it_rejects_a_wrong_thin_cut(change, fault):
    with pytest.raises(CheckError, match=fault):
        check(RING, tampered(solve(RING, "cut-ascent", forbid=[1, 2]), change))
