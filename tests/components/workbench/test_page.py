"""A page offers what its problem has the parts for."""

from dataclasses import replace

import pytest
from streamlit.testing.v1 import AppTest

from boundwalk.components.problems.center import profile
from boundwalk.components.workbench import links, page, shell, widgets
from boundwalk.components.workbench.problems.parts import PageParts, page_parts
from boundwalk.components.workbench.workspace import View


def center_page():
    from boundwalk.components.workbench import page

    page.render("center")


@pytest.fixture
def app(monkeypatch):
    monkeypatch.setattr(shell, "begin", lambda *_: None)
    monkeypatch.setattr(widgets, "mount", lambda *_, **__: None)
    monkeypatch.setitem(page.RENDERERS, View.WATCH, lambda workspace: None)
    return AppTest.from_function(center_page, default_timeout=60)


def offered(app):
    assert not app.exception
    in_menus = {label for menu in app.get("menu_button") for label in menu.proto.options}
    return in_menus | {button.label for button in app.sidebar.button}


def test_a_view_is_left_out_if_the_problem_lacks_its_part(app, monkeypatch):
    before = offered(app.run())
    monkeypatch.setattr(profile, "PROFILE", replace(profile.PROFILE, families=(), why_not=None, attempt=None))
    monkeypatch.setattr(page, "lessons_of", lambda problem: [])
    assert before - offered(app.run()) == {"Generate", "Why not?", "Try it yourself", "Lesson"}


def test_a_link_to_a_lesson_says_so_if_the_problem_has_none(app, monkeypatch):
    monkeypatch.setattr(links, "lessons_of", lambda problem: [])
    app.query_params["lesson"] = "1"
    assert any("no lessons" in html.proto.body for html in app.run().get("html"))


def test_a_problem_needs_no_folder_in_the_workbench():
    assert page_parts("knapsack") == PageParts()
