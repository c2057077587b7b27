"""A solve that fails or is stopped can be run again from the view that asked for it."""

import pytest
from streamlit.testing.v1 import AppTest

from boundwalk.components.jobs import settings
from boundwalk.components.jobs.pool import Pool
from boundwalk.components.workbench import waiting, widgets


def page(view):
    from dataclasses import replace

    import streamlit as st

    from boundwalk.components.problems.samples import first_sample
    from boundwalk.components.workbench.workspace import Workspace

    # A copy, since the runs of a sample are shared between sessions.
    workspace = Workspace(replace(first_sample("design")[1]), "branch-and-bound")
    __import__(f"boundwalk.components.workbench.{view}", fromlist=["render"]).render(
        st.session_state.setdefault("workspace", workspace)
    )


def retry_buttons(app):
    assert not app.exception
    return [button for button in app.button if (button.key or "").startswith("retry-")]


@pytest.fixture(scope="module")
def module_pool():
    pool = Pool(1, 0)
    yield pool
    pool.close()


@pytest.fixture
def pool(module_pool, monkeypatch):
    monkeypatch.setattr(waiting, "SOLVER_POOL", module_pool)
    monkeypatch.setattr(widgets, "mount", lambda *_, **__: None)
    return module_pool


@pytest.mark.parametrize(
    "view",
    [
        "views.watch",
        "views.answer_view",
        "views.why_not",
        "views.compare",
        "views.inspect_view",
        "views.drive",
        "problems.design.bound_ladder",
        "problems.design.explore",
    ],
)
def test_one_click_retries_what_a_full_server_refused(pool, monkeypatch, view):
    app = AppTest.from_function(page, args=(view,), default_timeout=120)
    with monkeypatch.context() as full:
        full.setattr(settings, "QUEUE", 0)
        (button,) = retry_buttons(app.run())
    assert button.label == "Try again"
    assert retry_buttons(button.click().run()) == []


def test_one_click_runs_again_all_that_were_stopped(pool):
    app = AppTest.from_function(page, args=("views.compare",), default_timeout=120).run()
    for job in app.session_state["runs"]._jobs.values():
        job.stop()
    (button,) = retry_buttons(app.run())
    assert button.label == "It was cut short. Run it again"
    assert retry_buttons(button.click().run()) == []
