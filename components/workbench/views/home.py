"""The home page: the problems in plain words, each with a picture of a solved sample."""

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.lessons.lesson import lessons_of
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import shell, waiting, widgets
from boundwalk.components.workbench.problems.parts import page_parts
from boundwalk.components.workbench.widgets import PlayerData
from boundwalk.components.workbench.workspace import first_request
from boundwalk.solvers.registry import PROBLEMS

HERO = """<div class="bw-hero"><h1>Watch optimisation algorithms think</h1>
<p>Pick a sample, draw a network or upload a spreadsheet. Then step through the solver: every step says
what happens and why, while the lower and the upper bound walk towards each other until they meet.</p>
</div>"""

USES = {
    ":material/co_present: At the projector": "Full screen with large type, a clicker's keys, and one HTML "
    "file that replays a run offline.",
    ":material/school: At home": "Predict mode asks you for the next step, on any instance, and "
    "keeps your score.",
    ":material/troubleshoot: At work": "See which limits conflict, where a search spends its nodes, and what "
    "your own choice would cost.",
}


def render() -> None:
    shell.begin("Boundwalk")
    with st.container(key="home"):
        st.html(HERO)
        pictures = {}
        for problem, column in zip(PROBLEMS, st.columns(len(PROBLEMS), border=True), strict=True):
            with column:
                pictures[problem] = _card(problem)
        for (title, use), column in zip(USES.items(), st.columns(3), strict=True):
            column.markdown(f"**{title}**  \n{use}")
    # The pictures need solves, so they are filled in last, when the text is already on the screen.
    for problem, place in pictures.items():
        job = waiting.finished_quietly(first_request(problem))
        if job.replay:
            with place:
                data: PlayerData = {"scene": job.replay.scene, "still": True, "bare": True, "height": "36vh"}
                widgets.mount("player", f"home-{problem}", job.request.key, data)


def _card(problem: str) -> DeltaGenerator:
    """Return the place that is left for the picture."""
    profile = profile_of(problem)
    st.subheader(f"{page_parts(problem).icon} {profile.title}", anchor=False)
    picture = st.container(key=f"picture-{problem}")
    st.markdown(profile.pitch)
    with st.container(horizontal=True, vertical_alignment="bottom", height="stretch", key=f"links-{problem}"):
        page = shell.page_of(problem)
        st.page_link(page, label="Play the demo", icon=":material/play_arrow:", query_params={"demo": "1"})
        if lessons_of(problem):
            st.page_link(page, label="Lesson", icon=":material/menu_book:", query_params={"lesson": "1"})
    return picture
