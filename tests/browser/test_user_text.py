"""Names that look like markup stay text in every view and export, and fetch nothing."""

import shutil

import pytest
from playwright.sync_api import expect

from boundwalk.solvers import AssignmentInstance, DesignInstance, LocationInstance, Network
from tests.browser.instances import link

NAMES = ("<img src=x>", "</script>", "![a](b)", "$x$")
TEXTS = {"title": " ".join(NAMES), "description": " ".join(NAMES)}
RING = Network.from_edges(NAMES, [(NAMES[i - 1], NAMES[i], 2 + i) for i in range(4)])
INSTANCES = [
    LocationInstance(RING, NAMES, [[1, 2, 0, 3], [2, 0, 1, 1], [0, 3, 2, 1], [1, 1, 3, 0]], **TEXTS),
    DesignInstance(RING, dict.fromkeys(NAMES, 1), **TEXTS),
    AssignmentInstance(
        NAMES, NAMES, [[1, 1, 0, 0], [0, 1, 1, 0], [0, 0, 1, 1], [1, 0, 0, 1]], [2] * 4, **TEXTS
    ),
]


def assert_literal(app):
    assert app.page.locator("img[src=x], img[src=b], img[alt=a]").count() == 0
    assert "x" not in app.page.locator(".katex annotation").all_text_contents()
    expect(app.page.get_by_role("heading", level=1)).to_have_text(TEXTS["title"])


def assert_player_is_literal(app):
    app.press("End")
    app.click("Steps", app.player, settle=False)
    told = app.player.locator(".bw-log-rows").text_content()
    assert all(name in told for name in NAMES)
    assert_literal(app)


@pytest.mark.parametrize("instance", INSTANCES, ids=lambda instance: instance.problem)
def test_markup_in_names_appears_literally(app, new_app, tmp_path, instance):
    fetched = []
    app.page.on("request", lambda request: fetched.append(request.url))
    app.open(link(instance, "branch-and-bound"))
    assert_player_is_literal(app)
    expect(app.sidebar.get_by_text(TEXTS["description"])).to_be_visible()
    assert NAMES[0] in app.page.locator(".bw-rows").text_content()

    file = shutil.copy(app.download("Offline replay"), tmp_path / "replay.html")
    offline = new_app(file.as_uri(), offline=True)
    offline.page.goto(file.as_uri())
    assert_player_is_literal(offline)

    app.page.keyboard.press("Escape")
    app.view("Why not?")
    app.click("Force")
    expect(app.main.locator(".bw-say-note").first).to_contain_text(NAMES[0])
    assert_literal(app)
    if instance.problem == "design":
        app.view("Explore")
        app.choose("Two terminals", NAMES[2])
        expect(app.main.get_by_test_id("stMultiSelect").first).to_contain_text(NAMES[2])
        app.page.keyboard.press("Escape")
        assert_literal(app)
    app.view("Compare")
    assert_literal(app)
    for source in ("Upload", "Edit" if instance.problem == "assignment" else "Draw"):
        app.click(source, app.sidebar)
        assert_literal(app)
    assert [url for url in fetched if url.endswith(("/x", "/b"))] == []


def test_the_tree_shows_markup_in_its_labels_literally(warm):
    warm.visit(link(INSTANCES[2], "branch-and-bound")).press("End", "s")
    expect(warm.player.locator(".bw-tree-labels text").filter(has_text=NAMES[0]).first).to_be_visible()
