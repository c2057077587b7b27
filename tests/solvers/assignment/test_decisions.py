import numpy as np
import pytest

from boundwalk.solvers import InputError, Trace, solve
from tests.solvers.assignment.oracles import build, fewest_workers, small_instance

TRIO = build([[1, 1, 1], [1, 0, 0], [1, 0, 0], [0, 0, 0], [1, 1, 1]], [3, 1, 1, 1, 0])


def test_forcing_and_forbidding_agree_with_exhaustive_search():
    outcomes = []
    for seed in range(500):
        instance, random = small_instance(seed), np.random.default_rng([seed, 1])
        force, forbid = (
            [name for name in instance.workers if random.random() < share] for share in (0.3, 0.1)
        )
        result = solve(instance, force=force, forbid=forbid, trace=Trace())
        assert result.objective == fewest_workers(instance, force, forbid)
        outcomes += [result.status, *result.certificate]
    assert min(map(outcomes.count, ("optimal", "idle_set", "violating_set"))) > 50


def test_a_forced_worker_really_gets_a_task():
    result = solve(TRIO, force="W2")
    assert (result.objective, result.solution["assignment"]["T1"]) == (2, "W2")


@pytest.mark.parametrize(
    ("options", "explanation"),
    [
        ({"force": "W2, W3"}, "W2 and W3 cannot all get a task: between them they can only do 1 task (T1)."),
        ({"force": ["W4"]}, "W4 cannot get a task, having none of the skills."),
        ({"force": ["W5"]}, "W5 cannot get a task, having a capacity of 0."),
        ({"force": ["W2"], "forbid": ["W2"]}, "W2 is both forced and forbidden."),
        (
            {"forbid": ["W1"]},
            "No roster exists without W1: the task T2 can only be done by W5, who has room for none.",
        ),
    ],
)
def test_an_impossible_decision_is_explained(options, explanation):
    result = solve(TRIO, **options)
    assert (result.status, result.explanation) == ("infeasible", explanation)
    assert result.checks


@pytest.mark.parametrize("item", ["Zoe", 1, ["W1"]])
def test_a_decision_must_name_a_worker(item):
    with pytest.raises(InputError, match=r"not a worker\. The workers are W1"):
        solve(TRIO, forbid=[item])
