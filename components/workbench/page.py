"""A problem's page: the sidebar, the title row with its choice of views, and one view at a time."""

from collections.abc import Callable, Sequence
from operator import attrgetter

import streamlit as st

from boundwalk.components.editing.drafts import has_editor
from boundwalk.components.lessons.lesson import lessons_of
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import links, shell, sidebar, text
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.problems.parts import page_parts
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
from boundwalk.components.workbench.workspace import (
    MAIN_VIEWS,
    SOURCE_VIEWS,
    AnyView,
    View,
    Workspace,
    workspace_for,
)
from boundwalk.solvers.registry import problem_named

LEARN_MENU = (View.LESSON, View.ATTEMPT, View.DRIVE)
ANALYSE_MENU = (View.INSPECT, View.WHY_NOT, View.COMPARE)
RENDERERS: dict[View, Callable[[Workspace], None]] = {
    View.ANSWER: answer_view.render,
    View.WATCH: watch.render,
    View.UPLOAD: upload.render,
    View.EDITOR: editor.render,
    View.GENERATE: generate.render,
    View.LESSON: lesson.render,
    View.ATTEMPT: attempt.render,
    View.DRIVE: drive.render,
    View.INSPECT: inspect_view.render,
    View.WHY_NOT: why_not.render,
    View.COMPARE: compare.render,
}


def render(problem: str) -> None:
    profile = profile_of(problem)
    shell.begin(f"{profile.title} · Boundwalk", problem)
    workspace = workspace_for(problem)
    link_error = links.follow(workspace)
    with st.sidebar:
        sidebar.render(workspace, _offered(problem, SOURCE_VIEWS))
        editor.sync_draft(workspace)
    with st.container(horizontal=True, vertical_alignment="center", key="title-row"):
        shown = lesson.current(workspace).instance if workspace.view == View.LESSON else workspace.instance
        text.heading(shown.title or f"Your {workspace.origin}", profile.title)
        _pick_view(workspace)
    if link_error:
        text.say(link_error, "problem")
    view = workspace.view
    render_view = RENDERERS[view] if isinstance(view, View) else view.render
    # Without a key of its own, a view would show the previous view's elements until it is fully drawn.
    with st.container(key=f"view-{view.name}", gap="xsmall"):
        render_view(workspace)


def _offered(problem: str, views: Sequence[View]) -> list[View]:
    """Leave out the views that need a part which the problem lacks."""
    profile = profile_of(problem)
    has_part = {
        View.EDITOR: has_editor(problem),
        View.GENERATE: bool(profile.families),
        View.LESSON: bool(lessons_of(problem)),
        View.ATTEMPT: profile.attempt is not None,
        View.DRIVE: bool(drive.drivable(problem)),
        View.WHY_NOT: profile.why_not is not None,
        View.COMPARE: len(problem_named(problem).methods) > 1,
    }
    return [view for view in views if has_part.get(view, True)]


def _pick_view(workspace: Workspace) -> None:
    problem = workspace.problem
    chosen = bind(
        workspace.key("view"),
        workspace.view if workspace.view in MAIN_VIEWS else None,
        # A click on the view that is open deselects it, and gives None.
        lambda view: workspace.show(view or workspace.view),
    )
    with st.container(horizontal=True, gap="xsmall", wrap=False, width="content", key="view-picker"):
        st.segmented_control(
            "View", MAIN_VIEWS, format_func=attrgetter("label"), label_visibility="collapsed", **chosen
        )
        _menu(workspace, "Learn", _offered(problem, LEARN_MENU))
        _menu(workspace, "Analyse", [*page_parts(problem).views, *_offered(problem, ANALYSE_MENU)])


def _menu(workspace: Workspace, title: str, views: Sequence[AnyView]) -> None:
    if not views:
        return
    key = workspace.key(f"menu-{title}")
    holds_open_view = workspace.view in views
    st.menu_button(
        f"{title}: {workspace.view.label}" if holds_open_view else title,
        views,
        format_func=attrgetter("label"),
        key=key,
        type="primary" if holds_open_view else "secondary",
        on_click=lambda: workspace.show(st.session_state[key] or workspace.view),
    )
