"""Network design: where each lower bound stands against the LP value and the optimum."""

import streamlit as st

from boundwalk.components.drawing.figures import CHART_CONFIG, ladder_figure
from boundwalk.components.workbench import answer, text, waiting
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import DesignInstance
from boundwalk.solvers.design.demands import Demands
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import number


def render(workspace: Workspace) -> None:
    assert isinstance(workspace.instance, DesignInstance)
    best = waiting.finished(workspace.answer_request()).result
    if best is None:
        return
    if best.objective is None:
        st.html(answer.summary(best))
        return
    names = ["cut-ascent", "flow-ascent", "directed-ascent", "lp"]
    is_steiner_tree = Demands.of(workspace.instance).most_paths <= 1
    if not is_steiner_tree:
        names.remove("directed-ascent")
    jobs = waiting.all_finished([workspace.answer_request(name) for name in names])
    target = "optimum" if best.status == "optimal" else "best so far"
    bounds, marks = {}, {target: best.objective}
    rows = [["Method", "Lower bound", f"Share of the {target}", "Its own network", "Time"]]
    for name, job in zip(names, jobs, strict=True):
        if job.result is None or job.result.lower_bound is None:
            continue
        title = problem_named(workspace.problem).method(name).title + ("" if job.complete else " (cut short)")
        bounds[title] = bound = job.result.lower_bound
        if name == "lp" and job.complete:
            marks["LP value"] = bound
        share = f"{bound / best.objective:.1%}" if best.objective else "–"
        network = "–" if job.result.objective is None else number(job.result.objective)
        rows.append([title, number(bound), share, network, answer.duration(job.result.seconds)])
    st.subheader("How high does each bound reach?", anchor=False)
    st.plotly_chart(ladder_figure(bounds, marks), config=CHART_CONFIG, height=300)
    text.table(rows)
    text.say(
        "Sharifov's two ascents build dual solutions of the LP, so neither can pass the LP value. Directed "
        "ascent, which is for Steiner trees, uses a stronger relaxation and can. Only a search closes "
        "the remaining gap.",
        "muted",
    )
