"""What every page starts with: its settings, the style sheet and the navigation."""

import streamlit as st

from boundwalk.components.export.assets import WEB
from boundwalk.components.problems.profile import profile_of
from boundwalk.components.workbench import waiting
from boundwalk.components.workbench.problems.parts import page_parts
from boundwalk.solvers.registry import PROBLEMS

_STYLE = f"<style>{(WEB / 'app.css').read_text(encoding='utf-8')}</style>"
_LOGO = (WEB / "logo.svg").read_text(encoding="utf-8")
_ICON = (WEB / "icon.svg").read_text(encoding="utf-8")


def begin(page_title: str, problem: str | None = None) -> None:
    """Each page calls this itself, because a deep link runs a page without `app.py`.

    The page of a `problem` needs its sidebar for the work, so it folds the links to the others into a menu.
    """
    st.set_page_config(page_title=page_title, page_icon=_ICON, layout="wide", initial_sidebar_state=270)
    st.html(_STYLE)
    st.logo(_LOGO, size="large", icon_image=_ICON)
    with st.sidebar.container(key="navigation"):
        if problem is None:
            _link_to_pages()
        else:
            with st.popover(profile_of(problem).title, icon=page_parts(problem).icon, width="stretch"):
                _link_to_pages()
    waiting.SAMPLE_POOL.warm_up()


def _link_to_pages() -> None:
    st.page_link("app.py", label="Home", icon=":material/home:", width="stretch")
    for problem in PROBLEMS:
        title, icon = profile_of(problem).title, page_parts(problem).icon
        st.page_link(page_of(problem), label=title, icon=icon, width="stretch")


def page_of(problem: str) -> str:
    return f"pages/{problem}.py"
