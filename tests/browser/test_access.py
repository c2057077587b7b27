"""Screen readers, the keyboard, reduced motion, tablets and both themes."""

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from tests.browser.instances import first_link, link, sample_for


def serious_violations(app):
    ours = ".bw, .bw-result, .bw-say, .bw-title, .bw-rows, .bw-bullets"
    found = Axe().run(app.page, context=ours).response["violations"]
    return [
        (violation["id"], node["html"], node["failureSummary"])
        for violation in found
        for node in violation["nodes"]
        if violation["impact"] in ("serious", "critical")
    ]


@pytest.mark.parametrize(
    ("problem", "method", "theme"),
    [
        ("location", "branch-and-bound", "light"),
        ("assignment", "potentials", "dark"),
    ],
)
def test_axe_finds_nothing_serious(new_app, problem, method, theme):
    app = new_app(color_scheme=theme).open(link(sample_for(problem, method), method, step=9))
    assert app.player.evaluate("player => player.style.colorScheme") == theme
    assert serious_violations(app) == []
    app.click("Steps", app.player, settle=False)
    app.click("Predict mode", settle=False)
    app.more().click("Keyboard shortcuts", settle=False)
    assert serious_violations(app) == []


def test_each_sentence_is_announced_and_every_control_is_reached_by_tab(warm):
    warm.visit(first_link("location")).more().press("ArrowRight")
    expect(warm.player.get_by_role("status")).to_have_text(warm.steps[1]["text"])
    controls = warm.player.locator(":is(button, select, input):visible:enabled")
    controls.evaluate_all(
        "all => all.forEach((own) => own.addEventListener('focus', () => own.dataset.seen = 1))"
    )
    for _ in range(controls.count() + warm.player.locator("[tabindex]:visible").count() + 3):
        warm.page.keyboard.press("Tab")
    assert warm.player.locator("[data-seen]").count() == controls.count() > 25


def test_reduced_motion_neither_starts_a_demo_nor_animates(new_app):
    app = new_app(reduced_motion="reduce").open("location?demo=1")
    expect(app.player.get_by_role("button", name="Play")).to_be_visible()
    app.go(3)
    expect(app.player.locator(".bw-network-footer")).to_have_css("transition-property", "none")


def test_nothing_overflows_or_overlaps_on_a_tablet(new_app):
    app = new_app(viewport={"width": 768, "height": 1024}, has_touch=True).open("design")
    parts = app.player.locator(":is(.bw-card, .bw-narration, .bw-controls > *):not([hidden])")
    boxes = [part.bounding_box() for part in parts.all()]
    assert all(box["x"] >= 0 and box["x"] + box["width"] <= 768 and box["width"] > 60 for box in boxes)
    for place, first in enumerate(boxes):
        for second in boxes[:place]:
            apart = [
                min(first[at] + first[size], second[at] + second[size]) <= max(first[at], second[at]) + 1
                for at, size in (("x", "width"), ("y", "height"))
            ]
            assert any(apart)
    app.player.get_by_role("button", name="Next step").tap()
    assert app.step == 1
