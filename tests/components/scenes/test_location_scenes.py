import itertools
import json
from pathlib import Path

import numpy as np
import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.problems.location.profile import PROFILE
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import LocationInstance, Network, Trace, read, solve
from boundwalk.solvers.location import generators
from boundwalk.solvers.location.problem import PROBLEM
from boundwalk.solvers.recording import Recording
from tests.solvers.location.oracles import awkward

FOLDER = Path(__file__).parents[3] / "sample_instances" / "location"


def drawn(instance, method, limit=10_000, **options):
    trace = Trace(limit=limit)
    if isinstance(instance, str):
        instance = read(FOLDER / instance, "location")
    result = solve(instance, method, trace=trace, **options)
    return describe_run(Recording(instance, {}, trace.events, result))


def first(description, kind):
    return next(step for step in description["steps"] if step["kind"] == kind)


def with_role(step, view, role):
    return {key for key, mark in step["flash"][view].items() if mark.get("role") == role}


@pytest.mark.parametrize("method", PROFILE.displays)
def test_any_run_can_be_drawn_whole_thinned_or_stopped(method):
    lines = PROBLEM.method(method).pseudocode
    assert len(lines) <= 11
    assert max(map(len, lines.values())) <= 54
    for seed in range(36):
        calls = itertools.count()
        options = [{}, {"limit": 6}, {"stop": lambda calls=calls: next(calls) > 12}][seed % 3]
        description = drawn(awkward(seed, cycles=seed % 2), method, **options)
        json.dumps(description, allow_nan=False)
        assert all(step["line"] in lines and step["text"] for step in description["steps"])
        assert all(len({entry[2] for entry in view["legend"]}) <= 11 for view in description["views"])


@pytest.mark.parametrize("method", PROFILE.displays)
def test_a_large_instance_gets_only_its_links_as_a_table_and_small_steps(method):
    description = drawn(generators.sparse(160, 40), method, limit=400, time_limit=0.5)
    assert [view["name"] for view in description["views"] if view["kind"] == "table"] == ["links"]
    assert len(json.dumps(description["steps"])) < 3000 * len(description["steps"])


@pytest.mark.parametrize("sample", PROFILE.samples[:3], ids=lambda sample: sample.method)
def test_every_method_asks_questions_that_have_answers(sample):
    steps = drawn(sample.file, sample.method)["steps"]
    questions = [question for step in steps for question in step.get("questions", ())]
    assert len(questions) >= 5
    for question in questions:
        assert question["right"]
        assert set(question["right"]) <= set(question.get("choices", question["right"]))


def test_sdla_marks_changed_radii_the_broken_one_and_the_bottleneck():
    description = drawn("valley.json", "sdla")
    passing = first(description, "pass")
    assert with_role(passing, "radii", "cut") == {"c1,2"}
    assert passing["keep"]["radii"]["c1,2"]["text"] == "3"
    assert with_role(first(description, "violation"), "radii", "violated") == {"c1,3"}
    assert with_role(description["steps"][-1], "network", "cut") == {"e2", "e3", "v4"}


def test_the_paths_of_the_auxiliary_network_are_reaches_where_it_prunes():
    description = drawn("harbour.json", "branch-and-bound")
    step = first(description, "pruned-separation")
    network = step["flash"]["network"]
    origins = [mark["vertices"][0] for key, mark in network.items() if key.startswith("reach:")]
    reasons = [network[f"v{origin}"]["badges"][0].text for origin in origins]
    assert reasons == ["Pilot ≤ 4", "Pilot ≤ 3 + 6 = 9, via Fuel and Tug"]
    marks = step["flash"]["auxiliary"]
    radii = [marks[key]["label"] for key in with_role(step, "auxiliary", "cut") if key[0] == "e"]
    assert "under 4 from Gate and under 9 from Fuel" in step["text"]
    assert sum(map(float, radii)) == 4 + 9
    assert description["tree"]["statuses"]["infeasible"]["name"] == "breaks a limit"


def test_a_conflict_is_drawn_with_its_limits_and_the_road_that_is_too_long():
    end = drawn("waterworks.json", "propagation")["steps"][-1]
    assert sorted(mark["label"] for mark in end["flash"]["conflict"].values()) == [
        "≤ 1",
        "≤ 3",
        "≤ 4",
        "≤ 4",
    ]
    assert with_role(end, "network", "violated") == {"v0", "v6", "e1", "e5", "e8"}


def test_contradictory_decisions_are_drawn_even_if_a_facility_shares_a_vertexs_name():
    instance = LocationInstance(Network.from_edges("AB", [("A", "B", 1)]), ("A",), np.ones((2, 1)))
    end = drawn(instance, "propagation", force="A@A", forbid="A@A")["steps"][-1]
    assert end["flash"]["network"]["v0"]["pins"] == ["A here", "A not here"]


def test_why_not_lists_and_draws_the_moves():
    instance, why_not = read(FOLDER / "valley.json", "location"), PROFILE.why_not
    before = solve(instance).solution
    after = solve(instance, force=[why_not.decision(instance, [0, 5])]).solution
    assert "Clinic moves from Cross to Lake." in why_not.changes(instance, before, after)
    stage = Stage()
    why_not.draw(stage, instance, before, after)
    assert "arrow:3-5" in stage.end_step()["keep"]["network"]
