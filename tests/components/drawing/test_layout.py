import json

import numpy as np
import pytest
from scipy.spatial.distance import pdist

from boundwalk.components.drawing import layout
from boundwalk.components.drawing.network_picture import network_picture
from boundwalk.solvers import Network
from boundwalk.solvers.instances.geometry import project_to_plane


def network(names, edges, positions=None):
    return Network.from_edges(names, [(u, v, weight) for (u, v), weight in edges], positions)


@pytest.mark.parametrize(
    "own",
    [
        network("AB", []),
        network("ABCDE", []),
        network("ABCDE", [("AB", 0), ("AC", 0), ("AD", 0), ("AE", 0)]),
        network("ABCDE", [("AB", 1e12), ("BC", 1e-9), ("DE", 1)]),
        network("ABCD", [("AB", 1), ("AC", 1), ("AD", 1)], {"A": (0, 0), "B": (5, 5)}),
        network("ABC", [("AB", 1)], dict.fromkeys("ABC", (1, 1))),
    ],
)
def test_no_two_vertices_share_a_place(own):
    distances = pdist(layout.positions(own))
    assert distances.min() > 0.03 * distances.max()


def test_given_positions_are_kept():
    own = network("ABC", [("AB", 1), ("BC", 1)], {"A": (0, 0), "B": (5, 1)})
    assert layout.positions(own)[:2].tolist() == [[0, 0], [5, 1]]


def test_parallel_edges_are_drawn_apart_and_north_is_up():
    own = network("AB", [("AB", 1), ("BA", 2), ("AB", 3)], {"A": (0, 0), "B": (0, 9)})
    picture = network_picture(own, [], [])
    assert [edge.get("smooth", {}).get("type") for edge in picture["edges"]] == [
        "curvedCCW",
        None,
        "curvedCW",
    ]
    assert picture["nodes"][1]["y"] < picture["nodes"][0]["y"]


def matrix(places):
    """The complete network of the distances between places, without their positions."""
    ends = np.column_stack(np.triu_indices(len(places), 1))
    return Network(tuple(map(str, range(len(places)))), ends, pdist(places), np.full(places.shape, np.nan))


def test_a_dense_network_shows_a_backbone_and_the_edges_that_steps_mark():
    cities = matrix(np.random.default_rng(0).random((24, 2)))
    costliest = int(cities.weights.argmax())
    picture = network_picture(cities, [], [costliest])
    backbone = [edge for edge in picture["edges"] if not edge.get("extra")]
    assert 23 <= len(backbone) <= 48
    assert {end for edge in backbone for end in (edge["from"], edge["to"])} == set(range(24))
    assert [edge["id"] for edge in picture["edges"] if edge.get("extra")] == [costliest]
    assert (picture["dense"], picture["proportional"], picture["edgeCount"]) == (True, True, 276)


def test_a_matrix_is_laid_out_as_its_map():
    cities = matrix(np.random.default_rng(1).random((60, 2)) * [900, 300])
    drawn = pdist(layout.positions(cities))
    drawn *= cities.weights.sum() / drawn.sum()
    assert np.abs(drawn - cities.weights).max() < 0.02 * cities.weights.max()


def map_picture(**places):
    positions, latitude = project_to_plane(np.array(list(places.values())))
    return network_picture(Network(tuple(places), [[0, 1]], [1], positions, latitude), [], [])


def distance_to(picture, vertex, kind):
    points = np.concatenate(picture["outlines"][kind]).reshape(-1, 2)
    return np.hypot(*(points - [picture["nodes"][vertex][axis] for axis in "xy"]).T).min()


def test_a_map_has_its_coasts_and_borders_in_the_right_place():
    picture = map_picture(Brest=(-4.49, 48.39), Basel=(7.59, 47.56), Bourges=(2.4, 47.08))
    assert distance_to(picture, 0, "coasts") < 0.03 < 0.3 < distance_to(picture, 2, "coasts")
    assert distance_to(picture, 1, "borders") < 0.03 < 0.3 < distance_to(picture, 2, "borders")
    assert picture["proportional"] and "Natural Earth" in picture["credit"]
    assert len(json.dumps(picture)) < 150_000


def test_a_map_of_the_pacific_runs_across_the_date_line():
    picture = map_picture(Sydney=(151.2, -33.9), Auckland=(174.8, -36.8), Honolulu=(-157.9, 21.3))
    assert [node["x"] for node in picture["nodes"]] == sorted(node["x"] for node in picture["nodes"])
    assert max(distance_to(picture, vertex, "coasts") for vertex in range(3)) < 0.03


def test_a_town_is_too_small_for_the_outlines():
    assert "outlines" not in map_picture(Port=(-4.49, 48.38), Station=(-4.48, 48.39))
