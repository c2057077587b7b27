"""The answer first: the solution as a picture and as a table, with the ways to watch it being found."""

import streamlit as st

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import answer, export, optimum, referral, waiting, widgets
from boundwalk.components.workbench.method_picker import title_for
from boundwalk.components.workbench.views import inspect_view, watch
from boundwalk.components.workbench.workspace import View, Workspace
from boundwalk.solvers import Result
from boundwalk.solvers.registry import problem_named

# The window's height, less the title row, the summary and the row of methods.
HEIGHT = "max(380px, calc(100vh - 12.5rem))"
HEIGHT_UNDER_BUTTON = f"calc({HEIGHT} - 3rem)"


def render(workspace: Workspace) -> None:
    job = waiting.finished(workspace.untraced_request(), solve_reruns=True)
    result = job.result
    if result is None:
        inspect_view.repairs_button(workspace, job)
        watch.show_instance(workspace)
        return
    has_gap = optimum.is_wanted(job)
    with st.container(horizontal=True, wrap=False):
        beside_optimum = answer.show_summary(result)
        if has_gap:
            optimum.switch_button(workspace)
        inspect_view.repairs_button(workspace, job)
        st.button(
            "Watch it", icon=":material/play_arrow:", type="primary", on_click=_watch, args=(workspace,)
        )
        _export_menu(workspace, job)
    _offer_other_methods(workspace, result)
    picture, side = st.columns([5, 3])
    with picture:
        _draw(workspace, result)
    with side.container(gap="xsmall", key="answer-side"):
        is_upload = workspace.origin == "upload"
        if is_upload:
            # Nobody would look for the form under "Upload" once the file is in.
            st.button("Change what to solve", width="stretch", on_click=workspace.show, args=(View.UPLOAD,))
        if result.solution is not None:
            answer.solution_table(workspace.instance, result, HEIGHT_UNDER_BUTTON if is_upload else HEIGHT)
        referral.offer(workspace)
        answer.checks(result)
        answer.notes(workspace.instance)
    if has_gap:
        optimum.fill_in(beside_optimum, workspace, result)


def _draw(workspace: Workspace, result: Result) -> None:
    stage = Stage()
    profile_of(workspace.problem).draw_solution(stage, workspace.instance, result)
    widgets.show_still(stage, workspace.key("answer-picture"), height=HEIGHT)


def _export_menu(workspace: Workspace, job: Job[Request]) -> None:
    with st.popover("Export", icon=":material/download:"):
        export.buttons(job, workspace.key("answer-download"))
        st.caption("The steps")
        st.button(
            "Replay, trace and tree…",
            help="Solves again and keeps the steps, then offers these files.",
            width="stretch",
            on_click=_export_steps,
            args=(workspace,),
        )


def _offer_other_methods(workspace: Workspace, result: Result) -> None:
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="other-methods"):
        st.caption("Or watch", width="content")
        for method in problem_named(workspace.problem).methods:
            caveat = method.caveat(workspace.instance)
            if method.name != result.method:
                st.button(
                    title_for(method, workspace.instance),
                    help=caveat.reason if caveat else method.summary,
                    disabled=bool(caveat and caveat.refuses),
                    on_click=_watch,
                    args=(workspace, method.name),
                )


def _watch(workspace: Workspace, method: str | None = None) -> None:
    if method:
        workspace.choose(method)
    workspace.view, workspace.detour = View.WATCH, None


def _export_steps(workspace: Workspace) -> None:
    _watch(workspace)
    st.session_state[export.REQUESTED] = True
