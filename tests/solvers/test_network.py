import re

import numpy as np
import pytest

from boundwalk.solvers import InputError, Network

GOOD = {"vertices": "ABC", "ends": [[0, 1], [1, 2]], "weights": [1, 2], "positions": np.zeros((3, 2))}


@pytest.mark.parametrize(
    ("argument", "value", "message"),
    [
        ("ends", [[0, 1], [1, 3]], "Edge 2 ends at 3, which is not the index of a vertex"),
        ("ends", [[-1, 1], [1, 2]], "Edge 1 ends at -1,"),
        ("ends", [[0, 1.5], [1, 2]], "Edge 1 ends at 1.5,"),
        ("ends", [[0, np.nan], [1, 2]], "Edge 1 ends at nan,"),
        ("ends", [[0, 2**70], [1, 2]], "Use a whole number from 0 to 2."),
        ("ends", [0, 1, 1], "ends have the shape (3,)"),
        ("ends", [[0, 1, 2], [1, 2, 0]], "ends have the shape (2, 3)"),
        ("ends", [[0, 1], [1]], "ends are not an array of numbers"),
        ("ends", [["A", "B"], ["B", "C"]], "ends are not an array of numbers"),
        ("ends", None, "ends have the shape ()"),
        ("weights", [1], "weights have the shape (1,)"),
        ("weights", 5, "weights have the shape ()"),
        ("weights", [1, "far"], "weights are not an array of numbers"),
        ("weights", [1, None], "Edge 2 (B–C) has the weight nan"),
        ("positions", [[0, 0]], "positions have the shape (1, 2)"),
        ("positions", np.zeros((2, 3)), "positions have the shape (2, 3)"),
        ("positions", [[0, 0], [np.inf, 0], [1, 1]], "The position of 'B' is infinite"),
        ("map_latitude", "north", "The map_latitude is north"),
        ("vertices", 3, "The vertices are 3"),
    ],
)
def test_a_bad_argument_is_refused_by_name(argument, value, message):
    with pytest.raises(InputError, match=re.escape(message)):
        Network(**GOOD | {argument: value})


def test_bad_values_given_with_names_are_refused_too():
    with pytest.raises(InputError, match="weights"):
        Network.from_edges("AB", [("A", "B", "far")])
    with pytest.raises(InputError, match="positions"):
        Network.from_edges("AB", [("A", "B", 1)], {"A": (1, 2, 3)})


def test_whole_floats_serve_as_ends_a_column_as_weights_and_there_may_be_no_edges():
    network = Network(**GOOD | {"ends": [[0.0, 1.0], [1.0, 2.0]]})
    assert (network.ends.dtype, network.edge_name(1)) == (np.intp, "B–C")
    assert Network(**GOOD | {"weights": [[1], [2]]}).weights.tolist() == [1, 2]
    assert Network(**GOOD | {"ends": [], "weights": []}).ends.shape == (0, 2)


def test_a_flat_list_and_a_single_column_are_reshaped():
    network = Network(**GOOD | {"ends": [0, 1, 1, 2], "weights": [[4], [5]]})
    assert (network.ends.tolist(), network.weights.tolist()) == ([[0, 1], [1, 2]], [4, 5])
