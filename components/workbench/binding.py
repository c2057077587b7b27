"""Ties a widget to a value kept elsewhere, since Streamlit forgets a widget that is off screen."""

from collections.abc import Callable
from typing import Any

import streamlit as st


def bind(key: str, value: Any, store: Callable[[Any], object]) -> dict[str, Any]:
    """Return the keywords that make a widget show `value`, and pass the user's changes to `store`.

    Every message from the browser repeats the values of all widgets. If the server changes `value` while
    such a message is on its way, the message would undo the change. So a change made on the server gives
    the widget a new key, and the old widget's value is ignored.
    """
    state = st.session_state.setdefault(f"{key}-binding", {"shown": value, "generation": 0})
    if value != state["shown"]:
        state.update(shown=value, generation=state["generation"] + 1)
    widget = f"{key}-{state['generation']}"
    st.session_state[widget] = value

    def changed() -> None:
        chosen = st.session_state.get(widget, value)
        if chosen != value:
            state["shown"] = chosen
            store(chosen)

    return {"key": widget, "on_change": changed}
