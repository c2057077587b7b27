"""Exercises and their worksheets."""

import hashlib
import json
import re

import pytest

from components.export.exercise import QUESTIONS, exercise, read_exercise
from components.export.worksheet import worksheet_html
from solvers import InputError
from tests.components.test_every_method import every_method


@every_method
def test_every_method_has_exercises_with_a_good_number_of_questions(problem, method):
    first, second = (exercise(problem, method.name, seed) for seed in (1, 2))
    assert first.questions in QUESTIONS and second.questions in QUESTIONS
    assert first.instance.to_dict() | {"title": ""} != second.instance.to_dict() | {"title": ""}


@pytest.mark.parametrize(
    ("problem", "fingerprint"),
    [("location", "4b00bfbb"), ("design", "13c049ac"), ("assignment", "93d81998"), ("center", "27525d0e")],
)
def test_a_link_that_was_handed_out_keeps_its_instance(problem, fingerprint):
    """A change to a quiz or a generator can make a seed choose another instance."""
    instance = read_exercise(problem, "1", None).instance
    assert hashlib.sha256(json.dumps(instance.to_dict()).encode()).hexdigest()[:8] == fingerprint


@pytest.mark.parametrize("seed", ["", "-1", "1.5", "seven", "1000000", "²", "9" * 5000])
def test_a_bad_seed_is_told_what_will_do(seed):
    with pytest.raises(InputError, match="whole number from 0 to 999999"):
        read_exercise("design", seed, "lp")


def test_an_unknown_method_is_told_the_known_ones():
    with pytest.raises(InputError, match="cut-ascent"):
        read_exercise("design", "1", "sdla")


def test_a_worksheet_loads_nothing():
    page = worksheet_html(exercise("design", "cut-ascent", 1))
    assert "default-src 'none'" in page
    assert not re.search(r"<script[^>]* src=|<link[^>]*stylesheet", page)
