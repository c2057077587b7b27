"""A graph with too many edges is refused before it is parsed, and no graph within the limits is."""

import json
from itertools import combinations, count
from unittest.mock import Mock

import pytest

from boundwalk.solvers import InputError
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.readwrite import Reading, main_file
from boundwalk.solvers.readwrite.graphs.attributes import Graph
from boundwalk.solvers.readwrite.graphs.edge_count import check_edge_count
from tests.solvers.readwrite.helpers import edges, load, refusal

NODES = range(1, 7)
PAIRS = list(combinations(NODES, 2))
LIMIT = 10


def xml_elements(pairs):
    nodes = "".join(f'<node id="{node}"/>' for node in NODES)
    return nodes + "".join(f'<edge target="{v}" source="{u}"/>' for u, v in pairs)


def graphml(pairs, directed=False):
    default = "directed" if directed else "undirected"
    return f'<graphml><graph edgedefault="{default}">{xml_elements(pairs)}</graph></graphml>'


def gexf(pairs, directed=False):
    default = "directed" if directed else "undirected"
    return f'<gexf><graph defaultedgetype="{default}">{xml_elements(pairs)}</graph></gexf>'


def gml(pairs, directed=False):
    nodes = "".join(f"node [ id {node} ]\n" for node in NODES)
    links = "".join(f'edge [ kind "road" source {u} target {v} ]\n' for u, v in pairs)
    return f"graph [ directed {int(directed)}\n{nodes}{links}]"


def dot(pairs, directed=False):
    kind, arrow = ("digraph", "->") if directed else ("graph", "--")
    links = "".join(f'"{u}" {arrow} {v} [weight=1];\n' for u, v in pairs)
    return f"{kind} {{\n{links}}}"


def pajek(pairs, directed=False):
    heading = "*Arcs" if directed else "*Edges"
    return f"*Vertices {len(NODES)}\n{heading}\n" + "".join(f"{u} {v}\n" for u, v in pairs)


def node_link(pairs, directed=False):
    links = [{"source": u, "target": v} for u, v in pairs]
    return json.dumps({"directed": directed, "nodes": [{"id": node} for node in NODES], "links": links})


WRITERS = (graphml, gexf, gml, dot, pajek, node_link)


@pytest.fixture(autouse=True)
def few_edges(monkeypatch):
    monkeypatch.setitem(MOST, "edges", LIMIT)


@pytest.fixture
def parsing(monkeypatch):
    work = Mock()
    monkeypatch.setattr(Graph, "add_edge", work)
    monkeypatch.setattr(main_file, "parse_json", work)
    return work


@pytest.mark.parametrize("write", WRITERS)
@pytest.mark.parametrize(
    ("pairs", "directed", "amount"),
    [(PAIRS, False, 11), (PAIRS, True, 11), ([(1, 2)] * 15, False, 11), ([(1, 1)] * 99, True, 21)],
)
def test_too_many_edges_are_refused_before_any_is_parsed(parsing, write, pairs, directed, amount):
    assert f"{amount} edges, and the limit is 10" in refusal(write(pairs, directed))
    assert parsing.call_count == 0


@pytest.mark.parametrize(
    "text",
    [
        "*Vertices 6\n*Matrix\n" + "1 1 1 1 1 1\n" * 6,
        "*Vertices 6\n*Edgeslist\n1 2 3 4 5 6\n2 3 4 5 6\n3 4 5 6\n",
        "graph { a -- b -- c -- d -- e -- f -- g -- h -- i -- j -- k -- l }",
    ],
)
def test_matrices_lists_and_chains_are_counted_too(parsing, text):
    assert "11 edges" in refusal(text)
    assert parsing.call_count == 0


@pytest.mark.parametrize("write", [pajek, node_link])
def test_too_many_vertices_are_refused_before_parsing(parsing, monkeypatch, write):
    monkeypatch.setitem(MOST, "vertices", 3)
    assert "vertices, and the limit is 3" in refusal(write(PAIRS))
    assert parsing.call_count == 0


def test_counting_stops_at_the_limit():
    numbers = count()
    with pytest.raises(InputError):
        check_edge_count((("hub", str(number)) for number in numbers), Reading("design"), may_merge=True)
    assert next(numbers) == LIMIT + 1


@pytest.mark.parametrize("write", WRITERS)
def test_edges_that_are_merged_or_left_out_do_not_count(write):
    pairs = PAIRS[:LIMIT]
    expected = [(str(u), str(v), 1) for u, v in pairs]
    assert edges(load(write(pairs + [(v, u) for u, v in pairs], directed=True))) == expected
    assert edges(load(write(pairs + [(1, 1)] * LIMIT))) == expected
    assert edges(load(write(pairs * 2), repeats="first")) == expected


@pytest.mark.parametrize(
    "text",
    [
        graphml([(1, 2)]).replace("</graph>", f"<!-- {xml_elements(PAIRS)} --></graph>"),
        gexf([(1, 2)]).replace("</graph>", f"<![CDATA[{xml_elements(PAIRS)}]]></graph>"),
        gml([(1, 2)]) + "\n# edge [ source 1 target 2 ]" * 15,
        "graph { 1 -- 2 " + '/* 1 -- 2 */ graph [label=<1 -- 2>] label="1 -- 2" // 1 -- 2\n' * 15 + "}",
        "strict graph { " + "1:a -- 2:b; 1 -- 2; " * 8 + "}",
        pajek([(1, 2)]) + "% 1 2\n" * 15,
        "*Vertices 6\n*Matrix\n0 1 0 0 0 0\n" + "0.0 0.0 0.0\n" * 10,
    ],
)
def test_what_only_looks_like_an_edge_does_not_count(text):
    assert edges(load(text)) == [("1", "2", 1)]
