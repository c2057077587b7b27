import json

import pytest

from boundwalk.solvers.readwrite import Reading, understand
from boundwalk.solvers.readwrite.maps.osrm import parse_osrm
from tests.solvers.readwrite.helpers import edges, load, refusal, upload


def waypoints(*places):
    return [{"name": name, "location": [13, latitude]} for name, latitude in places]


def test_durations_are_used_and_distances_offered():
    places = waypoints(("High St", 52), ("High St", 52), ("", 54))
    durations = [[0, 0, 7], [0, 0, None], [7, None, 0]]
    distances = [[0, 0, 90], [0, 0, None], [90, None, 0]]
    text = json.dumps({"durations": durations, "distances": distances, "sources": places})
    reading = understand(upload(text), "location")
    assert edges(reading.instance) == [("3", "High St (1)", 7), ("High St (1)", "High St (2)", 0)]
    assert reading.instance.network.map_latitude == 53
    assert edges(load(text, **reading.offers[0].overrides))[0] == ("3", "High St (1)", 90)


def test_sources_and_destinations_are_matched_by_place():
    data = {
        "durations": [[4, 0], [5, 6]],
        "sources": waypoints(("A", 1), ("B", 2)),
        "destinations": waypoints(("C", 3), ("A", 1)),
    }
    table = parse_osrm(data, Reading("location"))
    assert (table.rows, table.columns, table.values.tolist()) == (["A", "B"], ["C", "A"], data["durations"])
    assert edges(load(json.dumps(data))) == [("A", "B", 6), ("A", "C", 4), ("B", "C", 5)]
    assert edges(load('{"distances": [[4, 5]]}')) == [("From 1", "To 1", 4), ("From 1", "To 2", 5)]


def test_unequal_directions_are_settled_as_in_a_matrix():
    text = '{"durations": [[0, 60], [90, 0]]}'
    assert "--repeats" in refusal(text)
    assert edges(load(text, repeats="largest")) == [("1", "2", 90)]


@pytest.mark.parametrize(
    ("data", "words"),
    [
        ({"durations": [[0, 1], [1]]}, "Row 2 of the durations has 1 values"),
        ({"durations": [[0, "1"], [1, 0]]}, "'1' in column 2"),
        ({"durations": [[0, 1], [1, 0]], "sources": [{}]}, "2 sources, but lists 1"),
    ],
)
def test_a_faulty_table_is_refused(data, words):
    assert words in refusal(json.dumps(data))
