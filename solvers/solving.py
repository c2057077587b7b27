"""Runs a method, and turns what it published into a checked result."""

from __future__ import annotations

import time
from collections.abc import Callable, Mapping
from dataclasses import replace
from numbers import Real
from typing import TYPE_CHECKING, Any, overload

from boundwalk.solvers.arithmetic import tolerance
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.checking.verification import WITHIN_TOLERANCE
from boundwalk.solvers.errors import InputError
from boundwalk.solvers.events import END, START
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.method import Method
from boundwalk.solvers.recording import Recording
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.results.result import Result, Status
from boundwalk.solvers.runs.run import Run, Stopped, plain
from boundwalk.solvers.runs.trace import Event, Trace
from boundwalk.solvers.wording import number

# They only tell a type checker which result each kind of instance gives.
if TYPE_CHECKING:
    from boundwalk.solvers.assignment.instance import AssignmentInstance
    from boundwalk.solvers.assignment.result import AssignmentResult
    from boundwalk.solvers.center.instance import CenterInstance
    from boundwalk.solvers.center.result import CenterResult
    from boundwalk.solvers.design.instance import DesignInstance
    from boundwalk.solvers.design.result import DesignResult
    from boundwalk.solvers.location.instance import LocationInstance
    from boundwalk.solvers.location.result import LocationResult

INTERRUPTED = "The run was stopped before it finished."


@overload
def solve(
    instance: LocationInstance,
    method: str = ...,
    time_limit: float | None = ...,
    *,
    trace: Trace | None = ...,
    stop: Callable[[], bool] | None = ...,
    **options: Any,
) -> LocationResult: ...
@overload
def solve(
    instance: DesignInstance,
    method: str = ...,
    time_limit: float | None = ...,
    *,
    trace: Trace | None = ...,
    stop: Callable[[], bool] | None = ...,
    **options: Any,
) -> DesignResult: ...
@overload
def solve(
    instance: AssignmentInstance,
    method: str = ...,
    time_limit: float | None = ...,
    *,
    trace: Trace | None = ...,
    stop: Callable[[], bool] | None = ...,
    **options: Any,
) -> AssignmentResult: ...
@overload
def solve(
    instance: CenterInstance,
    method: str = ...,
    time_limit: float | None = ...,
    *,
    trace: Trace | None = ...,
    stop: Callable[[], bool] | None = ...,
    **options: Any,
) -> CenterResult: ...
@overload
def solve(
    instance: Instance,
    method: str = ...,
    time_limit: float | None = ...,
    *,
    trace: Trace | None = ...,
    stop: Callable[[], bool] | None = ...,
    **options: Any,
) -> Result: ...
def solve(
    instance: Instance,
    method: str = "auto",
    time_limit: float | None = None,
    *,
    trace: Trace | None = None,
    stop: Callable[[], bool] | None = None,
    **options: Any,
) -> Result:
    """Solve an instance, and verify the answer with the problem's independent checker.

    Args:
        instance: What to solve, from `read`, `from_dict` or an instance class.
        method: The name of a method of the instance's problem. "auto" is the fastest exact one.
        time_limit: The most seconds to run, or None for no limit. A run that is stopped returns the best
            solution so far and a valid lower bound.
        trace: A `Trace` in which to collect the steps.
        stop: A function that is called often, and stops the run once it returns true.
        **options: The method's options, such as `force` and `forbid`.

    Returns:
        The result. An infeasible instance is a result too, and raises nothing.

    Raises:
        InputError: If an argument is invalid, or the method cannot take this instance.
        CheckError: If the checker rejects the answer, which would be a fault in Boundwalk.

    Example:
        >>> grid = read("sample_instances/design/island-grid.json", "design")
        >>> result = solve(grid, "cut-ascent", time_limit=10, order="pair-by-pair")
        >>> result.lower_bound <= solve(grid).objective <= result.objective
        True
    """
    check_arguments("solve", instance, time_limit)
    chosen = problem_named(instance.problem).method(method)
    run = Run(time_limit, trace, stop)
    earlier = len(trace.events) if trace else 0
    result = conclude(instance, chosen, run, perform(instance, chosen, run, options))
    # With these a result and a trace can draw themselves in a notebook.
    object.__setattr__(result, "_instance", instance)
    if trace is not None:
        trace._recording = Recording(instance, chosen.changes(options), trace.events[earlier:], result)
    return result


def check_arguments(caller: str, instance: object, time_limit: object) -> None:
    if not isinstance(instance, Instance):
        raise InputError(f"{caller} needs an instance, not a {type(instance).__name__}. Get one from read().")
    if time_limit is not None and not (isinstance(time_limit, Real) and float(time_limit) >= 0):
        raise InputError(f"The time limit is {time_limit!r}. Give it in seconds, 0 or more.")


def perform(instance: Instance, method: Method, run: Run, options: Mapping[str, Any]) -> str:
    """Run a method until it ends or is stopped, and return its remark."""
    settings = method.settings(options)
    run.precision = instance.precision
    if run.tracing:
        run.milestone(
            START(), next(iter(method.pseudocode)), problem_named(instance.problem).introduce(instance)
        )
    try:
        return method.function(instance, run, **settings) or ""
    except Stopped:
        return INTERRUPTED


def _tolerance_shows(objective: float, precision: Precision) -> bool:
    """Tell whether the tolerance reaches the digits in which a cost is written in a sentence."""
    return not precision.tells_apart(objective) and tolerance.PROMISED * objective >= 1


def conclude(instance: Instance, method: Method, run: Run, remark: str) -> Result:
    """Make the checked result of a run, and end its trace with it."""
    problem = problem_named(instance.problem)
    objective, solution = run.incumbent or (None, None)
    # A run that was rebuilt from a stopped worker's reports has not been through `perform`.
    run.precision = precision = instance.precision
    lower: float | None = run.published_lower
    known = f"the lower bound is {number(run.published_lower)}"
    status: Status
    if run.infeasibility is not None:
        status, lower, sentences = "infeasible", None, [run.infeasibility]
    elif solution is None:
        status = "unknown"
        sentences = [f"No solution was found, and none is ruled out; {known}."]
    elif run.proved and lower == run.lower:
        status, lower, sentences = "optimal", objective, [problem.describe(instance, solution)]
    else:
        status = "feasible"
        gap = f"It is not proved best: {known}."
        sentences = [problem.describe(instance, solution), gap]
    if objective is not None and _tolerance_shows(objective, precision):
        sentences.append(WITHIN_TOLERANCE)
    result = Result(
        problem=problem.name,
        method=method.name,
        status=status,
        objective=plain(objective, precision),
        lower_bound=plain(lower, precision),
        solution=plain(solution),
        explanation=" ".join([*sentences, remark]).strip(),
        certificate=plain(run.certificate, precision),
        nodes=run.nodes,
    )
    result = problem.check(instance, result)
    result = replace(result, seconds=round(time.perf_counter() - run.started, 6))
    if run.trace is not None:
        text = f"Proved optimal. {result.explanation}" if status == "optimal" else result.explanation
        last_line = list(method.pseudocode)[-1]
        summary = run.search_counts.summary(run.upper) if run.search_counts else None
        end = END(search=summary) if summary else END()
        run.trace.events.append(
            Event(end.kind, last_line, text, True, result.lower_bound, result.objective, end.data)
        )
    return result
