from playwright.sync_api import expect

from boundwalk.solvers import Trace, read, solve
from boundwalk.solvers.readwrite import write_trace
from boundwalk.solvers.recording import Recording
from tests.browser.driver import ROOT
from tests.browser.instances import link

SAMPLES = ROOT / "sample_instances"


def open_panel(app, problem):
    app.open(problem).click("Upload", app.sidebar)
    return app.page.locator(".st-key-understood")


def hand_in(app, content, table=None, name="file.dat"):
    if isinstance(content, str | bytes):
        content = {
            "name": name,
            "mimeType": "text/plain",
            "buffer": content.encode() if isinstance(content, str) else content,
        }
    app.page.locator(
        f".st-key-{f'table-{table}' if table else 'main-file'} input[type=file]"
    ).set_input_files(content)
    expect(app.page.locator(".st-key-understood")).to_contain_text(
        name if isinstance(content, dict) else content.name
    )
    app.settle()


def solve_from(app, panel, button="Solve"):
    app.click(button, panel)
    if button == "Solve":
        app.watch()
    expect(app.player).to_be_visible()


def test_an_uploaded_matrix_grows_its_search_tree(app):
    panel = open_panel(app, "location")
    hand_in(app, SAMPLES / "location/harbour-distances.csv")
    expect(panel).to_contain_text("distance matrix, 6 vertices, 8 edges and 1 facility")
    hand_in(app, SAMPLES / "location/harbour-weights.csv", "vertex_weights")
    expect(panel).to_contain_text("3 facilities")
    app.choose("Method", "Branch and bound")
    solve_from(app, panel)
    nodes = app.player.locator(".bw-tree .scatterlayer .trace").last.locator(".point")
    app.press("End")
    tables = {"vertex_weights": SAMPLES / "location/harbour-weights.csv"}
    result = solve(read(SAMPLES / "location/harbour-distances.csv", "location", tables), "branch-and-bound")
    assert result.nodes > 1
    expect(nodes).to_have_count(result.nodes)
    expect(app.sentence).to_contain_text(result.explanation[:40])
    app.go(len(app.steps) // 2)
    expect(nodes).not_to_have_count(result.nodes)


def test_an_uploaded_skills_matrix_is_stepped_to_the_right_roster(app):
    panel = open_panel(app, "assignment")
    hand_in(
        app,
        "Name;Phone;Cook;Till;Bar;Capacity\nZoë;ext. 1;x;x;;2\nBen;ext. 2;;x;;1\nCy;ext. 3;;;x;1".encode(
            "cp1252"
        ),
    )
    expect(panel).to_contain_text("skills matrix, 3 workers, 3 tasks")
    expect(panel).to_contain_text("not tasks, and are left out: 'Phone'")
    solve_from(app, panel)
    for step in range(1, len(app.steps)):
        app.press("ArrowRight")
        expect(app.player).to_have_attribute("data-step", str(step))
    expect(app.sentence).to_contain_text("2 workers can do the 3 tasks: Zoë and Cy")


def test_a_guess_can_be_overridden_even_after_a_failure(app):
    panel = open_panel(app, "design")
    hand_in(app, ";A;B;C\nA;0;1.500;0\nB;1.500;0;700\nC;0;700;0")
    expect(panel.get_by_role("alert")).to_contain_text("may be 1.5 or 1500")
    app.choose("Decimal mark", "comma")
    expect(panel).to_contain_text("3 vertices, 2 edges")
    app.choose("A zero means", "edge")
    expect(panel).to_contain_text("3 vertices, 3 edges")
    solve_from(app, panel)
    app.click("Upload", app.sidebar)
    app.choose("A zero means", "Auto")
    expect(panel).to_contain_text("3 vertices, 2 edges")
    solve_from(app, panel)
    expect(app.result).to_contain_text("2,200")


def test_pasted_cells_are_read_and_their_labels_stay_text(app):
    panel = open_panel(app, "design")
    app.page.get_by_label("Or paste cells").fill(
        "from\tto\t![a](b)\tspare\n<img src=x>\t$x$\t2,5\t7\n$x$\tC\t4\t8"
    )
    app.click("Read", app.main.get_by_test_id("stForm"))
    expect(panel).to_contain_text("edge list, 3 vertices, 2 edges")
    expect(panel.get_by_role("cell", name="<img src=x>")).to_be_visible()
    assert panel.locator("img").count() == 0
    weight = panel.get_by_label("Weight")
    expect(weight).to_have_attribute("placeholder", "Auto: ![a](b)")
    weight.fill("spare")
    weight.press("Enter")
    expect(panel).to_contain_text("with the weights in 'spare'")
    solve_from(app, panel)
    expect(app.result).to_contain_text("15")


def test_a_failed_upload_keeps_the_instance(app):
    title = app.open("design").page.locator(".bw-title h1").text_content()
    answer = app.result.locator("p").last.text_content()
    app.click("Upload", app.sidebar)
    hand_in(app, "from,to,cost\nA,B,3\nB,C,lots")
    expect(app.page.get_by_role("alert")).to_contain_text("row 3, column 3 holds 'lots'")
    app.view("Watch")
    expect(app.page.locator(".bw-title h1")).to_have_text(title)
    expect(app.result).to_contain_text(answer)


def test_a_filled_in_template_goes_on_top_of_a_sample_and_can_be_removed(app):
    panel = open_panel(app, "design")
    with app.page.expect_download() as download:
        app.click("Template", settle=False)
    header, *rows = download.value.path().read_text(encoding="utf-8-sig").splitlines()
    hand_in(app, "\n".join([header, *(row.split(",")[0] + ",1" for row in rows)]), "requirements")
    expect(panel).to_contain_text(f"{len(rows)} terminals")
    app.click("Remove", app.main)
    expect(panel).to_contain_text(f"{sum(not row.endswith(',') for row in rows)} terminals")


def test_an_uploaded_trace_is_replayed(app):
    instance, trace = read(SAMPLES / "design/campus-cables.csv", "design"), Trace()
    result = solve(instance, "flow-ascent", trace=trace)
    panel = open_panel(app, "design")
    hand_in(app, write_trace(Recording(instance, {}, trace.events, result)))
    solve_from(app, panel, "Replay")
    assert len(app.steps) == len(trace.events)
    app.press("ArrowRight")
    expect(app.sentence).to_contain_text(trace.events[1].text)


def open_warm_panel(warm):
    warm.visit(link(read(SAMPLES / "design/campus-cables.csv", "design"), "cut-ascent"))
    warm.click("Upload", warm.sidebar)
    return warm.page.locator(".st-key-understood")


def test_a_wrong_guess_is_corrected_by_changing_a_role(warm):
    panel = open_warm_panel(warm)
    rows = [f"V{at},V{at + 1},{'unknown' if at == 150 else 1},2" for at in range(200)]
    hand_in(warm, "\n".join(["from,to,cost,price", *rows]))
    expect(panel.locator("[role=cell][aria-invalid]")).to_have_text("unknown")
    expect(panel.locator("[role=cell][aria-invalid]")).to_be_in_viewport(ratio=1)
    expect(panel.get_by_role("cell", name="price")).to_be_in_viewport()
    expect(panel.get_by_label("Role of column 3")).to_have_value("weight")
    panel.get_by_label("Role of column 4").select_option("weight")
    expect(panel).to_contain_text("201 vertices, 200 edges")
    expect(panel.get_by_label("Role of column 3")).to_have_value("ignored")
    warm.click("Solve", panel)
    expect(warm.result).to_contain_text("400")


def test_a_question_is_answered_and_terminals_are_picked_in_the_picture(warm):
    panel = open_warm_panel(warm)
    hand_in(warm, ",A,B,C\nA,0,10,70\nB,30,0,25\nC,70,25,0")
    expect(panel.get_by_role("alert")).not_to_contain_text("--")
    for place in (panel, warm.sidebar):
        expect(place.get_by_role("button", name="Solve")).to_be_disabled()
    warm.click("larger", panel)
    expect(panel).to_contain_text("3 vertices, 3 edges and 3 terminals")
    expect(panel.locator(".bw-still canvas").first).to_be_visible()
    for vertex in ("v0", "v1"):
        warm.click_network(vertex)
    expect(panel).to_contain_text("2 terminals")
    warm.click("Solve", panel)
    expect(warm.result).to_contain_text("30")


def test_markup_in_an_offer_stays_text(warm):
    panel = open_warm_panel(warm)
    hand_in(warm, "from,to,cost,`![a](b)` :smile: $x$\nA,B,1,7\nB,C,2,8")
    warm.click("'`![a](b)` :smile: $x$'", panel)
    expect(panel.get_by_label("Role of column 4")).to_have_value("weight")
