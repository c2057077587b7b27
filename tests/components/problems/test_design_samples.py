from collections import Counter
from pathlib import Path

import pytest

from boundwalk.components.problems.design.profile import PROFILE
from boundwalk.solvers import DesignInstance, Trace, read, solve
from tests.solvers.design.oracles import flow_lp_value

FOLDER = Path(__file__).parents[3] / "sample_instances" / "design"


def sample(name):
    return read(FOLDER / f"{name}.json", "design")


def run(name, method, **options):
    trace = Trace()
    return solve(sample(name), method, trace=trace, **options), trace.events


def test_every_sample_is_offered_and_has_a_short_story():
    assert sorted(entry.file for entry in PROFILE.samples) == sorted(
        path.name for path in FOLDER.glob("*.json")
    )
    for entry in PROFILE.samples:
        instance = read(FOLDER / entry.file, "design")
        assert instance.title and 0 < len(instance.description) <= 220
        assert entry.method in PROFILE.displays


def test_the_island_runs_as_its_lesson_says():
    result, events = run("island-grid", "cut-ascent")
    kinds = Counter(event.kind for event in events)
    assert 30 <= len(events) <= 80 and (kinds["level"], kinds["delete"]) == (2, 3)
    assert "S = {Clinic}" in events[2].text and (events[3].data["delta"], events[3].data["gain"]) == (4, 8)
    assert [(event.lower, event.upper) for event in events if event.kind == "network"] == [(37, 53)]
    assert (result.status, result.objective) == ("optimal", 37) and result.certificate["dual"]["z"]
    assert "Mill–Ford" not in map(sample("island-grid").network.edge_name, result.solution["edges"])
    assert run("island-grid", "cut-ascent", order="pair-by-pair")[0].status == "feasible"


def test_the_railway_does_not_use_its_shortest_route():
    result, events = run("ore-railway", "flow-ascent")
    first, second = (event.data for event in events if event.kind == "path")
    assert result.status == "optimal" and second["cancelled"]
    assert not set(first["edges"]) <= set(result.solution["edges"])


def test_the_campus_search_branches_improves_its_record_twice_and_prunes_both_ways():
    result, events = run("campus-fibre", "branch-and-bound")
    kinds = Counter(event.kind for event in events)
    assert (result.status, kinds["record"]) == ("optimal", 3)
    assert kinds["branched"] > 5 and kinds["pruned-bound"] > 5 and kinds["infeasible"]


def test_the_fastest_method_branches_on_the_sirens_and_then_improves_twice():
    result, events = run("flood-sirens", "auto")
    first = next(step for step, event in enumerate(events) if event.kind == "branched")
    assert result.status == "optimal" and 5 <= result.nodes <= 15
    assert len({event.upper for event in events[first:]}) == 3


def test_in_the_village_even_the_lp_is_far_below_the_optimum():
    ascent, exact = (run("village-broadband", method)[0] for method in ("cut-ascent", "branch-and-bound"))
    assert ascent.lower_bound < flow_lp_value(sample("village-broadband")) < 0.8 * exact.objective


def test_the_river_is_the_thin_cut_and_not_a_terminal_s_own_door():
    cut = run("river-crossing", "cut-ascent")[0].certificate["thin_cut"]
    assert (cut["paths"], len(cut["edges"]), len(cut["vertices"])) == (3, 2, 4)


@pytest.mark.parametrize("name", ["europe-backbone", "nsfnet"])
def test_a_backbone_credits_its_sources_and_pays_for_surviving_a_cut(name):
    instance = sample(name)
    assert "Topology Zoo" in instance.description and "TopoHub" in instance.description
    tree = DesignInstance(instance.network, dict.fromkeys(instance.requirements, 1))
    assert solve(tree, "branch-and-bound").objective < solve(instance, "branch-and-bound").lower_bound
