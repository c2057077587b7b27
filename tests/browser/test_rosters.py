"""A roster and its matrix at a real size."""

from playwright.sync_api import expect

from boundwalk.solvers import read
from tests.browser.instances import first_step, link
from tests.browser.real_files import skills_sheet

OVERFLOWING = """(view) => [...view.querySelectorAll(".bw-worker, .bw-tray, th")]
  .filter((own) => own.scrollWidth > own.clientWidth + 1).map((own) => own.textContent)"""


def test_a_search_that_ends_at_its_root_leaves_the_room_to_the_roster(warm, tmp_path):
    (tmp_path / "skills.csv").write_bytes(skills_sheet())
    app = warm.visit(link(read(tmp_path / "skills.csv", "assignment"), "hall-cuts", step=4))
    expect(app.player.locator(".bw-tree")).to_be_hidden()
    for place in (0, 24):
        expect(app.player.locator(".bw-worker").nth(place)).to_be_in_viewport(ratio=1)
    app.press("End")
    app.click("Search tree", app.player, settle=False)
    expect(app.player.locator(".bw-tree .trace:last-child .point")).to_have_count(1)


def test_a_large_roster_can_be_read_searched_clicked_and_saved(warm, tmp_path):
    (tmp_path / "skills.csv").write_bytes(skills_sheet())
    instance = read(tmp_path / "skills.csv", "assignment")
    app = warm.visit(link(instance, "augmenting")).more()
    roster, matrix = app.player.locator(".bw-roster"), app.player.locator(".bw-table")
    expect(roster.get_by_role("listitem")).to_have_count(25)
    expect(roster).to_contain_text("84 waiting")
    for step in (first_step(app, kind="task")[0], len(app.steps) // 2, len(app.steps) - 1):
        app.go(step)
        assert roster.evaluate(OVERFLOWING) == []
    expect(roster.locator(".bw-worker .bw-chip:not(:empty)")).to_have_count(84)

    task = instance.tasks[-1]
    roster.get_by_role("searchbox").fill(task)
    found = roster.get_by_role("img", name=task)
    expect(found).to_be_in_viewport()
    found.click()
    roster.get_by_role("searchbox").clear()
    expect(app.player.get_by_label("Breakpoint", exact=True)).to_have_value("touch:roster/k83")
    with app.page.expect_download() as download:
        app.click("picture", app.player, settle=False)
    assert download.value.path().stat().st_size > 50_000

    roster.locator("[data-key=r3] b").click()
    expect(app.player.get_by_label("Breakpoint", exact=True)).to_have_value("touch:roster/r3")

    app.click("Skills matrix", app.player, settle=False)
    app.go(len(app.steps) // 2)
    expect(matrix.locator("thead [data-role=current]")).to_be_in_viewport()
    assert matrix.locator("td").count() < 25 * 84 / 3
    assert matrix.evaluate(OVERFLOWING) == []
    matrix.locator(".bw-scroller").evaluate("scroller => scroller.scrollTo(1e5, 1e5)")
    expect(matrix.locator("[data-key='c24,83']")).to_be_in_viewport(ratio=0.9)
    matrix.get_by_role("searchbox").fill(instance.tasks[0])
    expect(matrix.get_by_role("columnheader", name=instance.tasks[0])).to_be_in_viewport()
