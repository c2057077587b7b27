"""Shows users' text as text. Streamlit's own messages, captions and labels would run it as Markdown."""

from html import escape
from typing import Literal

import streamlit as st

Tone = Literal["plain", "muted", "note", "good", "problem"]


def say(text: str, tone: Tone = "plain") -> None:
    role = ' role="alert"' if tone == "problem" else ""
    st.html(f'<p class="bw-say bw-say-{tone}"{role}>{escape(text)}</p>')
