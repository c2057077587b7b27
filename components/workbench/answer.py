"""Shows a result: its status and figures, the solution, and what was checked."""

from html import escape

import streamlit as st

from components.problems.profile import profile_of
from components.workbench import text
from solvers import Instance, Result
from solvers.readwrite import without_flags
from solvers.wording import count, number

STATUS_NAMES = {
    "optimal": "Optimal",
    "feasible": "Feasible, not proved best",
    "infeasible": "Infeasible",
    "unknown": "Undecided",
}


def gap(lower: float, upper: float) -> str:
    return f"{(upper - lower) / upper if upper else 0:.1%}"


def duration(seconds: float) -> str:
    return f"{seconds:.2f} s" if seconds >= 1 else f"{seconds * 1000:.3g} ms"


def summary(result: Result) -> str:
    """Return the HTML of the status, the figures and the explanation."""
    facts = []
    if result.objective is not None:
        facts.append(f"{profile_of(result.problem).objective.capitalize()} <b>{number(result.objective)}</b>")
    if result.status in ("feasible", "unknown") and result.lower_bound is not None:
        facts.append(f"lower bound <b>{number(result.lower_bound)}</b>")
        if result.objective is not None:
            facts.append(f"gap {gap(result.lower_bound, result.objective)}")
    if result.nodes:
        facts.append(count(result.nodes, "node"))
    facts.append(duration(result.seconds))
    if result.checks:
        facts.append("✓ checked")
    badge = f'<span class="bw-badge bw-{result.status}">{STATUS_NAMES[result.status]}</span>'
    return (
        f'<div class="bw-result"><p>{badge} {" · ".join(facts)}</p><p>{escape(result.explanation)}</p></div>'
    )


def details(instance: Instance, result: Result) -> None:
    profile = profile_of(instance.problem)
    if result.solution is not None:
        st.subheader(f"The {profile.answer_name.lower()}", anchor=False)
        text.table(profile.answer_table(instance, result.solution))
    if result.checks:
        st.subheader("What the checker verified", anchor=False)
        text.bullets(result.checks)
    if instance.notes:
        st.subheader("How the input was read", anchor=False)
        text.bullets([without_flags(note) for note in instance.notes])
