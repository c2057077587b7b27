"""The choice of instance and method."""

import streamlit as st

from components.jobs import settings
from components.samples import samples_of
from components.workbench import waiting
from components.workbench.binding import bind
from components.workbench.desk import Desk
from components.workbench.method_picker import describe_options, pick_method, pick_options
from components.workbench.text import say

OWN = "own"
SOURCES = ("Upload", "Draw", "Generate")


def render(desk: Desk) -> None:
    _pick_instance(desk)
    with st.container(horizontal=True, gap="xsmall", wrap=False, key="sources"):
        for view in SOURCES:
            label = "Edit" if view == "Draw" and desk.problem == "assignment" else view
            st.button(
                label,
                type="primary" if desk.view == view else "secondary",
                width="stretch",
                on_click=show,
                args=(desk, view),
            )

    watched = desk.replay.result.method if desk.replay else desk.method
    method = pick_method(
        desk.problem, "Method", desk.key("method"), watched, lambda name: _choose(desk, name)
    )
    say(method.summary, "muted")
    with st.expander("Settings"):
        pick_options(
            method, desk.key("option"), desk.options, lambda options: desk.choose(method.name, options)
        )
        limit = bind(
            desk.key("time-limit"), desk.time_limit, lambda seconds: setattr(desk, "time_limit", seconds)
        )
        st.number_input(
            "Time limit (seconds)",
            0.1,
            float(settings.MOST_SECONDS),
            step=5.0,
            format="%g",
            **limit,
        )
    if changed := describe_options(method, desk.options):
        say(f"With {changed}.", "muted")
    st.button(
        "Solve", type="primary", icon=":material/play_arrow:", width="stretch", on_click=solve, args=(desk,)
    )


def show(desk: Desk, view: str) -> None:
    desk.view = view


def _choose(desk: Desk, method: str) -> None:
    desk.choose(method)
    if desk.view not in SOURCES:
        desk.view = "Watch"


def solve(desk: Desk) -> None:
    desk.view, desk.replay, desk.detour = "Watch", None, None
    waiting.retry(desk.request())


def _pick_instance(desk: Desk) -> None:
    samples = {sample.file: (sample, instance) for sample, instance in samples_of(desk.problem).items()}
    titles = {file: instance.title for file, (_, instance) in samples.items()}
    if desk.own:
        titles[OWN] = "Your own instance"

    def load(file: str) -> None:
        if file == OWN and desk.own:
            desk.load(*desk.own)
        else:
            desk.load_sample(*samples[file])
        if desk.view in ("Upload", "Generate", "Lesson"):
            desk.view = "Watch"

    current = next((file for file, (_, instance) in samples.items() if instance is desk.instance), OWN)
    st.selectbox(
        "Instance",
        titles,
        format_func=titles.__getitem__,
        filter_mode=None,
        **bind(desk.key("instance"), current, load),
    )
    # The first edit drops the description, which would move the buttons below from under a click.
    if desk.instance.description and desk.view != "Draw":
        say(desk.instance.description[:400], "muted")
