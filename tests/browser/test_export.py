"""Exports and share links."""

import csv
import json
import shutil

from PIL import Image
from playwright.sync_api import expect

from boundwalk.solvers import solve
from boundwalk.solvers.location.generators import dense
from tests.browser.driver import running_server
from tests.browser.instances import first_link, link, sample_for


def test_the_exported_page_plays_from_disk_with_the_network_off(warm, new_app, tmp_path):
    warm.visit(link(sample_for("location", "branch-and-bound"), "branch-and-bound"))
    file = shutil.copy(warm.download("Offline replay"), tmp_path / "replay.html")
    offline = new_app(file.as_uri(), offline=True)
    offline.page.goto(file.as_uri())
    expect(offline.sentence).to_have_text(warm.steps[0]["text"])
    offline.page.keyboard.press("End")
    expect(offline.sentence).to_contain_text("Proved optimal")
    expect(offline.player.locator(".bw-tree .point").first).to_be_visible()
    offline.click("Predict mode", settle=False)
    offline.click("Skip", settle=False)
    expect(offline.player.locator(".bw-feedback")).to_contain_text("Skipped")


def test_the_tree_and_the_picture_download_and_the_trace_loads_again(warm, new_app):
    instance = sample_for("location", "branch-and-bound")
    warm.visit(link(instance, "branch-and-bound", step=20)).more()
    with warm.page.expect_download() as download:
        warm.click("Save the picture", settle=False)
    picture = Image.open(download.value.path())
    assert picture.format == "PNG"
    assert (0, 114, 178) in {colour for _, colour in picture.convert("RGB").getcolors(10**6)}

    with warm.download("Search tree (CSV)").open(encoding="utf-8-sig") as file:
        nodes = list(csv.DictReader(file))
    assert len(nodes) == solve(instance, "branch-and-bound").nodes
    assert {"branched", "pruned-bound", "pruned-separation"} <= {node["fate"] for node in nodes}

    trace = warm.download("Trace")
    texts = [json.loads(line)["text"] for line in trace.read_text(encoding="utf-8").splitlines()]
    other = new_app().open("location")
    other.click("Upload")
    other.page.locator("input[type=file]").first.set_input_files(trace)
    other.settle()
    other.click("Replay", other.main)
    expect(other.player).to_have_accessible_name(warm.player.get_attribute("aria-label"))
    assert [step["text"] for step in other.steps] == texts
    assert other.steps == warm.steps


def test_a_share_link_opens_at_its_step_as_a_fresh_servers_first_visit(warm, new_app):
    warm.visit(first_link("design")).choose("Method", "Dual ascent by flows")
    warm.go(4)
    warm.more().click("Share a link", settle=False)
    address = warm.player.get_by_label("Share link").input_value()
    with running_server() as url:
        visitor = new_app(url).open(address.removeprefix(f"{warm.url}/"))
        assert (visitor.step, visitor.sentence.text_content()) == (4, warm.sentence.text_content())
        assert visitor.picture_text() == warm.picture_text()
        expect(visitor.menu_of_pages().get_by_role("link", name="Home")).to_be_visible()


def test_an_instance_too_large_for_a_link_is_offered_as_a_file(app):
    app.open("location").click("Upload")
    content = json.dumps(dense(100, 60, seed=1).to_dict()).encode()
    file = {"name": "large.json", "mimeType": "application/json", "buffer": content}
    app.page.locator("input[type=file]").first.set_input_files(file)
    app.settle()
    app.solve()
    app.watch()
    app.more().click("Share a link", settle=False)
    expect(app.player.get_by_role("alert")).to_contain_text("too large for a link")
    app.click("Get the file")
    with app.page.expect_download() as download:
        app.click("Instance (JSON)", app.page.get_by_role("dialog"), settle=False)
    assert json.loads(download.value.path().read_bytes())["edges"] == json.loads(content)["edges"]


def test_a_damaged_link_gets_a_message_and_a_working_page(app):
    app.open(link(sample_for("design", "cut-ascent"), "cut-ascent")[:120])
    expect(app.main.get_by_role("alert").first).to_contain_text("damaged or cut short")
