"""Compare, Why not?, the generator, and network design's own views."""

import pytest
from playwright.sync_api import expect

from boundwalk.components.problems.profile import profile_of
from boundwalk.components.problems.samples import first_sample
from boundwalk.solvers import LocationInstance, Network, solve
from boundwalk.solvers.wording import number
from tests.browser.instances import first_link, link

PROBLEMS = ["location", "design", "assignment"]


@pytest.mark.parametrize("problem", PROBLEMS)
def test_compare_and_why_not_work_for_each_problem(warm, problem):
    warm.visit(first_link(problem))
    assert_compare_shows_two_runs_on_one_chart_and_in_one_table(warm, problem)
    assert_why_not_gives_the_new_optimum_and_its_extra_cost(warm, problem)


def assert_compare_shows_two_runs_on_one_chart_and_in_one_table(app, problem):
    sample, instance = first_sample(problem)
    app.view("Compare")
    players = app.page.locator(".bw-player")
    expect(players).to_have_count(2)
    expect(app.page.get_by_test_id("stPlotlyChart").locator(".legendtext")).to_have_count(4)
    for row, method in enumerate((sample.method, "auto")):
        result = solve(instance, method)
        cells = app.page.locator(".bw-rows tbody tr").nth(row).locator("td").all_text_contents()
        expected = [result.status.capitalize(), number(result.objective), number(result.lower_bound)]
        assert cells[1:5] == [*expected, str(result.nodes)]
    players.last.get_by_role("button", name="Next step").click()
    app.page.keyboard.press("ArrowRight")
    assert [player.get_attribute("data-step") for player in players.all()] == ["0", "2"]


def assert_why_not_gives_the_new_optimum_and_its_extra_cost(app, problem):
    _, instance = first_sample(problem)
    why_not = profile_of(problem).why_not
    decision = why_not.decision(instance, [0] * len(why_not.pickers(instance)))
    best = solve(instance).objective
    app.view("Why not?")
    for option in ("force", "forbid"):
        app.click(option.capitalize())
        after = solve(instance, **{option: [decision]})
        if after.objective is None:
            expect(app.main.get_by_role("alert")).to_have_text(f"That is impossible. {after.explanation}")
        else:
            figures = [number(value) for value in (best, after.objective, after.objective - best)]
            expect(app.page.locator(".bw-figures dd")).to_have_text(figures)
            expect(app.main.get_by_text("What changed")).to_be_visible()
        expect(app.page.locator(".bw-still")).to_be_visible()


def test_the_generator_solves_the_instance_of_its_seed(warm):
    family = profile_of("location").families[0]
    instance = family.generate(
        seed=7, **{parameter.name: parameter.default for parameter in family.parameters}
    )
    warm.visit(first_link("location")).click("Generate")
    warm.page.get_by_label("Seed").fill("7")
    warm.click("Generate and solve")
    expect(warm.result).to_contain_text(solve(instance, "sdla").explanation)


def test_an_unproved_answer_is_one_click_from_the_optimum(warm):
    warm.visit(first_link("design")).choose("Instance", "Village broadband")
    expect(warm.result).to_contain_text("Feasible, not proved best")
    warm.click("Show it now", settle=False)
    warm.click("Find the optimum")
    expect(warm.result.locator(".bw-badge")).to_have_text("Optimal")


def test_a_disconnected_network_gets_a_message_and_stays_in_view(app):
    network = Network.from_edges("ABC", [("A", "B", 1)])
    app.page.goto(f"{app.url}/{link(LocationInstance(network, ['F'], [[1]] * 3), 'sdla')}")
    expect(app.main.get_by_role("alert")).to_contain_text("C")
    expect(app.page.locator(".bw-still canvas")).to_be_visible()


def test_the_bounds_stand_against_the_lp_value_and_the_optimum(warm):
    _, instance = first_sample("design")
    warm.visit(first_link("design")).view("Bounds")
    legend = warm.page.get_by_test_id("stPlotlyChart").locator(".legendtext")
    expect(legend.first).to_have_text(f"optimum {solve(instance).objective}")
    expect(legend.last).to_contain_text("LP value")
    bound = solve(instance, "flow-ascent").lower_bound
    expect(warm.page.locator(".bw-rows tbody tr").nth(1).locator("td").nth(1)).to_have_text(number(bound))


def test_explore_shows_disjoint_paths_and_who_survives_a_failure(warm):
    _, instance = first_sample("design")
    network = instance.network
    built = solve(instance, "cut-ascent").solution["edges"]
    warm.visit(first_link("design")).view("Explore")
    note = warm.main.locator(".bw-say-note")
    for name in ("Plant", "Clinic"):
        warm.click_network(f"v{network.index[name]}")
        warm.settle()
    expect(note).to_contain_text("have 2 edge-disjoint paths")
    warm.click_network(f"e{next(edge for edge in built if 'Farm' in network.edge_name(edge))}")
    expect(note).to_contain_text("Farm")
