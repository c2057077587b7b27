"""A problem's guided lesson, with its first sample to step through."""

import re
from pathlib import Path

import streamlit as st

from components import problems
from components.problems.profile import profile_of
from components.problems.samples import first_sample
from components.workbench import waiting
from components.workbench.views import watch
from components.workbench.workspace import Workspace, first_request


def sections(problem: str) -> dict[str, str]:
    source = (Path(problems.__file__).parent / f"{problem}.md").read_text(encoding="utf-8")
    parts = re.split(r"^## (.+)$", source, flags=re.MULTILINE)
    return dict(zip(parts[1::2], parts[2::2], strict=True))


def render(workspace: Workspace) -> None:
    written = sections(workspace.problem)
    opening = {"The story": written.pop("The story"), "The model": profile_of(workspace.problem).model}
    with st.container(key="lesson"):
        for place, (title, body) in enumerate((opening | written).items(), start=1):
            st.subheader(f"{place}. {title}", anchor=False)
            st.markdown(body)
            if title == "Step through it":
                job = waiting.finished(first_request(workspace.problem))
                watch.show_player(job, workspace.key("lesson-player"), {"height": "66vh"})
        if st.button("Open this sample in the workbench", type="primary"):
            workspace.load_sample(*first_sample(workspace.problem))
            workspace.view = "Watch"
            st.rerun()
