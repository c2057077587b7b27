"""Random instances from a seed."""

from typing import Any

import streamlit as st

from components.problems.profile import Knob, profile_of
from components.workbench.desk import Desk
from components.workbench.text import say
from solvers import InputError


def render(desk: Desk) -> None:
    families = {family.title: family for family in profile_of(desk.problem).families}
    st.subheader("Generate an instance", anchor=False)
    say("The same family, sizes and seed always give the same instance.", "muted")
    title = st.radio("Family", families, horizontal=True, key=desk.key("family"), persist_state="session")
    with st.form(desk.key("generator"), width=760):
        knobs = (*families[title].knobs, Knob("seed", "Seed", 1, 0, 10**9))
        values = {}
        for place, knob in enumerate(knobs):
            if place % 3 == 0:
                columns = st.columns(3)
            with columns[place % 3]:
                values[knob.name] = _ask(knob, desk.key(f"{title}-{knob.name}"))
        submitted = st.form_submit_button("Generate and solve", type="primary", icon=":material/casino:")
    if submitted:
        try:
            desk.load(families[title].generate(**values), "random instance")
        except InputError as error:
            say(str(error), "problem")
        else:
            desk.view = "Watch"
            st.rerun()


def _ask(knob: Knob, key: str) -> Any:
    if knob.choices:
        return st.selectbox(
            knob.label, knob.choices, knob.choices.index(str(knob.default)), key=key, persist_state="session"
        )
    kind: Any = type(knob.default)
    least, most = kind(knob.least), kind(knob.most)
    return st.number_input(knob.label, least, most, kind(knob.default), key=key, persist_state="session")
