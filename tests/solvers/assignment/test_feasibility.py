from itertools import combinations

import numpy as np
import pytest

from boundwalk.solvers import Trace, solve
from boundwalk.solvers.assignment.generators import random_skills
from tests.solvers.assignment.oracles import METHODS, build, meets_theorem_2, room_for, small_instance

STARTS = ("minimum-element", "north-west")


def test_theorem_2_augmenting_and_potentials_agree():
    for instance in map(small_instance, range(300)):
        results = [
            solve(instance, "augmenting"),
            *(solve(instance, "potentials", start=start) for start in STARTS),
        ]
        feasible = meets_theorem_2(instance, range(len(instance.tasks)))
        assert [result.solution is not None for result in results] == [feasible] * 3


@pytest.mark.parametrize("method", ["augmenting", "potentials"])
def test_a_feasibility_method_claims_optimality_only_when_a_bound_meets_its_count(method):
    statuses = []
    for instance in map(small_instance, range(150)):
        result = solve(instance, method)
        statuses.append(result.status)
        if result.solution is not None:
            assert result.lower_bound <= solve(instance).objective <= result.objective
            assert (result.status == "optimal") == (result.lower_bound == result.objective)
    assert {"optimal", "feasible"} <= set(statuses)


@pytest.mark.parametrize("method", METHODS)
def test_no_part_of_a_violating_set_violates_theorem_2(method):
    sizes = []
    for instance in map(small_instance, range(150)):
        if proof := solve(instance, method).certificate.get("violating_set"):
            tasks = [instance.tasks.index(task) for task in proof["tasks"]]
            assert room_for(instance, tasks) < len(tasks)
            assert all(meets_theorem_2(instance, part) for part in combinations(tasks, len(tasks) - 1))
            sizes.append(len(tasks))
    assert min(sizes) == 1 and max(sizes) > 3


@pytest.mark.parametrize("method", METHODS)
def test_the_cause_of_infeasibility_is_given_in_the_users_names(method):
    instance = build([[1, 0, 0, 0, 0, 0], [0, 1, 1, 1, 1, 1], [0, 1, 1, 1, 1, 1]], [3, 2, 2])
    assert solve(instance, method).explanation == (
        "No roster exists: these 5 tasks (T2, T3, T4, T5 and T6) can only be done by W2 and W3, "
        "who have room for 4."
    )
    assert solve(build([[1, 0]], [2]), method).explanation == "No roster exists: nobody can do T2."


@pytest.mark.parametrize("start", STARTS)
def test_potentials_never_meets_a_basis_twice_on_fully_degenerate_instances(start):
    """With as many tasks as workers of capacity 1, half of every basis is zeros."""
    degenerate = 0
    for seed in range(40):
        random = np.random.default_rng(seed)
        can_do = np.eye(12, dtype=bool)[random.permutation(12)] | (random.random((12, 12)) < 0.15)
        trace = Trace()
        assert solve(build(can_do, [1] * 12), "potentials", trace=trace, start=start).objective == 12
        bases = []
        for event in trace.events:
            if event.kind in ("basis", "pivot"):
                kept = bases[-1] - {tuple(event.data["leaving"])} if bases else frozenset()
                bases.append(kept | {(worker, task) for worker, task, _ in event.data["cells"]})
                degenerate += event.data.get("moved") == 0
        assert len(set(bases)) == len(bases)
        assert {len(basis) for basis in bases} == {24}
    assert degenerate > 50


def test_each_pivot_prices_the_basis_and_saves_what_it_promised():
    instance, trace = random_skills(8, 16, 0.3, 2, 3, seed=1), Trace()
    solve(instance, "potentials", trace=trace, start="north-west")
    costs, pivots = np.pad(~instance.can_do, ((0, 0), (0, 1))), 0
    for event in trace.events:
        data = event.data
        if event.kind == "basis":
            cost = data["cost"]
        elif event.kind == "potentials":
            reduced = costs - np.add.outer(data["u"], data["v"])
        elif event.kind == "cycle":
            assert [reduced[tuple(cell)] for cell in data["cells"]] == [reduced.min()] + [0] * (
                len(data["cells"]) - 1
            )
        elif event.kind == "pivot":
            assert data["cost"] == cost + data["moved"] * reduced.min()
            cost, pivots = data["cost"], pivots + 1
    assert pivots > 3
