"""What a page's address can ask for: a shared run at a step, a playing demo, or the lesson."""

import uuid

import streamlit as st

from components import share
from components.samples import first_sample, matching_sample
from components.workbench.desk import Desk
from solvers import InputError


def follow(desk: Desk) -> str | None:
    """Act on the address once, and return the complaint if it is a bad link."""
    query = st.query_params.to_dict()
    if "run" in query:
        return _open_shared(desk, query)
    if "demo" in query:
        desk.load_sample(*first_sample(desk.problem))
        desk.view, desk.opening = "Watch", {"autoplay": True, "visit": uuid.uuid4().hex}
    elif "lesson" in query:
        desk.view = "Lesson"
    if query:
        st.query_params.clear()
    return None


def _open_shared(desk: Desk, query: dict[str, str]) -> str | None:
    if st.session_state.get(desk.key("link")) == query:
        # The link stays in the address, for a reload, until the user moves on to another run.
        if not desk.opening:
            st.query_params.clear()
            del st.session_state[desk.key("link")]
        return None
    try:
        instance, method, options = share.decode(query["run"], desk.problem)
    except InputError as error:
        st.query_params.clear()
        return str(error)
    st.session_state[desk.key("link")] = query
    sample = matching_sample(instance)
    desk.load(sample or instance, "sample" if sample else "link")
    desk.choose(method, options)
    step = query.get("step", "")
    number = int(step) if step.isdecimal() and len(step) < 10 else 1
    desk.view, desk.opening = "Watch", {"step": number - 1, "visit": uuid.uuid4().hex}
    return None
