"""A short way through every problem's code, which `scripts/test-lowest` takes with the oldest libraries."""

import itertools

import pytest

from boundwalk.components.export.replay import replay_html
from boundwalk.components.problems.samples import first_sample, samples_of
from boundwalk.solvers import InputError, Trace, inspect, solve
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import PROBLEMS, problem_named


def after(checks):
    counter = itertools.count()
    return lambda: next(counter) > checks


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_method_brackets_the_optimum_of_every_sample(problem):
    for instance in samples_of(problem).values():
        best = solve(instance)
        assert best.status in ("optimal", "infeasible")
        assert (inspect(instance).status == "infeasible") == (best.status == "infeasible")
        for method in problem_named(problem).methods:
            try:
                result = solve(instance, method.name, stop=after(200))
            except InputError:
                assert method.name == "directed-ascent"
                continue
            if best.status == "optimal":
                assert (result.lower_bound or 0) <= best.objective + 1e-6
                assert result.objective is None or result.objective >= best.objective - 1e-6


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_run_becomes_a_page(problem):
    sample, instance = first_sample(problem)
    trace = Trace()
    result = solve(instance, sample.method, trace=trace)
    assert problem_named(problem).method(sample.method).title.split()[0] in replay_html(
        Recording(instance, {}, trace.events, result)
    )
