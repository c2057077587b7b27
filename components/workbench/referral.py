"""Offers to take the user's data to another problem's page, if that asks what they probably mean."""

import streamlit as st

from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import shell
from boundwalk.components.workbench.text import say
from boundwalk.components.workbench.workspace import View, Workspace, workspace_for


def offer(workspace: Workspace) -> None:
    referral = profile_of(workspace.problem).referral(workspace.instance)
    if referral is None or workspace.upload_unread or workspace.origin == "sample":
        return
    with st.container(horizontal=True, vertical_alignment="center", gap="xsmall", key="referral"):
        say(referral.reason, "caution")
        accepted = st.button(referral.label, icon=":material/arrow_forward:")
    if accepted:
        instance = referral.convert()
        other = workspace_for(instance.problem)
        other.load(instance, workspace.origin)
        other.view = View.ANSWER
        st.switch_page(shell.page_of(instance.problem))
