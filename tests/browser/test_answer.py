"""From a file of a real size to a proved answer, by Upload and Solve alone."""

import json

import pytest
from playwright.sync_api import expect

from boundwalk.components.problems.profile import profile_of
from boundwalk.solvers import read, solve
from boundwalk.solvers.readwrite import Upload
from boundwalk.solvers.wording import number
from tests.browser.instances import first_link
from tests.browser.real_files import distance_matrix, skills_sheet


def upload_and_solve(app, problem, content):
    app.visit(first_link(problem)).upload(content)
    app.click("Solve", app.main)


@pytest.mark.parametrize(
    ("problem", "content"),
    [
        pytest.param("location", distance_matrix(24), id="location-24"),
        pytest.param("location", distance_matrix(120), id="location-120"),
        pytest.param("design", distance_matrix(24), id="design-24"),
        pytest.param("design", distance_matrix(120), id="design-120"),
        pytest.param("assignment", skills_sheet(25, 84), id="skills-25x84"),
    ],
)
def test_upload_and_solve_give_a_proved_and_readable_answer(warm, problem, content):
    instance = read(Upload("mine.csv", content), problem)
    best = solve(instance)
    upload_and_solve(warm, problem, content)
    expect(warm.result.locator(".bw-badge")).to_have_text("Optimal")
    expect(warm.result.locator("b").first).to_have_text(number(best.objective))
    expect(warm.main.locator(".bw-still")).to_be_in_viewport(ratio=1)

    table = warm.main.locator(".bw-scroll")
    expect(table).to_be_in_viewport(ratio=1)
    assert table.evaluate("box => box.scrollWidth <= box.clientWidth")
    _, *rows = profile_of(problem).answer_table(instance, best.solution)
    shown = table.locator("tbody tr").all_text_contents()
    assert len(shown) == len(rows)
    for row, text in zip(rows, shown, strict=True):
        assert all(cell in text for cell in row if isinstance(cell, str))


def test_the_answer_leads_back_to_the_form_and_keeps_the_file(warm):
    content = distance_matrix(12)
    upload_and_solve(warm, "design", content)
    warm.click("Change what to solve")
    expect(warm.main.locator(".st-key-outcome")).to_contain_text("mine.csv")
    warm.main.get_by_role("spinbutton", name="Disjoint paths").fill("2")
    warm.page.keyboard.press("Enter")
    warm.settle()
    warm.click("Solve", warm.main)
    best = solve(read(Upload("mine.csv", content), "design", paths=2))
    expect(warm.result.locator("b").first).to_have_text(number(best.objective))


def test_the_answer_leads_to_every_export_and_to_a_papers_method_beside_the_optimum(warm):
    content = distance_matrix(24)
    best = solve(read(Upload("mine.csv", content), "design")).objective
    upload_and_solve(warm, "design", content)
    assert json.loads(warm.download("Result (JSON)").read_text())["objective"] == best
    warm.click("Replay, trace and tree")
    expect(warm.page.get_by_role("dialog").get_by_role("button", name="Offline replay")).to_be_visible()
    warm.page.keyboard.press("Escape")

    warm.view("Answer")
    expect(warm.main.get_by_role("button", name="Branch and bound · slow here").first).to_be_visible()
    warm.click("Dual ascent on cuts", warm.main)
    expect(warm.player).to_be_visible()
    beside = warm.main.locator(".st-key-summary .bw-say-note")
    expect(beside).to_contain_text(f"The optimum is {number(best)}")
    expect(beside).to_be_in_viewport(ratio=1)
    warm.view("Answer")
    expect(warm.result).to_contain_text("Feasible, not proved best")
    expect(beside).to_contain_text(f"The optimum is {number(best)}")
