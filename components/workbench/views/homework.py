"""A lecturer's controls for homework: an exercise's link, and its worksheet."""

import streamlit as st

from boundwalk.components.export.exercise import MOST_SEED, exercise
from boundwalk.components.export.worksheet import worksheet_html
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import InputError
from boundwalk.solvers.registry import problem_named
from boundwalk.solvers.wording import count


def render(workspace: Workspace) -> None:
    with st.container(key="homework", border=True):
        # Finding an exercise takes a few solves, which most readers of a lesson do not need.
        if st.toggle("Set homework", key=workspace.key("homework"), persist_state="session"):
            _show_exercise(workspace)


def _show_exercise(workspace: Workspace) -> None:
    problem = problem_named(workspace.problem)
    methods = {problem.method(name).title: name for name in profile_of(workspace.problem).exercises}
    left, right = st.columns(2)
    title = left.selectbox(
        "Method to practise", methods, key=workspace.key("homework-method"), persist_state="session"
    )
    seed = right.number_input(
        "Exercise number", 0, MOST_SEED, 1, key=workspace.key("homework-seed"), persist_state="session"
    )
    try:
        chosen = exercise(workspace.problem, methods[title], seed)
    except InputError as error:
        say(str(error), "problem")
        return
    say(
        f"This link opens the same {count(chosen.questions, 'question')} for everybody, in predict mode.",
        "muted",
    )
    link = f"{st.context.url or ''}?{chosen.query}"
    st.code(link, language=None, wrap_lines=True)
    with st.container(horizontal=True):
        st.link_button("Open the exercise", link, icon=":material/open_in_new:")
        st.download_button(
            "Worksheet with key (HTML)",
            lambda: worksheet_html(chosen).encode(),
            f"{workspace.problem}-{chosen.method}-exercise-{seed}.html",
            "text/html",
            on_click="ignore",
            icon=":material/print:",
        )
