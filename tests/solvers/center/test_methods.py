"""The methods against exhaustive search and published optima."""

import csv
import math
import random
from collections import Counter
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from scipy.sparse import csr_array

from boundwalk.components.problems.samples import FOLDER
from boundwalk.solvers import CenterInstance, DistanceTable, InputError, Trace, read, solve
from boundwalk.solvers.center import generators
from boundwalk.solvers.center.cover_search import cover
from boundwalk.solvers.center.cover_search.reductions import reduce_cover
from boundwalk.solvers.center.cover_search.series import best_radii
from boundwalk.solvers.runs.run import Run
from tests.solvers.center.oracles import best_radius, random_instance


def table(rows, p, **more):
    clients, sites = "ABCDEF"[: len(rows)], "UVWXYZ"[: len(rows[0])]
    return CenterInstance(p, table=DistanceTable(clients, sites, rows), **more)


def test_both_methods_agree_with_exhaustive_search():
    rng, seen = random.Random(0), Counter()
    for _ in range(700):
        instance = random_instance(rng)
        options = {
            name: rng.sample(instance.sites, min(len(instance.sites), rng.choice([0, 0, 0, 1, 2])))
            for name in ("force", "forbid")
        }
        best = best_radius(instance, **options)
        exact = solve(instance, trace=Trace(), **options)
        greedy = solve(instance, "farthest-first", **options)
        seen.update((exact.status, key) for key in exact.certificate)
        if math.isinf(best):
            assert exact.status == "infeasible" and greedy.status in ("infeasible", "unknown")
            continue
        assert (exact.status, exact.objective) == ("optimal", pytest.approx(best))
        assert (
            greedy.lower_bound - 1e-9
            <= best
            <= (best if greedy.solution is None else greedy.objective) + 1e-9
        )
        assert "factor of 2" not in greedy.explanation or greedy.objective <= 2 * best + 1e-9
    assert {
        (status, key) for status in ("optimal", "infeasible") for key in ("remote", "apart", "forced")
    } < set(seen)
    assert seen["optimal", "uncoverable"]


@pytest.mark.parametrize("swaps", [0, 20])
def test_the_cover_agrees_with_exhaustive_search_with_and_without_swaps(swaps, monkeypatch):
    monkeypatch.setattr(cover, "_SWAPS", swaps)
    rng, run = np.random.default_rng(0), Run()
    for _ in range(60):
        reach = rng.random((30, 12)).argsort(axis=1) < rng.integers(2, 5)

        def has_cover(rows, size):
            return rows[:, list(combinations(range(12), size))].any(axis=2).all(axis=0).any()

        least = next(size for size in range(1, 13) if has_cover(reach, size))
        core = reduce_cover(csr_array(reach), run)
        found, refuted = (
            cover.CoverFinder(run).decide(csr_array(reach), core, np.arange(size))
            for size in (least, least - 1)
        )
        assert len(found.sites) <= least and reach[:, found.sites].any(axis=1).all()
        assert not has_cover(reach[refuted.rows], least - 1)
    assert run.nodes > 20


def test_radii_that_are_put_off_are_decided_in_the_end(monkeypatch):
    instances = [generators.points(60, 6, seed=seed) for seed in range(4)]
    optima = [solve(instance).objective for instance in instances]
    for name, value in (("_QUICK_SWAPS", 0), ("_SWAPS", 1), ("_LP_ENTRIES", 5), ("_TREE_WORK", 5)):
        monkeypatch.setattr(cover, name, value)
    trace = Trace()
    assert [solve(instance, trace=trace).objective for instance in instances] == optima
    assert any(event.kind == "undecided" for event in trace.events)


def test_the_published_optima_of_the_p_median_files(data):
    with (data / "optima.csv").open(encoding="utf-8") as file:
        optima = {
            row["file"]: int(row["value"]) for row in csv.DictReader(file) if row["problem"] == "p-center"
        }
    results = {name: solve(read(data / name, "center")) for name in optima}
    assert optima and {result.status for result in results.values()} == {"optimal"}
    assert {name: result.objective for name, result in results.items()} == optima


def test_the_factor_of_two_holds_on_a_metric_and_is_not_claimed_where_it_fails():
    for seed in range(20):
        for instance in (generators.points(40, 4, seed=seed), generators.roads(25, 3, seed)):
            result = solve(instance, "farthest-first")
            assert result.status == "optimal" or "factor of 2" in result.explanation
    result = solve(table([[1, 2], [100, 2]], 1), "farthest-first")
    assert result.objective == 100 and "factor" not in result.explanation


@pytest.mark.parametrize(
    ("rows", "p", "options", "sentence"),
    [
        ([[1, 2], [None, None], [None, None]], 2, {}, "No site reaches B and C."),
        ([[1, None], [None, 1]], 2, {"forbid": ["V"]}, "No allowed site reaches B."),
        ([[1, None], [None, 1]], 1, {}, "No site reaches two of A and B: they need 2 sites"),
        ([[1, 1, None], [None, 1, 1], [1, None, 1]], 1, {}, "It takes more than 1 site to reach A, B and C."),
        ([[1, 1]], 1, {"force": ["U", "V"]}, "2 sites are forced, and only 1 may open."),
        ([[1, 1]], 1, {"force": ["U"], "forbid": ["U"]}, "U cannot be both forced and forbidden."),
    ],
)
def test_an_infeasible_instance_names_its_cause(rows, p, options, sentence):
    result = solve(table(rows, p), **options)
    assert result.status == "infeasible" and sentence in result.explanation and result.checks


def test_a_client_of_weight_zero_costs_nothing_but_needs_a_route():
    assert solve(table([[1, 5], [99, 1]], 1, weights=[1, 0])).objective == 1
    assert solve(table([[1, 5], [None, 1]], 1, weights=[1, 0])).objective == 5


def test_a_decision_must_name_a_site():
    with pytest.raises(InputError, match="'A', which is not a site"):
        solve(table([[1]], 1), force=["A"])


def test_the_series_of_radii_agrees_with_exhaustive_search():
    rng = random.Random(1)
    for _ in range(100):
        instance = random_instance(rng)
        series = list(best_radii(instance, Run(), 20))
        optima = [best_radius(replace(instance, p=p)) for p in range(1, len(instance.sites) + 1)]
        assert [point.p for point in series] == list(range(1, len(series) + 1))
        assert [point.lower for point in series] == [point.upper for point in series]
        assert [point.upper for point in series] == pytest.approx(optima[: len(series)])
        assert series[-1].upper == pytest.approx(optima[-1])


def test_a_stopped_series_ends_with_true_bounds():
    instance, answers = generators.points(80), iter([False] * 40)
    series = list(best_radii(instance, Run(stop=lambda: next(answers, True)), 30))
    assert 0 < len(series) < 30
    for point in series:
        assert point.lower - 1e-9 <= solve(replace(instance, p=point.p)).objective <= point.upper + 1e-9


def test_the_sentences_give_the_reason_for_each_choice():
    trace = Trace()
    solve(generators.points(40, 4, seed=1), trace=trace)
    reasons = {
        "open": ("Nobody is served yet", "so it sets the radius"),
        "radius": ("what fails for a few fails for all",),
        "cover": ("must serve everyone",),
        "left-out": ("so that the next cannot", "Neighbours tend to be reached together"),
    }
    for kind, wordings in reasons.items():
        texts = [event.text for event in trace.events if event.kind == kind]
        assert texts, kind
        assert all(any(wording in text for wording in wordings) for text in texts)


def test_a_reduction_that_opens_too_many_sites_says_so():
    trace = Trace()
    solve(instance := read(FOLDER / "center" / "europe-relief.json", "center"), trace=trace)
    reductions = [event for event in trace.events if event.kind == "reduce"]
    too_many = [len(event.data["taken"]) > instance.p for event in reductions]
    assert any(too_many)
    assert [event.text.endswith("too many sites.") for event in reductions] == too_many
