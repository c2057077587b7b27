import json
import math

import pytest

from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.format_writers import collection, feature
from tests.solvers.readwrite.helpers import edges, load, refusal, upload

DEGREE = 6371 * math.pi / 180
MAIN = feature("LineString", [[0, 0], [1, 0], [1, 0], [3, 0, 50], [4, 0]], minutes=8)
SIDE = feature("MultiLineString", [[[1, 0], [1, 1], [1, 2]]], minutes=5)


def test_lines_are_cut_where_they_share_a_point():
    bridge = feature("LineString", [[2, -1], [2, 1]])
    instance = load(collection(MAIN, SIDE, bridge))
    lengths = [(u, v, round(weight / DEGREE, 6)) for u, v, weight in edges(instance)]
    assert lengths == [("1", "2", 1), ("2", "3", 3), ("2", "4", 2), ("5", "6", 2)]
    assert instance.network.map_latitude == 0.5


def test_many_short_steps_lose_no_length_to_rounding():
    line = feature("LineString", [[step / 1e6, 0] for step in range(1001)])
    assert edges(load(json.dumps(line))) == [("1", "2", pytest.approx(DEGREE / 1000, abs=1e-6))]


def test_an_offered_property_is_shared_by_length():
    text = collection(MAIN, SIDE)
    (offer,) = understand(upload(text), "design").offers
    assert [weight for *_, weight in edges(load(text, **offer.overrides))] == pytest.approx([2, 6, 5])


def test_a_street_drawn_both_ways_is_one_edge_but_two_streets_are_two():
    there, other = [[0, 0], [1, 1], [2, 0]], [[2, 0], [1, -1], [0, 0]]
    assert len(edges(load(collection(feature("LineString", there), feature("LineString", there[::-1]))))) == 1
    assert len(edges(load(collection(feature("LineString", there), feature("LineString", other))))) == 2


def test_coordinates_that_are_not_degrees_are_measured_on_the_plane():
    instance = load(collection(feature("LineString", [[500, 500], [503, 504], [503, 510]])))
    assert (edges(instance), instance.network.map_latitude) == ([("1", "2", 11)], None)


def test_every_pair_of_points_is_an_edge():
    points = [feature("Point", [0, 50], town="Ash", code=7), feature("Point", [0, 51], town="Elm", code=8)]
    for text in (collection(*points), json.dumps(points)):
        assert edges(load(text)) == [("Ash", "Elm", 111.195)]
        assert load(text).network.map_latitude == 50.5
        assert load(text, label_column="code").network.vertices == ("7", "8")


def test_points_that_are_not_on_the_lines_are_asked_about():
    text = collection(MAIN, feature("Point", [3, 0], name="Stop"), feature("Point", [9, 9], name="Farm"))
    answers = understand(upload(text), "design").error.answers
    readings = [load(text, **answer.overrides).network.vertices for answer in answers]
    assert readings == [("1", "Stop", "3"), ("Stop", "Farm")]


@pytest.mark.parametrize(
    ("faulty", "words"),
    [
        (feature("Polygon", [[[0, 0], [1, 0], [1, 1], [0, 0]]]), "centroids"),
        (feature("Point", ["0", 0]), "In feature 1, a position"),
        (feature("LineString", [[0, 0]]), "only one point"),
        (feature("LineString", [[0, 0], [0, 0]]), "stays at one point"),
    ],
)
def test_a_faulty_file_is_refused(faulty, words):
    assert words in refusal(collection(faulty))
