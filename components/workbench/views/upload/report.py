"""What came of a reading: its summary with Solve, a question with its answers, and the notes."""

from collections.abc import Sequence

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.workbench import sidebar, text
from boundwalk.components.workbench.views.upload import inputs
from boundwalk.components.workbench.views.upload.state import UploadState
from boundwalk.solvers.readwrite import KINDS, counts, without_flags
from boundwalk.solvers.readwrite.questions import Answer, Question

UPLOADER_WIDTH = 90


def summary(state: UploadState) -> DeltaGenerator:
    """Show the first row, and return the place under it for a reading's progress."""
    workspace, job = state.workspace, state.job
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", wrap=False, key="outcome"):
        text.say(*_sentence(state))
        if job:
            st.button("Stop", icon=":material/stop:", on_click=job.stop)
        if state.has_file:
            inputs.main_uploader(state, UPLOADER_WIDTH)
        st.button(
            "Replay" if workspace.replay else "Solve",
            type="primary",
            icon=":material/play_arrow:",
            key=workspace.key("go"),
            disabled=workspace.upload_unread,
            on_click=workspace.show_result if workspace.replay else lambda: sidebar.solve(workspace),
        )
    return st.empty()


def _sentence(state: UploadState) -> tuple[str, text.Tone]:
    reading, error = state.reading, state.reading.error
    if state.job:
        return f"{state.names or 'The instance'} is being read.", "note"
    if reading.instance is None:
        message = error.prompt if isinstance(error, Question) else str(error)
        return f"{state.names or 'The instance'}: {without_flags(message)}", "problem"
    if not state.names:
        return f"The current instance has {counts(reading.instance)}.", "note"
    kind = reading.guesses.get("kind")
    read_as = f"{KINDS[kind]}, " if kind else ""
    return f"{state.names}: {read_as}{counts(reading.instance)}.", "good"


def ways_forward(state: UploadState) -> None:
    """After a question or a refusal, show a button for each thing that the user can do."""
    error = state.reading.error
    if error is None or state.job:
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
        if isinstance(error, Question):
            _answer_buttons(state, error.answers, "answer")
        if state.can_retry:
            st.button("Try again", icon=":material/refresh:", on_click=state.read)
        st.button("Discard the upload", type="tertiary", icon=":material/close:", on_click=state.discard)


def notes(state: UploadState) -> None:
    reading = state.reading
    with st.container(horizontal=True, gap="small", wrap=False):
        if reading.notes:
            text.bullets([without_flags(note) for note in reading.notes])
        if reading.offers and reading.instance:
            with st.container(gap="xxsmall", width="content"):
                _answer_buttons(state, reading.offers, "offer")


def _answer_buttons(state: UploadState, answers: Sequence[Answer], name: str) -> None:
    for answer in {answer.label: answer for answer in answers}.values():
        st.button(
            text.literal(without_flags(answer.label)),
            key=state.workspace.key(f"literal-{name}-{answer.label}"),
            on_click=state.override,
            args=(answer.overrides,),
        )
