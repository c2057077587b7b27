from dataclasses import replace
from pathlib import Path

import pytest

from boundwalk.components.problems.samples import samples_of
from boundwalk.components.scenes.search_profile import describe_profile
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.solvers import Trace, solve
from boundwalk.solvers.readwrite import read_trace, write_trace
from boundwalk.solvers.recording import Recording

RELEASED = Path(__file__).parents[2] / "released" / "format-1"
SEARCHES = [
    ("location", "branch-and-bound"),
    ("location", "propagation"),
    ("design", "branch-and-bound"),
    ("design", "branch-and-cut"),
    ("assignment", "branch-and-bound"),
    ("assignment", "hall-cuts"),
]


def record(problem, method, **limit):
    instance = next(instance for sample, instance in samples_of(problem).items() if sample.method == method)
    trace = Trace(**limit)
    # With parity cuts, the sample of branch and cut needs no branching.
    options = {"parity": False} if method == "branch-and-cut" else {}
    result = solve(instance, method, trace=trace, **options)
    return Recording(instance, options, trace.events, result)


def profile_of(recording):
    return describe_profile(recording, SearchTree(recording.events))


def with_counts(recording, counts):
    end = replace(recording.events[-1], data={"search": counts})
    return replace(recording, events=[*recording.events[:-1], end])


@pytest.mark.parametrize(("problem", "method"), SEARCHES)
def test_a_thinned_run_is_counted_as_the_whole_one_is(problem, method):
    whole, thinned = record(problem, method), read_trace(write_trace(record(problem, method, limit=3)))
    assert len(SearchTree(thinned.events).nodes) < thinned.result.nodes
    counts = thinned.events[-1].data["search"]
    assert counts == whole.events[-1].data["search"]
    assert counts["subtrees"][0]["size"] == len(counts["subtrees"]) == thinned.result.nodes
    labels = {subtree["node"]: subtree["label"] for subtree in counts["subtrees"]}
    assert all(labels[node.number] == node.label for node in SearchTree(whole.events).nodes)


def test_entries_lead_to_their_steps_or_to_where_the_trace_thins():
    recording = record("location", "branch-and-bound", limit=20)
    events, profile = recording.events, profile_of(recording)
    assert "thinned from step 21" in profile["note"]
    assert {entry["node"] is None for entry in profile["subtrees"]} == {True, False}
    for entry in profile["subtrees"][1:] + profile["decisions"]:
        event = events[entry["step"]]
        if entry["node"] is None:
            assert event.kind == "thinned"
        else:
            assert event.data["label"].replace("→", " at ") == entry["label"]
    best = profile["bestStep"]
    assert events[best - 1].upper > events[best].upper == recording.result.objective


def test_the_nodes_before_the_best_solution_are_those_traced_by_its_step():
    recording = record("design", "branch-and-bound")
    profile = profile_of(recording)
    made = len(SearchTree(recording.events[: profile["bestStep"] + 1]).nodes)
    assert 0 < profile["subtrees"][0]["beforeBest"] == made < recording.result.nodes


@pytest.mark.parametrize(("problem", "method"), SEARCHES)
def test_a_released_trace_gets_a_profile_of_what_it_holds(problem, method):
    recording = read_trace((RELEASED / f"{problem}.{method}.jsonl").read_bytes())
    profile = profile_of(recording)
    assert profile["subtrees"][0]["size"] == len(SearchTree(recording.events).nodes)
    assert "saved without counts" in profile["note"]


def test_damaged_counts_give_way_to_those_of_the_events():
    recording = record("location", "branch-and-bound")
    expected, counts = profile_of(recording), recording.events[-1].data["search"]
    root, *others = counts["subtrees"]
    for subtrees in ([], 3, others, [root, root], [root | {"size": "many"}], [root | {"size": 0}], [{}]):
        profile = profile_of(with_counts(recording, counts | {"subtrees": subtrees}))
        assert profile["subtrees"] == expected["subtrees"]


def test_the_values_that_propagation_tests_can_be_masked():
    profile = profile_of(record("location", "propagation"))
    tests = [
        entry for entry in profile["subtrees"] + profile["decisions"] if entry["label"].startswith("z = ")
    ]
    assert {entry["masked"] for entry in tests} == {"z = ?"}
