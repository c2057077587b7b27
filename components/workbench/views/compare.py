"""Two methods or settings on one instance, side by side."""

from dataclasses import dataclass, field

import streamlit as st

from boundwalk.components.drawing.figures import CHART_CONFIG, comparison_figure
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Options, Request
from boundwalk.components.workbench import answer, text, waiting
from boundwalk.components.workbench.method_picker import (
    describe_options,
    pick_method,
    pick_options,
    show_caveat,
)
from boundwalk.components.workbench.views import watch
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers.method import Method
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import number


@dataclass
class Side:
    name: str
    method: str
    options: Options = field(default_factory=dict)
    is_chosen: bool = False

    def choose(self, method: str, options: Options | None = None) -> None:
        self.method, self.options, self.is_chosen = method, options or {}, True


def render(workspace: Workspace) -> None:
    key = workspace.key("sides")
    sides = st.session_state[key] = sides_for(workspace, st.session_state.get(key, []))
    for side, column in zip(sides, st.columns(2), strict=True):
        with column.container(horizontal=True, vertical_alignment="bottom", wrap=False):
            method = _pick(workspace, side)
        with column:
            show_caveat(method, workspace.instance)
    requests = [
        Request(workspace.instance, side.method, side.options, workspace.time_limit) for side in sides
    ]
    jobs = {side.name: job for side, job in zip(sides, waiting.all_finished(requests), strict=True)}
    for (name, job), column in zip(jobs.items(), st.columns(2), strict=True):
        with column:
            watch.show_player(
                job, workspace.key(f"player-{name}"), {"compact": True, "height": "calc(100vh - 19.5rem)"}
            )

    chart, table = st.columns(2)
    bounds = {name: job.replay.bounds for name, job in jobs.items() if job.replay}
    chart.plotly_chart(comparison_figure(bounds), config=CHART_CONFIG, height=160)
    with table:
        headings = ["", "Result", "Best so far", "Lower bound", "Nodes", "Steps", "Time"]
        text.table([headings, *([name, *_figures(job)] for name, job in jobs.items())])
        for side in sides:
            if changed := describe_options(
                problem_named(workspace.problem).method(side.method), side.options
            ):
                text.say(f"{side.name} runs with {changed}.", "muted")
        text.say(
            "Times include the tracing. Each player has its own controls; the keys drive the last one used.",
            "muted",
        )


def sides_for(workspace: Workspace, previous: list[Side]) -> list[Side]:
    """Keep the pair that the user chose. Until then, set the sidebar's method against one that suits."""
    if any(side.is_chosen for side in previous):
        return previous
    problem = problem_named(workspace.problem)
    others = [method.name for method in problem.methods if method.name != workspace.method]
    rivals = [name for name in (problem.fastest, "branch-and-bound", *others) if name in others]
    # A search that is slow here would keep the view empty until the time limit.
    rival = min(rivals, key=lambda name: problem.method(name).caveat(workspace.instance) is not None)
    return [Side("A", workspace.method), Side("B", rival)]


def _pick(workspace: Workspace, side: Side) -> Method:
    key = workspace.key(f"side-{side.name}")
    method = pick_method(workspace.instance, f"Method {side.name}", key, side.method, side.choose)
    adjustable = any(not isinstance(option.default, tuple) for option in method.options)
    with st.popover(f"Settings {side.name}", disabled=not adjustable):
        pick_options(method, key, side.options, lambda options: side.choose(method.name, options))
    return method


def _figures(job: Job[Request]) -> list[str]:
    result = job.result
    if result is None:
        return ["No result", *["–"] * 5]
    values = ["–" if value is None else number(value) for value in (result.objective, result.lower_bound)]
    steps = f"{job.replay.bounds[-1][0] + 1:,}" if job.replay else "–"
    return [result.status.capitalize(), *values, f"{result.nodes:,}", steps, answer.duration(result.seconds)]
