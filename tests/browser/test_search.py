"""The search tree and the profile, mostly on an offline page."""

import pytest
from playwright.sync_api import expect

from boundwalk.components.export.replay import replay_html
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.recording import Recording
from tests.browser.conftest import assert_quiet
from tests.browser.driver import App
from tests.browser.instances import link, sample_for

# Steps forward, at once or after the last motion's time, and counts the motions once the step is painted.
MOTIONS = """async (player, hurried) => {
  const [tree] = player.widget.views;
  tree.steppedAt = hurried ? Infinity : -Infinity;
  player.widget.move(1);
  const nodes = () => tree.plot.querySelectorAll(".trace:last-child .point").length;
  do await new Promise(requestAnimationFrame);
  while (nodes() !== tree.items.length);
  for (let frame = 0; frame < 5; frame++) await new Promise(requestAnimationFrame);
  return tree.motions.length;
}"""


@pytest.fixture
def open_search(browser, tmp_path):
    file = tmp_path / "replay.html"
    app = App(browser, file.as_uri(), offline=True)

    def open_page(trace):
        instance = sample_for("design", "branch-and-bound")
        result = solve(instance, "branch-and-bound", trace=trace)
        file.write_text(replay_html(Recording(instance, {}, trace.events, result)), encoding="utf-8")
        app.page.goto(file.as_uri())
        expect(app.player).to_be_visible()
        return app, result

    yield open_page
    app.page.context.close()
    assert_quiet(app)


@pytest.mark.parametrize("problem", ["design", "location", "assignment"])
def test_the_tree_has_three_tenths_of_the_screen_beside_the_sidebar(warm, problem):
    warm.visit(link(sample_for(problem, "branch-and-bound"), "branch-and-bound", step=12))
    expect(warm.sidebar).to_be_in_viewport()
    tree, screen = warm.player.locator(".bw-tree"), warm.page.viewport_size
    expect(tree).to_be_in_viewport(ratio=0.99)
    box = tree.bounding_box()
    assert box["width"] * box["height"] >= 0.3 * screen["width"] * screen["height"]
    expect(warm.player.locator(".bw-line[aria-current=step]")).to_be_in_viewport(ratio=0.9)


def test_by_bound_the_best_so_far_moves_past_a_node_and_cuts_it_off(open_search):
    trace = Trace()
    app, _ = open_search(trace)
    app.player.get_by_role("button", name="Place the nodes by bound").click()
    line = app.player.locator(".bw-tree-best line")
    node = app.player.locator(".bw-tree [data-kind=node]").filter(has_text="47").first

    def node_is_past_the_line():
        box = node.bounding_box()
        return box["x"] + box["width"] / 2 > line.bounding_box()["x"]

    app.page.emulate_media(reduced_motion="reduce")
    last_record = max(step for step, event in enumerate(trace.events) if event.kind == "record")
    app.go(last_record - 1)
    expect(node).to_have_text("47")
    assert not node_is_past_the_line()
    app.go(last_record)
    expect(node).to_have_text("47 ≥ 46")
    assert node_is_past_the_line()


def test_a_node_grows_under_the_decision_that_its_parent_names(open_search):
    trace = Trace()
    app, _ = open_search(trace)
    step, event = next(
        (step, event) for step, event in enumerate(trace.events) if event.data.get("parent") == 0
    )
    for hurried, motion, moves in ((False, "reduce", False), (True, None, False), (False, None, True)):
        app.page.emulate_media(reduced_motion=motion or "no-preference")
        app.player.evaluate("(player, step) => player.widget.jump(step)", step - 1)
        expect(app.player.locator(".bw-tree .trace:last-child .point")).to_have_count(1)
        assert bool(app.player.evaluate(MOTIONS, hurried)) == moves
    expect(app.player.locator(".bw-tree [data-kind=question]")).to_have_text(f"{event.data['label'][1:]}?")
    expect(app.player.locator(".bw-tree [data-kind=answer]")).to_have_text("no")


def test_the_profile_counts_past_the_thinning_and_a_click_goes_to_the_step(open_search):
    trace = Trace(limit=12)
    app, result = open_search(trace)
    app.player.get_by_role("button", name="Profile", exact=True).click()
    boxes = app.player.locator(".bw-icicle button")
    expect(boxes).to_have_count(result.nodes)
    boxes.first.click()
    expect(app.player).to_have_attribute("data-kind", "branched")
    expect(boxes.first).to_have_attribute("aria-current", "step")
    app.player.get_by_role("button", name="not in the trace").first.click()
    expect(app.player).to_have_attribute("data-kind", "thinned")
    app.player.locator(".bw-effort").click()
    best = next(step for step, event in enumerate(trace.events) if event.upper == result.objective)
    expect(app.player).to_have_attribute("data-step", str(best))
