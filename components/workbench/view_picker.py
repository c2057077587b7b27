"""The controls that choose a view: the two main ones, and a menu for each group of the others."""

from collections.abc import Collection, Mapping

import streamlit as st

from boundwalk.components.workbench import sidebar
from boundwalk.components.workbench.binding import bind
from boundwalk.components.workbench.workspace import Workspace


def render(workspace: Workspace, main: Collection[str], groups: Mapping[str, Collection[str]]) -> None:
    with st.container(horizontal=True, gap="xsmall", wrap=False, width="content", key="view-picker"):
        chosen = bind(
            workspace.key("view"),
            workspace.view if workspace.view in main else None,
            lambda view: sidebar.show(workspace, view or workspace.view),
        )
        st.segmented_control("View", list(main), label_visibility="collapsed", **chosen)
        for group, views in groups.items():
            _menu(workspace, group, views)


def _menu(workspace: Workspace, group: str, views: Collection[str]) -> None:
    is_open, key = workspace.view in views, workspace.key(f"menu-{group}")
    st.menu_button(
        f"{group}: {workspace.view}" if is_open else group,
        list(views),
        key=key,
        type="primary" if is_open else "secondary",
        on_click=lambda: sidebar.show(workspace, st.session_state[key] or workspace.view),
    )
