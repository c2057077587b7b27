"""The keywords that say what to solve."""

import json

import numpy as np
import pytest

from boundwalk import cli
from boundwalk.solvers import read, solve
from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.helpers import SAMPLES, has_note, load, refusal

RING = 'from,to,cost\n"Paris, TX",Rome,1\nRome,Oslo,2\nOslo,Riga,4\nRiga,"Paris, TX",8'
LEVELS = {"requirements": "vertex,r\nRome,2\nOslo,1"}
SKILLS = "Name,Cook,Till,Bar\nAna,x,x,x\nBen,,x,x"
HARBOUR = SAMPLES / "location/harbour.json"


@pytest.mark.parametrize(
    ("tables", "goal", "requirements"),
    [
        (None, {"terminals": ["Paris, TX", "oslo"]}, {"Paris, TX": 1, "Oslo": 1}),
        (None, {"terminals": '"Paris, TX", Oslo,Oslo', "paths": 2}, {"Paris, TX": 2, "Oslo": 2}),
        (None, {"paths": 2}, {"Paris, TX": 2, "Rome": 2, "Oslo": 2, "Riga": 2}),
        (LEVELS, {"paths": 3}, {"Rome": 3, "Oslo": 3}),
        (LEVELS, {"terminals": ["Rome", "Riga"]}, {"Rome": 2, "Riga": 1}),
        (LEVELS, {"terminals": "all"}, {"Paris, TX": 1, "Rome": 2, "Oslo": 1, "Riga": 1}),
    ],
)
def test_terminals_and_paths(tables, goal, requirements):
    instance = load(RING, "design", tables, **goal)
    assert instance.requirements == requirements
    assert not has_note(instance, "No requirements")


def test_the_min_rule_lets_only_some_terminals_need_two_paths():
    spur, levels = RING + "\nRiga,Bonn,16\nOslo,Bonn,32", {"requirements": "city,r\nRome,2\nOslo,2\nBonn,1"}
    assert [solve(load(spur, "design", levels, rule=rule)).objective for rule in (None, "min")] == [59, 31]
    assert has_note(load(RING, rule="min"), "No requirements")
    assert "Make it 'max' or 'min'" in refusal(RING, rule="least")


def test_two_paths_buy_the_ring():
    costs = [solve(load(RING, terminals=["Rome", "Oslo"], paths=paths)).objective for paths in (1, 2)]
    assert costs == [2, 15]


@pytest.mark.parametrize(
    ("capacity", "expected"), [(2, [2, 2]), ({"Ben": 1}, [3, 1]), ({None: 2, "ana": 0}, [0, 2])]
)
def test_capacity(capacity, expected):
    instance = load(SKILLS, "assignment", capacity=capacity)
    assert instance.capacity.tolist() == expected
    assert not has_note(instance, "No capacity")


def test_facilities_are_linked_to_every_vertex_unless_told_otherwise():
    plain = load(RING, "location", facilities=2)
    assert (plain.facilities, plain.vertex_weights.tolist()) == (("F1", "F2"), [[1, 1]] * 4)
    assert not has_note(plain, "No ")
    goal = {"serves": {"Depot": ["Rome", "Riga"]}, "link_weight": {"Depot": 2.5}, "facility_weight": 3}
    linked = load(RING, "location", facilities=["Depot", "Lab, north"], **goal)
    assert linked.vertex_weights.T.tolist() == [[0, 2.5, 0, 2.5], [1, 1, 1, 1]]
    assert linked.facility_weights.tolist() == [[0, 3], [3, 0]]


def test_a_facility_that_the_file_names_keeps_its_links_and_limits():
    old = read(HARBOUR, "location")
    first, second, third, *_ = old.facilities
    new = understand(old, "location", facilities=[third, "New", first]).instance
    for table in ("vertex_weights", "vertex_limits"):
        assert np.array_equal(getattr(new, table)[:, [0, 2]], getattr(old, table)[:, [2, 0]])
    assert new.facility_weights[0, 2] == old.facility_weights[2, 0]
    assert (new.vertex_weights[:, 1] == 1).all()
    assert has_note(new, f"left out, with their links and limits: {second}")


@pytest.mark.parametrize(
    ("problem", "goal", "message"),
    [
        ("design", {"terminals": ["Rome", "Olso"]}, "'Olso' is not a vertex. Did you mean 'Oslo'?"),
        ("design", {"terminals": "Paris, TX,Rome"}, "double quotes around a name that has a comma"),
        ("design", {"terminals": ["Zzz"]}, "Use one of 'Paris, TX', 'Rome'"),
        ("design", {"terminals": []}, "is empty"),
        ("design", {"terminals": 3}, "Give a list of names"),
        ("design", {"capacity": 2}, "no use for capacity. Leave it out; it takes terminals, paths"),
        *(("design", {"paths": bad}, "a whole number, 1 or more") for bad in (0, 1.5, "two", True, "inf")),
        ("location", {"facilities": "-1"}, "a whole number, 1 or more"),
        ("location", {"facilities": 10**9}, "the limit is 2,000"),
        ("location", {"facilities": "A,A"}, "both called 'A'"),
        ("location", {"serves": {"F2": ["Rome"]}}, "'F2' is not a facility"),
        ("location", {"link_weight": -1}, "Use a number from 0"),
        ("assignment", {"capacity": {"Anna": 1}}, "Did you mean 'Ana'?"),
    ],
)
def test_a_bad_goal_is_refused_with_its_remedy(problem, goal, message):
    assert message in refusal(SKILLS if problem == "assignment" else RING, problem, **goal)


@pytest.mark.parametrize(
    ("problem", "flags", "key", "expected"),
    [
        (
            "design",
            ["--terminals", '"Paris, TX",Rome', "--paths", "2"],
            "requirements",
            {"Paris, TX": 2, "Rome": 2},
        ),
        ("assignment", ["--capacity", "2", "--capacity", "Ben=1"], "capacity", [2, 1]),
        (
            "location",
            ["--facilities", "2", "--serves", "F2=Paris, TX", "--link-weight", "3"],
            "vertex_weights",
            [[3, 3], [3, 0], [3, 0], [3, 0]],
        ),
    ],
)
def test_the_flags(problem, flags, key, expected, tmp_path, capsys):
    file = tmp_path / "file.csv"
    file.write_text(SKILLS if problem == "assignment" else RING)
    assert cli.main(["convert", problem, str(file), *flags]) == 0
    assert json.loads(capsys.readouterr().out)[key] == expected
    assert cli.main(["convert", problem, str(file), *flags, *flags[:2]]) == 2
    assert "is given twice" in capsys.readouterr().err
