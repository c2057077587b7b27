"""The choice of instance and method."""

from collections.abc import Sequence

import streamlit as st

from boundwalk.components.jobs import settings
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import samples_of
from boundwalk.components.workbench import waiting
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.method_picker import (
    describe_options,
    pick_method,
    pick_options,
    show_caveat,
)
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.workspace import MAIN_VIEWS, SOURCE_VIEWS, View, Workspace

# Stands among the samples' file names in the drop-down.
USERS_INSTANCE = "user"


def render(workspace: Workspace, sources: Sequence[View]) -> None:
    _pick_instance(workspace)
    with st.container(horizontal=True, gap="xsmall", wrap=False, key="sources"):
        for view in sources:
            label = profile_of(workspace.problem).editor_button if view == View.EDITOR else view.label
            st.button(
                label,
                type="primary" if workspace.view == view else "secondary",
                width="stretch",
                on_click=workspace.show,
                args=(view,),
            )

    watched = workspace.replay.result.method if workspace.replay else workspace.method
    method = pick_method(
        workspace.instance, "Method", workspace.key("method"), watched, lambda name: _choose(workspace, name)
    )
    show_caveat(method, workspace.instance)
    say(method.summary, "muted")
    with st.expander("Settings"):
        pick_options(
            method,
            workspace.key("option"),
            workspace.options,
            lambda options: workspace.prefer(method.name, options),
        )
        limit = bind(
            workspace.key("time-limit"),
            workspace.time_limit,
            lambda seconds: setattr(workspace, "time_limit", seconds),
        )
        st.number_input(
            "Time limit (seconds)",
            0.1,
            float(settings.MOST_SECONDS),
            step=5.0,
            format="%g",
            **limit,
        )
    if changed := describe_options(method, workspace.options):
        say(f"With {changed}.", "muted")
    st.button(
        "Solve",
        type="primary",
        icon=":material/play_arrow:",
        width="stretch",
        # It would solve the instance from before the upload.
        disabled=workspace.view == View.UPLOAD and workspace.upload_unread,
        on_click=solve,
        args=(workspace,),
    )


def _choose(workspace: Workspace, method: str) -> None:
    workspace.prefer(method)
    if workspace.view not in (*SOURCE_VIEWS, View.ANSWER, View.DRIVE):
        workspace.view = View.WATCH


def solve(workspace: Workspace) -> None:
    workspace.replay = workspace.detour = None
    if workspace.view not in MAIN_VIEWS:
        workspace.show_result()
    for request in (workspace.request(), workspace.untraced_request(), workspace.answer_request()):
        waiting.retry(request)


def _pick_instance(workspace: Workspace) -> None:
    samples = {sample.file: (sample, instance) for sample, instance in samples_of(workspace.problem).items()}
    titles = {file: instance.title for file, (_, instance) in samples.items()}
    if workspace.users_instance:
        titles[USERS_INSTANCE] = "Your own instance"

    def load(file: str) -> None:
        if file == USERS_INSTANCE and workspace.users_instance:
            workspace.load(*workspace.users_instance)
        else:
            workspace.load_sample(*samples[file])
        if workspace.view in (*MAIN_VIEWS, View.UPLOAD, View.GENERATE, View.LESSON):
            workspace.show_result()

    current = next(
        (file for file, (_, instance) in samples.items() if instance is workspace.instance), USERS_INSTANCE
    )
    st.selectbox(
        "Instance",
        titles,
        format_func=titles.__getitem__,
        filter_mode=None,
        **bind(workspace.key("instance"), current, load),
    )
    # Not shown in the editor: the first edit removes the description, and the buttons below would jump.
    if workspace.instance.description and workspace.view != View.EDITOR:
        say(workspace.instance.description[:400], "muted")
