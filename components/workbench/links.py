"""What a page's address can ask for: a shared run at a step, an exercise, a playing demo, or a lesson."""

import math
import time
import uuid
from collections.abc import Callable
from dataclasses import dataclass

import streamlit as st

from components.export import share
from components.export.exercise import read_exercise
from components.lessons.lesson import lessons_of
from components.problems.samples import first_sample, matching_sample
from components.workbench.workspace import Workspace
from solvers import InputError

# A message that was on its way when the address was cleared still carries the link. Opening that again would
# replace what the user has done since, so a link is remembered for this long after it is left.
LATE_MESSAGE_SECONDS = 10


@dataclass
class OpenedLink:
    query: dict[str, str]
    known_until: float = math.inf


def follow(workspace: Workspace) -> str | None:
    """Act on the address once, and return an error message if it is a bad link."""
    query = st.query_params.to_dict()
    if "run" in query:
        return _open_lasting(workspace, query, _open_shared)
    if "exercise" in query:
        return _open_lasting(workspace, query, _open_exercise)
    if "demo" in query:
        workspace.load_sample(*first_sample(workspace.problem))
        workspace.view, workspace.opening = "Watch", {"autoplay": True, "visit": uuid.uuid4().hex}
    elif "lesson" in query:
        st.query_params.clear()
        return _open_lesson(workspace, query["lesson"])
    if query:
        st.query_params.clear()
    return None


def _open_lesson(workspace: Workspace, name: str) -> str | None:
    """Open a lesson by its name, or by its number among this problem's lessons."""
    lessons = lessons_of(workspace.problem)
    named = [own for place, own in enumerate(lessons, start=1) if (name or "1") in (own.name, str(place))]
    workspace.open_lesson((named or lessons)[0])
    return None if named else f"This page has no lesson called {name[:40]!r}. Choose one from the row below."


def _open_lasting(
    workspace: Workspace, query: dict[str, str], open_link: Callable[[Workspace, dict[str, str]], None]
) -> str | None:
    opened: OpenedLink | None = st.session_state.get(workspace.key("link"))
    if opened and opened.query == query and time.monotonic() < opened.known_until:
        # The link stays in the address, for a reload, until the user moves on to another run.
        if not workspace.opening:
            st.query_params.clear()
            opened.known_until = min(opened.known_until, time.monotonic() + LATE_MESSAGE_SECONDS)
        return None
    try:
        open_link(workspace, query)
    except InputError as error:
        st.query_params.clear()
        return str(error)
    st.session_state[workspace.key("link")] = OpenedLink(query)
    return None


def _open_exercise(workspace: Workspace, query: dict[str, str]) -> None:
    exercise = read_exercise(workspace.problem, query)
    workspace.load(exercise.instance, "link")
    workspace.choose(exercise.method)
    workspace.view, workspace.opening = "Watch", {"predict": True, "visit": uuid.uuid4().hex}


def _open_shared(workspace: Workspace, query: dict[str, str]) -> None:
    instance, method, options = share.decode(query["run"], workspace.problem)
    sample = matching_sample(instance)
    workspace.load(sample or instance, "sample" if sample else "link")
    workspace.choose(method, options)
    step = query.get("step", "")
    number = int(step) if step.isdecimal() and len(step) < 10 else 1
    workspace.view, workspace.opening = "Watch", {"step": number - 1, "visit": uuid.uuid4().hex}
