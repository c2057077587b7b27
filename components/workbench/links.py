"""What a page's address can ask for: a shared run at a step, an exercise, a playing demo, or a lesson."""

import uuid
from dataclasses import dataclass

import streamlit as st

from boundwalk.components.export import share
from boundwalk.components.export.exercise import read_exercise
from boundwalk.components.lessons.lesson import lessons_of
from boundwalk.components.problems.samples import first_sample, matching_sample
from boundwalk.components.workbench.workspace import View, Workspace
from boundwalk.solvers import InputError


@dataclass
class Address:
    """The server's side of a page's address.

    Attributes:
        revision: Counts the times that a link was taken out of the address.
        link: The link that is open. It stays in the address, for a reload, until the user moves on to
            another run.
    """

    revision: int = 0
    link: dict[str, str] | None = None

    def clear(self) -> None:
        self.revision += 1
        self.link = None
        st.query_params.clear()


def follow(workspace: Workspace) -> str | None:
    """Act on the address once, and return an error message if it is a bad link.

    Every message from the browser carries the address. One that was on its way when the address was cleared
    still has the link, just as the message of the Back button has, but must not open it over the user's work.
    To tell them apart, the address's revision is kept in a hidden field, since every message also carries the
    values that the fields had when it was sent.
    """
    address: Address = st.session_state.setdefault(workspace.key("address"), Address())
    field = workspace.key("address-revision")
    # A message that comes from another page has no such field, and is not late.
    is_late = st.session_state.get(field, address.revision) < address.revision
    query, error = st.query_params.to_dict(), None
    if not query:
        address.link = None
    elif query == address.link:
        if not workspace.opening:
            address.clear()
    elif is_late:
        # The run that cleared the address may have been stopped before the browser heard of it.
        st.query_params.clear()
    else:
        error = _open(workspace, address, query)
    st.session_state[field] = address.revision
    st.sidebar.number_input("Revision of the address", step=1, key=field)
    return error


def _open(workspace: Workspace, address: Address, query: dict[str, str]) -> str | None:
    if "run" in query or "exercise" in query:
        return _open_lasting(workspace, address, query)
    error = None
    if "demo" in query:
        workspace.load_sample(*first_sample(workspace.problem))
        workspace.view, workspace.opening = View.WATCH, {"autoplay": True, "visit": uuid.uuid4().hex}
    elif "lesson" in query:
        error = _open_lesson(workspace, query["lesson"])
    address.clear()
    return error


def _open_lesson(workspace: Workspace, name: str) -> str | None:
    """Open a lesson by its name, or by its number among this problem's lessons."""
    lessons = lessons_of(workspace.problem)
    if not lessons:
        return "This page has no lessons."
    wanted = name or "1"
    for number, lesson in enumerate(lessons, start=1):
        if wanted in (lesson.name, str(number)):
            workspace.open_lesson(lesson)
            return None
    workspace.open_lesson(lessons[0])
    return f"This page has no lesson called {name[:40]!r}. Choose one from the row below."


def _open_lasting(workspace: Workspace, address: Address, query: dict[str, str]) -> str | None:
    open_link = _open_shared if "run" in query else _open_exercise
    try:
        open_link(workspace, query)
    except InputError as error:
        address.clear()
        return str(error)
    address.link = query
    return None


def _open_exercise(workspace: Workspace, query: dict[str, str]) -> None:
    exercise = read_exercise(workspace.problem, query)
    workspace.load(exercise.instance, "link")
    workspace.choose(exercise.method)
    workspace.view, workspace.opening = View.WATCH, {"predict": True, "visit": uuid.uuid4().hex}


def _open_shared(workspace: Workspace, query: dict[str, str]) -> None:
    instance, method, options = share.decode(query["run"], workspace.problem)
    sample = matching_sample(instance)
    workspace.load(sample or instance, "sample" if sample else "link")
    workspace.choose(method, options)
    step = query.get("step", "")
    number = int(step) if step.isdecimal() and len(step) < 10 else 1
    workspace.view, workspace.opening = View.WATCH, {"step": number - 1, "visit": uuid.uuid4().hex}
