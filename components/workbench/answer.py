"""Shows a result: its status and figures, the solution, and what was checked."""

from html import escape

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import text
from boundwalk.solvers import Instance, Result
from boundwalk.solvers.checking.verdicts import verdicts
from boundwalk.solvers.readwrite import without_flags
from boundwalk.solvers.wording import count, number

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
    for verified, label, sentence in verdicts(result):
        tick = "✓ " if verified else ""
        facts.append(f'<span title="{escape(sentence)}">{tick}{escape(label)}</span>')
    badge = f'<span class="bw-badge bw-{result.status}">{STATUS_NAMES[result.status]}</span>'
    if result.proof == "file" and result.status in ("optimal", "infeasible"):
        badge = f'<span class="bw-badge bw-unknown">{STATUS_NAMES[result.status]}, says the file</span>'
    return (
        f'<div class="bw-result"><p>{badge} {" · ".join(facts)}</p><p>{escape(result.explanation)}</p></div>'
    )


def show_summary(result: Result) -> DeltaGenerator:
    """Show the summary, and return an empty place under it for a comparison with the optimum."""
    with st.container(gap=None, key="summary"):
        st.html(summary(result))
        return st.empty()


def solution_table(instance: Instance, result: Result, height: str) -> None:
    profile = profile_of(instance.problem)
    headings, *rows = profile.answer_table(instance, result.solution)
    shown = [column for column, heading in enumerate(headings) if heading not in profile.export_only]
    titles = [heading[:1].upper() + heading[1:] for heading in headings]
    table = [[row[column] for column in shown] for row in (titles, *rows)]
    text.scrolling_table(table, f"The {profile.answer_name.lower()}", height)


def details(instance: Instance, result: Result) -> None:
    if result.solution is not None:
        st.subheader(f"The {profile_of(instance.problem).answer_name.lower()}", anchor=False)
        solution_table(instance, result, "24rem")
    checks(result)
    notes(instance)


def checks(result: Result) -> None:
    if sentences := [*result.checks, *(verdict.sentence for verdict in verdicts(result))]:
        st.subheader("What the checker verified", anchor=False)
        text.bullets(sentences)


def notes(instance: Instance) -> None:
    if instance.notes:
        st.subheader("How the input was read", anchor=False)
        text.bullets([without_flags(note) for note in instance.notes])
