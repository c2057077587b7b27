"""Dragging z along its line, and turning a map."""

from playwright.sync_api import expect

from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import read
from tests.browser.conftest import assert_quiet
from tests.browser.driver import App
from tests.browser.real_files import distance_matrix
from tests.browser.real_runs import write_replay

NETWORK = "player.widget.views.find((view) => view.footer)"
WEST_TO_EAST = f"""(player) => {{
  const {{ points }} = {NETWORK}.layout;
  return [...points.keys()].sort((a, b) => points[a].x - points[b].x);
}}"""


def opened(browser, path, instance):
    write_replay(path, instance, "sdla")
    app = App(browser, "file:", reduced_motion="reduce")
    app.page.goto(path.as_uri())
    app.go(1)
    return app


def test_dragging_z_shows_its_verdict_until_the_next_step(browser, tmp_path):
    app = opened(browser, tmp_path / "valley.html", first_sample("location")[1])
    slider = app.player.get_by_role("slider", name="Try another candidate")
    line = app.player.locator(".bw-network-footer canvas")
    picture = app.player.locator(".bw-network .bw-unseen")
    assert "22" not in line.get_attribute("aria-label")

    slider.press("ArrowRight")
    expect(slider).to_have_attribute("aria-valuetext", "z = 22 passes")
    expect(picture).to_contain_text("School ≤ z/4 = 5.5")
    slider.press("ArrowLeft")
    expect(slider).to_have_attribute("aria-valuetext", "z = 20 fails")
    expect(picture).to_contain_text("No vertex is in both reaches of Depot")
    expect(app.player).to_have_attribute("data-step", "1")

    app.go(2)
    expect(picture).to_contain_text("School cannot: 5 < 7")
    expect(picture).not_to_contain_text("No vertex")
    assert "22" not in line.get_attribute("aria-label")
    expect(app.player.get_by_role("button", name="Turn or mirror the map")).to_have_count(0)
    assert_quiet(app)
    app.page.context.close()


def test_a_map_that_is_placed_by_distance_can_be_mirrored_and_turned(browser, tmp_path):
    (tmp_path / "cities.csv").write_bytes(distance_matrix(14))
    app = opened(browser, tmp_path / "cities.html", read(tmp_path / "cities.csv", "location"))
    app.player.get_by_role("button", name="Turn or mirror the map").click()
    before = app.player.evaluate(WEST_TO_EAST)
    app.player.get_by_label("Mirror", exact=True).check()
    assert app.player.evaluate(WEST_TO_EAST) == before[::-1]
    app.player.get_by_label("Turn", exact=True).fill("180")
    assert app.player.evaluate(WEST_TO_EAST) == before
    assert_quiet(app)
    app.page.context.close()
