"""The main view: the player, then the answer, its check and the model."""

from collections.abc import Callable
from typing import Literal, assert_never

import streamlit as st

from boundwalk.components.export import share
from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.scenes.views import NetworkView
from boundwalk.components.workbench import answer, export, messages, optimum, spoilers, waiting, widgets
from boundwalk.components.workbench.problems.parts import page_parts
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.views import inspect_view
from boundwalk.components.workbench.widgets import PlayerData
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import InputError
from boundwalk.solvers.registry import problem_named

# The window's height, less the title row above the player and the answer below it.
PLAYER_HEIGHT = "calc(100vh - 8.7rem)"
PLAYER_HEIGHT_WITH_GAP = "calc(100vh - 10.4rem)"


def render(workspace: Workspace) -> None:
    job = waiting.finished(workspace.request(), solve_reruns=True)
    if job.result is None:
        inspect_view.repairs_button(workspace, job)
        show_instance(workspace)
        return
    has_gap = optimum.is_wanted(job)
    data: PlayerData = {
        "height": PLAYER_HEIGHT_WITH_GAP if has_gap else PLAYER_HEIGHT,
        "share": _share(job),
        "opensRuns": True,
    }
    data |= spoilers.guard(job, held=workspace.origin == "sample")
    if not workspace.detour:
        data |= workspace.opening
    show_player(job, workspace.key("player"), data, player_receiver(workspace))
    if st.session_state.get(export.REQUESTED):
        export.dialog(job)

    with st.container(horizontal=True, wrap=False, key="under-player"):
        spoilers.notice()
        with spoilers.container("summary"):
            beside_optimum = answer.show_summary(job.result)
        if workspace.detour:
            st.button(
                "Back to the search",
                icon=":material/undo:",
                type="primary",
                on_click=_end_detour,
                args=(workspace,),
            )
        elif has_gap:
            with spoilers.container("optimum", width="content"):
                optimum.switch_button(workspace)
        if job.result.status == "infeasible":
            with spoilers.container("repairs", width="content"):
                inspect_view.repairs_button(workspace, job)
        with st.popover("Export", icon=":material/download:"):
            export.buttons(job, workspace.key("download"))
    st.divider()
    left, right = st.columns(2, gap="large")
    with left:
        st.subheader("The model", anchor=False)
        st.markdown(profile_of(workspace.problem).model)
    with right, spoilers.container("details"):
        answer.details(workspace.instance, job.result)
    if has_gap:
        optimum.fill_in(beside_optimum, workspace, job.result)


def show_player(
    job: Job[Request], key: str, data: PlayerData, receive: Callable[[object], None] | None = None
) -> None:
    if job.replay and job.result:
        identity = f"{key} {job.request.key} {job.result.seconds} {data.get('visit', '')}"
        widgets.mount("player", key, identity, {"scene": job.replay.scene, **data}, receive)
    elif not job.failure:
        say("The solver had to be ended in the middle of a step, so this run has no replay.", "note")


def show_instance(workspace: Workspace) -> None:
    """Under the message of a failed solve, show that the network is still there."""
    if network_of := page_parts(workspace.problem).network_of:
        stage = Stage()
        stage.add(NetworkView("network", "Network", network_of(workspace.instance), ()))
        widgets.show_still(stage, workspace.key("unsolved"))


def _share(job: Job[Request]) -> dict[Literal["query", "refusal"], str]:
    request = job.request
    if not job.complete and request.recording is None:
        return {"refusal": "This run was cut short, so a link could not repeat its steps."}
    code = share.encode(request.instance, request.method, request.options)
    return {"query": f"run={code}"} if code else {"refusal": "This instance is too large for a link."}


def player_receiver(workspace: Workspace) -> Callable[[object], None]:
    revision = workspace.revision

    def on_message(message: messages.PlayerMessage) -> None:
        # While a new instance is being solved, no player has yet taken the place of this one.
        if workspace.revision == revision:
            _on_message(workspace, message)

    return messages.receiver(messages.from_player, on_message)


def _on_message(workspace: Workspace, message: messages.PlayerMessage) -> None:
    match message:
        case messages.OpenRun():
            try:
                method = problem_named(workspace.problem).method(message.method)
                workspace.detour = (method.name, method.changes(message.options))
            except InputError as error:
                raise messages.MessageError(str(error)) from error
        case messages.OpenExport():
            st.session_state[export.REQUESTED] = True
        case _:
            assert_never(message)


def _end_detour(workspace: Workspace) -> None:
    workspace.detour = None
