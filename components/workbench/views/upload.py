"""Files and pasted tables: how each was understood, with a control to override every guess."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

import streamlit as st

from components.workbench import text
from components.workbench.binding import bind
from components.workbench.workspace import Workspace
from solvers import DesignInstance, InputError, Instance, LocationInstance
from solvers.readwrite import (
    KINDS,
    OVERRIDES,
    SKILLS_KINDS,
    TABLES,
    Reading,
    Upload,
    counts,
    is_trace,
    read_trace,
    templates,
    understand,
    without_flags,
)
from solvers.readwrite.overrides import OverrideName

AUTO = "auto"
ENCODINGS = (
    "utf-8",
    "utf-16",
    "cp1252",
    "cp1251",
    "cp1250",
    "cp1253",
    "cp1254",
    "koi8-r",
    "mac-roman",
    "gbk",
    "cp932",
)
CONTROLS_IN_A_ROW = 4
PREVIEW_EDGES = 8
EXTRA_TABLES = {
    "vertex_weights": (
        "Weights w",
        "How much each facility's distance to each vertex counts. Its columns name the facilities.",
    ),
    "facility_weights": ("Weights v", "How much the distance between each two facilities counts."),
    "vertex_limits": ("Limits c", "How far each facility may be from each vertex. A blank is no limit."),
    "facility_limits": ("Limits b", "How far apart each two facilities may be. A blank is no limit."),
    "requirements": ("Requirements", "How many disjoint paths each terminal needs. A blank is no terminal."),
    "capacity": ("Capacities", "The most tasks that each worker takes. A blank is no limit."),
}
NETWORK_FILES = (
    "A distance matrix or an edge list (CSV, text, XLSX), JSON, GraphML, GML, SteinLib, TSPLIB, SNDlib, or "
    "a trace."
)
SKILLS_FILES = "A skills matrix (CSV, text, XLSX), JSON, an OR-Library set cover file, or a trace."


@dataclass
class UploadState:
    """The uploaded files. Without a main file, the extra tables are added to the workspace's instance.

    It holds the files itself, since Streamlit forgets an uploader that is off screen, and it lasts
    until the workspace gets an instance from elsewhere. `files_received` is part of the uploaders' keys,
    so that they are empty again after each file.
    """

    main: Upload | Instance
    revision: int
    tables: dict[str, Upload] = field(default_factory=dict)
    overrides: dict[str, Any] = field(default_factory=dict)
    reading: Reading | None = None
    names: str = ""
    files_received: int = 0


def render(workspace: Workspace) -> None:
    state = st.session_state.get(workspace.key("upload"))
    if state is None or state.revision != workspace.revision:
        state = st.session_state[workspace.key("upload")] = UploadState(
            workspace.instance, workspace.revision
        )
    inputs, report = st.columns([2, 3], gap="medium")
    with inputs, st.container(gap="xsmall"):
        _main_inputs(workspace, state)
        if TABLES[workspace.problem]:
            _extra_table_inputs(workspace, state)
    with report, st.container(gap="xsmall", key="understood"):
        _show_reading(workspace, state)


def _read(workspace: Workspace, state: UploadState) -> None:
    """Read the uploaded files, and load the instance. A failure leaves the workspace as it was."""
    files = [file.name for file in (state.main, *state.tables.values()) if isinstance(file, Upload)]
    state.names = " + ".join(files) or "The instance"
    if isinstance(state.main, Upload) and is_trace(state.main.content):
        state.reading = _replay(workspace, state, state.main.content)
    else:
        state.reading = understand(state.main, workspace.problem, state.tables, **state.overrides)
        if state.reading.instance:
            workspace.load(state.reading.instance, "upload")
    state.revision = workspace.revision


def _replay(workspace: Workspace, state: UploadState, content: bytes) -> Reading:
    try:
        recording = read_trace(content)
        if recording.instance.problem != workspace.problem:
            raise InputError(
                f"The trace is of the {recording.instance.problem} problem. Upload it on that page."
            )
    except InputError as error:
        return Reading(workspace.problem, error=error)
    workspace.load(recording.instance, "upload")
    workspace.replay = recording
    state.main, state.tables = recording.instance, {}
    note = (
        f"This is a trace of {recording.result.method}, with {len(recording.events):,} steps. Its answer was "
        "checked again."
    )
    return Reading(workspace.problem, notes=[note], instance=recording.instance)


def _uploader(label: str, key: str, state: UploadState, take: Callable[[Upload], None]) -> None:
    key = f"{key}-{state.revision}-{state.files_received}"

    def arrived() -> None:
        if file := st.session_state.get(key):
            state.files_received += 1
            take(Upload(file.name, file.getvalue()))

    st.file_uploader(label, key=key, on_change=arrived, label_visibility="collapsed")


def _main_inputs(workspace: Workspace, state: UploadState) -> None:
    def take(upload: Upload) -> None:
        same_file = isinstance(state.main, Upload) and state.main.name == upload.name
        if state.reading and state.reading.instance and not same_file:
            state.tables = {}  # They belong to the instance that is being replaced.
        state.main, state.overrides = upload, {}
        _read(workspace, state)

    def take_pasted() -> None:
        take(Upload("Pasted text", st.session_state[workspace.key("pasted")].encode(errors="replace")))

    st.markdown("**Upload a file**")
    text.say(SKILLS_FILES if workspace.problem == "assignment" else NETWORK_FILES, "muted")
    with st.container(key="main-file"):
        _uploader("Instance file", workspace.key("file"), state, take)
    with (
        st.form(workspace.key("paste"), border=False),
        st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall"),
    ):
        st.text_area(
            "Or paste cells from a spreadsheet",
            key=workspace.key("pasted"),
            height=100,
            persist_state="session",
        )
        st.form_submit_button("Read", on_click=take_pasted)


def _extra_table_inputs(workspace: Workspace, state: UploadState) -> None:
    def change(name: str, upload: Upload | None) -> None:
        if upload is None:
            state.tables.pop(name, None)
        else:
            state.tables[name] = upload
        _read(workspace, state)

    st.markdown("**Add an extra table**")
    blanks = templates(workspace.instance)
    for name, tab in zip(blanks, st.tabs([EXTRA_TABLES[name][0] for name in blanks]), strict=True):
        title, meaning = EXTRA_TABLES[name]
        with tab, st.container(gap="xsmall", key=f"table-{name}"):
            text.say(meaning, "muted")
            _uploader(title, workspace.key(name), state, partial(change, name))
            with st.container(horizontal=True, vertical_alignment="center", gap="xsmall"):
                st.download_button(
                    "Template", blanks[name], f"{name}.csv", "text/csv", workspace.key(f"template-{name}"),
                    on_click="ignore", icon=":material/download:",
                )  # fmt: skip
                if name in state.tables:
                    st.button(
                        "Remove", key=workspace.key(f"remove-{name}"), on_click=change, args=(name, None)
                    )
                    text.say(state.tables[name].name, "muted")


def _show_reading(workspace: Workspace, state: UploadState) -> None:
    reading = state.reading
    if reading is None:
        st.markdown("**How it was understood**")
        text.say(
            f"Nothing is uploaded yet. This instance has {counts(workspace.instance)}; an extra table "
            "is added to it, and a file replaces it. You can correct every guess that is made about a "
            "file.",
            "note",
        )
        return
    if reading.instance is None:
        text.say(f"{state.names}: {without_flags(str(reading.error))}", "problem")
    else:
        kind = f"{KINDS[reading.guesses['kind']]}, " if "kind" in reading.guesses else ""
        with st.container(horizontal=True, vertical_alignment="center", wrap=False):
            text.say(f"{state.names}: {kind}{counts(reading.instance)}.", "good")
            if st.button(
                "Replay" if workspace.replay else "Solve",
                type="primary",
                icon=":material/play_arrow:",
                key=workspace.key("go"),
            ):
                workspace.show_result()
                st.rerun()
    _controls(workspace, state, reading)
    if reading.notes:
        text.bullets([without_flags(note) for note in reading.notes])
    if len(preview := _preview(reading)) > 1:
        text.table(preview)


def _preview(reading: Reading) -> Sequence[Sequence[object]]:
    """Return a table's first cells. A graph file's first lines say little, so return its first edges."""
    is_table = any(len(row) > 1 for row in reading.preview)
    if is_table or not isinstance(reading.instance, LocationInstance | DesignInstance):
        return reading.preview
    network = reading.instance.network
    edges = zip(network.ends[:PREVIEW_EDGES].tolist(), network.weights[:PREVIEW_EDGES].tolist(), strict=True)
    return [["From", "To", "Weight"], *([network.vertices[u], network.vertices[v], w] for (u, v), w in edges)]


def _controls(workspace: Workspace, state: UploadState, reading: Reading) -> None:
    def store(name: str, value: str) -> None:
        state.overrides[name] = value
        _read(workspace, state)

    # Even if reading failed, the user can set the kind, and each guess that was made before the failure.
    kind = ["kind"] if isinstance(state.main, Upload) and not is_trace(state.main.content) else []
    names = [name for name in OVERRIDES if name in (*kind, *reading.guesses, *reading.overrides)]
    for at, name in enumerate(names):
        if at % CONTROLS_IN_A_ROW == 0:
            columns = st.columns(CONTROLS_IN_A_ROW, gap="xsmall")
        label, choices = OVERRIDES[name].label, _choices(name, reading)
        guess = None if name in reading.overrides else reading.guesses.get(name)
        auto = f"Auto: {guess}" if guess else "Auto"
        key = workspace.key(f"override-{name}")
        with columns[at % CONTROLS_IN_A_ROW]:
            if choices:
                shown = {AUTO: auto} | {choice: choice for choice in choices}
                chosen = bind(f"{key}-{auto}", reading.overrides.get(name, AUTO), partial(store, name))
                st.selectbox(label, shown, format_func=shown.__getitem__, filter_mode=None, **chosen)
            else:
                st.text_input(
                    label,
                    placeholder=auto,
                    **bind(key, reading.overrides.get(name, ""), partial(store, name)),
                )


def _choices(name: OverrideName, reading: Reading) -> tuple[str, ...]:
    if name == "kind":
        skills = reading.problem == "assignment"
        return tuple(
            kind for kind in KINDS if kind in ("sections", "json") or (kind in SKILLS_KINDS) == skills
        )
    return {"encoding": ENCODINGS, "sheet": tuple(reading.sheets)}.get(name, OVERRIDES[name].choices)
