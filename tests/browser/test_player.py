"""Stepping through a run."""

import io
import json
import re
from itertools import pairwise

import numpy as np
import pytest
from PIL import Image
from playwright.sync_api import expect

from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import DesignInstance, Network, solve
from boundwalk.solvers.location.generators import sparse
from tests.browser.instances import first_link, first_step, link, sample_for

STEP_AND_PAINT = """(player) => {
  player.widget.move(1);
  return new Promise((painted) => requestAnimationFrame(() => setTimeout(painted)));
}"""


def picture(app):
    """The pixels of the views, once they are still."""
    app.page.mouse.move(0, 0)
    app.page.wait_for_function(
        """(player) => !player.getAnimations({ subtree: true }).length
          && !player.widget.slots.some((slot) => slot.front.motion?.moving)""",
        arg=app.player.element_handle(),
    )
    before, now = screenshot(app), screenshot(app)
    while differ(before, now):
        before, now = now, screenshot(app)
    return now


def screenshot(app):
    return np.array(Image.open(io.BytesIO(app.player.locator(".bw-stage").screenshot())), dtype=int)


def differ(first, second):
    """Chromium's own smoothing of rounded corners varies by a shade or two."""
    return np.abs(first - second).max() > 12


def tree_points(app):
    return app.player.locator(".bw-tree .scatterlayer .trace").last.locator(".point")


def test_the_home_page_reaches_a_playing_demo_in_one_click(app):
    app.page.goto(app.url)
    expect(app.page.locator(".bw-still canvas")).to_have_count(4)
    app.page.get_by_role("link", name="Play the demo").nth(1).click()
    expect(app.player.get_by_role("button", name="Pause")).to_be_visible()
    expect(app.player).to_have_attribute("data-step", "2")
    assert app.page.url.endswith("/design")


@pytest.mark.parametrize("problem", ["location", "design", "assignment"])
def test_a_first_visit_shows_a_solved_sample_without_scrolling(app, problem):
    app.open(problem)
    sample, instance = first_sample(problem)
    expect(app.result).to_contain_text(solve(instance, sample.method).explanation)
    expect(app.result).to_be_hidden()
    app.click("Show it now", settle=False)
    for part in (app.player, app.result, app.sidebar.get_by_role("button", name="Solve")):
        expect(part).to_be_in_viewport(ratio=0.99)
    expect(app.player.locator(".bw-slot-main .bw-legend li").first).to_be_visible()
    expect(app.player.locator(".bw-bounds-chart .js-line").first).to_be_attached()
    expect(app.main.locator(".katex").first).to_be_attached()


def test_buttons_and_keys_step_without_a_word_to_the_server(app):
    frames = []
    app.page.on("websocket", lambda socket: socket.on("framesent", lambda frame: frames.append(frame)))
    steps = app.open("location").more().steps
    majors = [number for number, step in enumerate(steps) if step["major"]]
    frames.clear()
    for action, expected in [
        ("Next step", 1),
        ("Last step", len(steps) - 1),
        ("Previous step", len(steps) - 2),
        ("First step", 0),
        ("Next major step", majors[1]),
        ("Next major step", majors[2]),
        ("Previous major step", majors[1]),
    ]:
        app.click(action, settle=False)
        assert app.step == expected
    for key, expected in [
        ("End", len(steps) - 1),
        ("Home", 0),
        ("ArrowRight", 1),
        ("ArrowLeft", 0),
        ("r", 0),
    ]:
        app.page.keyboard.press(key)
        assert (app.step, app.sentence.text_content()) == (expected, steps[expected]["text"])
    app.player.get_by_label("Speed").select_option("64")
    app.press(" ")
    expect(app.player).to_have_attribute("data-kind", "end")
    expect(app.player.locator(".bw-line[aria-current=step]")).to_contain_text("return")
    assert frames == []


@pytest.mark.parametrize(
    ("problem", "method"),
    [("location", "branch-and-bound"), ("design", "cut-ascent"), ("assignment", "potentials")],
)
def test_a_step_looks_the_same_however_it_was_reached(warm, problem, method):
    warm.visit(link(sample_for(problem, method), method))
    expect(warm.player.locator(".bw-bounds-chart svg").first).to_be_attached()
    middle = min(20, len(warm.steps) // 2)
    warm.press(*["ArrowRight"] * middle)
    forwards = picture(warm)
    warm.press("End")
    assert differ(picture(warm), forwards)
    warm.go(middle + 2)
    warm.press("ArrowLeft", "ArrowLeft")
    assert not differ(picture(warm), forwards)


def test_zoom_and_step_survive_stepping_and_a_rerun(warm):
    warm.visit(first_link("design")).more()
    scale = "player => player.widget.views[0].network.getScale()"
    fitted = warm.player.evaluate(scale)
    warm.player.locator(".bw-network").hover()
    warm.page.mouse.wheel(0, -300)
    warm.page.wait_for_function(f"player => ({scale})(player) > {fitted}", arg=warm.player.element_handle())
    zoomed = warm.player.evaluate(scale)
    warm.press(*["ArrowRight"] * 5)
    warm.solve()
    assert (warm.step, warm.player.evaluate(scale)) == (5, zoomed)
    warm.click("Fit the picture")
    assert warm.player.evaluate(scale) == fitted


def test_an_ascent_shows_its_cut_its_tight_edges_and_a_rising_bound(warm):
    warm.visit(first_link("design"))
    result = solve(first_sample("design")[1], "cut-ascent")
    bounds, pictures = [], []
    for _ in warm.steps:
        bounds.append(float(warm.player.locator(".bw-lower").text_content()))
        pictures.append(warm.picture_text())
        warm.press("ArrowRight")
    assert bounds == sorted(bounds)
    assert (bounds[0], bounds[-1]) == (0, result.lower_bound)
    assert "tight" not in pictures[0]
    assert any("its cut" in text for text in pictures)
    assert pictures[-1].count("tight") == len(result.solution["edges"])


def test_the_tree_grows_and_a_click_on_a_node_jumps_to_its_step(warm):
    instance = sample_for("location", "branch-and-bound")
    warm.visit(link(instance, "branch-and-bound"))
    root_step, _ = first_step(warm, node=0)
    warm.go(root_step)
    expect(tree_points(warm)).to_have_count(1)
    warm.press("End")
    expect(tree_points(warm)).to_have_count(solve(instance, "branch-and-bound").nodes)
    box = tree_points(warm).last.bounding_box()
    # One leap: Plotly's hover lags behind the pointer, and would name a node that was passed on the way.
    warm.page.mouse.move(box["x"] + box["width"] / 2, box["y"] + box["height"] / 2)
    told = warm.player.locator(".hovertext").text_content()
    warm.page.mouse.down()
    warm.page.mouse.up()
    expect(warm.player.locator(".bw-tree-caption")).to_contain_text(told)
    assert "node" in warm.steps[warm.step]


def test_the_table_of_cuts_shortens_only_the_sets_that_do_not_fit(warm):
    sets = warm.player.locator(".bw-table tbody th small")
    warm.visit(first_link("design")).press("End")
    expect(sets.nth(4)).to_have_text("{Clinic, Mill, Ridge, Quay}")

    names = [f"Pumping station {letter}" for letter in "ABCDEF"]
    path = Network.from_edges(names, [(u, v, 1) for u, v in pairwise(names)])
    warm.visit(link(DesignInstance(path, {names[0]: 1, names[-1]: 1}), "cut-ascent")).press("End")
    expect(sets.first).to_have_text("{Pumping station F}")
    expect(sets.last).to_contain_text("more}")


def test_a_step_restyles_no_whole_part_of_the_page(warm, browser):
    app = warm.visit(link(sparse(50, 8, seed=22), "branch-and-bound", step=200))
    expect(tree_points(app).first).to_be_attached()
    browser.start_tracing(
        page=app.page, categories=["disabled-by-default-devtools.timeline.invalidationTracking"]
    )
    app.player.evaluate(STEP_AND_PAINT)
    events = json.loads(browser.stop_tracing())["traceEvents"]
    restyled = [event["args"]["data"] for event in events if event["name"].startswith("StyleRecalc")]
    assert restyled
    whole = [own["nodeName"] for own in restyled if own["subtree"]]
    around = app.page.locator("[class]:has(.bw-canvas)").evaluate_all("all => all.map(own => own.className)")
    assert [name for name in whole if any(f"class='{classes}'" in name for classes in around)] == []


def test_the_title_makes_way_for_the_button_of_a_closed_sidebar(app):
    app.open("location").sidebar.hover()
    app.page.get_by_test_id("stSidebarCollapseButton").get_by_role("button").click()
    expect(app.page.locator(".st-key-title-row")).not_to_have_css("padding-left", "0px")


@pytest.mark.slow
def test_a_search_of_twenty_thousand_nodes_is_drawn_folded(warm):
    warm.visit(link(sparse(50, 20, seed=0), "branch-and-bound", separation=False))
    total = warm.player.evaluate("player => player.widget.scene.tree.nodes.length")
    assert total >= 20_000
    for step in (5_000, 19_000):
        warm.go(step)
        expect(warm.player.locator(".bw-tree-labels text").filter(has_text="×").first).to_be_attached()
        assert tree_points(warm).count() < 150
    warm.press("End")
    expect(warm.player.locator(".bw-tree-caption")).to_contain_text(f"{total:,} nodes")


def test_the_ascent_behind_a_node_opens_and_leads_back(warm):
    warm.visit(link(sample_for("design", "branch-and-bound"), "branch-and-bound"))
    number = max(number for number, step in enumerate(warm.steps) if "run" in step)
    warm.go(number)
    # The first message is lost, as when a rerun overtakes it.
    warm.page.evaluate(
        """() => {
          const { send } = WebSocket.prototype;
          WebSocket.prototype.send = () => (WebSocket.prototype.send = send);
        }"""
    )
    warm.click("Open the ascent")
    expect(warm.player).to_have_accessible_name(re.compile("ascent"))
    warm.click("Back to the search")
    expect(warm.player).to_have_attribute("data-step", str(number))
