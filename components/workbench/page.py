"""A problem's page: the sidebar, the title row, and one view at a time."""

from collections.abc import Callable, Mapping

import streamlit as st

from components.problems.profile import profile_of
from components.workbench import links, shell, sidebar, text
from components.workbench.binding import bind
from components.workbench.views import (
    answer_view,
    attempt,
    compare,
    drive,
    editor,
    generate,
    inspect_view,
    lesson,
    upload,
    watch,
    why_not,
)
from components.workbench.workspace import Workspace, workspace_for

View = Callable[[Workspace], None]
SOURCES: dict[str, View] = {"Upload": upload.render, "Draw": editor.render, "Generate": generate.render}


def render(problem: str, own_views: Mapping[str, View] | None = None) -> None:
    profile = profile_of(problem)
    shell.begin(f"{profile.title} · Boundwalk")
    workspace = workspace_for(problem)
    link_error = links.follow(workspace)
    views = {
        "Answer": answer_view.render,
        "Watch": watch.render,
        **({"Drive it": drive.render} if drive.drivable(problem) else {}),
        "Try it yourself": attempt.render,
        **(own_views or {}),
        "Compare": compare.render,
    }
    views |= {"Why not?": why_not.render, inspect_view.NAME: inspect_view.render, "Lesson": lesson.render}
    with st.sidebar:
        sidebar.render(workspace)
        editor.sync_draft(workspace)
    with st.container(horizontal=True, vertical_alignment="center", key="title-row"):
        text.heading(workspace.instance.title or f"Your {workspace.origin}", profile.title)
        chosen = bind(
            workspace.key("view"),
            workspace.view if workspace.view in views else None,
            lambda view: sidebar.show(workspace, view or workspace.view),
        )
        st.segmented_control("View", list(views), label_visibility="collapsed", **chosen)
    if link_error:
        text.say(link_error, "problem")
    # Without a key of its own, a view would show the previous view's elements until it is fully drawn.
    with st.container(key=f"view-{workspace.view.rstrip('?').replace(' ', '-')}", gap="xsmall"):
        (views | SOURCES)[workspace.view](workspace)
