"""The calm stage: few controls at first, a legend of the step, a picture that fills it, and large type."""

import pytest
from playwright.sync_api import expect

from boundwalk.solvers.registry import PROBLEMS
from tests.browser.instances import first_link, first_step, link, sample_for

MOST_CONTROLS = 30
LEAST_PIXELS_IN_FULL_SCREEN = 20

# The names of all that can be clicked, down to the foot of the page: whatever is a control by its tag or its
# role, has a pointing cursor, or is a picture that can be dragged. Disabled controls count, and so does the
# arrow of a drop-down. What lies inside a control is part of it.
CONTROLS = """() => {
  const kinds = `a[href], button, input, select, textarea, summary, [role=button], [role=link], [role=tab],
    .bw-network, .bw-tree, .bw-symbol[tabindex]`;
  const isShown = (element) => {
    const { width, height, bottom } = element.getBoundingClientRect();
    return width > 1 && height > 1 && bottom > 0 && element.checkVisibility({ visibilityProperty: true });
  };
  const isControl = (element) => element.matches(kinds) || getComputedStyle(element).cursor === "pointer";
  const clickable = [...document.querySelectorAll("body *")].filter(isShown).filter(isControl);
  return clickable
    .filter((element) => !clickable.some((outer) => outer !== element && outer.contains(element)))
    .map((element) => element.ariaLabel || element.innerText);
}"""

# The smallest text with its size in pixels. The signs inside a legend's samples are parts of a drawing.
SMALLEST_TEXT = """(player) => {
  const sizes = [];
  for (const element of player.querySelectorAll(":not(svg *, option, .bw-unseen)")) {
    const hasText = [...element.childNodes].some((node) => node instanceof Text && node.data.trim());
    if (hasText && element.checkVisibility()) {
      sizes.push([parseFloat(getComputedStyle(element).fontSize), element.textContent]);
    }
  }
  return sizes.sort(([a], [b]) => a - b)[0];
}"""

PICTURE_HEIGHTS_AT_EVERY_STEP = """({ widget }) => widget.scene.steps.map((_, index) => {
  widget.go(index);
  return widget.views[0].element.clientHeight;
})"""


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_first_visit_shows_few_controls_and_all_that_it_needs(app, problem):
    # Under the pointer, the sidebar shows one more button.
    app.open(problem).sidebar.hover()
    expect(app.page.get_by_test_id("stSidebarCollapseButton").get_by_role("button")).to_be_visible()
    controls = app.page.evaluate(CONTROLS)
    assert len(controls) <= MOST_CONTROLS, controls
    needed = {"Instance", "Method", "Upload", "Answer", "Watch", "Play", "Next step", "Step", "Predict mode"}
    assert needed <= set(controls)
    assert len(app.more().page.evaluate(CONTROLS)) > len(controls) + 20


def test_a_click_sets_a_breakpoint_only_beside_its_controls_which_then_stay(app):
    app.open("location")
    breakpoint_list = app.player.get_by_label("Breakpoint", exact=True)
    app.click_network("v5")
    app.player.locator(".bw-line").nth(4).click()
    app.more()
    expect(breakpoint_list).to_have_value("")
    app.click_network("v5")
    expect(breakpoint_list).to_have_value("touch:network/v5")
    app.click("More controls", settle=False)
    expect(app.player.get_by_label("Speed")).to_be_hidden()
    expect(breakpoint_list).to_be_visible()


def test_the_legend_follows_the_step_and_the_picture_keeps_its_size(warm):
    warm.visit(first_link("design"))
    entries = warm.player.locator(".bw-slot-main .bw-legend li")
    at_first = ["terminal", "123paid / cost"]
    expect(entries).to_have_text(at_first)
    warm.go(first_step(warm, kind="raise")[0])
    expect(entries).to_contain_text(["set S"])
    expect(entries.get_by_text("paid", exact=True)).to_be_visible()
    # At this width the fullest legend takes more rows than the first.
    warm.press("s")
    assert len(set(warm.player.evaluate(PICTURE_HEIGHTS_AT_EVERY_STEP))) == 1
    warm.go(0)
    expect(entries).to_have_text(at_first)


def test_any_picture_fills_the_stage_and_makes_room_for_a_question(warm):
    warm.visit(link(sample_for("location", "branch-and-bound"), "branch-and-bound")).more()
    stage, code = warm.player.locator(".bw-stage"), warm.player.locator(".bw-code")
    main, side = warm.player.locator(".bw-slot-main"), warm.player.locator(".bw-slot-side")
    warm.click("Fill the stage", side, settle=False)
    assert side.bounding_box() == pytest.approx(stage.bounding_box(), abs=1)
    expect(main).to_be_hidden()
    side.locator(".bw-tree").press("s")
    expect(warm.player).to_be_focused()
    assert main.bounding_box() == pytest.approx(stage.bounding_box(), abs=1)
    warm.press("p")
    expect(warm.player.locator(".bw-question")).to_be_visible()
    expect(side).to_be_visible()
    warm.press("p")
    expect(side).to_be_hidden()
    warm.click("Fill the stage", main, settle=False)
    for part in (main, side, code):
        expect(part).to_be_visible()


def wait_until_all_text_is_large(app):
    """A table or a tree takes its size a frame after it has come to the front."""
    is_large = f"player => ({SMALLEST_TEXT})(player)[0] >= {LEAST_PIXELS_IN_FULL_SCREEN}"
    app.page.wait_for_function(is_large, arg=app.player.element_handle())


def test_no_text_is_small_in_full_screen(new_app):
    app = new_app(viewport={"width": 1920, "height": 1080}).open("location")
    runs = [("location", "branch-and-bound"), ("design", "cut-ascent"), ("assignment", "potentials")]
    for problem, method in runs:
        app.visit(link(sample_for(problem, method), method, step=8)).more().press("f")
        app.page.wait_for_function("document.fullscreenElement?.matches('.bw-player')")
        for tab in app.player.locator("button.bw-tab:visible").all():
            tab.click()
            wait_until_all_text_is_large(app)
        for name in ("Predict mode", "Explain the symbols", "Keyboard shortcuts"):
            app.click(name, settle=False)
        wait_until_all_text_is_large(app)
        app.press("f")
        app.page.wait_for_function("!document.fullscreenElement")


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_models_formulas_fit_their_column(warm, problem):
    formulas = warm.visit(first_link(problem)).main.locator(".katex-display")
    expect(formulas.first).to_be_attached()
    assert formulas.evaluate_all(
        "all => all.every((formula) => formula.scrollWidth <= formula.clientWidth + 2)"
    )


def test_the_logo_keeps_clear_of_the_home_pages_heading_on_a_phone(new_app):
    app = new_app(viewport={"width": 390, "height": 844})
    app.page.goto(app.url)
    logo = app.page.get_by_test_id("stHeaderLogo").bounding_box()
    text_top = app.page.locator(".bw-hero h1").evaluate(
        "heading => heading.getBoundingClientRect().top + parseFloat(getComputedStyle(heading).paddingTop)"
    )
    assert logo["y"] + logo["height"] < text_top
