"""The picture of a network of a real size, in the offline page."""

import io
from dataclasses import replace
from itertools import combinations

import numpy as np
import pytest
from PIL import Image, ImageColor
from playwright.sync_api import expect

from boundwalk.components.drawing.theme import ROLES
from tests.browser.conftest import assert_quiet
from tests.browser.driver import App
from tests.browser.real_runs import cities, write_replay

DRAWN = """async (player) => {
  await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
  const network = player.widget.views.find((view) => view.sheet);
  const { sheet: { width, height, points, shot }, labels, layout: { whole }, model } = network;
  const regions = model.marks.get("region:S")?.vertices ?? [];
  return { width, height, points, labels, zoom: shot.scale / whole.scale, shot, inside: regions };
}"""
CITIES = cities(120)


@pytest.fixture(scope="module")
def opened(browser, tmp_path_factory):
    path = tmp_path_factory.mktemp("pictures") / "cities.html"
    events = write_replay(path, CITIES, "cut-ascent")
    app = App(browser, "file:", reduced_motion="reduce")
    yield app, path, events
    app.page.context.close()


@pytest.fixture
def replay(opened):
    app, path, _ = opened
    if app.page.url != path.as_uri():
        app.page.goto(path.as_uri())
    follow = app.player.get_by_role("button", name="Follow the step")
    if follow.get_attribute("aria-pressed") == "false":
        follow.click()
    yield app
    assert_quiet(app)


@pytest.fixture
def events(opened):
    return opened[2]


def drawn(app, step=None):
    if step is not None:
        app.go(step)
    return app.player.evaluate(DRAWN)


def tight_after(events, share):
    return next(step for step in range(int(share * len(events)), len(events)) if events[step].kind == "tight")


def canvas(app):
    return app.player.locator(".bw-canvas canvas")


def in_view(picture, vertex):
    point = picture["points"][vertex]
    return 0 < point["x"] < picture["width"] and 0 < point["y"] < picture["height"]


def test_half_way_through_an_ascent_the_set_and_the_tight_edge_stand_out(replay, events):
    step = tight_after(events, 0.5)
    assert "thinned" not in {event.kind for event in events}

    def pixels_near(pixels, role, strength):
        colour = 255 + strength * (np.array(ImageColor.getrgb(ROLES[role]["light"])) - 255)
        return np.abs(pixels - colour).max(axis=2) < 6

    for shown in (step - 2, step - 1, step):
        picture = drawn(replay, shown)
        pixels = np.array(Image.open(io.BytesIO(canvas(replay).screenshot())).convert("RGB"), dtype=int)
        assert (pixels.min(axis=2) < 250).mean() <= 0.25
        assert pixels_near(pixels, "cut", 1).sum() >= 60
        assert picture["inside"] and all(in_view(picture, vertex) for vertex in picture["inside"])
        assert any("S" in label["text"].split() for label in picture["labels"])
    ends = CITIES.network.ends[events[step].data["edges"][0]]
    assert all(in_view(picture, end) for end in ends)
    x, y = (round(np.mean([picture["points"][end][axis] for end in ends])) for axis in "xy")
    assert pixels_near(pixels[max(0, y - 25) : y + 25, max(0, x - 25) : x + 25], "current", 1).sum() >= 80
    replay.go(step - 1)
    cut = len(events[step - 2].data["edges"])
    expect(replay.player.locator(".bw-picture-caption")).to_contain_text(
        f"Of {cut:,} edges in the cut, the 8 nearest"
    )


def test_labels_keep_apart_and_inside_the_picture(replay, events):
    for step in np.linspace(0, len(events) - 1, 9, dtype=int):
        picture = drawn(replay, step)
        boxes = [
            (own["x"], own["y"], own["x"] + own["width"], own["y"] + own["height"])
            for own in picture["labels"]
        ]
        assert len(boxes) >= 10
        for left, top, right, bottom in boxes:
            assert 0 <= left < right <= picture["width"] and 0 <= top < bottom <= picture["height"]
        for a, b in combinations(boxes, 2):
            assert a[2] <= b[0] or b[2] <= a[0] or a[3] <= b[1] or b[3] <= a[1]


def test_a_few_terminals_are_all_named_in_the_answer(replay, tmp_path):
    names = CITIES.network.vertices[::20]
    instance = replace(CITIES, requirements=dict.fromkeys(names, 2))
    events = write_replay(tmp_path / "few.html", instance, "branch-and-cut")
    replay.page.goto((tmp_path / "few.html").as_uri())
    shown = {label["text"][:6] for label in drawn(replay, len(events) - 1)["labels"]}
    assert shown >= {name[:6] for name in names}


def test_the_view_follows_the_steps_until_the_user_takes_over(replay, events):
    early, late = tight_after(events, 0.1), tight_after(events, 0.3)
    assert drawn(replay, 0)["zoom"] == drawn(replay, len(events) - 1)["zoom"] == pytest.approx(1)
    followed = drawn(replay, late)
    assert followed["zoom"] > 1.5 and drawn(replay, early)["shot"] != followed["shot"]
    replay.player.locator(".bw-network").press("z")
    own = drawn(replay)["shot"]
    assert drawn(replay, late)["shot"] == own
    replay.click("Follow the step", settle=False)
    assert drawn(replay)["shot"] == pytest.approx(followed["shot"])


def test_search_finds_a_city_and_hovering_tells_all_about_it(replay, events):
    name = max(CITIES.network.vertices, key=len)
    replay.go(len(events) - 1)
    replay.more().click("Search the picture", settle=False)
    replay.page.keyboard.type(name.lower())
    picture = drawn(replay)
    point = picture["points"][CITIES.network.index[name]]
    assert point == pytest.approx({"x": picture["width"] / 2, "y": picture["height"] / 2})
    assert name in [label["text"] for label in picture["labels"]]
    replay.page.keyboard.press("Escape")
    expect(replay.player.locator(".bw-search")).to_be_hidden()
    canvas(replay).hover(position=point)
    expect(replay.player.locator(".bw-tooltip > *")).to_contain_text([name, "terminal, r=1", "r: "])


def test_a_long_list_of_breakpoints_is_there_while_in_use_and_keeps_the_choice(replay):
    select = replay.more().player.get_by_label("Breakpoint", exact=True)
    elements = select.locator("[value^='touch:']")
    expect(elements).to_have_count(0)
    select.focus()
    select.select_option("touch:network/v119")
    replay.press()
    expect(elements).to_have_count(1)
    expect(select).to_have_value("touch:network/v119")
