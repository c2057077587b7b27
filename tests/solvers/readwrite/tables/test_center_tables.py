"""Files that become the center problem's table of trips, its points or its network."""

import json

import numpy as np
import pytest

from boundwalk.components.problems.location.carry_over import as_center, is_bare_table
from boundwalk.solvers import solve
from boundwalk.solvers.readwrite import templates, understand
from boundwalk.solvers.readwrite.plan import roles_of, with_role
from tests.solvers.readwrite.helpers import STYLES, has_note, load, refusal, saved, upload

ASYMMETRIC = ",A,B,C\nA,,4,9\nB,5,,1\nC,NULL,2,"
RECTANGLE = "client,North,South,West\nAsh,4,7,1\nElm,,2,3\nOak,3,0,8\nYew,6,5,2"
POINTS = "name,x,y,{}\nA,0,0,1\nB,3,4,20\nC,6,8,3"
_ = None
TABLES = {
    "asymmetric": (ASYMMETRIC, "A B C", "A B C", [[0, 4, 9], [5, 0, 1], [_, 2, 0]]),
    "triangle": (",A,B,C\nA,0\nB,4,0\nC,9,1,0", "A B C", "A B C", [[0, 4, 9], [4, 0, 1], [9, 1, 0]]),
    "bare square": ("0,4,9\n5,0,1\n8,2,0", "1 2 3", "1 2 3", [[0, 4, 9], [5, 0, 1], [8, 2, 0]]),
    "sentinel": (
        ",A,B,C\nA,0,4,99999\nB,5,0,1\nC,3,2,0",
        "A B C",
        "A B C",
        [[0, 4, _], [5, 0, 1], [3, 2, 0]],
    ),
    "barred diagonal": (
        ",A,B,C\nA,50,4,9\nB,5,50,1\nC,3,2,50",
        "A B C",
        "A B C",
        [[0, 4, 9], [5, 0, 1], [3, 2, 0]],
    ),
    "real diagonal": (",A,B\nA,1,4\nB,5,2", "A B", "A B", [[1, 4], [5, 2]]),
    "rectangle": (
        RECTANGLE,
        "Ash Elm Oak Yew",
        "North South West",
        [[4, 7, 1], [_, 2, 3], [3, 0, 8], [6, 5, 2]],
    ),
    "square of others": (
        ",P,Q,R\nA,1,2,3\nB,4,5,6\nC,7,8,9",
        "A B C",
        "P Q R",
        [[1, 2, 3], [4, 5, 6], [7, 8, 9]],
    ),
    "sites in rows": ("depot,A,B,C\nX,1,2,3\nY,4,5,6", "A B C", "X Y", [[1, 4], [2, 5], [3, 6]]),
    "some are sites": (",A,C\nA,,9\nB,5,1\nC,8,-", "A B C", "A C", [[0, 9], [5, 1], [8, 0]]),
    "numbered": (",1,2,3\n1,5,6,7\n2,8,9,4", "1 2", "1 2 3", [[5, 6, 7], [8, 9, 4]]),
    "bare rectangle": ("5,6,7,2,3\n8,9,4,1,6", "R1 R2", "C1 C2 C3 C4 C5", [[5, 6, 7, 2, 3], [8, 9, 4, 1, 6]]),
    "no header": ("A,5,6,7\nB,8,9,4", "A B", "C1 C2 C3", [[5, 6, 7], [8, 9, 4]]),
    "disjoint list": ("from,to,km\nA,X,1\nA,Y,2\nB,X,3\nB,Y,4", "A B", "X Y", [[1, 2], [3, 4]]),
    "headed list": ("site,client,minutes\nX,A,1\nY,A,2\nX,B,3", "A B", "X Y", [[1, 2], [3, _]]),
    "full list": (
        "from,to,km\nA,B,1\nA,C,2\nB,A,3\nB,C,4\nC,A,5\nC,B,0",
        "A B C",
        "A B C",
        [[0, 1, 2], [3, 0, 4], [5, 0, 0]],
    ),
    "each pair once": (
        "from,to,km\nA,B,1\nA,C,9\nA,D,3\nB,C,4\nB,D,5\nC,D,6",
        "A B C D",
        "A B C D",
        [[0, 1, 9, 3], [1, 0, 4, 5], [9, 4, 0, 6], [3, 5, 6, 0]],
    ),
    "osrm": ('{"durations": [[0, 4], [null, 0]]}', "1 2", "1 2", [[0, 4], [_, 0]]),
    "tsplib": (
        "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 9 2",
        "1 2 3",
        "1 2 3",
        [[0, 1, 9], [1, 0, 2], [9, 2, 0]],
    ),
}


def reading_of(text, **overrides):
    return understand(upload(text), "center", **overrides)


@pytest.mark.parametrize("name", TABLES)
def test_a_table_is_used_as_it_stands_and_each_offer_changes_it(name):
    text, clients, sites, distances = TABLES[name]
    reading = reading_of(text)
    assert reading.error is None
    data = reading.instance.to_dict()
    assert (data["clients"], data["sites"], data["distances"]) == (clients.split(), sites.split(), distances)
    for offer in reading.offers:
        other = reading_of(text, **offer.overrides)
        assert other.instance.to_dict() != data if other.instance else other.error.answers


@pytest.mark.parametrize("style", STYLES)
def test_a_rectangle_in_any_style(style):
    values = np.random.default_rng(1).integers(10, 900, (9, 4)) / 4
    rows = [["", *"PQRS"], *([f"c{number}", *row] for number, row in enumerate(values.tolist()))]
    assert (load(saved(rows, style), "center").table.values == values).all()
    assert (load(saved(rows, style), "center", clients="columns").table.values == values.T).all()


@pytest.mark.parametrize("text", ["A,B,1\nB,C,2\nC,D,3\nD,A,9", "A,B,1\nA,C,2\nA,D,3", "A,B,1\nC,B,2\nC,D,3"])
def test_roads_stay_a_network(text):
    reading = reading_of(text)
    assert reading.instance.network is not None
    assert has_note(reading.instance, "shortest path")
    assert reading_of(text, **reading.offers[0].overrides).instance.table is not None


def test_a_matrix_that_is_largely_zeros_is_asked_about():
    text = ",A,B,C\nA,0,2,0\nB,2,0,3\nC,0,3,0"
    roads, gaps, zeros = (
        load(text, "center", **answer.overrides) for answer in reading_of(text).error.answers
    )
    assert len(roads.network.weights) == 2
    assert (gaps.table.values[0, 2], zeros.table.values[0, 2]) == (np.inf, 0)


@pytest.mark.parametrize("heading", ["Population", "demand", "weight"])
def test_points_stay_points_with_their_weights(heading):
    reading = reading_of(POINTS.format(heading))
    assert reading.instance.table.values is None
    assert reading.instance.weights.tolist() == [1, 20, 3]
    assert reading.plan.roles == {1: "label", 2: "x", 3: "y", 4: "demand"}
    assert solve(reading.instance).objective == 15
    assert not load(POINTS.format(heading), "center", **reading.offers[-1].overrides).is_weighted


def test_an_unknown_column_is_only_offered_as_weights():
    text = POINTS.format("beds")
    reading = reading_of(text)
    assert not reading.instance.is_weighted
    assert "demand" in roles_of("points", "center")
    for overrides in (
        reading.offers[-1].overrides,
        with_role(reading.plan, "points", {}, 4, "demand"),
        {"weight": "beds"},
    ):
        assert load(text, "center", **overrides).weights.tolist() == [1, 20, 3]


def test_weights_beside_a_matrix():
    text = ",A,B,{}\nA,0,4,7\nB,5,0,2"
    reading = reading_of(text.format("population"))
    assert (reading.instance.sites, reading.instance.weights.tolist()) == (("A", "B"), [7, 2])
    assert load(text.format("population"), "center", **reading.offers[-1].overrides).sites == ("A", "B")
    answers = reading_of(text.format("beds")).error.answers
    found = [load(text.format("beds"), "center", **answer.overrides) for answer in answers]
    assert [(len(own.sites), own.is_weighted) for own in found] == [(2, True), (3, False), (2, False)]


@pytest.mark.parametrize("text", ["town,North,South\nAsh,4,7\nElm,9,2\nOak,3,6", ",X,Y,Z\nA,1,2,3\nB,4,5,6"])
def test_what_may_be_points_or_distances_is_asked_about(text):
    matrix, points = (load(text, "center", **answer.overrides) for answer in reading_of(text).error.answers)
    assert list(matrix.sites) == text.split()[0].split(",")[1:]
    assert points.table.values is None


def test_geojson_points_with_a_population():
    features = [
        {
            "type": "Feature",
            "geometry": {"type": "Point", "coordinates": [x, 50]},
            "properties": {"population": x},
        }
        for x in (1, 2, 3)
    ]
    instance = load(json.dumps(features), "center")
    assert (instance.table.values, instance.table.geographic, instance.weights.tolist()) == (
        None,
        True,
        [1, 2, 3],
    )


@pytest.mark.parametrize("text", [RECTANGLE, "Ash,Elm,1\nElm,Oak,2\nOak,Yew,3"])
def test_the_extra_table_of_weights(text):
    weighted = load(text, "center", {"weights": "town,population\nYew,4\nAsh,1\nElm,2.5\nOak,3"})
    assert weighted.weights.tolist() == [1, 2.5, 3, 4]
    assert load(text, "center", {"weights": templates(weighted)["weights"]()}).to_dict() == weighted.to_dict()
    assert "No weight is given for" in refusal(text, "center", {"weights": "town,weight\nAsh,1\nElm,2"})


def test_data_is_carried_over():
    text = ",A,B,C\nA,0,4,9\nB,4,0,1\nC,9,1,0"
    bare = load(text, "location")
    assert is_bare_table(bare)
    assert as_center(bare, 2).to_dict() == load(text, "center", facilities=2).to_dict()
    assert not is_bare_table(load(text, "location", facilities=2))
    assert not is_bare_table(load("A,B,1\nB,C,2", "location"))
    road = load("A,B,1\nB,C,2", "location", serves="A,C")
    assert (as_center(road).clients, solve(as_center(road)).solution["sites"]) == (("A", "C"), ["B"])
