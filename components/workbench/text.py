"""Shows users' text as text. Streamlit's own messages, captions and labels would run it as Markdown."""

import re
from collections.abc import Mapping, Sequence
from html import escape
from typing import Literal

import streamlit as st

from boundwalk.solvers.wording import number

Tone = Literal["plain", "muted", "caution", "note", "good", "problem"]
DIGIT_SPACE, POINT_SPACE = "\N{FIGURE SPACE}", "\N{PUNCTUATION SPACE}"


def say(text: str, tone: Tone = "plain") -> None:
    role = ' role="alert"' if tone == "problem" else ""
    st.html(f'<p class="bw-say bw-say-{tone}"{role}>{escape(text)}</p>')


def literal(label: str) -> str:
    """Return a button's label as Markdown code, in which nothing is markup.

    app.css gives it the usual font if the button's key has "literal" in it.
    """
    fence = "`" * (1 + max(map(len, re.findall("`+", label)), default=0))
    return f"{fence} {' '.join(label.split())} {fence}"


def distinct(choices: Sequence[str]) -> list[str]:
    """Number the choices if two read the same, as parallel edges can: a drop-down goes by their texts."""
    numbered = len(set(choices)) < len(choices)
    return [f"{place + 1}. {choice}" if numbered else choice for place, choice in enumerate(choices)]


def heading(title: str, subtitle: str = "") -> None:
    st.html(f'<div class="bw-title"><h1>{escape(title)}</h1><span>{escape(subtitle)}</span></div>')


def figures(values: Mapping[str, str]) -> str:
    """Return the HTML of a row of large figures."""
    cells = (f"<div><dt>{escape(name)}</dt><dd>{escape(value)}</dd></div>" for name, value in values.items())
    return f'<dl class="bw-figures">{"".join(cells)}</dl>'


def bullets(items: Sequence[str], most: int = 30) -> None:
    shown = list(items[:most])
    if len(items) > most:
        shown.append(f"… and {len(items) - most:,} more.")
    st.html(f'<ul class="bw-bullets">{"".join(f"<li>{escape(item)}</li>" for item in shown)}</ul>')


def table(rows: Sequence[Sequence[object]], most: int = 60) -> None:
    """Show the first rows, headings first."""
    st.html(_table_html(rows[: most + 1]))
    if len(rows) > most + 1:
        say(f"The first {most} of {len(rows) - 1:,} rows. The download has them all.", "muted")


def scrolling_table(rows: Sequence[Sequence[object]], label: str, height: str) -> None:
    """Show all the rows in a box of at most a CSS `height`, under headings that stay in view."""
    box = f'class="bw-scroll" style="max-height: {height}" tabindex="0" role="region"'
    st.html(f'<div {box} aria-label="{escape(label)}">{_table_html(rows)}</div>')


def _table_html(rows: Sequence[Sequence[object]]) -> str:
    columns = [_column_html(heading, cells) for heading, *cells in zip(*rows, strict=True)]
    head, *body = (f"<tr>{''.join(cells)}</tr>" for cells in zip(*columns, strict=True))
    return f'<table class="bw-rows"><thead>{head}</thead><tbody>{"".join(body)}</tbody></table>'


def _column_html(heading: object, cells: Sequence[object]) -> list[str]:
    """Return a column's cells, the heading first. A column of numbers lines up on the right."""
    texts = [number(cell) if isinstance(cell, int | float) else str(cell) for cell in cells]
    kind = ""
    if cells and all(isinstance(cell, int | float) for cell in cells):
        kind, texts = ' class="bw-figure"', _with_equal_decimals(texts)
    return [f"<th{kind}>{escape(str(heading))}</th>", *(f"<td{kind}>{escape(text)}</td>" for text in texts)]


def _with_equal_decimals(numbers: list[str]) -> list[str]:
    """Pad with blanks as wide as digits. Zeros would claim a precision that a rounded number lacks."""
    most_decimals = max(len(text.partition(".")[2]) for text in numbers)
    padded = []
    for text in numbers:
        decimals = len(text.partition(".")[2])
        missing_point = POINT_SPACE if most_decimals and not decimals else ""
        padded.append(text + missing_point + DIGIT_SPACE * (most_decimals - decimals))
    return padded
