"""Sets a result that is not proved best beside the optimum, which the fastest method finds meanwhile."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request
from boundwalk.components.workbench import waiting
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import Result
from boundwalk.solvers.arithmetic.precision import Precision
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import number


def is_wanted(job: Job[Request]) -> bool:
    """Tell whether the fastest method could add anything to this run.

    A run with forced or forbidden items solves another problem, so the plain optimum is no measure of it.
    """
    result = job.result
    if result is None or result.status in ("optimal", "infeasible"):
        return False
    return not job.request.has_decisions and result.method != problem_named(result.problem).fastest


def switch_button(workspace: Workspace) -> None:
    fastest = problem_named(workspace.problem).method("auto")
    tip = f"Switch to the fastest exact method: {fastest.title.lower()}."
    st.button("Find the optimum", help=tip, on_click=workspace.choose, args=(fastest.name,))


def fill_in(place: DeltaGenerator, workspace: Workspace, result: Result) -> None:
    """Write the comparison into an empty place. This waits for a solve, so call it last on the page."""

    def write(sentence: str) -> None:
        with place:
            say(sentence, "note")

    looking = f"{_figures(result)}. Looking for the optimum…"
    job = waiting.finished_in_background(workspace.answer_request(), lambda: write(looking))
    write(comparison(result, job.result, workspace.instance.precision))


def comparison(result: Result, best: Result | None, precision: Precision) -> str:
    """Say how `result` stands against `best`, the fastest method's result if it gave one."""
    opening = _figures(result)
    if best is None:
        return f"{opening}. The search for the optimum gave no result."
    if best.status == "infeasible":
        return f"{opening}. There is in fact no solution."
    if best.status == "optimal":
        assert best.objective is not None
        verdict = excess(result.objective, best.objective, precision)
        return f"{opening}. The optimum is {number(best.objective)}{verdict}."
    lower = number(max(result.lower_bound or 0, best.lower_bound or 0))
    found = [objective for objective in (result.objective, best.objective) if objective is not None]
    known = f"between {lower} and {number(min(found))}" if found else f"at least {lower}, if there is one"
    return f"{opening}. The fastest method proved no optimum in time either: it is {known}."


def _figures(result: Result) -> str:
    title = problem_named(result.problem).method(result.method).title
    found = "no solution" if result.objective is None else number(result.objective)
    return f"{title}: {found}, bound {number(result.lower_bound or 0)}"


def excess(objective: float | None, optimum: float, precision: Precision) -> str:
    if objective is None:
        return ""
    if precision.equal(objective, optimum):
        return ", so this solution is optimal"
    if not optimum:
        return ""
    share = objective / optimum - 1
    amount = f"{share:.1%}" if share >= 0.001 else "less than 0.1%"
    return f", so this solution is {amount} above it"
