"""Shows users' text as text. Streamlit's own messages, captions and labels would run it as Markdown."""

from collections.abc import Mapping, Sequence
from html import escape
from typing import Literal

import streamlit as st

from solvers.wording import number

Tone = Literal["plain", "muted", "note", "good", "problem"]


def say(text: str, tone: Tone = "plain") -> None:
    role = ' role="alert"' if tone == "problem" else ""
    st.html(f'<p class="bw-say bw-say-{tone}"{role}>{escape(text)}</p>')


def heading(title: str, subtitle: str = "") -> None:
    st.html(f'<div class="bw-title"><h1>{escape(title)}</h1><span>{escape(subtitle)}</span></div>')


def figures(values: Mapping[str, str]) -> str:
    """Return the HTML of a row of large figures."""
    cells = (f"<div><dt>{escape(name)}</dt><dd>{escape(value)}</dd></div>" for name, value in values.items())
    return f'<dl class="bw-figures">{"".join(cells)}</dl>'


def bullets(items: Sequence[str], most: int = 30) -> None:
    shown = [*items[:most], *([f"… and {len(items) - most:,} more."] if len(items) > most else [])]
    st.html(f'<ul class="bw-bullets">{"".join(f"<li>{escape(item)}</li>" for item in shown)}</ul>')


def table(rows: Sequence[Sequence[object]], most: int = 60) -> None:
    """Show rows, headings first."""

    def line(tag: str, cells: Sequence[object]) -> str:
        texts = (number(cell) if isinstance(cell, float) else str(cell) for cell in cells)
        return f"<tr>{''.join(f'<{tag}>{escape(text)}</{tag}>' for text in texts)}</tr>"

    body = "".join(line("td", row) for row in rows[1 : most + 1])
    st.html(f'<table class="bw-rows"><thead>{line("th", rows[0])}</thead><tbody>{body}</tbody></table>')
    if len(rows) > most + 1:
        say(f"The first {most} of {len(rows) - 1:,} rows. The download has them all.", "muted")
