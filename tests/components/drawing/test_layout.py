import numpy as np
import pytest
from scipy.spatial.distance import pdist

from components.drawing import layout
from components.drawing.network_picture import network_picture
from solvers import Network
from solvers.location.generators import dense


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


def test_a_dense_network_shows_a_backbone_and_the_edges_that_steps_mark():
    large = dense(400, 1).network
    large = Network(large.vertices, large.ends, large.weights, np.full((400, 2), np.nan))
    dearest = int(large.weights.argmax())
    picture = network_picture(large, [], [dearest])
    assert len(picture["edges"]) < 0.6 * len(large.weights)
    assert {end for edge in picture["edges"] for end in (edge["from"], edge["to"])} == set(range(400))
    assert dearest in [edge["id"] for edge in picture["edges"]]
    assert f"of {len(large.weights):,}" in picture["omitted"]
