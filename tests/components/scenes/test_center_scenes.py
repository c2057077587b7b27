"""What the center scenes draw and ask, and what the samples teach."""

from dataclasses import replace

import pytest

from boundwalk.components.export.packing import describe_run, describe_still, pack
from boundwalk.components.problems.center.profile import PROFILE
from boundwalk.components.problems.samples import samples_of
from boundwalk.components.scenes.stage import Stage
from boundwalk.solvers import CenterInstance, DistanceTable, Trace, solve
from boundwalk.solvers.center import generators
from boundwalk.solvers.recording import Recording
from tests.components.test_every_method import assert_all_that_is_named_exists

SAMPLES = {sample.file.removesuffix(".json"): instance for sample, instance in samples_of("center").items()}


def played(instance, method="auto", **options):
    trace = Trace()
    result = solve(instance, method, trace=trace, **options)
    description = describe_run(Recording(instance, {}, trace.events, result))
    assert_all_that_is_named_exists(description)
    return description


def lasting_marks(description, last=None):
    marks = {}
    for step in description["steps"][:last]:
        marks |= step.get("keep", {}).get("network", {})
    return marks


def picture(description, last=None):
    """The names of the vertices and edges that have each role, up to a step."""
    marks, view = lasting_marks(description, last), description["views"][0]
    names = {f"v{node['id']}": node["label"] for node in view["nodes"]}
    names |= {
        f"e{edge['id']}": (names[f"v{edge['from']}"], names[f"v{edge['to']}"]) for edge in view["edges"]
    }
    roles = {}
    for key, mark in marks.items():
        roles.setdefault((mark or {}).get("role"), set()).add(names.get(key))
    return roles


def test_the_answer_colours_each_client_by_its_site_and_marks_the_worst_trip():
    instance = SAMPLES["vaccine-depots"]
    description = played(instance)
    roles = picture(description)
    assert roles["chosen"] == {"Bypass", "Docks"}
    assert roles["current"] == {"Alder", ("Alder", "Bypass")}
    marks = lasting_marks(description)
    mark_of = {node["label"]: marks.get(f"v{node['id']}") for node in description["views"][0]["nodes"]}
    assert mark_of["Bypass"]["pinSeries"] != mark_of["Docks"]["pinSeries"]
    for client, site in solve(instance).solution["assignment"].items():
        assert [mark_of[client]["series"]] == mark_of[site]["pinSeries"]
    assert solve(replace(instance, p=1)).solution["sites"] == ["Central"]


def test_the_lesson_describes_its_sample():
    description = played(SAMPLES["moorland"])
    steps = description["steps"]
    place = {step["kind"]: number for number, step in enumerate(steps, start=1)}
    assert picture(description, place["bound"])["cut"] == {"Tarn", "Wath", "Scar", "Ness"}
    assert picture(description, place["left-out"])["violated"] == {"Fell", "Moss"}
    assert steps[place["left-out"] - 1]["questions"][0]["right"] == [2]
    assert picture(description)["chosen"] == {"Beck", "Kirk", "Garth"}
    assert [step["upper"] for step in steps if step["kind"] == "incumbent"][-3:] == [12, 9, 8]


def test_the_other_samples_teach_what_they_say():
    festival = SAMPLES["festival-aid"]
    assert solve(festival, "farthest-first").objective > solve(festival).objective
    assert picture(played(SAMPLES["island-ferries"]))["violated"] == {"Auk", "Puffin", "Tern"}


@pytest.mark.parametrize(
    "instance",
    [
        generators.points(2000, 3),
        generators.travel_times(400, 200, 3),
        generators.roads(400, 3),
        generators.points(1),
    ],
    ids=lambda instance: instance.title,
)
def test_no_picture_has_more_lines_than_it_needs(instance):
    description = played(instance)
    assert len(description["views"][0]["edges"]) <= 2 * len(instance.clients)
    assert len(pack(description)) < 300_000


def test_a_site_shares_its_namesakes_vertex_only_if_they_are_in_one_place():
    table = DistanceTable(["1", "2", "3"], ["1", "2"], [[0, 4], [4, 2], [5, 1]])
    nodes = played(CenterInstance(1, table=table), forbid=["1"])["views"][0]["nodes"]
    assert [node["label"] for node in nodes] == ["1", "2", "3", "2 (site)"]


def test_why_not_shows_what_opens_and_closes():
    instance, stage = SAMPLES["vaccine-depots"], Stage()
    before, after = solve(instance).solution, solve(instance, force=["Airport"]).solution
    assert {"Airport opens.", "Bypass closes."} < set(PROFILE.why_not.changes(instance, before, after))
    PROFILE.why_not.draw(stage, instance, before, after)
    roles = picture(describe_still(stage))
    assert "Airport" in roles["good"] and "Bypass" in roles["forbidden"]
    assert PROFILE.answer_table(instance, before)[1] == ["Alder", "Bypass", 25]


def test_the_radius_on_trial_leaves_the_scale_once_it_is_met():
    marks, shown = {}, 0
    for step in played(SAMPLES["europe-relief"])["steps"]:
        marks |= step.get("keep", {}).get("network", {})
        if "scale" in marks and (probe := marks["scale"]["ticks"][2]):
            assert step["kind"] != "incumbent" or float(probe[1].replace(",", "")) < step["upper"]
            shown += 1
    assert shown
