"""Exercises and their worksheets."""

import re
from urllib.parse import parse_qsl

import pytest

from boundwalk.components.export import exercise_version_1
from boundwalk.components.export.exercise import QUESTIONS, exercise, read_exercise
from boundwalk.components.export.worksheet import worksheet_html
from boundwalk.components.problems.profile import profile_of
from boundwalk.solvers import InputError
from tests.components.test_every_method import every_method


@every_method
def test_every_method_has_exercises_with_a_good_number_of_questions(problem, method):
    first, second = (exercise(problem, method.name, seed) for seed in (1, 2))
    assert first.questions in QUESTIONS and second.questions in QUESTIONS
    assert first.instance.to_dict() | {"title": ""} != second.instance.to_dict() | {"title": ""}


@every_method
def test_a_new_link_opens_the_exercise_that_was_set(problem, method):
    chosen = exercise(problem, method.name, 1)
    opened = read_exercise(problem, dict(parse_qsl(chosen.query)))
    assert (opened.instance.to_dict(), opened.method) == (chosen.instance.to_dict(), method.name)


@pytest.mark.parametrize("link", ["exercise=3&method=lp", "exercise=3&version=2&candidate=4&method=lp"])
def test_a_link_needs_no_scene_and_no_quiz(link, monkeypatch):
    query = dict(parse_qsl(link))
    before = read_exercise("design", query).instance.to_dict()
    exercise_version_1.chosen_candidate.cache_clear()
    monkeypatch.setitem(profile_of("design").displays, "lp", None)
    assert read_exercise("design", query).instance.to_dict() == before


def test_without_a_good_count_version_1_takes_the_first_that_is_nearest_to_ten(monkeypatch):
    counts = iter([None, 4, 16, 15, 5] + [0] * 95)
    monkeypatch.setattr(exercise_version_1, "questions_asked", lambda instance, method: next(counts))
    uncached = exercise_version_1.chosen_candidate.__wrapped__
    assert uncached("assignment", "hall-cuts", 1) == 3


@pytest.mark.parametrize("seed", ["", "-1", "1.5", "seven", "1000000", "²", "9" * 5000])
def test_a_bad_seed_is_told_what_will_do(seed):
    with pytest.raises(InputError, match="whole number from 0 to 999999"):
        read_exercise("design", {"exercise": seed, "method": "lp"})


@pytest.mark.parametrize(
    ("link", "message"),
    [
        ("exercise=1&method=sdla", "cut-ascent"),
        ("exercise=1&version=3", "version '3', but only 1 and 2 are known"),
        ("exercise=1&version=2", "“candidate” must be a whole number from 0 to 99"),
        ("exercise=1&version=2&candidate=100", "“candidate” must be a whole number from 0 to 99"),
    ],
)
def test_a_bad_link_is_told_what_will_do(link, message):
    with pytest.raises(InputError, match=message):
        read_exercise("design", dict(parse_qsl(link)))


def test_a_worksheet_loads_nothing():
    page = worksheet_html(exercise("design", "cut-ascent", 1))
    assert "default-src 'none'" in page
    assert not re.search(r"<script[^>]* src=|<link[^>]*stylesheet", page)
