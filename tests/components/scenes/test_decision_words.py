from pathlib import Path

import pytest

from boundwalk.components.export.packing import describe_run
from boundwalk.components.scenes.decision_words import in_words
from boundwalk.components.scenes.search_tree import SearchTree
from boundwalk.solvers.readwrite import read_trace

RELEASED = Path(__file__).parents[2] / "released" / "format-1"


@pytest.mark.parametrize(
    "expected",
    [
        {"root": "root", "−Gate–Hall": "without Gate–Hall", "+A→B": "with A→B"},
        {"Tug→Pier": "Tug at Pier", "+1≠Pier": "+1 not at Pier", "z = 12": "z = 12", "": ""},
    ],
)
def test_decisions_read_as_words_whatever_signs_the_names_hold(expected):
    assert {label: str(wording) for label, wording in in_words(expected).items()} == expected


def test_a_place_is_an_answer_unless_the_search_also_rules_places_out():
    assert in_words(["Tug→Pier", "Tug→Quay"])["Tug→Pier"][1:] == ("Tug at?", "Pier")
    words = in_words(["Tug→Pier", "Tug≠Pier"])
    assert words["Tug→Pier"][1:] == ("Tug at Pier?", True)
    assert words["Tug≠Pier"][1:] == ("Tug at Pier?", False)


def test_a_released_trace_is_shown_in_words_and_exported_as_saved():
    recording = read_trace((RELEASED / "design.branch-and-bound.jsonl").read_bytes())
    nodes = describe_run(recording)["tree"]["nodes"]
    decisions = [(node["label"], node["question"], node["answer"]) for node in nodes]
    assert ("without Gate–Hall", "Gate–Hall?", False) in decisions
    assert "−Gate–Hall" in [row[3] for row in SearchTree(recording.events).rows()]
