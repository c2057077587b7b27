"""Each sample teaches what its description says."""

from pathlib import Path

import pytest

from boundwalk.components.problems.location.profile import PROFILE
from boundwalk.solvers import Trace, read, solve

FOLDER = Path(__file__).parents[3] / "sample_instances" / "location"
METHODS = {sample.file: sample.method for sample in PROFILE.samples}


def play(file, **options):
    trace = Trace()
    result = solve(read(FOLDER / file, "location"), METHODS[file], trace=trace, **options)
    return result, trace.events, [event.kind for event in trace.events]


def test_every_sample_is_offered():
    assert set(METHODS) == {path.name for path in FOLDER.glob("*.json")}


@pytest.mark.parametrize("file", METHODS)
def test_a_sample_has_a_short_description_and_short_sentences(file):
    instance = read(FOLDER / file, "location")
    assert instance.title
    assert 0 < len(instance.description) <= 220
    assert all(len(event.text) <= 170 for event in play(file)[1][:-1])


def test_the_valley_fails_and_then_succeeds_as_the_lesson_says():
    result, events, kinds = play(PROFILE.samples[0].file)
    assert 30 <= len(events) <= 80
    assert [kind for kind in kinds if kind in ("failure", "success")] == ["failure", "success", "success"]
    assert [event.data["z"] for event in events if event.kind == "probe"] == [20, 36, 24]
    assert {"pin", "tighten", "pass", "violation", "rest"} <= set(kinds)
    assert (result.status, result.objective) == ("optimal", 22)
    assert "Depot–Peak" in result.explanation


def test_the_harbour_beats_its_first_incumbent_and_prunes_in_all_three_ways():
    result, _, kinds = play("harbour.json")
    assert {"tree-record", "record", "pruned-bound", "pruned-separation", "infeasible"} <= set(kinds)
    assert kinds.count("branched") > 4
    assert play("harbour.json", separation=False)[0].nodes > result.nodes


def test_the_campus_cascades_and_has_to_guess():
    _, events, kinds = play("campus.json")
    assert "shrink shrink shrink" in " ".join(kinds)
    assert any(event.data.get("there") for event in events)
    assert {"failure", "record"} <= set(kinds)


def test_the_waterworks_have_a_chain_of_four_limits():
    certificate = play("waterworks.json")[0].certificate
    assert len(certificate["conflict"]) == 4
    assert (certificate["gap"]["allowed"], certificate["gap"]["distance"]) == (12, 13)


def test_the_ring_road_is_infeasible_without_any_short_chain():
    result, _, kinds = play("ring-road.json")
    assert result.status == "infeasible"
    assert "gap" not in result.certificate
    assert "branched" in kinds
