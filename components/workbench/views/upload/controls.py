"""A control for each guess about the file that the grid has no role for."""

import streamlit as st

from boundwalk.components.workbench import text
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.problems.parts import page_parts
from boundwalk.components.workbench.views.upload.state import UploadState
from boundwalk.solvers.readwrite import OVERRIDES, Reading
from boundwalk.solvers.readwrite.overrides import OverrideName
from boundwalk.solvers.readwrite.plan import OVERRIDE_OF_ROLE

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
AUTO = "auto"
CHOICE_WIDTH, TEXT_WIDTH = 135, 110
_FIRST: tuple[OverrideName, ...] = ("kind", "sheet", "first_row", "last_row")
# The weight keeps its control, because it can also be an attribute of a graph's edges, or none.
_SET_IN_THE_GRID = set(OVERRIDE_OF_ROLE.values()) - {"weight"}


def render(state: UploadState) -> None:
    # Even if reading failed, the user can set the kind, and each guess that was made before the failure.
    names = {*state.reading.guesses, *state.overrides}
    if state.has_file:
        names.add("kind")
    if state.sheet and state.sheet.roles_offered:
        names -= _SET_IN_THE_GRID
    if not names:
        return
    text.say("How it was read. Any guess can be changed:", "muted")
    with st.container(horizontal=True, vertical_alignment="bottom", gap="xsmall", key="guesses"):
        for name in dict.fromkeys((*_FIRST, *OVERRIDES)):
            if name in names:
                _control(state, name)
        if state.overrides:
            st.button("Undo my changes", type="tertiary", icon=":material/undo:", on_click=state.guess_again)


def _control(state: UploadState, name: OverrideName) -> None:
    def store(value: str) -> None:
        state.set_guess(name, "" if value == AUTO else value)

    reading, value = state.reading, state.overrides.get(name)
    label, choices = OVERRIDES[name].label, _choices(name, reading)
    guess = None if name in reading.overrides else reading.guesses.get(name)
    auto = f"Auto: {guess}" if guess else "Auto"
    key = state.workspace.key(f"override-{name}")
    if choices:
        shown = {AUTO: auto} | {choice: choice for choice in choices}
        if value:
            shown[value] = value
        chosen = bind(f"{key}-{auto}", value or AUTO, store)
        st.selectbox(
            label, shown, format_func=shown.__getitem__, filter_mode=None, width=CHOICE_WIDTH, **chosen
        )
    else:
        st.text_input(label, placeholder=auto, width=TEXT_WIDTH, **bind(key, value or "", store))


def _choices(name: OverrideName, reading: Reading) -> tuple[str, ...]:
    if name == "kind":
        return page_parts(reading.problem).file_kinds
    if name == "encoding":
        return ENCODINGS
    if name == "sheet":
        return tuple(reading.sheets)
    return OVERRIDES[name].choices
