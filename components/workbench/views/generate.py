"""Random instances from a seed."""

from typing import Any

import streamlit as st

from boundwalk.components.problems.profile import GeneratorParameter, profile_of
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.workspace import Workspace
from boundwalk.solvers import InputError


def render(workspace: Workspace) -> None:
    families = {family.title: family for family in profile_of(workspace.problem).families}
    st.subheader("Generate an instance", anchor=False)
    say("The same family, sizes and seed always give the same instance.", "muted")
    title = st.radio(
        "Family", families, horizontal=True, key=workspace.key("family"), persist_state="session"
    )
    with st.form(workspace.key("generator"), width=760):
        parameters = (*families[title].parameters, GeneratorParameter("seed", "Seed", 1, 0, 10**9))
        values = {}
        for place, parameter in enumerate(parameters):
            if place % 3 == 0:
                columns = st.columns(3)
            with columns[place % 3]:
                values[parameter.name] = _ask(parameter, workspace.key(f"{title}-{parameter.name}"))
        submitted = st.form_submit_button("Generate and solve", type="primary", icon=":material/casino:")
    if submitted:
        try:
            workspace.load(families[title].generate(**values), "random instance")
        except InputError as error:
            say(str(error), "problem")
        else:
            workspace.show_result()
            st.rerun()


def _ask(parameter: GeneratorParameter, key: str) -> Any:
    if parameter.choices:
        return st.selectbox(
            parameter.label,
            parameter.choices,
            parameter.choices.index(str(parameter.default)),
            key=key,
            persist_state="session",
        )
    kind: Any = type(parameter.default)
    least, most = kind(parameter.least), kind(parameter.most)
    return st.number_input(
        parameter.label, least, most, kind(parameter.default), key=key, persist_state="session"
    )
