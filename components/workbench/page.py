"""A problem's page: the sidebar, the title row, and one view at a time."""

from collections.abc import Callable, Mapping

import streamlit as st

from components.problems.profile import profile_of
from components.workbench import (
    compare,
    editor,
    generate,
    lesson,
    links,
    shell,
    sidebar,
    text,
    upload,
    watch,
    why_not,
)
from components.workbench.binding import bind
from components.workbench.desk import Desk, desk_for

View = Callable[[Desk], None]
SOURCES: dict[str, View] = {"Upload": upload.render, "Draw": editor.render, "Generate": generate.render}


def render(problem: str, own_views: Mapping[str, View] | None = None) -> None:
    profile = profile_of(problem)
    shell.begin(f"{profile.title} · Boundwalk")
    desk = desk_for(problem)
    complaint = links.follow(desk)
    views = {"Watch": watch.render, **(own_views or {}), "Compare": compare.render}
    views |= {"Why not?": why_not.render, "Lesson": lesson.render}
    with st.sidebar:
        sidebar.render(desk)
        editor.keep(desk)
    with st.container(horizontal=True, vertical_alignment="center", key="title-row"):
        text.heading(desk.instance.title or f"Your {desk.origin}", profile.title)
        chosen = bind(
            desk.key("view"),
            desk.view if desk.view in views else None,
            lambda view: sidebar.show(desk, view or desk.view),
        )
        st.segmented_control("View", list(views), label_visibility="collapsed", **chosen)
    if complaint:
        text.say(complaint, "problem")
    # A key for each view, so that none inherits another's elements while it is being drawn.
    with st.container(key=f"view-{desk.view.rstrip('?').replace(' ', '-')}", gap="xsmall"):
        (views | SOURCES)[desk.view](desk)
