"""A solution that is built by hand is judged as the checker and exhaustive search judge it."""

import random
from dataclasses import replace

import pytest

from boundwalk.components.export.packing import describe_still, pack
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench.views.attempt import distance
from boundwalk.solvers import CenterInstance, CheckError, DistanceTable, Result, solve
from boundwalk.solvers.arithmetic.precision import ROUNDED
from boundwalk.solvers.registry import PROBLEMS, problem_named
from tests.solvers.assignment import oracles as assignment
from tests.solvers.design import oracles as design
from tests.solvers.location import oracles as location


def attempt_at(instance, *targets):
    attempt = profile_of(instance.problem).attempt(instance)
    for target in targets:
        attempt.click(target)
    return attempt


def assess(instance, *targets):
    return attempt_at(instance, *targets).draw(Stage())


def checker_accepts(instance, solution, cost):
    result = Result(
        instance.problem, "by hand", "optimal" if cost == 0 else "feasible", cost, 0, solution, "", {}
    )
    try:
        return bool(problem_named(instance.problem).check(instance, result))
    except CheckError:
        return False


def picks_for(instance, solution):
    if "placement" in solution:
        return enumerate(instance.network.index[solution["placement"][name]] for name in instance.facilities)
    if "sites" in solution:
        return [[instance.sites.index(site)] for site in solution["sites"]]
    if "edges" in solution:
        return [[edge] for edge in solution["edges"]]
    return [[instance.workers.index(worker)] for worker in set(solution["assignment"].values())]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_optimum_of_a_sample_built_by_hand_costs_the_optimum(problem):
    for sample, instance in samples_of(problem).items():
        if sample.large or (best := solve(instance)).solution is None:
            continue
        attempt, stage = attempt_at(instance), Stage()
        assert attempt.draw(Stage()).faults
        for picks in picks_for(instance, best.solution):
            attempt.picks = list(picks)
            attempt.apply()
        found = attempt.draw(stage)
        assert pack(describe_still(stage))
        assert checker_accepts(instance, found.solution, found.cost), sample
        assert distance(found.cost, best, ROUNDED).endswith("so this solution is optimal."), sample


def test_a_placement_has_faults_exactly_when_the_checker_rejects_it():
    for seed in range(80):
        instance, rng = location.awkward(seed, cycles=1), random.Random(seed)
        names = instance.network.vertices
        placement = {facility: rng.choice(names) for facility in instance.facilities}
        found = assess(instance, *(f"network/v{names.index(name)}" for name in placement.values()))
        assert checker_accepts(instance, {"placement": placement}, found.cost) == (not found.faults), seed


def test_a_network_has_faults_exactly_when_a_cut_is_too_thin():
    for seed in range(80):
        instance, rng = design.small_instance(seed), random.Random(seed)
        edges = [edge for edge in range(len(instance.network.weights)) if rng.random() < 0.7]
        found = assess(instance, *(f"network/e{edge}" for edge in edges))
        assert design.is_feasible(instance, edges) == (not found.faults), seed


def test_a_team_has_faults_exactly_when_it_has_no_roster():
    for seed in range(80):
        instance, rng = assignment.small_instance(seed), random.Random(seed)
        team = [worker for worker in range(len(instance.workers)) if rng.random() < 0.8]
        others = [name for worker, name in enumerate(instance.workers) if worker not in team]
        found = assess(instance, *(f"matrix/r{worker}" for worker in team))
        assert (assignment.fewest_workers(instance, forbid=others) is None) == bool(found.faults), seed


def test_two_vertices_buy_the_cheapest_route_that_is_new():
    attempt = attempt_at(design.build("AB1 BC1 AC5 AC9", {"A": 2, "C": 2}))
    for bought in ({0, 1}, {0, 1, 2}, {0, 1, 2, 3}, {0, 1, 2, 3}):
        attempt.click("network/v0")
        attempt.click("network/v2")
        assert attempt.state == bought
    assert "no route from A to C" in attempt.remark
    attempt.undo()
    attempt.undo()
    assert attempt.draw(Stage()).faults == ["A and C need 2 paths with no edge in common, and have 1."]


def test_too_many_sites_and_a_stranded_client_are_faults():
    instance = CenterInstance(1, table=DistanceTable(["Ash", "Elm"], ["North", "South"], [[4, 7], [None, 2]]))
    assert assess(instance, "network/v2").faults == ["No route to an open site: Elm."]
    assert assess(instance, "network/v2", "network/v3").faults == ["2 sites are open, but at most 1 may be."]
    assert assess(instance, "network/v3").cost == 7
    assert "not a site" in attempt_at(instance, "network/v0").remark


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_click_on_nothing_changes_nothing(problem):
    assert attempt_at(first_sample(problem)[1], "", "network/v", "network/v99999", "network/e99999").is_empty


def test_only_a_proved_optimum_is_called_one():
    best = replace(solve(first_sample("design")[1]), objective=10, lower_bound=10)
    assert distance(12, best, ROUNDED) == "The optimum is 10, so this solution is 20.0% above it."
    unproved = replace(best, status="feasible", lower_bound=8)
    assert distance(9, unproved, ROUNDED) == "The solver proved no optimum in time: it is between 8 and 9."
