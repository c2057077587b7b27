"""Symbols, motion, the phone, and the answer that waits."""

from playwright.sync_api import expect

from boundwalk.components.export.replay import replay_html
from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.location.generators import tree
from boundwalk.solvers.recording import Recording
from tests.browser.instances import first_link, first_step, link

# Takes two steps in a row, and tells after each whether the picture moves.
STEP_TWICE = """({ widget }) => [1, 2].map(() => {
  widget.views[0].motion.started -= widget.index === 4 ? 1000 : 0;
  widget.move(1);
  return widget.views[0].motion.moving;
})"""


def test_the_answer_waits_on_a_sample_and_in_predict_mode(warm):
    warm.visit(first_link("location"))
    table, scale = warm.main.locator(".bw-rows"), warm.player.locator(".bw-scale")
    for part in (warm.result, table):
        expect(part).to_be_attached()
        expect(part).to_be_hidden()
    expect(scale.locator("span")).to_have_text(["0", "1"])
    warm.press("End")
    for part in (warm.result, table):
        expect(part).to_be_visible()
    expect(scale.locator("span")).to_have_text(["20", "40"])
    warm.go(first_step(warm, lower=0)[0])
    expect(scale.locator("span")).to_have_text(["0", "40"])

    warm.visit(link(tree(vertices=6, facilities=2, seed=1), "sdla"))
    expect(warm.result).to_be_visible()
    warm.press("p")
    expect(warm.result).to_be_hidden()
    warm.click("Show it now", settle=False)
    expect(warm.result).to_be_visible()


def test_the_offline_page_explains_and_moves_on_a_phone(new_app, tmp_path):
    instance, trace = first_sample("location")[1], Trace()
    result = solve(instance, "sdla", trace=trace)
    path = tmp_path / "run.html"
    path.write_text(replay_html(Recording(instance, {}, trace.events, result)), encoding="utf-8")
    app = new_app(viewport={"width": 390, "height": 844}, has_touch=True)
    app.page.goto(path.as_uri())
    player, tip = app.player, app.player.get_by_role("tooltip")
    expect(player.locator(".bw-header")).to_contain_text("Leaf elimination (SDLA) Place the facilities")

    expect(player.get_by_role("button", name="Predict mode")).to_be_in_viewport(ratio=1)
    for _ in range(2):
        player.get_by_role("button", name="Next step").tap()
    assert app.step == 2
    assert app.page.evaluate("document.documentElement.scrollWidth") <= 390
    lines = player.locator(".bw-line")
    readable = (
        "line => line.scrollWidth <= line.clientWidth && parseFloat(getComputedStyle(line).fontSize) >= 14"
    )
    assert all(line.evaluate(readable) for line in lines.all())
    app.more()
    expect(player.get_by_role("button", name="Show what is to come")).to_be_visible()
    lines.nth(1).get_by_text("z", exact=True).first.tap()
    expect(tip).to_contain_text("Now: 20")
    expect(lines.nth(1)).to_have_attribute("aria-pressed", "false")
    app.page.keyboard.press("Tab")
    expect(tip).to_contain_text("Now: Mill")

    # The step after this one removes a leaf, whose radius slides to its neighbour.
    app.go(4)
    assert player.evaluate(STEP_TWICE) == [True, False]
    app.page.emulate_media(reduced_motion="reduce")
    app.go(4)
    assert player.evaluate(STEP_TWICE) == [False, False]
    app.press("p")
    for name in ("Skip", "Next step"):
        expect(player.get_by_role("button", name=name)).to_be_in_viewport(ratio=1)
