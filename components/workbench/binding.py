"""Ties a widget to a value kept elsewhere, since Streamlit forgets a widget that is off screen."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any, TypedDict

import streamlit as st


class Binding(TypedDict):
    key: str
    on_change: Callable[[], None]


@dataclass
class _Shown:
    """The value that a widget shows. `generation` counts the changes that the server has made to it."""

    value: object
    generation: int = 0


def bind(key: str, value: Any, store: Callable[[Any], object]) -> Binding:
    """Return the keywords that make a widget show `value`, and pass the user's changes to `store`.

    Every message from the browser repeats the values of all widgets. If the server changes `value` while
    such a message is on its way, the message would undo the change. So a change made on the server gives
    the widget a new key, and the old widget's value is ignored.
    """
    shown: _Shown = st.session_state.setdefault(f"{key}-binding", _Shown(value))
    if value != shown.value:
        shown.value = value
        shown.generation += 1
    widget = f"{key}-{shown.generation}"
    st.session_state[widget] = value

    def changed() -> None:
        chosen = st.session_state.get(widget, value)
        if chosen != value:
            shown.value = chosen
            store(chosen)

    return {"key": widget, "on_change": changed}
