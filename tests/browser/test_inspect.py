"""From an infeasible instance to its repair, and back."""

from playwright.sync_api import expect

from boundwalk.solvers import DesignInstance, Network
from tests.browser.instances import link

NAME = "<b>*Dock*</b> `x`"


def test_a_finding_is_shown_and_a_repair_is_applied_and_undone(warm):
    edges = [("A", "B", 1), ("B", "C", 2), ("A", "C", 2), ("C", NAME, 4)]
    instance = DesignInstance(Network.from_edges([*"ABC", NAME], edges), {"A": 2, "B": 2, NAME: 2}, "min")
    warm.visit(link(instance, "branch-and-cut")).click("Repair it", warm.main)
    lower = warm.main.get_by_role("button", name=f"Lower the requirement of {NAME} from 2 to 1.")
    expect(lower).to_be_visible()

    warm.click(f"C–{NAME} is a bridge", warm.main)
    marked = "() => document.querySelector('.bw-still')?.widget.timeline.step.flash.network.e3?.role"
    assert warm.page.wait_for_function(marked).json_value() == "current"

    warm.click("Apply", warm.main)
    expect(warm.main).to_contain_text("A solution was found and checked.")
    expect(warm.main).to_contain_text(f"Applied: Lower the requirement of {NAME}")
    warm.click("Undo", warm.main)
    expect(lower).to_be_visible()
    warm.view("Answer")
    expect(warm.result.locator(".bw-badge")).to_have_text("Infeasible")
    expect(warm.main.get_by_role("button", name="Repair it")).to_be_visible()
