"""Lays the upload view out, and waits for a reading that is under way."""

import hashlib

import streamlit as st

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import ReadRequest
from boundwalk.components.workbench import messages, referral, text, waiting, widgets
from boundwalk.components.workbench.views.upload import controls, form, inputs, report, sheet
from boundwalk.components.workbench.views.upload.state import UploadState
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers.registry import files_of
from boundwalk.solvers.wording import count

# app.css sets these, and keeps the room free while the widgets load.
GRID_HEIGHT, PICTURE_HEIGHT = "var(--grid-height)", "var(--picture-height)"


def render(workspace: Workspace) -> None:
    state = workspace.view_state(UploadState, lambda: UploadState(workspace, waiting.READER_POOL.submit))
    waiting.READER_POOL.warm_up()
    job = state.job
    # Each part has its place even while it is empty, or the grid would move, and lose its scrolling.
    first_inputs, understood, later_inputs = (
        st.container(key="first-inputs"),
        st.container(gap="xsmall", key="understood"),
        st.container(gap="xsmall", key="later-inputs"),
    )
    if not state.has_file:
        with first_inputs:
            inputs.main_inputs(state)
    with understood:
        progress = report.summary(state)
        with st.container(gap="xsmall", key="answers"):
            report.ways_forward(state)
            referral.offer(workspace)
        with st.container(gap="xsmall", key="goal"):
            form.fields(state)
        left, right = st.columns(2, gap="small")
        with left, st.container(gap="xxsmall"):
            if state.has_file:
                _grid(state)
            elif files_of(workspace.problem).tables:
                st.markdown("**Add an extra table**")
                inputs.extra_tables(state)
        with right:
            form.picture(state, PICTURE_HEIGHT)
        with st.container(gap="xsmall", key="notes"):
            report.notes(state)
        controls.render(state)
    if state.has_file:
        with later_inputs:
            inputs.folded_inputs(state)
    if job:
        waiting.wait(job, lambda: waiting.show_bar(progress, job, _activity(job)))
        state.collect()
        st.rerun()


def _grid(state: UploadState) -> None:
    if state.sheet is None:
        return
    packed = state.sheet.packed
    marks = sheet.marks(state.sheet, state.reading, state.overrides)
    widgets.mount(
        "file-grid",
        state.workspace.key("file-grid"),
        hashlib.sha256(packed.encode()).hexdigest(),
        {"sheet": packed, "height": GRID_HEIGHT, **marks},
        messages.receiver(messages.from_file_grid, lambda change: state.set_role(change.column, change.role)),
    )
    text.say(state.sheet.caption, "muted")


def _activity(job: Job[ReadRequest]) -> str:
    rows, columns = job.progress.table_size
    subject = f"{count(rows, 'row')} of {count(columns, 'column')}" if rows else "the file"
    return f"Reading {subject}: {job.seconds:.0f} s of at most {job.request.time_limit:.0f} s."
