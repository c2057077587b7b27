import gzip
import io
import tracemalloc
import zipfile

import pytest

from boundwalk.solvers import CenterInstance, InputError, LocationInstance, read, solve
from boundwalk.solvers.instances.limits import MOST
from tests.solvers.readwrite.helpers import edges, load, refusal, workbook

HUGE = 10**11
CROWD = " ".join(map(str, range(2000)))
ENTITIES = "".join(f'<!ENTITY e{level + 1} "{f"&e{level};" * 10}">' for level in range(9))
BOMB = f'<!DOCTYPE graphml [<!ENTITY e0 "boom">{ENTITIES}]>'


def edited_workbook(edit):
    file = io.BytesIO()
    with (
        zipfile.ZipFile(io.BytesIO(workbook(Sheet=[["A", "B", 1]]))) as old,
        zipfile.ZipFile(file, "w", zipfile.ZIP_DEFLATED) as new,
    ):
        for name in old.namelist():
            new.writestr(name, edit(old.read(name)) if name.endswith("sheet1.xml") else old.read(name))
    return file.getvalue()


def test_the_limits_are_well_above_the_benchmarks():
    least = {
        "vertices": 5000,
        "edges": 500_000,
        "facilities": 1000,
        "bytes": 50 * 2**20,
        "table cells": 5001**2,
    }
    assert all(MOST[what] >= amount for what, amount in least.items())


@pytest.mark.parametrize(
    ("text", "problem"),
    [
        (f"SECTION Graph\nNodes {HUGE}\nEdges 0\nEND", "design"),
        (f"SECTION Graph\nNodes 2\nEdges {HUGE}\nEND", "design"),
        (f"DIMENSION: {HUGE}\nEDGE_WEIGHT_TYPE: EUC_2D", "design"),
        ("DIMENSION: 9000\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX", "design"),
        (f"*Vertices {HUGE}", "design"),
        (f"%%MatrixMarket matrix coordinate real general\n{HUGE} {HUGE} 1\n1 2 3", "design"),
        (f"%%MatrixMarket matrix coordinate real general\n2 2 {HUGE}\n1 2 3", "design"),
        ("%%MatrixMarket matrix array real general\n9000 9000\n1", "design"),
        pytest.param(f"graph {{ {{{CROWD}}} -- {{{CROWD}}} }}", "design", id="two subgraphs joined"),
        (f"{HUGE} 1 1\n1 2 3", "location"),
        (f"{HUGE} {HUGE}\n2 3", "assignment"),
        ("19000 19000\n2 3", "assignment"),
        pytest.param("a," * 20_000 + "\n" + "b,c\n" * 20_000, "design", id="one very wide row"),
    ],
)
def test_a_small_file_that_stands_for_a_huge_one_is_refused_before_allocating(text, problem):
    tracemalloc.start()
    try:
        assert "the limit is" in refusal(text, problem)
        assert tracemalloc.get_traced_memory()[1] < 10 * 2**20
    finally:
        tracemalloc.stop()


def test_a_file_past_the_limit_is_refused_by_its_size(tmp_path):
    with (tmp_path / "huge.csv").open("wb") as file:
        file.truncate(MOST["bytes"] + 1)
    with pytest.raises(InputError, match="bytes, and the limit is"):
        read(tmp_path / "huge.csv", "design")


def test_a_file_that_unpacks_past_the_limit_is_refused(monkeypatch):
    monkeypatch.setitem(MOST, "bytes", 100_000)
    assert "unpacks" in refusal(gzip.compress(b" " * 200_000))
    message = refusal(edited_workbook(lambda sheet: sheet + b" " * 200_000))
    assert "unpacks" in message and "as CSV" in message


def test_entities_are_never_expanded():
    assert "entities" in refusal(BOMB + "<graphml><graph><node id='&e9;'/></graph></graphml>")
    assert "entities" in refusal(BOMB + "<gexf><graph><node id='&e9;'/></graph></gexf>", kind="gexf")
    assert "damaged" in refusal(
        edited_workbook(lambda sheet: BOMB.encode() + sheet.replace(b"<v>1", b"<v>&e9;"))
    )


def test_a_sheets_declared_size_is_not_believed():
    for size in (b"A1:XFD1048576", b"A1:A1"):
        assert edges(load(edited_workbook(lambda sheet, size=size: sheet.replace(b"A1:C1", size)))) == [
            ("A", "B", 1)
        ]


@pytest.mark.parametrize("what", ["vertices", "edges"])
def test_a_table_past_a_limit_is_refused(monkeypatch, what):
    monkeypatch.setitem(MOST, what, 2)
    assert f"3 {what}" in refusal("A,B,1\nB,C,1\nA,C,1")
    assert f"3 {what}" in refusal(",A,B,C\nA,0,1,1\nB,1,0,1\nC,1,1,0")


def test_a_network_too_large_for_a_table_of_distances_serves_design_only():
    size = MOST["places"] + 1
    edges = "".join(f"E {vertex} {vertex + 1} 2\n" for vertex in range(1, size))
    graph = f"SECTION Graph\nNodes {size}\nEdges {size - 1}\n{edges}END\n"
    text = f"{graph}SECTION Terminals\nTerminals 2\nT 1\nT {size}\nEND\nEOF"
    instance = load(text, "design")
    assert solve(instance).objective == 2 * (size - 1)
    assert "needs a table of the distances" in refusal(text, "location")
    with pytest.raises(InputError, match="needs a table of the distances"):
        LocationInstance(instance.network, ("F",), [[1]] * size)
    with pytest.raises(InputError, match="10,001 clients"):
        CenterInstance(network=instance.network, p=1)
