"""Draws the form that a problem's profile describes, and the picture in which it can be filled in too."""

from typing import Any, assert_never

import streamlit as st

from boundwalk.components.problems.form import ChoiceField, Field, NamesField, NumberField, TextField, clicked
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.components.workbench import text, widgets
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.views.upload.state import UploadState

NARROW, WIDE = 150, 230
# The picture is made in the server's own process, which a larger instance would hold up.
LARGEST_DRAWN = 200_000


def _current_fields(state: UploadState) -> list[Field]:
    instance = state.reading.instance
    return profile_of(instance.problem).form(instance, state.form) if instance else []


def fields(state: UploadState) -> None:
    if current := _current_fields(state):
        with st.container(horizontal=True, gap="xsmall"):
            for field in current:
                _draw_field(state, field)
    if state.form_error:
        text.say(state.form_error, "problem")


def _draw_field(state: UploadState, field: Field) -> None:
    def store(value: Any) -> None:
        # Another field may have changed the form in the same rerun, so this one is looked up afresh.
        for fresh in _current_fields(state):
            if fresh.label == field.label:
                state.change_form(fresh.change(value))

    key = state.workspace.key(f"goal-{field.label}-{state.files_received}")
    bound = bind(key, field.value, store)
    match field:
        case NumberField():
            # Streamlit takes whole numbers only if the step is one.
            step, pattern = (1, "%d") if field.whole else (1.0, "%g")
            st.number_input(
                field.label, field.least * step, value=None, step=step, format=pattern,
                placeholder=field.placeholder, width=NARROW, **bound,
            )  # fmt: skip
        case TextField():
            st.text_input(field.label, width=WIDE, **bound)
        case ChoiceField():
            st.selectbox(field.label, field.options, width=WIDE if field.long_names else NARROW, **bound)
        case NamesField():
            st.multiselect(field.label, field.options, placeholder=field.placeholder, **bound)
        case _:
            assert_never(field)


def picture(state: UploadState, height: str) -> None:
    def pick(target: str) -> None:
        if form := clicked(_current_fields(state), target):
            state.change_form(form)

    instance = state.reading.instance
    if instance is None:
        if not state.job:
            text.say(
                "A picture appears here once the upload is read. Until then, your previous instance is kept.",
                "muted",
            )
    elif instance.size > LARGEST_DRAWN:
        text.say("The instance is too large to be drawn here.", "muted")
    else:
        stage = Stage()
        profile_of(instance.problem).draw_instance(stage, instance, state.form.focus)
        widgets.show_still(stage, state.workspace.key("upload-picture"), pick, height)
