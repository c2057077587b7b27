"""Streamlit keeps the editor on the page, hidden, until a slow solve has ended."""

import pytest
from playwright.sync_api import expect

from boundwalk.solvers.design.generators import geometric
from tests.browser.drawing import Drawing
from tests.browser.instances import link

pytestmark = pytest.mark.slow


def test_the_hidden_editor_does_not_undo_an_edit_during_a_slow_solve(app):
    page, progress = app.page, app.page.locator(".st-key-progress")
    page.goto(f"{app.url}/{link(geometric(60, seed=1), 'cut-ascent')}")
    drawing = Drawing(app).open()
    app.choose("Method", "Branch and bound")
    drawing.table.locator("input").first.fill("777")
    drawing.keyboard.press("Enter")

    drawing.click("Solve")
    expect(progress).to_be_visible()
    expect(drawing.root).to_be_attached()
    expect(drawing.root).to_be_hidden()
    page.keyboard.press("Control+z")
    assert drawing.root.evaluate("editor => editor.widget.draft.edges[0].weight") == 777
    app.click("Stop", progress)
