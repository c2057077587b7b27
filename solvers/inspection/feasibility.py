"""Decides whether an instance has a solution, by solving it as far as the first one."""

from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.results.result import Result
from boundwalk.solvers.runs.run import Run
from boundwalk.solvers.solving import conclude, perform


def first_solution(instance: Instance, clock: Run, share: float = 1.0) -> Result:
    """Return the checked result of a solve that takes at most a `share` of the time left on `clock`."""
    method = problem_named(instance.problem).method("auto")
    run: Run = Run(share * clock.seconds_left(), stop=lambda: run.incumbent is not None or clock.must_stop())
    return conclude(instance, method, run, perform(instance, method, run, {}))
