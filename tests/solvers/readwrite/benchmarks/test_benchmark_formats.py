import numpy as np
import pytest

from boundwalk.solvers import read
from tests.solvers.readwrite.helpers import edges, has_note, load, refusal, skills

STEINLIB = """33D32945 STP File, STP Format Version 1.0
SECTION Comment
Name "Tiny"
END
Section Graph
Nodes 4
Edges 2
E 1 2 3
e 2 3 0.5
End
SECTION Terminals
Terminals 2
T 1
T 3
END
SECTION Coordinates
DD 1 5 -6
END
EOF
"""
SNDLIB = """?SNDlib native format; type: network; version: 1.0
NODES (
  A ( 0 0 )
  B ( 0 1 )
)
LINKS (
  L1 ( A B ) 0 0 0 7 ( 1 2 )
  L2 ( B A ) 0 0 0 7 ( 1 2 )
)
"""
TSPLIB = (
    "NAME : t\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: {}\nEDGE_WEIGHT_SECTION\n{}\nEOF"
)


def test_steinlib_and_pace():
    instance = load(STEINLIB)
    assert (instance.title, instance.requirements) == ("Tiny", {"1": 1, "3": 1})
    assert (
        edges(instance)
        == edges(load(STEINLIB[STEINLIB.index("Section Graph") :]))
        == [("1", "2", 3), ("2", "3", 0.5)]
    )
    assert instance.to_dict()["vertices"][::3] == [{"id": "1", "x": 5, "y": -6}, {"id": "4"}]


def test_an_sndlib_link_is_as_long_as_the_arc_between_its_ends():
    assert edges(load(SNDLIB)) == [("A", "B", pytest.approx(111.195))]
    assert edges(load(SNDLIB, weight="setup_cost")) == [("A", "B", 7)]


@pytest.mark.parametrize(
    ("layout", "values"),
    [
        ("FULL_MATRIX", "0 1 2 3 1 0 4 5\n2 4 0 6 3 5 6 0"),
        ("UPPER_ROW", "1 2 3 4 5 6"),
        ("LOWER_COL", "1 2 3 4 5 6"),
        ("LOWER_ROW", "1 2 4 3 5 6"),
        ("UPPER_DIAG_ROW", "0 1 2 3 0 4 5 0 6 0"),
        ("LOWER_DIAG_ROW", "0 1 0 2 4 0 3 5 6 0"),
        ("UPPER_DIAG_COL", "0 1 0 2 4 0 3 5 6 0"),
    ],
)
def test_tsplib_matrices(layout, values):
    assert [weight for *_, weight in edges(load(TSPLIB.format(layout, values)))] == [1, 2, 3, 4, 5, 6]


def test_both_layouts_of_set_cover():
    rows = load("2 3\n5 5\n5 2 1\n3 1 2", "assignment")
    assert skills(rows) == {"W1": {"T1"}, "W2": {"T2"}, "W3": {"T1"}}
    assert has_note(rows, "costs are ignored")
    assert skills(load("4 2\n1 2 3\n2 3 4", "assignment"))["W4"] == {"T2"}


@pytest.mark.parametrize(
    ("text", "problem", "words"),
    [
        (STEINLIB.replace("Edges 2", "Edges 3"), "design", "declares 3 edges but holds 2"),
        (STEINLIB.replace("E 1 2 3", "E 1 9 3"), "design", "Line 8"),
        (STEINLIB.replace("E 1 2 3", "A 1 2 3"), "design", "directed"),
        (STEINLIB[: STEINLIB.index("T 3")], "design", "no END"),
        (STEINLIB, "assignment", "needs a skills matrix"),
        (SNDLIB[:-3], "design", "LINKS"),
        (TSPLIB.format("UPPER_ROW", "1 2 3"), "design", "declares 6 distances but holds 3"),
        (TSPLIB.format("FULL_MATRIX", "0 9 2 3 1 0 4 5 2 4 0 6 3 5 6 0"), "design", "the way back"),
        ("2 3\n5 5 5\n2 1 3\n2 2", "assignment", "row 2 of 2"),
        ("20 50 2\n1 2 3\n2 3 4", "location", "declares 50 edges"),
    ],
)
def test_a_faulty_file_is_refused(text, problem, words):
    assert words in refusal(text, problem)


SIZES = {
    "orlib-pmed/pmed1.txt": (100, 198),
    "orlib-pmed/pmed40.txt": (900, 15879),
    "sndlib/germany50.txt": (50, 88),
    "sndlib/janos-us.txt": (26, 42),
    "sndlib/nobel-us.txt": (14, 21),
    "sndlib/polska.txt": (12, 18),
    **{
        f"tsplib/{name}{size}.tsp": (size, size * (size - 1) // 2)
        for name, size in {"att": 48, "bayg": 29, "bays": 29, "burma": 14, "eil": 51, "gr": 17}.items()
    },
}
COVERS = {
    "data.9": (9, 12, 36),
    "data.15": (15, 35, 105),
    "data.27": (27, 117, 351),
    "scp41.txt": (1000, 200, 4009),
    "scpcyc06.txt": (192, 240, 960),
    "scpe1.txt": (500, 50, 4914),
    "scpe2.txt": (500, 50, 5013),
}


@pytest.mark.parametrize("name", SIZES)
def test_public_networks_have_their_sizes(data, name):
    network = read(data / name, "location").network
    assert (len(network.vertices), len(network.weights)) == SIZES[name]


@pytest.mark.parametrize("name", COVERS)
def test_public_set_covers_have_their_sizes(data, name):
    can_do = read(data / "orlib-scp" / name, "assignment").can_do
    assert (*can_do.shape, can_do.sum()) == COVERS[name]


def test_every_steinlib_file_has_the_counts_that_it_declares(data):
    paths = list(data.glob("steinlib/*/*.stp"))
    assert paths
    for path in paths:
        words, instance = path.read_text().split(), read(path, "design")
        declared = [int(words[words.index(key) + 1]) for key in ("Nodes", "Edges")] + [words.count("T")]
        assert [
            len(instance.network.vertices),
            len(instance.network.weights),
            len(instance.requirements),
        ] == declared


@pytest.mark.parametrize(
    ("name", "tour", "length"),
    [
        ("burma14", "1 2 14 3 4 5 6 12 7 13 8 11 9 10", 3323),
        ("gr17", "1 4 13 7 8 6 17 14 15 3 11 10 2 5 9 12 16", 2085),
        ("att48", "1 8 38 31 44 18 7 28 6 37 19 27 17 43 30 36 46 33 20 47 21 32 39 48 5 42 24 10 45 35 4 26 "
         "2 29 34 41 16 22 3 23 14 25 13 11 12 15 40 9", 10628),
    ],
)  # fmt: skip
def test_tsplib_distances_give_the_published_optimal_tour_length(data, name, tour, length):
    weight = {(u, v): weight for u, v, weight in edges(read(data / f"tsplib/{name}.tsp", "design"))}
    stops = tour.split()
    assert (
        sum(weight[tuple(sorted(pair))] for pair in zip(stops, np.roll(stops, 1).tolist(), strict=True))
        == length
    )
