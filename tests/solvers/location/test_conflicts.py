import itertools
from collections import Counter

import numpy as np
import pytest

from boundwalk.solvers import InputError, LocationInstance, Network, solve
from tests.solvers.location.oracles import agrees, awkward, exhaustive

PATH = Network.from_edges("ABF", [("A", "B", 4), ("B", "F", 5)])


def keepable(instance, conditions):
    """Tell, by exhaustive search, whether some placement keeps these conditions alone."""
    c, b = np.full_like(instance.vertex_limits, np.inf), np.full_like(instance.facility_limits, np.inf)
    decisions = []
    for entry in conditions:
        j = instance.facilities.index(entry["facility"])
        if "other" in entry:
            k = instance.facilities.index(entry["other"])
            b[j, k] = b[k, j] = instance.facility_limits[j, k]
        elif "decision" in entry:
            decisions.append((j, instance.network.index[entry["vertex"]], entry["decision"] == "force"))
        else:
            i = instance.network.index[entry["vertex"]]
            c[i, j] = instance.vertex_limits[i, j]
    relaxed = LocationInstance(instance.network, instance.facilities, instance.vertex_weights, None, c, b)
    return exhaustive(relaxed, obeying(decisions)) is not None


def obeying(decisions):
    return lambda placements: np.all([(placements[:, j] == i) == there for j, i, there in decisions], axis=0)


def assert_minimal(instance, result):
    conflict = result.certificate["conflict"]
    assert result.checks
    assert not keepable(instance, conflict)
    for dropped in range(len(conflict)):
        assert keepable(instance, conflict[:dropped] + conflict[dropped + 1 :])


def test_removing_any_one_limit_resolves_a_conflict():
    chains = Counter()
    for seed in range(500):
        instance = awkward(seed, cycles=True)
        result = solve(instance)
        if result.status == "infeasible":
            assert_minimal(instance, result)
            chains["gap" in result.certificate] += 1
    assert min(chains[True], chains[False]) >= 5


@pytest.mark.parametrize("method", ["sdla", "branch-and-bound", "propagation"])
def test_a_chain_of_limits_is_explained_in_one_sentence(method):
    limits = [[2, None], [9, 9], [None, 2]]
    instance = LocationInstance(PATH, ("Pump", "Tank"), np.ones((3, 2)), None, limits, [[None, 1], [1, None]])
    result = solve(instance, method)
    assert result.explanation.startswith(
        "Pump must be within 2 of A and within 1 of Tank, which must be within 2 of F; "
        "but A and F are 9 apart."
    )
    assert result.certificate["gap"] == {
        "allowed": 5,
        "distance": 9,
        "path": ["A", "B", "F"],
        "edges": [0, 1],
    }


def test_a_conflict_that_only_branching_can_prove_is_minimal_too():
    # Each facility has two of six vertices round a ring, and each pair of facilities fits in two ways.
    names = "ABCDEF"
    edges = [(names[place - 1], names[place], 2) for place in range(6)]
    edges += [(f"hub{j}", names[j + half], 3) for j in range(3) for half in (0, 3)]
    network = Network.from_edges([*names, "hub0", "hub1", "hub2"], edges)
    limits = np.full((9, 3), np.inf)
    limits[6:][np.diag_indices(3)] = 3
    instance = LocationInstance(network, ("P", "Q", "R"), np.ones((9, 3)), None, limits, np.full((3, 3), 2))
    result = solve(instance)
    assert result.nodes > 2
    assert len(result.certificate["conflict"]) == 6
    assert_minimal(instance, result)


def test_why_not_finds_the_optimum_under_decisions_or_a_minimal_reason():
    statuses = Counter()
    for seed in range(150):
        instance, random = awkward(seed, cycles=True), np.random.default_rng(seed)
        m, n = instance.vertex_weights.shape
        decisions = [(random.integers(n), random.integers(m), random.random() < 0.5) for _ in range(3)]
        items = {True: [], False: []}
        for j, i, there in decisions:
            items[there].append([instance.facilities[j], instance.network.vertices[i]])
        result = solve(instance, force=items[True], forbid=items[False])
        statuses[result.status] += 1
        for key, given in (("forced", items[True]), ("forbidden", items[False])):
            distinct = [list(item) for item in dict.fromkeys(map(tuple, given))]
            assert result.certificate.get(key) == (distinct or None)
        assert agrees(result, exhaustive(instance, obeying(decisions))), seed
        if result.status == "infeasible":
            assert_minimal(instance, result)
        else:
            assert all(result.solution["placement"][name] == vertex for name, vertex in items[True])
            assert all(result.solution["placement"][name] != vertex for name, vertex in items[False])
    assert min(statuses["optimal"], statuses["infeasible"]) >= 20


def test_decisions_have_a_spelling_even_if_a_name_holds_an_at_sign():
    instance = LocationInstance(PATH, ("me@home",), np.ones((3, 1)))
    assert solve(instance, force="me@home@A").objective == 9
    assert solve(instance, forbid="me@home@B, me@home@A").solution == {"placement": {"me@home": "F"}}


@pytest.mark.parametrize("item", ["Pump", "Pump@Z", "Tank@A", ["Pump"], [["Pump"], {}], 7, None])
def test_a_bad_decision_is_refused_with_an_example(item):
    with pytest.raises(InputError, match="Pump@A"):
        solve(LocationInstance(PATH, ("Pump",), np.ones((3, 1))), force=[item])


@pytest.mark.parametrize(("limit", "last"), [(9, "optimal"), (1, "infeasible")])
def test_a_run_stopped_anywhere_states_its_decisions(limit, last):
    limits = [[None, None], [None, None], [None, 0]]
    instance = LocationInstance(PATH, ("Pump", "Tank"), np.ones((3, 2)), None, limits, np.full((2, 2), limit))
    outcomes = set()
    for checks in range(40):
        calls = itertools.count()
        result = solve(
            instance,
            force="Pump@A",
            forbid="Tank@B",
            stop=lambda calls=calls, checks=checks: next(calls) >= checks,
        )
        outcomes.add((result.status, bool(result.checks)))
        assert result.certificate["forced"] == [["Pump", "A"]]
        assert result.certificate["forbidden"] == [["Tank", "B"]]
    assert {("unknown", False), (last, True)} <= outcomes
