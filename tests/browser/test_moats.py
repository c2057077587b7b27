"""Pointing at a row, a band or a segment lights the others of its series."""

from playwright.sync_api import expect

from tests.browser.conftest import assert_quiet
from tests.browser.driver import App
from tests.browser.real_runs import write_replay
from tests.components.problems.test_design_samples import sample

NETWORK = "player.widget.views.find((view) => view.sheet)"
MIDDLE_OF_SEGMENT = f"""async (player, series) => {{
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const [from, to] = {NETWORK}.segments.find((segment) => segment.series === series).line;
  return {{ x: (from.x + to.x) / 2, y: (from.y + to.y) / 2 }};
}}"""
PLACE_OF = f"""(player, name) => {{
  const {{ spec, sheet }} = {NETWORK};
  return sheet.points[spec.nodes.findIndex((node) => node.label === name)];
}}"""


def test_a_row_a_band_and_a_segment_light_one_another(browser, tmp_path):
    path = tmp_path / "island.html"
    events = write_replay(path, sample("island-grid"), "cut-ascent")
    app = App(browser, "file:", reduced_motion="reduce")
    app.page.goto(path.as_uri())
    app.go(len(events) - 1)
    canvas, lit_row = app.player.locator(".bw-canvas"), app.player.locator("tr.bw-lit")

    canvas.hover(position=app.player.evaluate(MIDDLE_OF_SEGMENT, 2))
    expect(lit_row).to_have_attribute("data-series", "2")
    canvas.hover(position=app.player.evaluate(PLACE_OF, "Farm"))
    expect(lit_row).to_contain_text("{Farm}")
    app.player.locator('tr[data-series="4"]').hover()
    expect(app.player.locator(".bw-terms .bw-lit")).to_contain_text("2×3")
    assert app.player.evaluate(f"(player) => {NETWORK}.spotlight.series") == 4
    app.page.mouse.move(0, 0)
    expect(lit_row).to_have_count(0)
    assert_quiet(app)
    app.page.context.close()
