import json

import networkx as nx
import pytest

from boundwalk.solvers import read
from tests.solvers.readwrite.helpers import edges, has_note, load, refusal

WRITERS = {
    "graphml": lambda graph: "\n".join(nx.generate_graphml(graph)),
    "gml": lambda graph: "\n".join(nx.generate_gml(graph)),
    "node-link": lambda graph: json.dumps(nx.node_link_data(graph, edges="edges")),
    "d3": lambda graph: json.dumps(nx.node_link_data(graph, edges="links")),
}


@pytest.mark.parametrize("write", WRITERS.values(), ids=WRITERS)
class TestFilesFromNetworkX:
    def test_parallel_edges_isolated_vertices_and_positions_are_kept(self, write):
        graph = nx.MultiGraph([("Köln & <b>", "B", {"weight": 2.5}), ("B", "Köln & <b>", {"weight": 2.5})])
        graph.add_node("Alone", x=1.0, y=-2.0)
        instance = load(write(graph))
        assert edges(instance) == [("B", "Köln & <b>", 2.5)] * 2
        assert instance.to_dict()["vertices"][2] == {"id": "Alone", "x": 1, "y": -2}

    def test_opposite_arcs_are_one_edge(self, write):
        graph = nx.DiGraph([("A", "B", {"cost": 2}), ("B", "A", {"cost": 2}), ("B", "B", {"cost": 1})])
        assert edges(load(write(graph))) == [("A", "B", 2)]

    def test_coordinates_give_lengths_only_where_there_are_no_weights(self, write):
        graph = nx.Graph([("A", "B", {"delay": 9})])
        nx.set_node_attributes(graph, {"A": {"x": 0, "y": 0}, "B": {"x": 3, "y": 4}})
        assert edges(load(write(graph))) == [("A", "B", 5)]
        assert has_note(load(write(graph)), "--weight delay")
        assert edges(load(write(graph), weight="delay")) == [("A", "B", 9)]

    def test_an_edge_without_its_weight_is_refused(self, write):
        assert "Edge 2" in refusal(write(nx.Graph([("A", "B", {"weight": 1}), ("B", "C", {})])))


def test_repeated_labels_are_told_apart_by_their_ids():
    text = 'graph [ node [ id 0 label "Hub" ] node [ id 1 label "Hub" ] edge [ source 0 target 1 ] ]'
    assert load(text).network.vertices == ("Hub (0)", "Hub (1)")


def test_a_gml_file_that_is_cut_short_is_refused():
    assert "whole" in refusal("graph [ node [ id 0 ]")


@pytest.mark.parametrize("extension", ["gml", "graphml"])
@pytest.mark.parametrize(
    ("name", "size"), [("Abilene", (11, 14)), ("AttMpls", (25, 57)), ("Geant2012", (40, 61))]
)
def test_public_networks_have_their_sizes(data, name, size, extension):
    network = read(data / f"topology-zoo/{name}.{extension}", "location").network
    assert (len(network.vertices), len(network.weights)) == size
