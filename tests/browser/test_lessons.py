"""A guided lesson, in the app and as an offline file."""

import shutil

from playwright.sync_api import expect

from boundwalk.components.export.replay import replay_html
from tests.components.lessons.test_lessons import run_of


def ringed(app):
    return app.player.locator(".bw-lesson-rings [display=inline]")


def test_an_address_opens_a_lesson_under_its_own_title_and_answers_are_judged(warm, new_app, tmp_path):
    warm.visit("location?lesson=branch-and-bound")
    expect(warm.main.get_by_role("heading", level=1)).to_have_text("Harbour")
    warm.main.get_by_text("Dual ascent", exact=True).click()
    expect(warm.main.get_by_role("heading", level=1)).to_have_text("Island power grid")
    panel = warm.page.get_by_role("region", name="Lesson: Dual ascent")
    expect(panel).to_be_visible()
    warm.press("PageDown", "PageDown", "4", "Enter")
    expect(panel).to_contain_text("✕ 4. That counts one line.")
    asked_at = warm.step
    warm.press("8", "Enter")
    expect(panel).to_contain_text("✓ 8.")
    assert [step["kind"] for step in warm.steps[asked_at : warm.step + 1]] == ["cut", "raise"]
    expect(ringed(warm)).to_have_attribute("data-target", "bound/lower")

    panel.get_by_title("The fence moves out").click()
    warm.click_network("e3")
    expect(panel).to_contain_text("✓ Mill–Ford.")
    warm.press("End")
    expect(panel).to_contain_text("You had 1 of 7 right at the first try.")

    file = shutil.copy(warm.download("Offline lesson"), tmp_path / "lesson.html")
    offline = new_app(file.as_uri(), offline=True)
    offline.page.goto(file.as_uri())
    expect(offline.player).to_contain_text("An island has a power plant.")
    expect(ringed(offline)).to_have_count(3)


def test_a_clicker_gives_the_lesson_of_an_exported_run_and_every_target_is_ringed(new_app, tmp_path):
    recording, description = run_of("branch-and-bound")
    (file := tmp_path / "replay.html").write_text(replay_html(recording), encoding="utf-8")
    app = new_app(file.as_uri(), offline=True)
    app.page.goto(file.as_uri())
    app.click("Start the lesson", settle=False)
    for paragraph in description["lesson"]["paragraphs"]:
        for shown in filter(None, [paragraph, paragraph.get("question")]):
            assert app.step == shown["step"]
            expect(ringed(app).first).to_be_visible()
            expect(app.player.locator(".bw-lesson-rings [display=none]")).to_have_count(0)
            app.page.keyboard.press("PageDown")
    app.press("PageUp", "Shift+ArrowLeft")
    expect(app.sentence).to_be_visible()
    expect(ringed(app)).to_have_count(0)
    app.click("Back to the lesson", settle=False)
    assert app.step == description["lesson"]["paragraphs"][-2]["step"]
