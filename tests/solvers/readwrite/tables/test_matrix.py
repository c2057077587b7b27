import itertools
import random

import pytest

from tests.solvers.readwrite.helpers import STYLES, edges, has_note, load, refusal, saved

TRIANGLE = [("A", "B", 3), ("A", "C", 4), ("B", "C", 5)]
NUMBERED = [("1", "2", 3), ("1", "3", 4), ("2", "3", 5)]
NAMES = {"words": ["Oslo", "New York", "Köln", "Тверь", "東京", "X"], "numbers": list(range(1, 7))}


def matrix_rows(names, weights, labels, shape, diagonal, gap):
    def cell(i, j):
        if i == j:
            return diagonal
        if (shape == "upper" and i > j) or (shape == "lower" and i < j):
            return ""
        return weights.get((min(i, j), max(i, j)), gap)

    rows = [[cell(i, j) for j in range(len(names))] for i in range(len(names))]
    if labels in ("both", "rows"):
        rows = [[name, *row] for name, row in zip(names, rows, strict=True)]
    return [[""] * (labels == "both") + names, *rows] if labels in ("both", "columns") else rows


@pytest.mark.parametrize("labels", ["both", "rows", "columns", "none"])
@pytest.mark.parametrize("shape", ["full", "upper", "lower"])
@pytest.mark.parametrize("naming", NAMES)
def test_every_layout_of_a_matrix_gives_the_same_network(labels, shape, naming):
    rng = random.Random(f"{labels}{shape}{naming}")
    for style, diagonal, gap in itertools.product(STYLES, (0, "", "-"), (None, "", "-", "inf", "∞", 0)):
        if rng.random() < 0.5:
            continue
        names = NAMES[naming][: rng.randint(4, 6)]
        pairs = list(itertools.combinations(range(len(names)), 2))
        # A ring always stays, so that no vertex is lost in blanks.
        pairs = [
            (i, j) for i, j in pairs if gap is None or j - i in (1, len(names) - 1) or rng.random() < 0.5
        ]
        weights = {pair: rng.randint(14, 199) / 2 for pair in pairs}
        content = saved(matrix_rows(names, weights, labels, shape, diagonal, gap), style)
        known = [str(name if labels != "none" else at) for at, name in enumerate(names, start=1)]
        expected = sorted((*sorted([known[i], known[j]]), weight) for (i, j), weight in weights.items())
        assert edges(load(content)) == expected, content


@pytest.mark.parametrize(
    "text",
    [
        ",C,A,B\nA,4,0,3\nB,5,3,0\nC,0,4,5",
        "C,B,A,\n4,3,0,A\n5,0,3,B\n0,5,4,C",
        "from\\to,a,b,c\nA,0,3,4\nB,3,0,5\nC,4,5,0",
        "A,B,C\nA,0,3,4\nB,3,0,5\nC,4,5,0",
        "A B C\nA 0 3 4\nB 3 0 5\nC 4 5 0",
        "Land,Ort,A,B,C\nNord,A,0,3,4\nNord,B,3,0,5\nSüd,C,4,5,0",
        "No,Name,Region,A,B,C\n1,A,North,0,3,4\n2,B,North,3,0,5\n3,C,South,4,5,0",
        "Town,People,A,B,C\nA,900,0,3,4\nB,250,3,0,5\nC,70,4,5,0",
        "A,North,0,3,4\nB,North,3,0,5\nC,South,4,5,0",
        ",1,2,3\nA,0,3,4\nB,3,0,5\nC,4,5,0",
        ",A,B\nB,3,\nC,4,5",
        ",B,C\nA,3,4\nB,,5",
        ",A,B,C\nA,x,3,4\nB,3,x,5\nC,4,5,x",
        ",A,B,C\nA,0,3,4\nB,0,0,5\nC,0,0,0",
        ",A,B,C\nA,0,3,\nB,,0,5\nC,4,5,0",
        ",A,B,C,Total\nA,0,3,4,7\nB,3,0,5,8\nC,4,5,0,9\nTotal,7,8,9,24",
        ",,1,2,3\n,,A,B,C\n,A,0,3,4\n,B,3,0,5\n,C,4,5,0",
        "      A  B  C\ncity\nA     0  3  4\nB     3  0  5\nC     4  5  0",
        "Table 1: distances in km\nA 0 3 4\nB 3 0 5\nC 4 5 0",
        "3\nA\nB 3\nC 4 5",
        "3\nA 0 3 4\nB 3 0 5\nC 4 5 0",
        "3 3\nA 0 3 4\nB 3 0 5\nC 4 5 0",
        "A,0,3,4\nB,0,5\nC,0",
        'Road distances, in km\nExported:,2024-05-01\n\n# a "quoted, remark\n'
        ",,A,B,C\n\n,A,0,3,4\n,B,3,0,5\n,C,4,5,0\n\nSource: atlas",
        "Distances between our three depots\n\n   A  B  C\nA  0  3  4\nB  3  0  5\nC  4  5  0",
        "sep=;\n;A;B;C\nA;0;3,0;4\nB;3;0;5\nC;4;5;0",
        "|   | A | B | C |\n|---|---|---|---|\n| A | 0 | 3 | 4 |\n| B | 3 | 0 | 5 |\n| C | 4 | 5 | 0 |",
        "%matrix\n#,A,B,C\nA,0,3,4\n#checked\nB,3,0,5\nC,4,5,0",
    ],
)
def test_matrices_as_people_write_them(text):
    assert edges(load(text)) == TRIANGLE


@pytest.mark.parametrize(
    "text",
    [
        "0,3,4\n3,0,5\n4,5,0",
        ",3,4\n3,,5\n4,5,",
        "3\n0 3 4\n3 0 5\n4 5 0",
        "0\n3 0\n4 5 0",
        "0 3 4\n0 5\n0",
        "Distance matrix (km)\n0 3 4\n3 0 5\n4 5 0",
        "999,3,4\n3,999,5\n4,5,999",
        "1,2,3\n0,3,4\n3,0,5\n4,5,0",
        ",3,1,2\n1,4,,3\n2,5,3,\n3,,4,5",
        "[[0, 3, 4], [3, 0, 5], [4, 5, 0]]",
    ],
)
def test_matrices_of_numbers_alone(text):
    assert edges(load(text)) == NUMBERED


def test_labels_may_hold_separators_line_breaks_and_markup():
    names = ['"Washington, DC"', '"Two\nlines"', "<img src=x>", "#1", "NA"]
    rows = [[name, *(abs(i - j) for j in range(5))] for i, name in enumerate(names)]
    instance = load(saved([["", *names], *rows], "comma"))
    assert instance.network.vertices == tuple(name.strip('"') for name in names)
    assert len(edges(instance)) == 10


def test_a_second_label_column_can_name_the_vertices():
    text = "id,name,1,2,3\n1,A,0,3,4\n2,B,3,0,5\n3,C,4,5,0"
    assert edges(load(text)) == NUMBERED
    assert edges(load(text, label_column="name")) == TRIANGLE


def test_a_zero_is_no_edge_unless_something_else_is_and_either_reading_is_told():
    zeros = ",A,B,C\nA,0,0,4\nB,0,0,5\nC,4,5,0"
    assert edges(load(zeros)) == TRIANGLE[1:]
    assert has_note(load(zeros), "read as no edge")
    assert edges(load(zeros, zero="edge")) == [("A", "B", 0), *TRIANGLE[1:]]
    blanks = load(",A,B,C\nA,0,0,\nB,0,0,5\nC,,5,0")
    assert edges(blanks) == [("A", "B", 0), ("B", "C", 5)]
    assert has_note(blanks, "edge of weight 0")


def test_unequal_values_for_a_pair_need_the_users_decision():
    text = ",A,B,C\nA,0,3,4\nB,7,0,5\nC,4,5,0"
    assert "A to B is 3 (row 2, column 3), but the way back is 7 (row 3, column 2)" in refusal(text)
    assert edges(load(text, repeats="smallest")) == TRIANGLE
    assert ("A", "B", 7) in edges(load(text, repeats="largest"))
    assert len(edges(load(text, repeats="parallel"))) == 4


def test_a_first_row_that_may_be_labels_or_distances_is_not_guessed():
    text = ",10,20,30\n10,,3,4\n20,3,,5\n30,4,5,"
    assert "--labels" in refusal(text)
    assert len(edges(load(text, labels="both"))) == 3
    assert len(edges(load(text, labels="none"))) == 6


@pytest.mark.parametrize(
    ("text", "words"),
    [
        (",A,B,C\nA,0,3,4\nB,3,0,-5\nC,4,-5,0", "row 3, column 4 holds '-5'"),
        ("Title\n\n,A,B,C\nA,0,3,four\nB,3,0,5\nC,4,5,0", "row 4, column 4 holds 'four'"),
        (",A,B,C\nA,0,3,4\nB,3,0,5\nB,4,5,0", "row 4, column 1"),
        (",A,B,C,D\nA,0,3,4,1\nB,3,0,5,1\nC,4,5,0,1", "no row for 'D'"),
        (",A,B,Cc\nA,0,3,4\nB,3,0,5\nC,4,5,0", "no column for 'C'"),
        (",A,B,C\nA,0,3,5,4\nB,3,5,0,5\nC,4,5,0", "row 2, column 5"),
        ("0,1,2,3,4\n1,0,5,6,7\n2,5,0,8,9", "neither a square nor a triangle"),
        (',A,B\n"A,0,3\nB,3,0', "quote in row 2"),
    ],
)
def test_a_faulty_matrix_is_refused_by_its_place(text, words):
    assert words in refusal(text)


def test_coordinates_beside_a_matrix_place_the_vertices():
    instance = load(",x,y,A,B,C\nA,0,0,0,3,4\nB,3,0,3,0,5\nC,0,-4,4,5,0")
    assert edges(instance) == TRIANGLE
    assert instance.network.positions.tolist() == [[0, 0], [3, 0], [0, -4]]
