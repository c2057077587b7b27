"""A change of a column's role gives the reading that it promises."""

import random

import pytest

from boundwalk.solvers.readwrite import understand
from boundwalk.solvers.readwrite.plan import ROLES_OF_KIND, shown_roles, with_role
from tests.solvers.readwrite.helpers import edges, skills, upload

ROADS = "from,to,via,km,hours\nA,B,X,1,10\nB,C,Y,2,20\nC,A,Z,3,30"
MATRIX = "code,name,a,b,c\na,Ash,0,1,2\nb,Birch,1,0,3\nc,Cedar,2,3,0"
POINTS = "name,lat,lon,height\nA,10,20,1\nB,10,21,2\nC,11,20,4"
SKILLS = "Name,Nick,Cook,Till,Max\nAna,A,1,0,1\nBen,B,1,1,2\nCy,C,0,1,1"
PAIRS = "worker,task,level,shift\nAna,Cook,1,Early\nAna,Till,0,Late\nBen,Till,2,Late"
NEIGHBOURS = "A,B,C\nB,A,C,D\nC,A,B\nD,B"


def after(content, problem, *changes, **overrides):
    reading = understand(upload(content), problem, **overrides)
    kind = reading.guesses["kind"]
    for column, role in changes:
        reading = understand(
            upload(content), problem, **with_role(reading.plan, kind, reading.overrides, column, role)
        )
    return reading


@pytest.mark.parametrize(
    ("changes", "first_edge"),
    [
        ([(5, "weight")], ("A", "B", 10)),
        ([(4, "ignored")], ("A", "B", 1)),
        ([(5, "ignored"), (5, "weight")], ("A", "B", 10)),
        ([(3, "end")], ("A", "Z", 3)),
        ([(2, "ignored"), (3, "end")], ("A", "X", 1)),
        ([(3, "end"), (1, "end")], ("A", "X", 1)),
    ],
)
def test_an_edge_list(changes, first_edge):
    assert edges(after(ROADS, "design", *changes).instance)[0] == first_edge


def test_ignoring_the_weights_does_not_choose_other_ones():
    assert {weight for *_, weight in edges(after(ROADS, "design", (4, "ignored")).instance)} == {1}


@pytest.mark.parametrize("change", [(1, "weight"), (3, "end")])
def test_a_weight_that_was_taken_for_an_end_needs_one_change(change):
    reading = after("7,1,2\n8,2,3\n9,3,4\n6,4,1", "design", change, kind="edges", ends="1,2")
    assert edges(reading.instance) == [("1", "2", 7), ("1", "4", 6), ("2", "3", 8), ("3", "4", 9)]


def test_a_matrix_takes_its_names_from_another_column():
    assert after(MATRIX, "design", (2, "label")).instance.network.vertices == ("Ash", "Birch", "Cedar")


def test_a_matrix_gains_and_loses_its_labels():
    assert after(
        "7,0,1\n8,1,0", "design", (1, "label"), kind="matrix", labels="none"
    ).instance.network.vertices == ("7", "8")
    reading = after("0,1,2\n1,0,3\n2,3,0", "design", (1, "weight"), kind="matrix", labels="both")
    assert reading.overrides["labels"] == "columns"


def test_latitude_and_longitude_swap_or_become_plain_coordinates():
    assert after(POINTS, "design", (2, "longitude")).plan.roles == {
        1: "label", 2: "longitude", 3: "latitude", 4: "ignored",
    }  # fmt: skip
    assert edges(after(POINTS, "design", (2, "x"), (3, "y")).instance)[0] == ("A", "B", 1)


def test_a_skills_matrix():
    plain = after(SKILLS, "assignment", (2, "label"), (3, "ignored")).instance
    assert skills(plain) == {"A": set(), "B": {"Till"}, "C": {"Till"}}
    changed = after(SKILLS, "assignment", (5, "task"), (4, "capacity"), threshold="1").instance
    assert (changed.tasks, changed.capacity.tolist()) == (("Cook", "Max"), [0, 1, 1])


def test_a_role_is_taken_out_of_an_override_that_names_headings_or_ranges():
    reading = after(SKILLS, "assignment", (3, "task"), (5, "ignored"), ignore="cook,Nick", task_columns="4-5")
    assert reading.instance.tasks == ("Cook", "Till")


@pytest.mark.parametrize(
    ("content", "problem"),
    [
        *((own, "design") for own in (ROADS, MATRIX, POINTS, NEIGHBOURS)),
        (SKILLS, "assignment"),
        (PAIRS, "assignment"),
    ],
    ids=["edges", "matrix", "points", "adjacency", "skills", "pairs"],
)
def test_any_changes_give_the_role_or_a_message(content, problem):
    chance, first = random.Random(0), after(content, problem)
    offered = ROLES_OF_KIND[first.guesses["kind"]]
    read = 0
    for _ in range(40):
        changes = [
            (chance.choice(first.plan.columns), chance.choice(offered)) for _ in range(chance.randint(1, 3))
        ]
        reading = after(content, problem, *changes)
        column, role = changes[-1]
        # An adjacency list cannot do without a column of labels, so it keeps one until another is named.
        keeps_label = content == NEIGHBOURS and reading.plan.roles.get(column) == "label"
        if reading.instance and not keeps_label:
            read += 1
            assert reading.plan.roles[column] == role, changes
            assert shown_roles(reading.plan, reading.overrides) == reading.plan.roles, changes
    assert read > 3
