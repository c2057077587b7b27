"""A guided lesson in the player, with a short reference under it."""

from pathlib import Path

import streamlit as st

from boundwalk.components import problems
from boundwalk.components.export.replay import page_around
from boundwalk.components.lessons.lesson import Lesson, all_lessons, lessons_of
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import shell, waiting
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.views import homework, watch
from boundwalk.components.workbench.widgets import PlayerData
from boundwalk.components.workbench.workspace import View, Workspace, workspace_for

# The window's height, less the title row and the row of lessons.
PLAYER_HEIGHT = "calc(100vh - 6.9rem)"


def current(workspace: Workspace) -> Lesson:
    """Return the lesson that was chosen, or else the one about the sample in use, or else the first."""
    lessons = lessons_of(workspace.problem)
    chosen = [lesson for lesson in lessons if lesson.name == workspace.lesson]
    fitting = [lesson for lesson in lessons if lesson.instance is workspace.instance]
    return (chosen or fitting or lessons)[0]


def render(workspace: Workspace) -> None:
    if problem := st.session_state.pop(workspace.key("lesson-page"), None):
        st.switch_page(shell.page_of(problem))
    lesson = current(workspace)
    row = st.container(horizontal=True, vertical_alignment="center")
    with row:
        _pick_lesson(workspace, lesson)
    job = waiting.finished(Workspace(lesson.instance, lesson.sample.method).request())
    data: PlayerData = {"height": PLAYER_HEIGHT, "lesson": "open", "holdsAnswer": True}
    watch.show_player(job, workspace.key("lesson-player"), data)
    if job.replay:
        scene = job.replay.scene
        row.download_button(
            "Offline lesson",
            lambda: page_around(scene, lesson.instance, lesson.sample.method, lesson="open").encode(),
            f"{lesson.name}.html",
            "text/html",
            help="One HTML file with this lesson and the player. It needs no network.",
            icon=":material/download:",
            on_click="ignore",
        )
    row.button("Open this sample", on_click=_open_sample, args=(workspace, lesson))
    _show_reference(lesson)
    if profile_of(workspace.problem).exercises:
        homework.render(workspace)


def _pick_lesson(workspace: Workspace, shown: Lesson) -> None:
    lessons = {lesson.name: lesson for lesson in all_lessons()}

    def choose(name: str | None) -> None:
        lesson = lessons[name or shown.name]
        workspace_for(lesson.problem).open_lesson(lesson)
        if lesson.problem != workspace.problem:
            # A callback cannot change the page, so it leaves that to the rerun that follows.
            st.session_state[workspace.key("lesson-page")] = lesson.problem

    st.pills(
        "Lesson",
        list(lessons),
        format_func=lambda name: lessons[name].title,
        label_visibility="collapsed",
        width="stretch",
        **bind(workspace.key("lesson"), shown.name, choose),
    )


def _open_sample(workspace: Workspace, lesson: Lesson) -> None:
    workspace.load_sample(lesson.sample, lesson.instance)
    workspace.view = View.WATCH


def _show_reference(lesson: Lesson) -> None:
    keys = "→, Space or a clicker goes on, ← goes back, and F fills the screen."
    say(f"{keys} This lesson's address is /{lesson.problem}?lesson={lesson.name}", "muted")
    left, right = st.columns(2, gap="large")
    with left:
        st.subheader("The model", anchor=False)
        st.markdown(profile_of(lesson.problem).model)
    with right:
        st.subheader("Things to try", anchor=False)
        st.markdown(
            (Path(problems.__file__).parent / lesson.problem / "introduction.md").read_text(encoding="utf-8")
        )
