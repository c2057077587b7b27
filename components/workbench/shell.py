"""What every page starts with: its settings, the style sheet and the navigation."""

import streamlit as st

from boundwalk.components.export.assets import WEB
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import waiting
from boundwalk.solvers.registry import PROBLEMS

ICONS = {
    "location": ":material/location_on:",
    "design": ":material/hub:",
    "assignment": ":material/groups:",
    "center": ":material/radar:",
}
_STYLE = f"<style>{(WEB / 'app.css').read_text(encoding='utf-8')}</style>"
_LOGO = (WEB / "logo.svg").read_text(encoding="utf-8")
_ICON = (WEB / "icon.svg").read_text(encoding="utf-8")


def begin(title: str) -> None:
    """Each page calls this itself, because a deep link runs a page without `app.py`."""
    st.set_page_config(page_title=title, page_icon=_ICON, layout="wide", initial_sidebar_state=270)
    st.html(_STYLE)
    st.logo(_LOGO, size="large", icon_image=_ICON)
    with st.sidebar.container(key="navigation"):
        st.page_link("app.py", label="Home", icon=":material/home:", width="stretch")
        for problem in PROBLEMS:
            st.page_link(
                page_of(problem), label=profile_of(problem).title, icon=ICONS[problem], width="stretch"
            )
    waiting.SAMPLE_POOL.warm_up()


def page_of(problem: str) -> str:
    return f"pages/{problem}.py"
