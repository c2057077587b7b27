import pytest

from boundwalk.components.problems.samples import first_sample, is_quick_sample_run, samples_of
from boundwalk.solvers import solve
from boundwalk.solvers.registry import PROBLEMS


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_large_sample_is_proved_by_its_method_and_only_that_run_is_shared(problem):
    [(sample, instance)] = [(sample, own) for sample, own in samples_of(problem).items() if sample.large]
    results = [solve(instance, method) for method in (sample.method, "auto")]
    assert {(result.status, result.objective) for result in results} == {("optimal", results[0].objective)}
    assert is_quick_sample_run(instance, sample.method)
    assert not is_quick_sample_run(instance, "a slow search")
    assert is_quick_sample_run(first_sample(problem)[1], "a slow search")


def test_the_relief_sample_shows_what_its_description_promises():
    [instance] = [own for sample, own in samples_of("center").items() if sample.large]
    greedy, best = solve(instance, "farthest-first"), solve(instance)
    assert greedy.objective > 1.5 * best.objective
    assert (best.proof, len(best.certificate["apart"]["clients"])) == ("certificate", 8)
