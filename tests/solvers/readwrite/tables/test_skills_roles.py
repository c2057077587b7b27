"""Levels, codes, lists of skills, and the roles of columns."""

from pathlib import Path

import pytest

from boundwalk.solvers.readwrite import understand
from boundwalk.solvers.readwrite.questions import Question
from tests.solvers.readwrite.helpers import has_note, load, refusal, skills, upload

CASES = Path(__file__).parents[1] / "cases"


def report(text, **overrides):
    return understand(upload(text), "assignment", **overrides)


def brief(text, **overrides):
    """Returns the skills as "Ann:ab Ben:c"."""
    found = skills(load(text, "assignment", **overrides))
    return " ".join(f"{worker}:{''.join(sorted(tasks))}" for worker, tasks in found.items())


def test_shift_codes_are_asked_about_and_the_people_are_kept():
    content = (CASES / "skills-shift-codes.csv").read_bytes()
    question = report(content).error
    assert "E, L and EL" in question.prompt
    instance = load(content, "assignment", **question.answers[0].overrides)
    assert (instance.workers, len(instance.tasks), instance.can_do.sum()) == (("W1", "W2", "W3"), 4, 9)
    assert load(content, "assignment", yes="e, el").can_do.sum() == 6


@pytest.mark.parametrize(
    ("text", "threshold"),
    [
        ("Name,a,b\nAnn,3,1\nBen,0,2", 2),
        ("Name,a,b\nAnn,Expert,beginner\nBen,none,Advanced", "intermediate"),
        ("Name,a,b\nAnn,Expert,trainee\nBen,,x", "Expert"),
        ("worker,skill,level\nAnn,a,3\nAnn,b,1\nBen,b,2", 2),
        ("Level,Skill,Name\nexpert,a,Ann\nbasic,b,Ann\nadvanced,b,Ben", "advanced"),
    ],
)
def test_any_level_counts_until_a_threshold_is_set(text, threshold):
    assert brief(text) == "Ann:ab Ben:b"
    assert brief(text, threshold=threshold) == "Ann:a Ben:b"
    assert has_note(load(text, "assignment"), "--threshold")
    assert "Ann:a Ben:b" in [brief(text, **offer.overrides) for offer in report(text).offers]


@pytest.mark.parametrize(
    ("text", "readings"),
    [
        ("Name,a,b\nAnn,1,2\nBen,2,1", ["Ann:ab Ben:ab", "Ann:b Ben:a"]),
        ("Name,a,b\nAnn,80%,0%\nBen,20%,80%", ["Ann:a Ben:ab", "Ann:a Ben:b"]),
        ("Name,a,b\nAnn,x,maybe\nBen,,x", ["Ann:ab Ben:b", "Ann:a Ben:b", "Ann:a Ben:"]),
        ("Name,a,b,c\nAnn,x,,yes\nBen,,x,no", ["Ann:ac Ben:b", "Ann:a Ben:b"]),
        ("Name,a,Active\nAnn,1,1\nBen,0,1", ["Ann:Activea Ben:Active", "Ann:a Ben:"]),
        ("Name,Job,c\nAnn,Cook,1\nBen,Till,0", ["Ann:Cook Ben:", "Ann:c Ben:"]),
        ("Name,Skill,Active\nAnn,a,yes\nAnn,b,no", ["Ann:a", "Ann:ab"]),
        (
            "Name,a,b\nAnn,D,off\nBen,N,D",
            ["Ann:a Ben:b", "Ann:a Ben:ab", "Ann:ab Ben:b"],
        ),
    ],
)
def test_each_answer_gives_the_reading_that_it_promises(text, readings):
    question = report(text).error
    assert isinstance(question, Question)
    assert [brief(text, **answer.overrides) for answer in question.answers] == readings


def test_columns_that_name_tasks_can_be_read_as_a_list():
    text = "Name,Skill 1,Skill 2\nAnn,Cook,Till\nBen,Till,\nCy,Cook,Wash"
    assert brief(text, kind="pairs", task_columns="2,3") == "Ann:CookTill Ben:Till Cy:CookWash"
    assert brief(text, **report(text).error.answers[-1].overrides) == "Ann:CookTill Ben:Till Cy:CookWash"


def test_with_the_workers_in_the_columns_an_answer_leaves_out_a_column_of_the_file():
    text = "Task,Area,Ann,Ben\na,Back,x,\nb,Front,x,x"
    assert brief(text, **report(text).error.answers[-1].overrides) == "Ann:ab Ben:b"


def test_roles_are_in_the_plan_even_if_reading_fails_and_overrides_win():
    text = "ID,Name,a,b,Capacity\n7,Ann,x,?,2\n9,Ben,x,x,1"
    reading = report(text)
    assert reading.error.cell == (2, 4)
    assert reading.plan.roles == {1: "ignored", 2: "label", 3: "task", 4: "task", 5: "capacity"}
    assert reading.plan.header_row == 1
    reading = report(text, label_column="ID", task_columns="#3", capacity_column="none")
    assert reading.plan.roles == {1: "label", 2: "ignored", 3: "task", 4: "ignored", 5: "ignored"}
    assert skills(reading.instance) == {"7": {"a"}, "9": {"a"}}


def test_names_that_differ_only_in_case_are_pointed_out():
    assert has_note(load("worker,task\nAnn,Weld\nBen,WELD", "assignment"), "'Weld' and 'WELD'")


def test_a_list_gives_each_worker_one_capacity():
    text = "worker,task,capacity\nAnn,a,\nBen,a,1\nAnn,b,2\nBen,b,1"
    assert load(text, "assignment").capacity.tolist() == [2, 1]
    assert "row 6, column 3" in refusal(text + "\nAnn,c,3", "assignment")


@pytest.mark.parametrize(
    ("text", "overrides", "words"),
    [
        ("worker,skill,qualified\nAnn,a,yes\nAnn,a,no", {}, "row 3, column 3"),
        ("Name,a,b\nAnn,3,1\nBen,0,2", {"threshold": "soon"}, "1, 2 or 3"),
        ("Name,a,b\nAnn,3,1\nBen,0,2", {"threshold": "expert"}, "cannot be compared"),
        ("Name,a,b\nAnn,basic,\nBen,,expert", {"threshold": 1}, "basic or expert"),
        ("Name,a,b\nAnn,1,0", {"label_column": "a", "task_columns": "a,b"}, "both name 'a'"),
    ],
)
def test_contradictions_are_refused(text, overrides, words):
    assert words in refusal(text, "assignment", **overrides)
