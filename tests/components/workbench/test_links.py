import pytest
from streamlit.testing.v1 import AppTest

from boundwalk.components.export import share
from boundwalk.components.workbench.workspace import View
from boundwalk.solvers.design.generators import geometric

LINKS = {
    "run": {"run": share.encode(geometric(6), "lp", {})},
    "exercise": {"exercise": "7", "method": "cut-ascent"},
    "demo": {"demo": "1"},
    "lesson": {"lesson": "1"},
}


def page():
    from boundwalk.components.workbench import links
    from boundwalk.components.workbench.workspace import workspace_for

    assert links.follow(workspace_for("design")) is None


def send(app, query, revision):
    """Reruns as a browser does that has this address, and has seen this revision of it."""
    app.query_params.clear()
    app.query_params.update(query)
    app.number_input[0].set_value(revision).run()
    assert not app.exception


@pytest.mark.parametrize("link", LINKS.values(), ids=LINKS)
def test_a_late_message_does_not_open_a_link_again_but_going_back_does(link):
    app = AppTest.from_function(page, default_timeout=60).run()
    workspace = app.session_state["workspaces"]["design"]
    send(app, link, revision=0)
    assert workspace.revision == 1

    drawing = geometric(7)
    workspace.load(drawing, "drawing")
    workspace.view = View.EDITOR
    # A message without the link stands for the server's own reruns, which say nothing about the browser.
    for query in (link, link, {}, link):
        send(app, query, revision=0)
        assert (workspace.instance, workspace.view, app.query_params) == (drawing, View.EDITOR, {})

    send(app, link, revision=app.number_input[0].value)
    assert workspace.view in (View.WATCH, View.LESSON)
