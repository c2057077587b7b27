import json

import pytest

from boundwalk.solvers import InputError, from_dict
from tests.solvers.readwrite.helpers import edges, has_note, load, refusal

NETWORK = {"format": 1, "vertices": [{"id": "A"}, {"id": "B"}], "edges": [{"u": "A", "v": "B", "weight": 2}]}
LOCATION = NETWORK | {"problem": "location", "facilities": ["F"], "vertex_weights": [[1], [2]]}
DESIGN = NETWORK | {"problem": "design", "requirements": {"A": 1}}
ASSIGNMENT = {
    "format": 1,
    "problem": "assignment",
    "workers": ["W"],
    "tasks": ["T"],
    "can_do": [[1]],
    "capacity": [1],
}


def test_a_bare_network_gets_each_problems_defaults_with_a_note():
    location, design = from_dict(NETWORK, "location"), from_dict(NETWORK, "design")
    assert (location.facilities, location.vertex_weights.tolist()) == (("F1",), [[1], [1]])
    assert design.requirements == {"A": 1, "B": 1}
    assert has_note(location, "weight 1 to every vertex")
    assert has_note(design, "r = 1")


@pytest.mark.parametrize("data", [LOCATION, DESIGN, ASSIGNMENT])
def test_a_whole_instance_needs_no_notes(data):
    assert from_dict(data).notes == ()


def test_another_problems_file_lends_its_network():
    instance = from_dict(LOCATION, "design")
    assert edges(instance) == [("A", "B", 2)]
    assert has_note(instance, "only its network")


def test_an_unknown_key_is_told_with_the_likely_spelling():
    assert has_note(from_dict(LOCATION | {"vertex_limit": [[1], [1]]}), "did you mean 'vertex_limits'?")


def test_null_is_no_limit():
    assert from_dict(LOCATION | {"vertex_limits": [[None], [0]]}).vertex_limits.tolist() == [
        [float("inf")],
        [0],
    ]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        (DESIGN | {"format": 2}, "Update Boundwalk"),
        (DESIGN | {"problem": "routing"}, "no problem 'routing'"),
        (NETWORK, "names no problem"),
        (DESIGN | {"edges": [{"u": "A", "v": "B", "weight": "2"}]}, "\"weight\" of edge 1 is '2'"),
        (DESIGN | {"edges": [{"u": "A", "v": "B", "wieght": 2}]}, '"weight" of edge 1 is missing'),
        (DESIGN | {"edges": [{"u": "A", "v": "B", "weight": float("nan")}]}, "edge 1"),
        (DESIGN | {"edges": [{"u": "A", "v": "Z", "weight": 2}]}, "'Z'"),
        (DESIGN | {"vertices": [{"id": "A", "x": 1}, {"id": "B"}]}, "\"y\" of vertex 'A'"),
        (DESIGN | {"requirements": {"A": True}}, "requirement of 'A'"),
        (LOCATION | {"vertex_weights": [[1], [None]]}, "row 'B', column 'F'"),
        (LOCATION | {"vertex_limits": [[1], [float("nan")]]}, "row 'B', column 'F'"),
        (LOCATION | {"vertex_weights": [[1, 2]]}, "Give it 2"),
        (ASSIGNMENT | {"can_do": [[2]]}, "row 'W', column 'T'"),
        (ASSIGNMENT | {"workers": ["\ud800"]}, "Name 1 of the workers"),
    ],
)
def test_a_faulty_instance_is_refused_by_its_place(data, words):
    with pytest.raises(InputError) as caught:
        from_dict(data)
    assert words in str(caught.value)


def test_broken_json_is_refused_by_its_line():
    assert "line 2" in refusal('{"format": 1,\n"edges" []}')
    assert "line 1" in refusal("// a remark\n" + json.dumps(DESIGN))
    assert "twice" in refusal('{"edges": [], "edges": []}')
    assert "nested" in refusal("[" * 100_000)


def test_json_is_read_in_utf16():
    assert edges(load(json.dumps(DESIGN).encode("utf-16"))) == [("A", "B", 2)]
