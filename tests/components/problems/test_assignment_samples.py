"""Each sample teaches what its description says."""

from collections import Counter
from pathlib import Path

from boundwalk.components.problems.assignment.profile import PROFILE
from boundwalk.solvers import Trace, read, solve

FOLDER = Path(__file__).parents[3] / "sample_instances" / "assignment"


def run_of(name):
    sample = next(sample for sample in PROFILE.samples if sample.file == f"{name}.json")
    trace = Trace()
    result = solve(read(FOLDER / sample.file, "assignment"), sample.method, trace=trace)
    return result, trace.events


def fields(events, kind, name):
    return [event.data[name] for event in events if event.kind == kind]


def test_every_sample_is_listed_and_every_method_has_one():
    assert {sample.file for sample in PROFILE.samples} == {path.name for path in FOLDER.glob("*.json")}
    assert {sample.method for sample in PROFILE.samples} == set(PROFILE.displays)


def test_the_bistro_shifts_one_task_and_then_two():
    result, events = run_of("bistro")
    assert [len(moves) - 1 for moves in fields(events, "chain", "moves")] == [1, 2]
    assert (result.status, result.objective) == ("optimal", 4)
    assert 30 <= len(events) <= 80


def test_the_festival_fails_on_five_jobs_despite_room_to_spare():
    result, _ = run_of("festival")
    instance, proof = read(FOLDER / "festival.json", "assignment"), result.certificate["violating_set"]
    assert instance.capacity.sum() > len(instance.tasks) and instance.can_do.any(axis=0).all()
    assert (len(proof["tasks"]), len(proof["workers"]), proof["room"]) == (5, 2, 4)


def test_the_clinic_has_both_kinds_of_pivot_and_a_long_cycle():
    _, events = run_of("clinic")
    assert set(fields(events, "pivot", "moved")) == {0, 1}
    assert max(map(len, fields(events, "cycle", "cells"))) == 6
    assert fields(events, "pivot", "cost")[-1] == 0


def test_every_trio_of_interpreters_fails():
    result, events = run_of("interpreters")
    assert fields(events, "exhausted", "size") == [3]
    assert (result.status, result.objective) == ("optimal", 4)


def test_the_school_improves_its_incumbent_twice_before_the_proof():
    _, events = run_of("school")
    assert [event.kind for event in events if event.kind in ("record", "exhausted")] == [
        *["record"] * 3,
        "exhausted",
    ]
    assert [event.upper for event in events if event.kind == "record"] == [7, 5, 4]


def test_the_renovation_tree_finds_incumbents_and_prunes_in_both_ways():
    _, events = run_of("renovation")
    kinds = Counter(event.kind for event in events)
    assert min(kinds["record"], kinds["pruned-bound"], kinds["infeasible"], kinds["branched"]) >= 3


def test_the_relays_need_cuts_and_branches():
    result, events = run_of("relays")
    assert {"cut", "branched", "pruned-bound"} <= {event.kind for event in events}
    assert result.objective < events[1].upper
