"""Where files come in: the main file, pasted cells, and the extra tables."""

from collections.abc import Callable
from functools import partial

import streamlit as st

from boundwalk.components.workbench import text
from boundwalk.components.workbench.problems.parts import page_parts
from boundwalk.components.workbench.views.upload.state import UploadState
from boundwalk.solvers.readwrite import Upload, templates
from boundwalk.solvers.registry import files_of


def main_inputs(state: UploadState) -> None:
    left, right = st.columns(2, gap="small")
    with left, st.container(gap="xxsmall"):
        main_uploader(state)
        text.say(page_parts(state.workspace.problem).files, "muted")
    with right:
        _paste_box(state)


def folded_inputs(state: UploadState) -> None:
    """Show the other inputs out of the way, once there is a file."""
    left, right = st.columns(2, gap="small")
    if files_of(state.workspace.problem).tables:
        with left, st.expander("Add an extra table", expanded=bool(state.tables)):
            extra_tables(state)
    with right, st.expander("Paste cells instead"):
        _paste_box(state)


def main_uploader(state: UploadState, width: int | None = None) -> None:
    with st.container(key="main-file", width=width or "stretch"):
        _uploader("Instance file", "file", state, state.take_file)


def _uploader(label: str, name: str, state: UploadState, take: Callable[[Upload], None]) -> None:
    key = state.workspace.key(f"{name}-{state.files_received}")

    def arrived() -> None:
        if file := st.session_state.get(key):
            state.files_received += 1
            take(Upload(file.name, file.getvalue()))

    st.file_uploader(label, key=key, on_change=arrived, label_visibility="collapsed")


def _paste_box(state: UploadState) -> None:
    key, label = state.workspace.key("pasted"), "Or paste cells from a spreadsheet"

    def take() -> None:
        state.take_file(Upload("Pasted text", st.session_state[key].encode(errors="replace")))

    with (
        st.form(state.workspace.key("paste"), border=False),
        st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"),
    ):
        st.text_area(
            label,
            key=key,
            height=100,
            placeholder=label,
            label_visibility="collapsed",
            persist_state="session",
        )
        st.form_submit_button("Read", on_click=take)


def extra_tables(state: UploadState) -> None:
    key, blanks = state.workspace.key, templates(state.workspace.instance)
    tables = files_of(state.workspace.problem).tables
    tabs = st.tabs([table.title for table in tables.values()])
    for (name, table), tab in zip(tables.items(), tabs, strict=True):
        with tab, st.container(gap="xsmall", key=f"table-{name}"):
            text.say(table.help, "muted")
            _uploader(table.title, name, state, partial(state.set_table, name))
            with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
                st.download_button(
                    "Template", blanks[name], f"{name}.csv", "text/csv", key(f"template-{name}"),
                    on_click="ignore", icon=":material/download:",
                )  # fmt: skip
                if name in state.tables:
                    st.button(
                        "Remove", key=key(f"remove-{name}"), on_click=state.set_table, args=(name, None)
                    )
                    text.say(state.tables[name].name, "muted")
