"""Predict mode's questions on an offline page, and homework."""

import shutil

from playwright.sync_api import expect

from boundwalk.components.export.exercise import exercise
from boundwalk.components.export.replay import replay_html
from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.recording import Recording
from tests.browser.instances import first_link


def ask_first(app, kind):
    """Opens the first question of a kind, and returns it."""
    number, question = next(
        (number, own)
        for number, step in enumerate(app.steps)
        for own in step.get("questions", ())
        if own["kind"] == kind
    )
    app.go(number - 1)
    app.press("p")
    expect(app.sentence).to_have_text(question["prompt"])
    return question


def test_a_question_marks_its_target_favours_no_choice_and_explains_a_wrong_answer(new_app, tmp_path):
    instance, trace, file = first_sample("design")[1], Trace(), tmp_path / "replay.html"
    result = solve(instance, "cut-ascent", trace=trace)
    file.write_text(replay_html(Recording(instance, {}, trace.events, result)), encoding="utf-8")
    app = new_app(file.as_uri(), offline=True)
    app.page.goto(file.as_uri())
    card = app.player.locator(".bw-question")

    question = ask_first(app, "choice")
    marked = app.player.evaluate(
        """player => [...player.widget.slots[0].front.model.marks]
          .filter(([, mark]) => mark.role === "current")
          .map(([key]) => player.widget.targets.get(`network/${key}`).name)"""
    )
    assert len(marked) == 1 and marked[0] in question["prompt"]
    expect(card).to_contain_text(question["given"][0][1])
    expect(app.player.locator(".bw-answer button:focus")).to_have_count(0)
    app.press("p")

    question = ask_first(app, "number")
    wrong, reason = question["mistakes"][0]
    app.player.get_by_label("Your answer").fill(str(wrong))
    app.page.keyboard.press("Enter")
    expect(card.locator(".bw-reason")).to_contain_text(reason)
    expect(card.locator(".bw-working")).to_contain_text(question["working"])
    app.press("ArrowLeft")
    expect(card).to_be_hidden()


def test_homework_is_a_link_into_predict_mode_and_a_worksheet_with_its_key(warm, new_app, tmp_path):
    warm.visit(first_link("design")).view("Lesson")
    homework = warm.page.locator(".st-key-homework")
    homework.get_by_text("Set homework").click()
    link = homework.locator("code").text_content()
    assert link == f"{warm.url}/design?{exercise('design', 'cut-ascent', 1).query}"
    with warm.page.expect_download() as download:
        warm.click("Worksheet", settle=False)
    file = shutil.copy(download.value.path(), tmp_path / "worksheet.html")
    homework.get_by_text("Set homework").click()

    warm.visit(link.removeprefix(f"{warm.url}/"))
    questions = [question for step in warm.steps for question in step.get("questions", ())]
    expect(warm.sentence).to_have_text(questions[0]["prompt"])

    sheet = new_app(file.as_uri(), offline=True).page
    sheet.goto(file.as_uri())
    prompts = [f"{place}. {own['prompt']}" for place, own in enumerate(questions, start=1)]
    expect(sheet.locator(".bw-task h2")).to_have_text(prompts)
    expect(sheet.locator(".bw-task canvas")).to_have_count(len(questions))
    expect(sheet.locator(".bw-solutions li")).to_contain_text([own["working"] for own in questions])
