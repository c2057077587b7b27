"""Drive it, and Try it yourself."""

from playwright.sync_api import expect

from boundwalk.solvers import DesignInstance, LocationInstance, Network
from tests.browser.instances import link


def test_a_student_picks_leaves_is_refused_undoes_and_sees_the_score(warm):
    roads = Network.from_edges(["Mill", *"ABC"], [("Mill", leaf, 2) for leaf in "ABC"])
    warm.visit(link(LocationInstance(roads, ("Depot",), [[1]] * 4), "sdla"))
    warm.view("Drive it")
    expect(warm.sentence).to_have_text("Which leaf is removed next?")
    warm.click_network("v0")
    expect(warm.main.get_by_role("alert")).to_contain_text("Mill is not a leaf: it has 3 neighbours left")
    warm.click_network("v3")
    leaf = warm.main.get_by_role("button", name="C", exact=True)
    expect(leaf).to_have_count(0)
    warm.click("Undo")
    leaf.click()
    expect(leaf).to_have_count(0)
    warm.click("Let it finish")
    expect(warm.main.get_by_text("You overruled the method once, and did just as well.")).to_be_visible()


def test_a_network_is_built_by_clicks_and_the_optimum_waits_until_asked_for(warm):
    roads = Network.from_edges("ABC", [("A", "B", 2), ("B", "C", 2), ("A", "C", 5)])
    warm.visit(link(DesignInstance(roads, {"A": 1, "C": 1}), "cut-ascent"))
    warm.view("Try it yourself")
    expect(warm.main).to_contain_text("need 1 path, and have none")
    warm.click_network("e2")
    expect(warm.main).to_contain_text("This is a solution")
    expect(warm.main).not_to_contain_text("The optimum is")
    warm.click("How far from the optimum?")
    expect(warm.main).to_contain_text("The optimum is 4, so this solution is 25.0% above it.")
