"""The editor, by real gestures. The picture is read as it is told to a screen reader."""

import json
import re

import pytest
from axe_playwright_python.sync_playwright import Axe
from playwright.sync_api import expect

from boundwalk.components.export import share
from boundwalk.solvers import from_dict
from tests.browser.drawing import Drawing
from tests.browser.driver import ROOT
from tests.browser.instances import first_link

pytestmark = pytest.mark.slow

PATH = ("A; B; C", "A–B 2; B–C 3")


def editor_on(app, problem):
    return Drawing(app.open(problem)).open()


def path_on(app, problem):
    drawing = editor_on(app, problem)
    drawing.draw_path()
    return drawing


def title(app):
    return app.page.locator(".bw-title h1")


def go_to(app, path):
    app.menu_of_pages().locator(f"a[href$='{path}']").click()
    app.page.wait_for_url(f"**/{path}")
    app.settle()


def assert_accessible_and_in_view(app):
    found = Axe().run(app.page, context=".bw-editor").response["violations"]
    assert [fault for fault in found if fault["impact"] in ("serious", "critical")] == []
    overflow = "main => [main.scrollHeight - main.clientHeight, main.scrollWidth - main.clientWidth]"
    assert app.main.evaluate(overflow) == [0, 0]


def test_a_tree_drawn_from_nothing_is_stepped_to_its_optimum_by_sdla(app):
    drawing = editor_on(app, "location")
    drawing.click("Start from nothing")
    expect(drawing.root.get_by_text("Click anywhere to add a vertex")).to_be_visible()
    expect(drawing.footer).to_contain_text("nothing to solve yet")
    drawing.click("Solve")
    expect(drawing.notice).to_contain_text("nothing to solve yet")

    for place in ((0.15, 0.3), (0.4, 0.5), (0.65, 0.5), (0.85, 0.3), (0.4, 0.85)):
        drawing.tap(place)
    expect(drawing.footer).to_contain_text("No path leads from A to B, C, D and 1 more")
    for u, v, weight in ("AB4", "BC2", "CD5", "BE1"):
        drawing.drag(u, v)
        drawing.enter(weight)
    drawing.click("Links")
    for vertex in "ADE":
        drawing.tap(vertex)
    drawing.tap("D")
    drawing.enter("1,5")
    drawing.shows("A, ×1; B; C; D, ×1.5; E, ×1", "A–B 4; B–C 2; C–D 5; B–E 1")
    assert_accessible_and_in_view(app)
    drawing.click("Solve")

    # At B the costliest link costs 1.5 × 7, at C 1.5 × 5, and at D 11.
    expect(app.result).to_contain_text("7.5")
    expect(app.sidebar.get_by_role("combobox", name="Method")).to_have_value(re.compile("SDLA"))
    expect(app.player).to_be_visible()
    app.press(*["ArrowRight"] * len(app.steps))
    expect(app.sentence).to_contain_text("7.5")
    assert re.search(r"C: [^.]*F1", app.picture_text())


def test_gestures_change_the_picture_and_can_be_undone(app):
    drawing = path_on(app, "design")
    drawing.shows(*PATH)

    drawing.tap("B", times=2)
    drawing.enter("A")
    expect(drawing.notice).to_contain_text("Another vertex is called “A”")
    drawing.keyboard.press("Control+a")
    drawing.enter("<img src=x>")
    drawing.shows("A; <img src=x>; C", "A–<img src=x> 2; <img src=x>–C 3")
    expect(drawing.root.locator("img")).to_have_count(0)
    drawing.keyboard.press("Control+z")

    drawing.tap(0, times=2)
    drawing.enter("-1")
    expect(drawing.notice).to_contain_text("cannot be negative")
    drawing.keyboard.press("Escape")
    drawing.drag("A", "A")
    drawing.drag("B", "A")
    expect(drawing.notice).to_contain_text("joined already")
    drawing.shows(*PATH)

    drawing.tap(0, times=2)
    drawing.enter("12,500")
    drawing.click("12500 (thousands)")
    drawing.shows("A; B; C", "A–B 12500; B–C 3")
    drawing.field("Cost of A–B").fill("2,000")
    drawing.keyboard.press("Tab")
    drawing.click("Type it again")
    expect(drawing.field("Cost of A–B")).to_have_value("2,000")
    drawing.keyboard.press("Enter")
    drawing.click("2 (decimal mark)")
    drawing.shows(*PATH)

    drawing.click("Add a parallel edge")
    drawing.enter("7")
    drawing.shows("A; B; C", "A–B 2; B–C 3; A–B 7")
    assert abs(drawing.point(0)[1] - drawing.point(2)[1]) > 15
    drawing.tap(0)
    drawing.keyboard.press("Delete")
    drawing.shows("A; B; C", "B–C 3; A–B 7")
    drawing.tap("A")
    drawing.keyboard.press("Delete")
    drawing.shows("B; C", "B–C 3")

    for _ in range(4):
        drawing.keyboard.press("Control+z")
    drawing.shows(*PATH)
    drawing.keyboard.press("Control+y")
    drawing.click("Redo")
    drawing.shows("A; B; C", "A–B 2; B–C 3; A–B 7")

    # C would open Streamlit's dialog for clearing the cache.
    drawing.tap("C")
    drawing.enter("crane")
    drawing.keyboard.press("Escape")
    drawing.keyboard.press("c")
    expect(drawing.picture).to_contain_text("B–crane 3")
    expect(app.page.get_by_role("dialog")).to_have_count(0)


def test_costs_follow_drawn_lengths_until_one_is_typed_and_arranging_keeps_them(app):
    drawing = path_on(app, "design")
    drawing.click("Costs as drawn")
    first, second = (drawing.field(f"Cost of {edge}") for edge in ("A–B", "B–C"))
    length = first.input_value()
    assert float(length) == pytest.approx(float(second.input_value()), abs=0.11)

    drawing.click("Move")
    drawing.drag("C", (0.65, 0.475))
    assert drawing.point("C") == pytest.approx(drawing.point((0.65, 0.475)), abs=3)
    assert float(second.input_value()) == pytest.approx(float(length) / 2, abs=0.15)
    drawing.fill("Cost of B–C", "9")
    drawing.drag("A", (0.5, 0.9))
    drawing.shows("A; B; C", f"A–B {length}; B–C 9")

    drawing.click("Vertices")
    height = drawing.field("y of A").input_value()
    assert float(height) < float(drawing.field("y of B").input_value())
    drawing.click("Arrange")
    expect(drawing.field("y of A")).not_to_have_value(height)
    assert drawing.point("A")[1] == pytest.approx(drawing.point("C")[1], abs=20)
    drawing.shows("A; B; C", f"A–B {length}; B–C 9")


def test_terminals_and_the_rule_reach_the_solver(new_app):
    app = new_app(color_scheme="dark")
    drawing = path_on(app, "design")
    drawing.drag("A", "C")
    drawing.enter("10")
    drawing.click("Terminals")
    for vertex in "ABCBBB":
        drawing.tap(vertex)
    drawing.fill("Requirement of C", "1.5")
    expect(drawing.notice).to_contain_text("whole number")
    drawing.fill("Requirement of C", "2")
    drawing.shows("A, r = 1; B; C, r = 2", "A–B 2; B–C 3; A–C 10")
    expect(drawing.field("Requirement of A")).to_have_value("1")
    assert_accessible_and_in_view(app)
    drawing.click("Solve")
    expect(app.result).to_contain_text(re.compile(r"\b15\b"))

    drawing.open().click("Requirements")
    drawing.root.get_by_label("Two terminals need").select_option("min")
    drawing.click("Solve")
    expect(app.result).to_contain_text(re.compile(r"\b5\b"))


def test_the_tables_and_the_picture_agree_both_ways(app):
    drawing = path_on(app, "location")
    expect(drawing.field("Length of B–C")).to_have_value("3")
    drawing.field("Length of A–B").click()
    drawing.enter("2,5")
    drawing.enter("0")
    drawing.click("Vertices")
    drawing.click("Add a vertex")
    drawing.fill("Name of vertex 4", "Dock")
    drawing.click("Edges")
    drawing.root.get_by_label("To", exact=True).select_option("Dock")
    drawing.click("Add an edge")
    drawing.enter("6")
    drawing.click("Delete B–C")
    drawing.shows("A; B; C; Dock", "A–B 2.5; A–Dock 6")

    drawing.click("Links")
    drawing.click("New facility")
    drawing.enter("Pump")
    drawing.tap("B")
    drawing.strip.get_by_label("Limit of Pump to B").fill("4")
    drawing.click("Link Pump to F1")
    drawing.enter("3")
    for table, label, value in (
        ("Weights", "Weight of Pump to B", "1"),
        ("Limits", "Limit of Pump to B", "4"),
        ("Mutual weights", "Weight of F1 to Pump", "3"),
    ):
        drawing.click(table)
        expect(drawing.field(label)).to_have_value(value)
    drawing.click("Mutual limits")
    drawing.fill("Limit of Pump to F1", "8")
    expect(drawing.field("Limit of F1 to Pump")).to_have_value("8")
    expect(drawing.root.locator(".bw-facilities")).to_contain_text("×3 ≤8")

    drawing.click("Weights")
    drawing.fill("Weight of F1 to Dock", "2")
    drawing.click("Draw")
    expect(drawing.picture).to_contain_text("A; B, Pump ×1 ≤4; C; Dock, F1 ×2.")
    drawing.click("Facilities")
    drawing.click("Delete F1")
    drawing.click("Delete Pump")
    expect(drawing.notice).to_contain_text("the last one stays")
    expect(drawing.picture).to_contain_text("A; B, Pump ×1 ≤4; C; Dock.")


def test_a_ticked_grid_is_solved_and_outlives_a_reload(app):
    grid = editor_on(app, "assignment")
    grid.click("Start from nothing")
    grid.click("Add a worker")
    grid.enter("Zoë")
    grid.click("Add a task")
    grid.enter("T1")
    expect(grid.notice).to_contain_text("Another task is called")
    grid.fill("Name of task 5", "Till")
    grid.click("Delete T4")
    grid.click("Delete W3")

    grid.field("Zoë can do T1").hover()
    grid.mouse.down()
    for task in ("T2", "T3"):
        grid.field(f"Zoë can do {task}").hover()
    grid.mouse.up()
    expect(grid.footer).to_have_text("3 workers, 4 tasks, 3 ticksNobody can do Till yet.")
    grid.keyboard.press("Control+z")
    expect(grid.footer).to_contain_text("0 ticks")
    grid.keyboard.press("Control+y")
    grid.field("W1 can do T3").click()
    for key in ("ArrowRight", "Space"):
        grid.keyboard.press(key)
    assert_accessible_and_in_view(app)
    grid.field("Capacity of Zoë").fill("3")

    app.page.reload()
    expect(grid.wait().field("Capacity of Zoë")).to_have_value("3")
    expect(grid.field("W1 can do Till")).to_be_checked()
    grid.click("Solve")
    expect(app.result).to_contain_text("2 workers")


def test_a_drawing_survives_other_pages_methods_uploads_samples_and_a_reload(app):
    drawing = editor_on(app, "design")
    sample = title(app).text_content()
    drawing.draw_path()
    drawing.field("Cost of B–C").fill("4")
    go_to(app, "location")
    go_to(app, "design")
    drawn = ("A; B; C", "A–B 2; B–C 4")
    drawing.wait().shows(*drawn)
    expect(title(app)).to_have_text("Your drawing")

    app.sidebar.get_by_role("combobox", name="Method").click()
    app.page.get_by_role("option").last.click()
    app.click("Upload", app.sidebar)
    damaged = {"name": "bad.json", "mimeType": "application/json", "buffer": b'{"edges": ['}
    app.main.locator("input[type=file]").first.set_input_files(damaged)
    expect(app.main.locator(".bw-say-problem")).to_be_visible()
    drawing.open().shows(*drawn)

    app.page.reload()
    drawing.wait().shows(*drawn)
    expect(title(app)).to_have_text("Your drawing")
    app.choose("Instance", sample)
    expect(drawing.picture).not_to_contain_text(drawn[1])
    drawing.click("Undo")
    drawing.shows(*drawn)
    expect(title(app)).to_have_text("Your drawing")

    app.open("design?demo")
    expect(title(app)).to_have_text(sample)
    app.choose("Instance", "Your own instance")
    expect(title(app)).to_have_text("Your drawing")
    app.choose("Instance", sample)
    drawing.open().click("Undo")
    drawing.shows(*drawn)


def test_a_sample_changes_only_when_edited_and_a_hasty_solve_has_the_edit(app):
    drawing = editor_on(app, "design")
    app.settle()
    sample = title(app).text_content()
    assert "edited" not in sample
    assert app.page.evaluate("Object.keys(localStorage).filter((key) => key.startsWith('boundwalk'))") == []

    drawing.table.locator("input").first.fill("-5")
    drawing.click("Solve")
    expect(drawing.notice).to_contain_text("cannot be negative")
    drawing.table.locator("input").first.fill("12.25")
    app.solve()
    expect(title(app)).to_have_text(f"{sample} (edited)")
    app.settle()
    assert json.loads(app.download("Instance (JSON)").read_text())["edges"][0]["weight"] == 12.25


def test_an_edit_whose_message_is_lost_is_sent_again(app):
    drawing = editor_on(app, "design")
    app.settle()
    app.page.evaluate(
        """() => {
          const { send } = WebSocket.prototype;
          WebSocket.prototype.send = () => (WebSocket.prototype.send = send);
        }"""
    )
    drawing.table.locator("input").first.fill("12.25")
    drawing.keyboard.press("Enter")
    expect(title(app)).to_contain_text("(edited)")


def test_a_reload_keeps_the_method_of_a_drawing(app):
    drawing = path_on(app, "design")
    expect(title(app)).to_have_text("Your drawing")
    app.choose("Method", "Dual ascent by flows")
    app.page.wait_for_function("localStorage.getItem('boundwalk-drawing-design').includes('flow-ascent')")
    app.page.reload()
    drawing.wait().shows(*PATH)
    expect(app.sidebar.get_by_role("combobox", name="Method")).to_have_value("Dual ascent by flows")


def test_a_drawing_that_was_stored_without_a_method_opens(app):
    released = json.loads((ROOT / "tests/released/format-1/drawings.json").read_text(encoding="utf-8"))
    draft = released["design"]
    stored = json.dumps({"format": 1, "draft": draft, "current": True, "editing": True})
    app.page.add_init_script(f"localStorage.setItem('boundwalk-drawing-design', {json.dumps(stored)})")
    app.page.goto(f"{app.url}/design")
    assert Drawing(app).wait().root.evaluate("({ widget }) => widget.draft") == draft
    expect(title(app)).to_have_text(draft["title"])


def test_a_late_message_does_not_open_a_link_again_and_going_back_does_at_once(app):
    drawing = Drawing(app.open(first_link("design"))).open()
    app.settle()
    sample = title(app).text_content()
    weight = drawing.table.locator("input").first
    # Two edits are made while the address has the link. They reach the server only when the test says so.
    app.page.evaluate(
        """() => {
          const { send } = WebSocket.prototype;
          window.held = [];
          WebSocket.prototype.send = function (bytes) {
            const copy = bytes.slice();
            held.push(() => send.call(this, copy));
          };
          window.release = () => {
            WebSocket.prototype.send = send;
            for (const deliver of held) deliver();
          };
        }"""
    )
    for count, text in enumerate(("7", "8"), start=1):
        weight.fill(text)
        drawing.keyboard.press("Enter")
        app.page.wait_for_function("count => held.length >= count", arg=count)
    app.page.evaluate("held.shift()()")
    expect(app.page).to_have_url(f"{app.url}/design")
    app.page.evaluate("release()")
    app.page.wait_for_function(
        "document.querySelector('.bw-editor')?.widget.data.draft.edges[0].weight === 8"
    )
    app.settle()
    expect(title(app)).to_have_text(f"{sample} (edited)")

    app.page.go_back()
    expect(app.player).to_be_visible()
    expect(title(app)).to_have_text(sample)
    expect(app.page).to_have_url(f"{app.url}/{first_link('design')}")


def test_damaged_or_full_storage_does_no_harm(app):
    app.page.add_init_script(
        """localStorage.setItem("boundwalk-drawing-location", "{");
        localStorage.setItem("boundwalk-drawing-design", '{"format":1,"current":true,"draft":{"edges":7}}');
        const { setItem } = Storage.prototype;
        Storage.prototype.setItem = function (key, value) {
          if (key.startsWith("boundwalk")) throw new DOMException("", "QuotaExceededError");
          setItem.call(this, key, value);
        };"""
    )
    app.open("location")
    drawing = path_on(app, "design")
    drawing.shows(*PATH)
    expect(drawing.footer).to_contain_text("a reload would lose it")
    expect(title(app)).to_have_text("Your drawing")


def test_an_instance_too_large_to_draw_points_to_the_files(app):
    edges = [{"u": str(vertex), "v": str(vertex + 1), "weight": 1} for vertex in range(200)]
    instance = from_dict({"edges": edges, "requirements": {"0": 1, "1": 1}}, "design")
    app.open(f"design?run={share.encode(instance, 'cut-ascent', {})}").click("Draw", app.sidebar)
    expect(app.main).to_contain_text(re.compile("201 vertices.*at most 200.*CSV"))
    app.click("Start from nothing")
    Drawing(app).wait().shows("none", "none")
