"""The nearest-facility page: a user's matrix, the chart of radii, and the editor's two kinds of draft."""

import re
from dataclasses import replace

from playwright.sync_api import expect

from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import CenterInstance, DistanceTable, read, solve
from boundwalk.solvers.readwrite import Upload
from boundwalk.solvers.wording import number
from tests.browser.drawing import Drawing
from tests.browser.instances import first_link, link
from tests.browser.real_files import distance_matrix


def shows_three_sites_and_their_clients(app):
    best = solve(read(Upload("mine.csv", distance_matrix(24)), "center", facilities=3))
    expect(app.result).to_contain_text(f"Optimal Radius {number(best.objective)}")
    sites = app.main.locator(".bw-scroll tbody td:nth-child(2)")
    expect(sites).to_have_count(24)
    assert len(set(sites.all_text_contents())) == 3
    expect(app.main.locator(".bw-still")).to_be_in_viewport(ratio=1)
    assert app.main.locator(".bw-still .bw-unseen").first.text_content().count(": open") == 3


def test_a_user_uploads_a_matrix_types_3_and_sees_three_sites(warm):
    warm.visit(first_link("center")).upload(distance_matrix(24))
    warm.main.get_by_role("spinbutton", name="Sites to open").fill("3")
    warm.page.keyboard.press("Enter")
    warm.settle()
    warm.click("Solve", warm.main)
    shows_three_sites_and_their_clients(warm)


def test_a_bare_matrix_is_carried_over_from_the_location_page(warm):
    warm.visit(first_link("location")).upload(distance_matrix(24))
    warm.click("Ask for the nearest facility", warm.main)
    expect(warm.page).to_have_url(re.compile("/center"))
    shows_three_sites_and_their_clients(warm)


def test_a_click_on_the_chart_sets_p(warm):
    radius = number(solve(replace(first_sample("center")[1], p=5)).objective)
    warm.visit(first_link("center")).view("How many?")
    bar = warm.main.locator(".barlayer .point").nth(4)
    box = bar.bounding_box()
    warm.page.mouse.click(box["x"] + box["width"] / 2, box["y"] + box["height"] * 0.8)
    expect(warm.main.get_by_role("spinbutton", name="Sites to open")).to_have_value("5")
    expect(warm.main.locator(".bw-say-note")).to_contain_text(f"With 5 sites, the best radius is {radius}.")
    warm.view("Answer")
    expect(warm.result.locator("b").first).to_have_text(radius)


def test_a_table_is_edited_and_comes_back_after_a_drawing(warm):
    table = DistanceTable(["Ash", "Elm"], ["North", "South"], [[4, 7], [None, 2]])
    warm.visit(link(CenterInstance(1, table=table), "cover-search"))
    drawing = Drawing(warm).open()
    drawing.fill("Distance from Elm to North", "5")

    drawing.click("Start from nothing")
    drawing.wait().tap((0.3, 0.5))
    drawing.tap((0.7, 0.5))
    drawing.click("Clients and sites")
    drawing.tap("A")
    drawing.enter("3")
    drawing.shows("A, client ×3; B, client, site", "none")

    for _ in range(5):
        drawing.click("Undo")
    expect(drawing.field("Distance from Elm to North")).to_have_value("5")
    drawing.click("Solve")
    expect(warm.result.locator("b").first).to_have_text("5")
