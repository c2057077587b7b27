"""The forms of an instance, and of its table of distances."""

import pickle

import numpy as np
import pytest

from boundwalk.solvers import DistanceTable, InputError, from_dict, solve
from boundwalk.solvers.center import generators
from boundwalk.solvers.readwrite import write_json
from tests.solvers.readwrite.helpers import load

TABLE = {"problem": "center", "p": 1, "clients": ["A", "B"], "sites": ["X"], "distances": [[1], [None]]}
POINTS = {"problem": "center", "p": 1, "clients": ["A", "B"], "client_positions": [[0, 0], [3, 4]]}
NETWORK = {"problem": "center", "p": 1, "vertices": ["A", "B"], "edges": [{"u": "A", "v": "B", "weight": 2}]}


def test_points_stay_points():
    instance = generators.points(5000)
    assert len(pickle.dumps(instance)) < 500_000 and len(write_json(instance)) < 500_000
    assert from_dict(instance.to_dict()).table.values is None


def test_a_read_only_matrix_is_shared_and_any_other_is_copied():
    values = np.ones((1, 1))
    table = DistanceTable("A", "X", values)
    assert not np.shares_memory(table.values, values)
    assert DistanceTable("A", "X", table.values).values is table.values


def test_points_are_their_own_sites_by_default():
    assert solve(from_dict(POINTS)).objective == 5
    # A quarter of the equator.
    on_globe = from_dict(POINTS | {"client_positions": [[-45, 0], [45, 0]], "geographic": True})
    assert solve(on_globe).objective == 10007.543


@pytest.mark.parametrize("geographic", [False, True])
def test_the_nearest_of_many_points_is_the_nearest_by_distance(geographic):
    points = np.random.default_rng(0).uniform((-180, -90), (180, 90), (400, 2))
    names, columns = list(map(str, range(400))), np.arange(0, 400, 3)
    table = DistanceTable(names, names, None, points, points, geographic)
    assert (table.nearest(columns) == columns[table.block(columns=columns).argmin(axis=1)]).all()


def test_a_network_file_has_p_1_with_a_note_unless_it_gives_its_own():
    instance = load("A,B,1\nB,C,1", "center")
    assert (instance.p, instance.sites) == (1, ("A", "B", "C")) and "p = 1" in instance.notes[-1]
    assert load("3 2 2\n1 2 5\n2 3 4", "center").p == 2


@pytest.mark.parametrize(
    ("data", "message"),
    [
        (TABLE | {"p": 0}, "p is 0"),
        (TABLE | {"p": 1.5}, "p is 1.5"),
        (TABLE | {"weights": [1]}, "one for each of 2 clients"),
        (TABLE | {"weights": [1, -1]}, "column 'B' is -1"),
        (TABLE | {"distances": [[1], [-2]]}, "row 'B', column 'X' is -2"),
        (TABLE | {"distances": [[1], [1, 2]]}, "row 'B' has 2 values"),
        (TABLE | NETWORK, "Keep one"),
        (POINTS | {"client_positions": [[0, 0], None]}, "'B' has no position"),
        (POINTS | {"client_positions": [[0, 0], [0, 91]], "geographic": True}, "'B' is not on the globe"),
        (NETWORK | {"sites": ["Z"]}, "'Z' is not a vertex"),
        (NETWORK | {"sites": []}, "list of sites is empty"),
        ({"problem": "center"}, "no distances"),
    ],
)
def test_bad_input_names_its_place(data, message):
    with pytest.raises(InputError, match=message):
        from_dict(data)


def test_another_problem_takes_the_network_and_refuses_the_table():
    assert from_dict(NETWORK, "design").network.vertices == ("A", "B")
    with pytest.raises(InputError, match="Open it as the problem center"):
        from_dict(TABLE, "location")
