"""What the player relies on, for every method on every sample."""

import json
import math
from dataclasses import replace
from functools import cache

import pytest

from boundwalk.components.export.packing import describe_run, pack
from boundwalk.components.problems.samples import samples_of
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS, problem_named

METHODS = [(problem, method) for problem in PROBLEMS for method in problem_named(problem).methods]
every_method = pytest.mark.parametrize(
    ("problem", "method"), METHODS, ids=[f"{problem}-{method.name}" for problem, method in METHODS]
)


class Budget:
    """Stops a run on a large sample at the same step every time, since some searches would take hours."""

    def __init__(self, instance):
        large = [own for sample, own in samples_of(instance.problem).items() if sample.large]
        self.checks_left = 300 if instance in large else math.inf

    @property
    def spent(self):
        return self.checks_left < 0

    def __call__(self):
        self.checks_left -= 1
        return self.spent


def suitable_samples(problem, method):
    for instance in samples_of(problem).values():
        caveat = method.caveat(instance)
        if not (caveat and caveat.refuses):
            yield instance


@cache
def optimum(instance):
    return solve(instance).objective


def assert_all_that_is_named_exists(description):
    known = set()
    for view in description["views"]:
        if view["kind"] == "network":
            keys = [
                f"{part[0].replace('n', 'v')}{own['id']}" for part in ("nodes", "edges") for own in view[part]
            ]
        else:
            rows, columns = range(len(view["rows"])), range(len(view["columns"]))
            keys = [f"c{row},{column}" for row in rows for column in columns]
            keys += [*(f"r{row}" for row in rows), *(f"k{column}" for column in columns)]
        known |= {f"{view['name']}/{key}" for key in keys}
    for step in description["steps"]:
        layers = [*step.get("keep", {}).items(), *step.get("flash", {}).items()]
        named = [f"{view}/{key}" for view, marks in layers for key in marks if key[1].isdigit()]
        named += [key for own in step.get("questions", []) if own["kind"] == "pick" for key in own["right"]]
        assert known.issuperset([*named, *step.get("touches", [])])


def replay(instance, method, trace, **arguments):
    result = solve(instance, method.name, trace=trace, **arguments)
    description = describe_run(Recording(instance, method.settings({}), trace.events, result))
    assert pack(description)
    assert_all_that_is_named_exists(description)
    return result, description["steps"]


@pytest.mark.parametrize(
    ("problem", "names"),
    [
        ("location", "sdla branch-and-bound propagation"),
        ("design", "cut-ascent flow-ascent directed-ascent lp branch-and-bound branch-and-cut"),
        ("assignment", "augmenting potentials enumeration interval branch-and-bound hall-cuts"),
        ("center", "farthest-first cover-search"),
    ],
)
def test_the_public_method_names_stay(problem, names):
    assert {method.name for method in problem_named(problem).methods} >= set(names.split())


@every_method
def test_a_traced_run_is_the_same_run_and_every_step_can_be_shown(problem, method):
    asked = False
    for instance in suitable_samples(problem, method):
        budget = Budget(instance)
        result, steps = replay(instance, method, Trace(), stop=budget)
        if not budget.spent:
            assert replace(result, seconds=0) == replace(solve(instance, method.name), seconds=0)
        assert json.loads(json.dumps(result.to_dict(), allow_nan=False)) == result.to_dict()
        assert {step["line"] for step in steps} <= set(method.pseudocode)
        assert all(step["text"].strip() for step in steps)
        lowers = [step["lower"] for step in steps if step["lower"] is not None]
        assert lowers == sorted(lowers)
        assert result.objective is None or lowers[-1] <= result.objective
        questions = [question for step in steps for question in step.get("questions", [])]
        assert all(question["right"] for question in questions)
        assert all(set(own["right"]) <= set(own.get("choices", own["right"])) for own in questions)
        asked |= bool(questions)
    assert asked


@every_method
def test_stopped_at_any_moment_it_tells_the_truth_and_replays(problem, method):
    for instance in suitable_samples(problem, method):
        best = optimum(instance)
        for patience in (0, 3, 12):
            answers = iter([False] * patience)
            result, steps = replay(instance, method, Trace(limit=9), stop=lambda own=answers: next(own, True))
            assert steps[-1]["kind"] == "end"
            assert best is None or result.lower_bound <= best <= (result.objective or best)
            assert result.status != "optimal" or result.objective == best
            assert result.status != "infeasible" or best is None
