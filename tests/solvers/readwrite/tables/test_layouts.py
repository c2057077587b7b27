"""A known network, in whatever layout, is read exactly or asked about, and never read as something else."""

import random
import unicodedata

import pytest

from boundwalk.solvers.readwrite import understand
from boundwalk.solvers.readwrite.questions import Question
from tests.solvers.readwrite.helpers import edges, upload
from tests.solvers.readwrite.tables.layouts import LAYOUTS, as_file

FILES = 150
MOST_QUESTIONS = 3


def rounded(listed):
    return sorted(
        (*sorted(unicodedata.normalize("NFC", end) for end in ends), round(weight, 6))
        for *ends, weight in listed
    )


def questions_needed(text, expected, overrides, asked=0):
    """Returns how many answers lead to the expected edges, or None if no answers do."""
    reading = understand(upload(text), "design", **overrides)
    if reading.instance is not None:
        return asked if rounded(edges(reading.instance)) == rounded(expected) else None
    if not isinstance(reading.error, Question) or asked == MOST_QUESTIONS:
        return None
    outcomes = (
        questions_needed(text, expected, overrides | answer.overrides, asked + 1)
        for answer in reading.error.answers
    )
    return next((outcome for outcome in outcomes if outcome is not None), None)


@pytest.mark.parametrize("layout", LAYOUTS)
def test_a_network_is_read_exactly_or_asked_about(layout):
    unasked = 0
    for seed in range(FILES):
        rng = random.Random(seed)
        written = layout(rng)
        text = as_file(written, rng)
        needed = questions_needed(text, written.edges, {})
        assert needed is not None, f"seed {seed}:\n{text}"
        unasked += not needed
    assert unasked > FILES / 2
