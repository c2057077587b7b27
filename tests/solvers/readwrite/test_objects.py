"""DataFrames, arrays and NetworkX graphs go through the reader as files do."""

import networkx as nx
import numpy as np
import pandas as pd
import pytest

from boundwalk.solvers import InputError, read, solve
from boundwalk.solvers.readwrite import understand
from boundwalk.solvers.readwrite.questions import Question

MATRIX = np.array([[0, 1.234, 5], [1.234, 0, 2], [5, 2, 0]])
EDGES = pd.DataFrame({"from": ["A", "A", "B"], "to": ["B", "C", "C"], "cost": [1.234, 5, 2]})


def edges_of(instance):
    network = instance.network
    return {network.edge_name(edge): weight for edge, weight in enumerate(network.weights.tolist())}


def labelled(labels):
    return pd.DataFrame(MATRIX, index=list(labels), columns=list(labels))


@pytest.mark.parametrize("problem", ["location", "design", "center"])
@pytest.mark.parametrize(
    ("source", "names"),
    [
        (EDGES, "ABC"),
        (EDGES.set_index(["from", "to"]), "ABC"),
        (EDGES.set_index("from"), "ABC"),
        (EDGES.set_axis([7, 3, 9]), "ABC"),
        (EDGES.convert_dtypes(), "ABC"),
        (EDGES.to_numpy(), "ABC"),
        (EDGES.to_records(index=False), "ABC"),
        (pd.DataFrame({"u": [1, 1, 2], "v": [2, 3, 3], "weight": [1.234, 5, 2]}), "123"),
        (labelled("ABC"), "ABC"),
        (labelled("ABC").reset_index(), "ABC"),
        (labelled("ABC").reset_index(drop=True), "ABC"),
        (labelled([0, 1, 2]), "012"),
        (labelled([7, 8, 9]), "789"),
        (MATRIX, "123"),
        (pd.DataFrame(MATRIX), "123"),
        (nx.from_numpy_array(MATRIX), "012"),
        (nx.from_pandas_edgelist(EDGES, "from", "to", "cost", nx.MultiDiGraph), "ABC"),
    ],
)
def test_every_form_of_a_triangle_is_that_triangle(source, names, problem):
    instance, (a, b, c) = read(source, problem), names
    if problem == "center":
        assert (instance.clients, solve(instance).objective) == (tuple(names), 2)
    else:
        assert edges_of(instance) == {f"{a}–{b}": 1.234, f"{a}–{c}": 5, f"{b}–{c}": 2}


def test_numbers_are_typed_and_missing_values_are_blank():
    assert edges_of(read(EDGES, "design", decimal="comma"))["A–B"] == 1.234
    for missing in (labelled("ABC").replace(5, np.nan), labelled("ABC").astype("Float64").replace(5, pd.NA)):
        assert edges_of(read(missing, "design")) == {"A–B": 1.234, "B–C": 2}


def test_a_rectangle_keeps_numbers_as_labels():
    frame = pd.DataFrame([[4, 7], [9, 2], [3, 3]], pd.Index([10, 20, 30], name="zip"), [1, 2])
    instance = read(frame, "center")
    assert (instance.clients, instance.sites) == (("10", "20", "30"), ("1", "2"))
    assert any("number the rows" in note for note in understand(frame.rename_axis(None), "center").notes)


def test_skills_come_from_a_frame_an_array_or_a_bipartite_graph():
    can_do = np.array([[True, True, False], [False, True, True]])
    frame = pd.DataFrame(can_do, ["Ann", "Bo"], ["Till", "Bar", "Door"])
    graph = nx.Graph()
    graph.add_nodes_from(frame.columns, bipartite=1)
    graph.add_nodes_from(frame.index, bipartite=0)
    graph.add_edges_from([("Ann", "Till"), ("Ann", "Bar"), ("Bar", "Bo"), ("Bo", "Door")])
    assert (read(can_do, "assignment").can_do == can_do).all()
    for source in (frame, frame.astype(int), frame.reset_index(names="worker"), graph):
        instance = read(source, "assignment", {"capacity": pd.Series({"Bo": 1, "Ann": 2})})
        assert (instance.workers, instance.capacity.tolist()) == (("Ann", "Bo"), [2, 1])
        assert (instance.can_do == can_do).all()


def test_a_graph_keeps_its_nodes_and_positions():
    graph = nx.path_graph(3)
    for node in graph:
        graph.add_node(node, name="same", pos=np.array([3.0 * node, 4.0 * node]))
    instance = read(graph, "design", terminals=[0, 2])
    assert (instance.requirements, solve(instance).objective) == ({"0": 1, "2": 1}, 10)


def test_doubt_is_a_question_as_for_a_file():
    frame = labelled("ABC")
    frame.loc["A", "C"] = 50
    assert isinstance(understand(frame, "design").error, Question)
    assert edges_of(read(frame, "design", directions="largest"))["A–C"] == 50


@pytest.mark.parametrize(
    ("source", "problem", "message"),
    [
        (pd.DataFrame(), "design", "is empty"),
        (np.full((2, 2), np.nan), "design", "."),
        (np.zeros((2, 2, 2)), "center", "3 dimensions"),
        (EDGES.pivot(index="from", columns="to"), "design", "several levels"),
        (EDGES.assign(cost=[1, -2, 3]), "design", "-2"),
        (nx.path_graph(3), "assignment", "bipartite=0"),
        (nx.Graph([(1, "1")]), "design", "its own id"),
        (nx.Graph(), "design", "no vertices"),
        ({"A": 1}, "design", "Cannot read a dict"),
    ],
)
def test_bad_objects_are_refused(source, problem, message):
    with pytest.raises(InputError, match=message):
        read(source, problem)
