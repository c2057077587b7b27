"""Ties a widget to a value kept elsewhere, since Streamlit forgets a widget that is off screen."""

from collections.abc import Callable
from typing import Any

import streamlit as st


def bind(key: str, value: Any, store: Callable[[Any], object]) -> dict[str, Any]:
    """Return the keywords that make a widget show `value`, and pass the user's changes to `store`."""
    st.session_state[key] = value
    return {"key": key, "on_change": lambda: store(st.session_state[key])}
