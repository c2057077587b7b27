from dataclasses import replace
from functools import cache
from itertools import count, pairwise
from math import comb

import numpy as np
import pytest

from benchmarks.peers.assignment_highs import solve_with_highs
from boundwalk.solvers import Trace, read, solve
from boundwalk.solvers.assignment.generators import random_skills
from boundwalk.solvers.assignment.hall_cuts.swaps import SwapSearch
from boundwalk.solvers.assignment.teams.algorithm import revolving_door
from tests.solvers.assignment.oracles import EXACT, METHODS, build, fewest_workers, small_instance


@cache
def solved_small_instances():
    return [(instance, fewest_workers(instance)) for instance in map(small_instance, range(400))]


@cache
def solved_tight_instances():
    """Large enough that the first incumbent and the bounds seldom meet."""
    instances = [random_skills(13, 18, 0.25, 2, 4, seed) for seed in range(30)]
    return [(instance, solve_with_highs(instance, 60)[0]) for instance in instances]


def test_the_small_instances_hold_the_awkward_cases():
    cases = solved_small_instances()
    solvable = [instance for instance, optimum in cases if optimum is not None]
    assert 100 < len(solvable) < 300
    assert sum(not instance.capacity.all() for instance in solvable) > 30
    assert sum(not instance.can_do.any(axis=1).all() for instance in solvable) > 30
    assert sum(not instance.can_do.any(axis=0).all() for instance, _ in cases) > 30


@pytest.mark.parametrize("method", EXACT)
def test_exact_methods_agree_with_exhaustive_search(method):
    for instance, optimum in solved_small_instances():
        result = solve(instance, method)
        assert (result.status, result.objective) == ("infeasible" if optimum is None else "optimal", optimum)


@pytest.mark.parametrize("method", EXACT)
def test_exact_methods_agree_with_the_full_model(method):
    results = [(solve(instance, method), optimum) for instance, optimum in solved_tight_instances()]
    assert [result.objective or np.inf for result, _ in results] == [optimum for _, optimum in results]
    assert sum(result.nodes > 0 for result, _ in results) > 5


@pytest.mark.parametrize("swaps", [True, False])
def test_hall_cuts_agrees_with_the_full_model_where_it_must_cut_and_branch(swaps, monkeypatch):
    """Good incumbents from swaps would hide a tree that prunes too much."""
    if not swaps:
        monkeypatch.setattr(SwapSearch, "advance", lambda self, turns: None)
    kinds = []
    for seed in range(25):
        instance, trace = random_skills(26, 50, 0.14, 2, 6, seed), Trace()
        assert (solve(instance, trace=trace).objective or np.inf) == solve_with_highs(instance, 60)[0]
        kinds += [event.kind for event in trace.events]
    assert min(kinds.count("cut"), kinds.count("branched"), kinds.count("pruned-bound")) >= 3


@pytest.mark.parametrize("method", METHODS)
def test_every_step_has_valid_bounds_and_tracing_changes_nothing(method):
    for instance, optimum in solved_tight_instances()[:8]:
        trace = Trace()
        traced, untraced = solve(instance, method, trace=trace), solve(instance, method)
        assert replace(traced, seconds=0) == replace(untraced, seconds=0)
        assert all((event.lower or 0) <= optimum <= (event.upper or np.inf) for event in trace.events)


@pytest.mark.parametrize("method", METHODS)
def test_a_stopped_run_returns_its_incumbent_and_a_valid_bound(method):
    statuses = set()
    for instance, optimum in solved_tight_instances()[:10]:
        for patience in (0, 3, 10, 20, 30, 60, 150):
            result = solve(instance, method, stop=lambda calls=count(), most=patience: next(calls) >= most)  # noqa: B008
            assert (result.lower_bound or 0) <= optimum <= (result.objective or np.inf)
            statuses.add(result.status)
    assert {"unknown", "feasible"} <= statuses


@pytest.mark.parametrize("method", METHODS)
@pytest.mark.parametrize(
    ("workers", "tasks", "status", "objective"),
    [(0, 0, "optimal", 0), (3, 0, "optimal", 0), (0, 2, "infeasible", None)],
)
def test_instances_without_tasks_or_workers(method, workers, tasks, status, objective):
    result = solve(build(np.ones((workers, tasks)), [1] * workers), method, trace=Trace())
    assert (result.status, result.objective) == (status, objective)


def test_the_revolving_door_visits_every_team_once_by_single_swaps():
    items = [5, 0, 7, 2, 3, 9, 4]
    for size in range(len(items) + 1):
        teams = list(revolving_door(items, size))
        assert len(set(teams)) == len(teams) == comb(len(items), size)
        assert all(sum(team >> item & 1 for item in items) == team.bit_count() == size for team in teams)
        assert all((before ^ after).bit_count() == 2 for before, after in pairwise(teams))


@pytest.mark.parametrize(
    ("name", "optimum"), [("scpe1.txt", 5), ("scpe2.txt", 5), ("data.9", 5), ("data.15", 9), ("data.27", 18)]
)
def test_auto_proves_the_published_optima(data, name, optimum):
    result = solve(read(data / "orlib-scp" / name, "assignment"))
    assert (result.status, result.objective) == ("optimal", optimum)


def test_the_swaps_reach_the_best_known_cover_early_in_the_search(data):
    trace = Trace(limit=1)
    instance = read(data / "orlib-scp" / "scp41.txt", "assignment")
    result = solve(instance, trace=trace, stop=lambda: any(event.upper == 38 for event in trace.events[-3:]))
    assert result.objective == 38
    assert result.nodes < 1000


@pytest.mark.parametrize(("name", "best_known"), [("scp41.txt", 38), ("scpcyc06.txt", 60)])
def test_auto_gives_an_honest_gap_on_the_open_instances(data, name, best_known):
    result = solve(read(data / "orlib-scp" / name, "assignment"), time_limit=1)
    assert result.status == "feasible"
    assert 0 < result.lower_bound < best_known <= result.objective
    assert "not proved best" in result.explanation
