"""Seeded property tests: writing then reading changes nothing."""

import csv
import io
import random
from dataclasses import replace

import networkx as nx
import pytest

from boundwalk.solvers import from_dict, read
from boundwalk.solvers.readwrite import csv_bytes, downloads, templates, understand
from boundwalk.solvers.readwrite.cells.formula_guard import guard, unguard
from boundwalk.solvers.registry import PROBLEMS
from tests.solvers.readwrite.helpers import SAMPLES, load, upload
from tests.solvers.readwrite.randomness import ORDINARY, random_instance


@pytest.mark.parametrize("problem", PROBLEMS)
def test_every_download_reads_back_as_the_same_instance(problem):
    rng = random.Random(problem)
    for _ in range(80):
        instance = random_instance(rng, problem)
        for write in downloads(instance).values():
            assert load(write(), problem).to_dict() == instance.to_dict(), write().decode()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_the_sheet_survives_a_spreadsheet_that_pads_it_and_uses_semicolons_and_decimal_commas(problem):
    rng = random.Random(problem)
    for _ in range(15):
        instance = replace(random_instance(rng, problem, ORDINARY), title="t")
        rows = list(csv.reader(io.StringIO(downloads(instance)["t.csv"]().decode("utf-8-sig"))))
        file = io.StringIO()
        csv.writer(file, delimiter=";").writerows(
            [cell.replace(".", ",") for cell in row + [""] * (9 - len(row))] for row in rows
        )
        assert load(file.getvalue(), problem).to_dict() == instance.to_dict()


@pytest.mark.parametrize("problem", PROBLEMS)
def test_templates_put_back_unchanged_change_nothing(problem):
    rng = random.Random(problem)
    for _ in range(80):
        instance = random_instance(rng, problem)
        tables = {name: upload(write()) for name, write in templates(instance).items()}
        reading = understand(instance, problem, tables)
        assert reading.error is None, tables
        assert reading.instance.to_dict() == instance.to_dict(), tables


def test_networkx_reads_the_graphml_download():
    instance = load("A,B,2.5\nB,=C,1")
    graph = nx.parse_graphml(downloads(instance)["design.graphml"]())
    assert sorted(graph.edges(data="weight")) == [("A", "B", 2.5), ("B", "=C", 1)]


def test_no_label_is_exported_as_a_formula_and_numbers_stay_numbers():
    assert (
        csv_bytes([["=1+1", "@a", "+b", "-c", "plain", -3]]).decode("utf-8-sig")
        == "'=1+1,'@a,'+b,'-c,plain,-3\r\n"
    )
    rng = random.Random(1)
    for _ in range(3000):
        label = "".join(rng.choices("'= a#\t", k=rng.randint(0, 5)))
        assert unguard(guard(label)) == label
        assert not guard(label).startswith(("=", " ", "\t"))


@pytest.mark.parametrize("name", ["x;=3+3", "x\t=3+3", "x\n@A1", 'x; "+3;', ";-3%3B", "\t=3", "'[x;=3]'"])
def test_a_formula_inside_a_name_stays_in_one_cell_of_text(name):
    edges = [{"u": name, "v": "B", "weight": 1}, {"u": "C", "v": name, "weight": 1}]
    instance = from_dict({"edges": edges, "description": name}, "design")
    sheet, template = downloads(instance)["design.csv"](), templates(instance)["requirements"]()
    for content in (sheet, template):
        text = content.decode("utf-8-sig")
        for separator in ";\t":
            rows = csv.reader(io.StringIO(text), delimiter=separator)
            assert all(len(row) <= 1 for row in rows)
        assert not any(line.startswith(("=", "+", "-", "@")) for line in text.splitlines())
    assert load(sheet, tables={"requirements": template}).to_dict() == instance.to_dict()


def test_no_separator_finds_a_formula_in_any_label():
    rng = random.Random(2)
    for _ in range(5000):
        labels = ["".join(rng.choices([*"'\"=;,\t\n []a", "%3B"], k=rng.randint(0, 6))) for _ in range(3)]
        assert [unguard(guard(label)) for label in labels] == labels
        text = csv_bytes([labels, labels]).decode("utf-8-sig")
        for separator in ",;\t":
            rows = csv.reader(io.StringIO(text, newline=""), delimiter=separator)
            assert not any(cell.lstrip(" ").startswith("=") for row in rows for cell in row), text


@pytest.mark.parametrize(
    ("cell", "name"),
    [
        ("x;=3+3", "x;=3+3"),
        ("x;'=3+3", "x;'=3+3"),
        ("x%3B=3", "x%3B=3"),
        ("'[x%3B=3]", "[x%3B=3]"),
        ("'[x%3B=3]''", "[x%3B=3]'"),
        ("''[x%3B=3]''", "'[x%3B=3]'"),
        ("'[x%20y]'", "[x%20y]"),
    ],
)
def test_cells_that_only_resemble_a_guarded_formula_keep_their_reading(cell, name):
    assert load(f'from,to,cost\n"{cell}",B,1').network.vertices == (name, "B")


def test_the_csv_samples_read_with_their_titles():
    harbour = {
        "vertex_weights": SAMPLES / "location/harbour-weights.csv",
        "vertex_limits": SAMPLES / "location/harbour-limits.csv",
    }
    location = read(SAMPLES / "location/harbour-distances.csv", "location", harbour)
    design = read(
        SAMPLES / "design/campus-cables.csv",
        "design",
        {"requirements": SAMPLES / "design/campus-requirements.csv"},
    )
    assignment = read(SAMPLES / "assignment/clinic-skills.csv", "assignment")
    assert [location.title, design.title, assignment.title] == [
        "Harbour roads",
        "Campus cables",
        "Weekend clinic",
    ]
    assert location.vertex_limits[0, location.facilities.index("Lifeboat")] == 0
    assert design.requirements == {"Library": 2, "Labs": 2, "Servers": 2}
    assert assignment.can_do[:2].any(axis=0).all() and assignment.capacity[:2].sum() < len(assignment.tasks)
