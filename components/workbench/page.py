"""A problem's page: the sidebar, the title row, and one view at a time."""

from collections import ChainMap
from collections.abc import Callable, Mapping

import streamlit as st

from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import links, shell, sidebar, text, view_picker
from boundwalk.components.workbench.views import (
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
from boundwalk.components.workbench.workspace import Workspace, workspace_for

View = Callable[[Workspace], None]
MAIN: dict[str, View] = {"Answer": answer_view.render, "Watch": watch.render}
SOURCES: dict[str, View] = {"Upload": upload.render, "Draw": editor.render, "Generate": generate.render}


def render(problem: str, own_views: Mapping[str, View] | None = None) -> None:
    profile = profile_of(problem)
    shell.begin(f"{profile.title} · Boundwalk")
    workspace = workspace_for(problem)
    link_error = links.follow(workspace)
    groups: dict[str, dict[str, View]] = {
        "Learn": {
            "Lesson": lesson.render,
            "Try it yourself": attempt.render,
            **({"Drive it": drive.render} if drive.drivable(problem) else {}),
        },
        "Analyse": {
            **(own_views or {}),
            inspect_view.NAME: inspect_view.render,
            "Why not?": why_not.render,
            "Compare": compare.render,
        },
    }
    with st.sidebar:
        sidebar.render(workspace)
        editor.sync_draft(workspace)
    with st.container(horizontal=True, vertical_alignment="center", key="title-row"):
        shown = lesson.current(workspace).instance if workspace.view == "Lesson" else workspace.instance
        text.heading(shown.title or f"Your {workspace.origin}", profile.title)
        view_picker.render(workspace, MAIN, groups)
    if link_error:
        text.say(link_error, "problem")
    # Without a key of its own, a view would show the previous view's elements until it is fully drawn.
    with st.container(key=f"view-{workspace.view.rstrip('?').replace(' ', '-')}", gap="xsmall"):
        ChainMap(MAIN, SOURCES, *groups.values())[workspace.view](workspace)
