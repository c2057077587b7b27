import pytest

from tests.solvers.readwrite.helpers import edges, has_note, load, refusal

GEXF = """<gexf xmlns="http://gexf.net/1.3" xmlns:viz="http://gexf.net/1.3/viz"><graph>
<attributes class="edge"><attribute id="0" title="toll"><default>7</default></attribute></attributes>
<nodes><node id="0" label="A"><viz:position x="1" y="2"/></node><node id="1" label="B"/></nodes>
<edges><edge source="0" target="1" weight="4"><attvalues><attvalue for="0" value="3"/></attvalues></edge>
<edge source="1" target="0"/></edges></graph></gexf>"""
PAJEK = '% towns\n*Network Vale\n*Vertices 3\n1 "Old Town" 0.1 0.2 0.5 ic Red\n2 B 0.3 0.4\n'


def test_gexf_has_labels_positions_declared_attributes_and_an_implied_weight():
    instance = load(GEXF)
    assert edges(instance) == [("A", "B", 1), ("A", "B", 4)]
    assert instance.to_dict()["vertices"][0] == {"id": "A", "x": 1, "y": 2}
    assert has_note(instance, "1 edge states no weight")
    assert edges(load(GEXF, weight="toll")) == [("A", "B", 3), ("A", "B", 7)]


def test_a_gexf_value_that_changes_over_time_is_no_weight():
    text = GEXF.replace("</attvalues>", '<attvalue for="0" value="5" start="2"/></attvalues>')
    assert "change over time" in refusal(text, weight="toll")


@pytest.mark.parametrize(
    ("links", "expected"),
    [
        ("*Arcs\n*Edges\n1 2 4 c Blue w 9\n2 3 w 9", [("1", "2", 4), ("2", "3", 1)]),
        ('*Arcs :1 "roads"\n1 2 4\n2 1 4\n*Edges\n2 3 5\n3 2 5', [("1", "2", 4), *[("2", "3", 5)] * 2]),
        ("*Edgeslist\n1 2 3", [("1", "2", 1), ("1", "3", 1)]),
        ("*Matrix\n0 4 0\n4 0 2.5\n0 2.5 0", [("1", "2", 4), ("2", "3", 2.5)]),
        ('*Edges\n1 2 l "6"', [("1", "2", 6)]),
        ("*Edges\n1 2 4\n*Partition p\n*Vertices 3\n1\n1\n2", [("1", "2", 4)]),
    ],
)
def test_each_pajek_section_is_read(links, expected):
    assert edges(load(f"*Vertices 3\n{links}")) == expected


def test_pajek_has_names_positions_and_two_modes():
    instance = load(PAJEK + "*Edges\n1 3 2")
    assert (instance.title, edges(instance)) == ("Vale", [("3", "Old Town", 2)])
    assert instance.to_dict()["vertices"][0] == {"id": "Old Town", "x": 0.1, "y": -0.2}
    assert edges(load("*Vertices 3 1\n*Matrix\n4 5")) == [("1", "2", 4), ("1", "3", 5)]


@pytest.mark.parametrize(
    ("body", "expected"),
    [
        ("a -- b -- c [len=2]", [("a", "b", 2), ("b", "c", 2)]),
        ("a--{b c} [label=3, penwidth=9]", [("a", "b", 3), ("a", "c", 3)]),
        ("a:p:n -- b, c [weight=.5][color=red]", [("a", "b", 0.5), ("a", "c", 0.5)]),
        ("edge [weight=2]; subgraph s { edge [weight=5] a -- b } b -- c", [("a", "b", 5), ("b", "c", 2)]),
        ("a -- b [label=4, weight=100]; b -- c [label=5]", [("a", "b", 4), ("b", "c", 5)]),
        ("rankdir=LR /* x -- y */ a -- b // c -- d\n# e -- f\n", [("a", "b", 1)]),
        ('node [label="\\N"] a [label="Old\\nTown"] a -- "b\\"" + "c"', [("Old Town", 'b"c', 1)]),
        ("a [label=<<b>Ash</b>>]; a -- Köln [weight=2]", [("Ash", "Köln", 2)]),
        ('a [pos="0,0!"]; b [pos="3,4"]; a -- b [pos="0,0 3,4"]', [("a", "b", 5)]),
    ],
)
def test_dots_statements_are_read(body, expected):
    assert edges(load(f'/* A map */\nGraph "my map" {{ {body} }}')) == expected


def test_a_strict_dot_graph_has_one_edge_for_each_pair():
    text = "graph { a -- b [weight=2]; b -- a [weight=3] }"
    assert edges(load(text)) == [("a", "b", 2), ("a", "b", 3)]
    assert edges(load("strict " + text)) == [("a", "b", 3)]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (PAJEK + "*Edges\n1 4", "Line 7 refers to number 4"),
        (PAJEK + "*Edges\n1 2 2,5", "'2,5'"),
        (PAJEK + "*Matrix\n0 1 1", "9 matrix cells"),
        (PAJEK + PAJEK, "second network"),
        ("graph { a -- b", "complete"),
        ("graph {\n a -- ; }", "Line 2"),
        ("graph { a } graph { b }", "only one graph"),
        pytest.param("graph " + "{" * 5000, "nested too deeply", id="deep subgraphs"),
        (GEXF[:-9], "damaged"),
    ],
)
def test_a_faulty_file_is_refused(text, words):
    assert words in refusal(text)
