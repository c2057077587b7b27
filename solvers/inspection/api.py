"""Collects a problem's findings, decides feasibility, and verifies the repairs that the problem proposes."""

from collections.abc import Callable
from contextlib import suppress

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.inspection.feasibility import first_solution
from boundwalk.solvers.inspection.report import Finding, Inspection, Repair, Verdict
from boundwalk.solvers.instances.instance import Instance
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.runs.run import Run, Stopped
from boundwalk.solvers.solving import INTERRUPTED, check_arguments

DEFAULT_SECONDS = 20.0


def inspect(
    instance: Instance, time_limit: float | None = DEFAULT_SECONDS, *, stop: Callable[[], bool] | None = None
) -> Inspection:
    """List what is odd about an instance and, if it has no solution, a few small ways to repair it.

    Args:
        instance: What to inspect, from `read`, `from_dict` or an instance class.
        time_limit: The most seconds to take, or None for no limit. If they run out, a finding says so.
        stop: A function that is called often, and ends the inspection once it returns true.

    Returns:
        The inspection, with its `status`, `explanation`, `findings`, `repairs` and `to_dict()`. A finding
        has a `kind`, a `text` and its `elements`. A repair has a `text` and the whole repaired `instance`,
        for which a solution has been found and checked.

    Raises:
        InputError: If an argument is invalid.

    Example:
        >>> kitchen = AssignmentInstance(["Ana", "Ben"], ["Soup", "Fish"], [[1, 1], [0, 0]], capacity=[1, 1])
        >>> inspection = inspect(kitchen)
        >>> inspection.status, [repair.text for repair in inspection.repairs[:2]]
        ('infeasible', ['Raise the capacity of Ana from 1 to 2.', 'Teach Ben to do Fish.'])
        >>> solve(inspection.repairs[0].instance).status
        'optimal'
    """
    check_arguments("inspect", instance, time_limit)
    clock: Run = Run(time_limit, stop=stop)
    findings = _findings(instance, Run(clock.seconds_left() / 3, stop=stop))
    status, explanation = _verdict(instance, clock)
    repairs = []
    if status in ("infeasible", "unsolvable"):
        repairs = _verified_repairs(instance, clock)
        if clock.must_stop():
            which = "all repairs were tried" if repairs else "a repair was found"
            findings.append(Finding("skipped", f"The time ran out before {which}. Allow more time."))
    return Inspection(status, explanation, findings, repairs)


def _findings(instance: Instance, run: Run) -> list[Finding]:
    findings = []
    try:
        for finding in problem_named(instance.problem).findings(instance, run):
            findings.append(finding)
    except Stopped:
        findings.append(Finding("skipped", "The time ran out before all was examined. Allow more time."))
    return findings


def _verdict(instance: Instance, clock: Run) -> tuple[Verdict, str]:
    try:
        # The rest of the time is kept for repairs.
        result = first_solution(instance, clock, share=0.5)
    except InputError as error:
        return "unsolvable", str(error)
    if result.status == "infeasible":
        return "infeasible", result.explanation.removesuffix(INTERRUPTED).strip()
    if result.solution is None:
        return "unknown", "No solution was found in time, and none is ruled out. Allow more time."
    return "feasible", "A solution was found and checked."


def _verified_repairs(instance: Instance, clock: Run) -> list[Repair]:
    repairs: list[Repair] = []
    with suppress(Stopped):
        for repair in problem_named(instance.problem).repairs(instance, clock):
            clock.check()
            is_new = all(set(repair.changes) != set(other.changes) for other in repairs)
            if is_new and first_solution(repair.instance, clock).solution is not None:
                repairs.append(repair)
    return sorted(repairs, key=lambda repair: len(repair.changes))
