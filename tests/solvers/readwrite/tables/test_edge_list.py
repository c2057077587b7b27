import pytest

from tests.solvers.readwrite.helpers import STYLES, edges, has_note, load, refusal, saved

PATH = [("A", "B", 3), ("B", "C", 2.5), ("C", "D", 4)]


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(
    "header", [[], [["from", "to", "weight"]], [["Откуда", "Куда", "Длина"]], [["甲", "乙", "丙"]]]
)
@pytest.mark.parametrize(
    "names", [["A", "B", "C", "D"], ["Site 1", "Site 2", "Site 3", "Site 4"], [0, 1, 2, 3]]
)
def test_every_way_of_saving_an_edge_list_gives_the_same_network(style, header, names):
    rows = [[names[at], names[at + 1], weight] for at, (_, _, weight) in enumerate(PATH)]
    assert edges(load(saved(header + rows, style))) == [(str(u), str(v), weight) for u, v, weight in rows]


@pytest.mark.parametrize(
    "text",
    [
        "Source,Target,Type,Id,Label,Weight\nA,B,Undirected,0,,3\nB,C,Undirected,1,,2.5\nC,D,Undirected,2,,4",
        "cost,to,from\n3,B,A\n2.5,C,B\n4,D,C",
        "3,A,B\n2.5,B,C\n4,C,D",
        ",p,q,r\n0,A,B,3\n1,B,C,2.5\n2,C,D,4",
        ",0,1,2\n0,A,B,3\n1,B,C,2.5\n2,C,D,4",
        '"from" "to" "w"\n"1" "A" "B" 3\n"2" "B" "C" 2.5\n"3" "C" "D" 4',
        "road,p,q,lanes,Length (km)\nM1,A,B,2,3\nM2,B,C,2,2.5\nM3,C,D,1,4",
        "from,to\nA,B,3\nB,C,2.5\nC,D,4",
        "A,B,3\nB,A,3\nB,C,2.5\nC,B,2.5\nC,D,4\nD,C,4",
        "A, B, 3\nB, C, 2.5\nC, D, 4\nD, D, 0",
        "A -> B 3\nB -> C 2.5\nC -> D 4",
        '[{"u": "A", "v": "B", "w": 3}, {"u": "B", "v": "C", "w": 2.5}, {"u": "C", "v": "D", "w": 4}]',
        "4 3\nA B 3\nB C 2.5\nC D 4",
        "A B 3\nB C 2,5\nC D 4",
        "A B    3\nB C  2.5\nC D    4",
        "A B {'weight': 3}\nB C {'weight': 2.5}\nC D {'weight': 4}",
        "# source target weight\nA\tB\t3\n#A\tD\t9\nB\tC\t2.5\nC\tD\t4",
        "Cable plan for the north site\nfrom to cost\nA B $3 \nB C $2.50\nC D $4",
        "Cables, north site\n\nu,v,w\nA,B,3\nB,C,2.5\nC,D,4\nTotal,,9.5",
        "from,to,cost,note\nA,B,3,old; dug 1990\nB,C,2.5,new; dug 2020\nC,D,4,a; b",
        "```csv\nA,B,3\nB,C,２．５\nC,D,4\n```",
    ],
)
def test_edge_lists_as_people_write_them(text):
    assert edges(load(text)) == PATH


@pytest.mark.parametrize(
    "text", ["A,B\nB,C", "source,target\nA,B\nB,C", "p;q\nA;B\nB;C", "A B\nB C", "Our links\nA,B\nB,C"]
)
def test_edges_without_weights_weigh_one(text):
    instance = load(text)
    assert edges(instance) == [("A", "B", 1), ("B", "C", 1)]
    assert has_note(instance, "no weights")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("A,B,3", [("A", "B", 3)]),
        ("u,v,weight\nA,B,0", [("A", "B", 0)]),
        ("1,2,3\n2,3,4\n1,3,5", [("1", "2", 3), ("1", "3", 5), ("2", "3", 4)]),
        ("3 2\n1 2 7\n2 3 4", [("1", "2", 7), ("2", "3", 4)]),
        ("1.0,2.0,7\n2,3,4", [("1", "2", 7), ("2", "3", 4)]),
        ("1 2\n2 3\n3 1", [("1", "2", 1), ("1", "3", 1), ("2", "3", 1)]),
        ("x,y,2\ny,z,3", [("x", "y", 2), ("y", "z", 3)]),
        ("u,v,2\nv,w,3", [("u", "v", 2), ("v", "w", 3)]),
        ("#1,#2,2\n#2,#3,3", [("#1", "#2", 2), ("#2", "#3", 3)]),
        ("<img src=x>,[a],2\n[a],{b},3", [("<img src=x>", "[a]", 2), ("[a]", "{b}", 3)]),
        ("depot,1,5\ndepot,2,6\n1,2,7", [("1", "2", 7), ("1", "depot", 5), ("2", "depot", 6)]),
    ],
)
def test_small_lists_are_not_mistaken_for_something_else(text, expected):
    assert edges(load(text)) == expected


def test_a_pair_repeated_with_another_weight_is_told_and_can_be_settled():
    text = "A,B,3\nA,B,7\nB,C,1"
    assert edges(load(text)) == [("A", "B", 3), ("A", "B", 7), ("B", "C", 1)]
    assert has_note(load(text), "A–B (3 and 7)")
    for keep, weight in {"smallest": 3, "largest": 7, "mean": 5, "first": 3, "last": 7}.items():
        assert edges(load(text, repeats=keep)) == [("A", "B", weight), ("B", "C", 1)]


def test_two_parallel_edges_listed_both_ways_stay_two():
    assert edges(load("A,B,3\nA,B,3\nB,A,3\nB,A,3")) == [("A", "B", 3)] * 2


def test_the_weight_follows_the_problem_and_the_overrides():
    text = "from,to,length,cost,via\nA,B,3,80,C\nB,C,4,90,D"
    assert edges(load(text, "location"))[0] == ("A", "B", 3)
    assert edges(load(text, "design"))[0] == ("A", "B", 80)
    assert has_note(load(text), "Left out: 'length' and 'via'")
    assert edges(load(text, weight="3"))[0] == ("A", "B", 3)
    assert edges(load(text, weight="none", ends="from,via"))[0] == ("A", "C", 1)


def test_names_that_differ_only_in_case_are_told():
    assert has_note(load("Oslo,Bern,3\nbern,Rome,4"), "'Bern' and 'bern'")


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("from,to,w\nA,B,3\nB,C,\nC,D,1", "row 3, column 3 is empty"),
        ("from,to,w\nA,B,abc\nB,C,2\nC,D,1", "row 2, column 3 holds 'abc'"),
        ("A,B,abc\nB,C,2\nC,D,1", "row 1, column 3 holds 'abc'"),
        ("A,B,\nB,C,2\nC,D,1", "row 1, column 3 is empty"),
        ("A,B,3\nB,C,-2", "row 2, column 3 holds '-2'"),
        ("A,B,3\nB,C,1e999", "row 2, column 3"),
        ("A,B,3\n,C,2\nA,C,1", "row 2, column 1 is empty"),
        ("A,B,3\nB,C,2\nC", "row 3, column 2 is empty"),
        ("A,B,3 km\nB,C,2 km", "row 1, column 3 holds '3 km'"),
        ("from,to,w\nA,B,2,5\nB,C,3,5", "row 2, column 4"),
        ("A,B,2,5\nB,C,3\nA,C,1", "row 1, column 4"),
        ("to,cost\nA,3\nB,4\nB,5", "two ends"),
        ("worker,a,b,c\nAnn,1,0,1\nBen,0,1,1\nCy,1,1,0\nDi,1,0,0\nEd,0,0,1\nFlo,1,1,1", "two ends"),
        ("from,to,w", "no edges"),
        ("A,B,C\nB,C,D\nC,A", "row 1, column 3"),
        ("c a graph\np edge 3 2\ne 1 2\ne 2 3", "DIMACS"),
    ],
)
def test_a_faulty_list_is_refused_by_its_place(text, words):
    assert words in refusal(text)


def test_a_list_of_points_is_a_complete_network():
    assert edges(load("name,x,y\nA,0,0\nB,3,0\nC,0,-4")) == [("A", "B", 3), ("A", "C", 4), ("B", "C", 5)]
    [(_, _, km)] = edges(load("city,lat,lon\nLondon,51.5074,-0.1278\nParis,48.8566,2.3522"))
    assert km == pytest.approx(343.6, abs=0.5)
