"""Breakpoints, the log, predict mode and presenting."""

import pytest
from playwright.sync_api import expect

from tests.browser.instances import first_link

PROBLEMS = ["location", "design", "assignment"]


def test_the_log_follows_the_player_and_can_be_searched(warm):
    steps = warm.visit(first_link("location")).more().steps
    warm.click("Steps", warm.player, settle=False)
    rows = warm.player.locator(".bw-log-rows button")
    expect(rows).to_have_count(1)
    warm.click("Show what is to come", settle=False)
    expect(rows).to_have_count(len(steps))
    warm.go(30)
    expect(rows.nth(30)).to_have_attribute("aria-current", "step")
    expect(rows.nth(30)).to_be_in_viewport()
    warm.player.get_by_role("searchbox").fill("FAILS")
    failures = [number for number, step in enumerate(steps) if "fails" in step["text"]]
    expect(rows).to_have_count(len(failures))
    rows.first.click()
    assert warm.step == failures[0]


def test_breakpoints_run_to_a_kind_a_line_and_a_clicked_vertex(warm):
    steps = warm.visit(first_link("location")).more().steps
    kind = steps[5]["kind"]
    of_kind = [number for number, step in enumerate(steps) if step["kind"] == kind]
    warm.player.get_by_label("Breakpoint", exact=True).select_option(f"kind:{kind}")
    warm.press("]", "]")
    assert warm.step == of_kind[1]
    warm.click("Run back", settle=False)
    assert warm.step == of_kind[0]

    warm.player.locator(".bw-line").nth(4).click()
    warm.click("Run on", settle=False)
    expect(warm.player.locator(".bw-line").nth(4)).to_have_attribute("aria-current", "step")

    warm.go(2)
    warm.click_network("v5")
    name = warm.player.locator(".bw-breakpoints option:checked").text_content()
    warm.click("Run on", settle=False)
    assert warm.step > 2
    assert name in warm.sentence.text_content()


def test_a_click_on_a_worker_is_a_breakpoint_and_playing_stops_there(warm):
    warm.visit(first_link("assignment")).more()
    worker = warm.player.locator("tbody th").last
    worker.click()
    warm.player.get_by_label("Speed").select_option("64")
    warm.press(" ")
    expect(warm.sentence).to_contain_text(worker.get_attribute("title").splitlines()[0])
    expect(warm.player.get_by_role("button", name="Play")).to_be_visible()
    assert warm.step < len(warm.steps) - 1


def answer_rightly(app, question):
    right = question["right"][-1]
    if question["kind"] == "choice":
        app.player.locator(".bw-answer").get_by_role("button", name=right, exact=True).click()
        return
    if question["kind"] == "pick":
        right = app.player.evaluate("(player, key) => player.widget.targets.get(key).name", right).lower()
    app.player.get_by_label("Your answer").fill(str(right))
    app.page.keyboard.press("Enter")


@pytest.mark.parametrize("problem", PROBLEMS)
def test_a_sample_can_be_predicted_for_a_score(warm, problem):
    steps = warm.visit(first_link(problem)).steps
    questions = [(number, own) for number, step in enumerate(steps) for own in step.get("questions", [])]
    warm.click("Predict mode", settle=False)
    for place, (number, question) in enumerate(questions):
        while not warm.player.locator(".bw-answer").is_visible():
            warm.press("Shift+ArrowRight")
        assert (warm.step, warm.sentence.text_content()) == (number - 1, question["prompt"])
        if place == 0:
            warm.click("Skip", settle=False)
        else:
            answer_rightly(warm, question)
            expect(warm.player.locator(".bw-feedback")).to_contain_text("✓ Right")
    expect(warm.sentence).to_have_text(steps[questions[-1][0]]["text"])
    warm.press("End")
    expect(warm.player.locator(".bw-score")).to_have_text(
        f"Your score: {len(questions) - 1} of {len(questions)}."
    )


def test_a_question_can_be_answered_by_a_click_in_the_picture(warm):
    warm.visit(first_link("design"))
    asked = [(number, step["questions"][0]) for number, step in enumerate(warm.steps) if "questions" in step]
    number, question = next(pair for pair in asked if pair[1]["kind"] == "pick")
    rights = [key.partition("/")[2] for key in question["right"]]
    wrong = next(f"e{edge}" for edge in range(9) if f"e{edge}" not in rights)
    for edge, verdict in ((rights[0], "✓ Right"), (wrong, "✕ Not")):
        warm.go(number - 1)
        warm.press("p")
        warm.click_network(edge)
        expect(warm.player.locator(".bw-feedback")).to_contain_text(verdict)
        warm.press("p")


def test_full_screen_has_larger_type_and_takes_a_clicker(new_app):
    app = new_app(viewport={"width": 1920, "height": 1080}).open("location")
    size = "sentence => parseFloat(getComputedStyle(sentence).fontSize)"
    before = app.sentence.evaluate(size)
    app.press("f")
    app.page.wait_for_function("document.fullscreenElement?.matches('.bw-player')")
    assert app.sentence.evaluate(size) > 1.3 * before
    app.press("PageDown")
    assert app.step == 1
