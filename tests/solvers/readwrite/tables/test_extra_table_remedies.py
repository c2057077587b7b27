"""Overrides apply to the main file, so an extra table may suggest only those that do it no harm."""

import pytest

from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.helpers import edges, load, upload, workbook

WEIGHTS = {"vertex_weights": 'vertex,F1\nA,"1,500"\nB,2'}


def error_of(main, tables):
    return understand(upload(main), "location", {name: upload(text) for name, text in tables.items()}).error


@pytest.mark.parametrize(
    ("main", "expected"), [("A,B,3", [1500, 1.5]), ("A,B,1.234", [1500]), ("A;B;2,5", [1.5])]
)
def test_an_answer_about_an_extra_table_never_changes_the_main_file(main, expected):
    question = error_of(main, WEIGHTS)
    assert question.cell is None
    instances = [load(main, "location", WEIGHTS, **answer.overrides) for answer in question.answers]
    assert [instance.vertex_weights[0, 0] for instance in instances] == expected
    assert all(edges(instance) == edges(load(main)) for instance in instances)


def test_an_answer_about_an_extra_table_never_changes_another():
    question = error_of("A,B,3", WEIGHTS | {"vertex_limits": "vertex,F1\nA,1.234\nB,9"})
    assert [answer.overrides for answer in question.answers] == [{"decimal": "point"}]


def test_the_notes_of_an_extra_table_name_no_override_of_the_main_file():
    old, new = [["Our needs"], ["vertex", "r"], ["A", 1]], [["vertex", "r"], ["A", 2]]
    notes = " ".join(load("A,B,3", tables={"requirements": workbook(Old=old, New=new)}).notes)
    assert "--" not in notes
    assert "name that sheet requirements" in notes
    assert load("A,B,3", tables={"requirements": workbook(Old=old, requirements=new)}).requirements["A"] == 2
