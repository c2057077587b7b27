"""Nearest facility: the best radius for p = 1, 2, …, on a chart in which a click sets p."""

from dataclasses import dataclass, replace
from math import isfinite

import streamlit as st

from boundwalk.components.drawing.figures import CHART_CONFIG
from boundwalk.components.jobs.messages import TaskRequest
from boundwalk.components.problems.center.profile import ANSWER_LEGEND
from boundwalk.components.problems.center.radii_figure import radii_figure
from boundwalk.components.scenes.center.service_map import add_map
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import text, waiting, widgets
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import CenterInstance
from boundwalk.solvers.center.cover_search.series import BestRadius, best_radii
from boundwalk.solvers.wording import count, number

USUAL_BARS = 12
MOST_BARS = 200


@dataclass
class Chart:
    """`instance` is the one that the chart was made from. It is kept while only p changes."""

    instance: CenterInstance
    bars: int


def render(workspace: Workspace) -> None:
    instance = workspace.instance
    assert isinstance(instance, CenterInstance)
    first_bars = min(max(USUAL_BARS, instance.p + 5), MOST_BARS)
    chart = workspace.view_state(Chart, lambda: Chart(instance, first_bars))

    def set_p(p: int) -> None:
        workspace.revise(replace(instance, p=p, description="", notes=()))
        workspace.keep(chart)
        chart.bars = min(max(chart.bars, p), MOST_BARS)

    def clicked() -> None:
        for point in st.session_state[chart_key].selection.points[:1]:
            set_p(int(point["x"]))

    with st.container(horizontal=True, vertical_alignment="bottom", wrap=False):
        chosen = bind(workspace.key("p"), instance.p, set_p)
        st.number_input("Sites to open", min_value=1, step=1, width=150, **chosen)
        bars = bind(workspace.key("bars"), chart.bars, lambda bars: setattr(chart, "bars", bars))
        st.number_input("Chart up to", 1, MOST_BARS, step=1, width=150, **bars)
        verdict = st.empty()
    request = TaskRequest(chart.instance, best_radii, (chart.bars,), workspace.time_limit)
    job = waiting.finished_task(request, lambda job: f"Solving for p = {len(job.findings) + 1}…")
    radii: list[BestRadius] = job.findings
    if not radii:
        return
    with verdict:
        text.say(worth(radii, instance.p), "note")
    left, right = st.columns(2)
    # A new key forgets the last click, so that the same bar can be clicked again later.
    chart_key = workspace.key(f"radii-{workspace.revision}")
    with left:
        figure = radii_figure(radii, instance.p)
        st.plotly_chart(
            figure, config=CHART_CONFIG, height=480, key=chart_key, on_select=clicked, selection_mode="points"
        )
        text.say("Click a bar to open that many sites.", "muted")
    if instance.p <= len(radii) and (sites := radii[instance.p - 1].sites):
        stage = Stage()
        service_map = add_map(stage, instance, count(len(sites), "site"), ANSWER_LEGEND)
        service_map.draw_answer(service_map.view.keep, sites)
        with right:
            widgets.show_still(stage, workspace.key("how-many-picture"), height="520px")


def worth(radii: list[BestRadius], p: int) -> str:
    """Say what p sites give, and what one more would save."""
    if p > len(radii):
        return f"The chart ends at {count(len(radii), 'site')}."
    radius = radii[p - 1]
    if not isfinite(radius.upper):
        outcome = "no solution was found" if isfinite(radius.lower) else "some client is left without a route"
        return f"With {count(p, 'site')}, {outcome}."
    doubt = "" if radius.lower == radius.upper else f", and none is below {number(radius.lower)}"
    subject = "the radius found" if doubt else "the best radius"
    sentence = f"With {count(p, 'site')}, {subject} is {number(radius.upper)}{doubt}."
    if p == len(radii) or not radius.upper:
        return sentence
    saving = 1 - radii[p].upper / radius.upper
    if saving > 0:
        return f"{sentence} One more brings it to {number(radii[p].upper)}, which is {saving:.1%} less."
    return f"{sentence} One more {'gave' if radii[p].lower < radii[p].upper else 'gives'} no less."
