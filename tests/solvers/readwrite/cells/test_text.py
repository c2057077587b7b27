"""Encodings, decimal marks and workbooks."""

import datetime
import gzip

import pytest

from boundwalk.solvers.readwrite import understand
from tests.solvers.readwrite.helpers import edges, has_note, load, refusal, upload, workbook

WESTERN = ("Zürich", "Besançon", "Århus")
CYRILLIC = ("Москва", "Нижний Новгород", "Орёл")


@pytest.mark.parametrize("line_end", ["\n", "\r\n", "\r"])
@pytest.mark.parametrize(
    ("names", "encoding"),
    [
        (WESTERN, name)
        for name in ("utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252")
    ]
    + [
        (CYRILLIC, "cp1251"),
        (CYRILLIC, "utf-16-le"),
        (("А", "Б", "В"), "cp1251"),
        (("É", "Léa", "Zoë"), "cp1252"),
    ],
)
def test_the_encoding_is_told_from_the_bytes(names, encoding, line_end):
    a, b, c = names
    instance = load(f"from;to;km{line_end}{a};{b};1{line_end}{b};{c};2{line_end}".encode(encoding))
    assert instance.network.vertices == names
    assert has_note(instance, encoding) == encoding.startswith("cp")


@pytest.mark.parametrize(
    ("name", "encoding"), [("北京西站", "gbk"), ("東京タワー", "cp932"), ("서울역", "cp949")]
)
def test_another_legacy_encoding_must_be_named(name, encoding):
    content = f"{name},B,1\nB,C,2".encode(encoding)
    assert "--encoding" in refusal(content)
    assert load(content, encoding=encoding).network.vertices[0] == name


def test_a_stray_byte_in_utf8_is_refused_by_its_line():
    assert "Line 2" in refusal("Москва,Тверь,1\n".encode() + b"\xff,B,2")


@pytest.mark.parametrize(
    ("cells", "expected"),
    [
        (("1.234,5", "1.500"), (1234.5, 1500)),
        (("1,234.5", "1,500"), (1234.5, 1500)),
        (("2,5", "1,500"), (2.5, 1.5)),
        (("1 234,5", "1\xa0500"), (1234.5, 1500)),
        (("1'234.5", "1E+03"), (1234.5, 1000)),
        (("0,125", "1,250"), (0.125, 1.25)),
        (("12 €", "$.5"), (12, 0.5)),
        (("2.5", "3,5"), (2.5, 3.5)),
    ],
)
def test_one_number_shows_the_decimal_mark_of_the_others(cells, expected):
    assert tuple(weight for *_, weight in edges(load(f"A;B;{cells[0]}\nB;C;{cells[1]}"))) == expected


@pytest.mark.parametrize(
    "text", ["A;B;1.234\nB;C;7", 'A,B,"1,234"\nB,C,7', "A\tB\t1.234\nB\tC\t950", "A;B;1,234\nB;C;950"]
)
def test_a_number_that_may_hold_thousands_is_not_guessed(text):
    assert "row 1, column 3" in refusal(text)
    assert {edges(load(text, decimal=mark))[0][2] for mark in ("point", "comma")} == {1.234, 1234}


def test_a_workbook_is_read_from_its_first_sheet_with_a_table():
    content = workbook(Cover=[["Our roads"]], Old=[["A", "B", 1.234], ["B", "C", 950]], New=[["A", "B", 7]])
    assert edges(load(content)) == [("A", "B", 1.234), ("B", "C", 950)]
    assert has_note(load(content), "'Old' is read")
    assert edges(load(content, sheet="New")) == edges(load(content, sheet=3)) == [("A", "B", 7)]
    assert "Cover, Old or New" in refusal(content, sheet="Next")


def test_a_date_or_an_uncalculated_formula_is_no_distance():
    rows = [[None, "A", "B"], ["A", 0, 3], ["B", datetime.date(2024, 5, 3), 0]]
    assert "row 3, column 2" in refusal(workbook(Sheet=rows))
    rows[2][1] = "=C2"
    assert "row 3, column 2 is a formula" in refusal(workbook(Sheet=rows))


def test_a_gzipped_file_is_unpacked():
    assert edges(load(gzip.compress(b"A,B,3"))) == [("A", "B", 3)]


@pytest.mark.parametrize(
    ("content", "words"),
    [
        (b"", "empty"),
        (b"# only a comment", "no table"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1", "XLSX or CSV"),
        (b"%PDF-1.7", "PDF"),
        (b"PK\x03\x04cut short", "damaged"),
        (b"<html><table></table></html>", "HTML"),
    ],
)
def test_a_file_that_is_no_instance_is_named_as_such(content, words):
    assert words in refusal(content)


def test_the_account_holds_the_guesses_and_a_preview_even_after_a_failure():
    reading = understand(upload("Roads\n;A;B\nA;0;2,5\nB;3,5;0"), "design")
    assert reading.instance is None
    assert "2.5" in str(reading.error)
    expected = {
        "kind": "matrix",
        "separator": "semicolon",
        "decimal": "comma",
        "labels": "both",
        "first_row": "2",
    }
    assert reading.guesses.items() >= expected.items()
    assert reading.preview[3] == ["3", "A", "0", "2,5"]


def test_overrides_are_checked():
    assert "no override 'colour'" in refusal("A,B,1", colour="red")
    assert "point or comma" in refusal("A,B,1", decimal="dash")
    assert "no text encoding" in refusal("A,B,1", encoding="klingon")
    assert edges(load("junk,1,2,3\nA|B|1", separator="|", first_row=2)) == [("A", "B", 1)]
