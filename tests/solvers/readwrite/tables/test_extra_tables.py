import numpy as np
import pytest

from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.helpers import STYLES, has_note, load, refusal, saved, upload

ROADS = "A,B,1\nB,C,2"
NUMBERED = "1,2,5\n2,3,6"
SKILLS = "Name,a,b\nAnn,1,0\nBen,1,1\nCy,0,1"
WEIGHTS = "vertex,Pump,Tank\nA,1,2\nB,3,4\nC,5,6.5"
W = [[1, 2], [3, 4], [5, 6.5]]


@pytest.mark.parametrize("style", STYLES)
@pytest.mark.parametrize(("network", "names"), [(ROADS, "ABC"), (NUMBERED, (1, 2, 3))])
def test_weights_are_matched_by_label_in_any_order_and_either_way_round(style, network, names):
    rows = [["", "Pump", "Tank"], *([names[at], *W[at]] for at in (2, 0, 1))]
    for table in (rows, list(zip(*rows, strict=True))):
        instance = load(network, "location", {"vertex_weights": saved(table, style)})
        assert instance.facilities == ("Pump", "Tank")
        assert instance.vertex_weights.tolist() == W


@pytest.mark.parametrize("network", [ROADS, NUMBERED])
@pytest.mark.parametrize("table", ["1,2\n3,4\n5,6.5", "Pump,Tank\n1,2\n3,4\n5,6.5", "1,3,5\n2,4,6.5"])
def test_a_table_without_labels_goes_by_position_and_says_so(network, table):
    instance = load(network, "location", {"vertex_weights": table})
    assert instance.vertex_weights.tolist() == W
    assert has_note(instance, "in the instance's order")


@pytest.mark.parametrize(
    "table",
    [
        "c,5,6.5\na,1,2\nb,3,4",
        "P,T\nC,5,6.5\nA,1,2\nB,3,4",
        "P,T,site\n5,6.5,C\n1,2,A\n3,4,B",
        "v,P,T,Notes\nC,5,6.5,new\nA,1,2,old\nB,3,4,",
        "site,1,2\nC,5,6.5\nA,1,2\nB,3,4",
    ],
)
def test_weights_with_other_headers(table):
    assert load(ROADS, "location", {"vertex_weights": table}).vertex_weights.tolist() == W


def test_limits_may_name_only_some_vertices_and_facilities():
    instance = load(ROADS, "location", {"vertex_limits": ",Tank\nC,0\nA,-", "vertex_weights": WEIGHTS})
    assert instance.vertex_limits.tolist() == [[np.inf, np.inf], [np.inf, np.inf], [np.inf, 0]]


@pytest.mark.parametrize(
    "table",
    [
        ",Tank,Pump\nPump,7,\nTank,,7",
        ",Pump,Tank\nPump,0,7\nTank,,0",
        "0,7\n7,0",
        ",Pump\nTank,7",
        "Tank,0,7\nPump,7,0",
    ],
)
def test_a_table_between_facilities_needs_only_one_triangle(table):
    instance = load(
        ROADS, "location", {"vertex_weights": WEIGHTS, "facility_weights": table, "facility_limits": table}
    )
    assert instance.facility_weights.tolist() == [[0, 7], [7, 0]]
    assert instance.facility_limits[0, 1] == instance.facility_limits[1, 0] == 7


@pytest.mark.parametrize(
    "table",
    [
        "vertex,r\nC,2\nA,1",
        "C;2\nA;1",
        "vertex,requirement\nB,\nC,2\nA,1",
        "C,A\n2,1",
        "r,node\n2,C\n1,A",
        "id,town,people,r\n1,C,900,2\n2,A,50,1",
    ],
)
def test_requirements_are_matched_by_label(table):
    assert load(ROADS, "design", {"requirements": table}).requirements == {"A": 1, "C": 2}


def test_requirements_with_numbered_vertices_or_as_a_bare_list():
    assert load(NUMBERED, "design", {"requirements": "3,2\n1,1"}).requirements == {"1": 1, "3": 2}
    assert load(NUMBERED, "design", {"requirements": "1,2\n3,2"}).requirements == {"1": 2, "3": 2}
    assert load(ROADS, "design", {"requirements": "terminal\nC\nA"}).requirements == {"A": 1, "C": 1}
    assert load(ROADS, "design", {"requirements": "2\n0\n1"}).requirements == {"A": 2, "B": 0, "C": 1}


@pytest.mark.parametrize(
    "table",
    [
        "Cy,0\nAnn,1\nBen,2",
        "worker;capacity\nCy;0\nAnn;1\nBen;",
        "1\n2\n0",
        "1,2,0",
        "capacity\n1\n2\n0",
        "Cy,Ann,Ben\n0,1,2",
    ],
)
def test_capacities_are_matched_by_label_or_else_by_position(table):
    assert load(SKILLS, "assignment", {"capacity": table}).capacity.tolist() == [1, 2, 0]


@pytest.mark.parametrize(
    ("name", "table", "words"),
    [
        ("vertex_weights", "v,P\nA,1\nZ,2", "row 3, column 1 holds 'Z'"),
        ("vertex_weights", "Z,2\nA,1\nB,1", "row 1, column 1 holds 'Z'"),
        ("vertex_weights", "v,P\nA,1\nA,2", "row 3, column 1"),
        ("vertex_weights", "v,P\nA,1\nB,-2", "row 3, column 2 holds '-2'"),
        ("vertex_weights", "v,P\nA,1\nB,inf", "must be finite"),
        ("vertex_weights", "1,2\n3,4", "2 entries"),
        ("vertex_limits", "v,Pomp\nA,1", "holds 'Pomp'"),
        ("facility_weights", ",Pump,Tank\nPump,0,1\nTank,2,0", "row 3, column 2 is 2"),
        ("requirements", "A,1.5\nB,1", "whole number"),
        ("requirements", "Z,1\nA,1\nB,1", "holds 'Z'"),
        ("capacity", "Ann,1\nBen,2", "No capacity is given for Cy"),
    ],
)
def test_a_faulty_table_is_refused_by_its_name_and_place(name, table, words):
    problem, main = {"requirements": ("design", ROADS), "capacity": ("assignment", SKILLS)}.get(
        name, ("location", ROADS)
    )
    tables = {"vertex_weights": WEIGHTS} if problem == "location" else {}
    message = refusal(main, problem, tables | {name: table})
    assert message.startswith(f"In the table {name}")
    assert words in message


def test_a_table_of_another_problem_is_refused():
    assert "Use requirements" in refusal(ROADS, "design", {"capacity": "1"})


def test_new_facilities_on_top_of_an_instance_drop_its_old_tables_and_say_so():
    old = load(ROADS, "location", {"vertex_weights": WEIGHTS, "facility_weights": "0,7\n7,0"})
    same = understand(old, "location", {"vertex_weights": upload(",Tank,Pump\nA,1,2")}).instance
    assert (same.facilities, same.vertex_weights[0].tolist(), same.facility_weights[0, 1]) == (
        old.facilities,
        [2, 1],
        7,
    )
    other = understand(old, "location", {"vertex_weights": upload(",Mast\nA,1")}).instance
    assert other.facilities == ("Mast",)
    assert has_note(other, "facility_weights no longer apply")
