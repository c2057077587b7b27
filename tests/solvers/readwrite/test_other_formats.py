"""Files from other programs: each is read exactly, or refused by name."""

import io
import pickle
import random
import sqlite3
import zipfile
from contextlib import closing
from pathlib import Path

import networkx as nx
import numpy as np
import pytest
import scipy.io

from boundwalk.solvers import read
from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.format_writers import WRITERS, random_network
from tests.solvers.readwrite.helpers import edges, load, refusal, upload

CASES = Path(__file__).parent / "cases"


@pytest.mark.parametrize(
    ("name", "kind", "expected"),
    [
        ("gexf-weights.gexf", "gexf", (3, 3, 15.5)),
        ("graphml-inline-weights.graphml", "graphml", (3, 3, 155)),
        ("yed-edge-labels.graphml", "graphml", (3, 3, 12)),
        ("pajek.net", "pajek", (3, 2, 6)),
        ("graphviz.dot", "dot", (3, 2, 6)),
        ("matrix-market-pattern.mtx", "matrix-market", (4, 4, 4)),
        ("osrm-table.json", "osrm", (3, 3, 270)),
        ("comment-first.gml", "gml", (2, 1, 3)),
        ("one-line.gml", "gml", (2, 1, 3)),
        ("inline-comments.stp", "steinlib", (3, 2, 5)),
    ],
)
def test_a_case_has_its_vertices_edges_and_total(name, kind, expected):
    assert understand(CASES / name, "design").guesses["kind"] == kind
    for overrides in ({}, {"kind": kind}):
        network = read(CASES / name, "design", **overrides).network
        assert (len(network.vertices), len(network.weights), network.weights.sum()) == expected


@pytest.mark.parametrize("name", WRITERS)
def test_a_known_network_is_read_exactly(name):
    rng = random.Random(name)
    for _ in range(10):
        graph = random_network(rng)
        if not name.startswith(("sparse", "dense")):
            graph = nx.relabel_nodes(graph, {"1": "Köln & Bonn", "2": "node", "3": "a--b;#"})
        expected = sorted((*sorted([u, v]), weight) for u, v, weight in graph.edges(data="weight"))
        for written in (graph, graph.to_directed()):
            instance = load(WRITERS[name](written), **({"weight": "weight"} if name == "geojson" else {}))
            assert edges(instance) == expected
            assert name == "geojson" or instance.network.vertices == tuple(graph)


def test_any_keys_may_come_before_a_gml_graph():
    graph = "graph [ node [ id 1 ] node [ id 2 ] edge [ source 1 target 2 weight 3 ] ]"
    for start in ('# a\nVersion 2.2 # b\ncomment "graph [\n]"\n', "tool [ directed 1 node [ id 9 ] ] "):
        assert load(start + graph).network.vertices == ("1", "2")


def test_a_steinlib_comment_runs_to_the_end_of_its_line_unless_it_is_quoted():
    text = (CASES / "inline-comments.stp").read_text().split("\n", 1)[1]
    instance = load('SECTION Comment # first\nName "Ring #2" # second\nEND#third\n' + text)
    assert (instance.title, dict(instance.requirements)) == ("Ring #2", {"1": 1, "2": 1})


def test_the_last_length_of_a_pair_counts_in_a_p_median_file():
    text = "3 3 1\n1 2 5\n2 3 4\n2 1 8"
    assert edges(load(text, "location")) == [("1", "2", 8), ("2", "3", 4)]
    assert len(edges(load(text, "location", repeats="parallel"))) == 3


def written(write):
    file = io.BytesIO()
    write(file)
    return file.getvalue()


def archive(member):
    file = io.BytesIO()
    with zipfile.ZipFile(file, "w") as zipped:
        zipped.writestr(member, "x")
    return file.getvalue()


def database(application=0):
    with closing(sqlite3.connect(":memory:")) as connection:
        connection.executescript(f"pragma application_id = {application}; create table roads (a)")
        return connection.serialize()


UNREAD = {
    "shapefile": b"\0\0\x27\x0a" + bytes(96),
    "zipped shapefile": archive("roads/roads.shp"),
    "SQLite": database(),
    "GeoPackage": database(int.from_bytes(b"GPKG")),
    "Parquet": b"PAR1\x15\x04",
    "OpenStreetMap PBF": b"\0\0\0\x0d\n\tOSMHeader",
    "OpenStreetMap XML": '<?xml version="1.0"?>\n<!-- <graphml> -->\n<osm version="0.6"><node id="1"/></osm>',
    "KML": '<kml xmlns="http://www.opengis.net/kml/2.2"></kml>',
    "HTML": "<!DOCTYPE html>\n<html><br></html>",
    "MATLAB": written(lambda file: scipy.io.savemat(file, {"a": np.eye(2)})),
    "NumPy array,": written(lambda file: np.save(file, np.eye(2))),
    "NumPy arrays": written(lambda file: np.savez(file, np.eye(2))),
    "pickle": pickle.dumps([1]),
    "TopoJSON": '{"type": "Topology", "objects": {}, "arcs": []}',
    "DIMACS": "c roads\np sp 2 1\na 1 2 3",
    "LP model": "\\ A model\nMinimize\n obj: x + y\nSubject To\n c1: x + y >= 1\nEnd",
    "MPS": "NAME test\nROWS\n N cost\nCOLUMNS",
    "Numbers": archive("Index/Document.iwa"),
    "Word": archive("word/document.xml"),
    "Mermaid": "graph TD\n A --> B",
}


@pytest.mark.parametrize("name", UNREAD)
def test_a_format_that_is_not_read_is_named(name):
    assert name in refusal(UNREAD[name])


@pytest.mark.parametrize(
    "first", ["graph", "digraph", "max", "NAME", "set", "PAR1", "GIF", "*", "<osm>", "dl"]
)
def test_a_table_is_not_taken_for_another_format_by_its_first_name(first):
    assert len(edges(load(f"{first},B,1\nB,C,2"))) == 2


def test_an_unclear_encoding_is_asked_about_with_a_sample_of_each_answer():
    content = "北京,上海,4\n上海,广州,5\n广州,深圳,2".encode("gbk")
    answers = understand(upload(content), "design").error.answers
    firsts = [load(content, **answer.overrides).network.vertices[0] for answer in answers]
    assert "北京" in answers[firsts.index("北京")].label
