"""The parts of a page that give a run's answer away. The player shows and hides them, without the server."""

import hashlib
from typing import Literal

import streamlit as st
from streamlit.delta_generator import DeltaGenerator

from boundwalk.components.jobs.job import Job
from boundwalk.components.jobs.messages import Request
from boundwalk.components.workbench.widgets import PlayerData

_NOTICE = (
    '<p class="bw-held">The answer waits for the last step. <button type="button">Show it now</button></p>'
)


def guard(job: Job[Request], held: bool) -> PlayerData:
    """Hide the spoilers whenever the player holds the answer back, and return the data that it needs.

    The player writes its state on the page's body. Until it has loaded, `held` decides. The token keeps the
    state of the previous run's player from applying to this run.
    """
    token = hashlib.sha256(str(job.request.key).encode()).hexdigest()[:12]
    holding = f'body:not([data-answer="shown {token}"])' if held else f'body[data-answer="held {token}"]'
    if job.replay:
        st.html(f"<style>{holding} {{ --spoiler-display: none; --notice-display: flex; }}</style>")
    return {"holdsAnswer": held, "pageToken": token}


def container(name: str, width: Literal["stretch", "content"] = "stretch") -> DeltaGenerator:
    return st.container(key=f"spoiler-{name}", width=width)


def notice() -> None:
    """Stand in for the spoilers while they are hidden."""
    with st.container(key="held-notice"):
        st.html(_NOTICE)
