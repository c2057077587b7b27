"""Typed and merged cells, and the guards, in every workbook format."""

import datetime
import io
import zipfile
from unittest.mock import Mock

import pytest

from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.readwrite import understand
from boundwalk.solvers.readwrite.cells import sheets
from tests.solvers.readwrite.helpers import edges, has_note, load, refusal, skills, upload
from tests.solvers.readwrite.workbooks import ERROR, WRITERS, ods, xls, xlsx

every_format = pytest.mark.parametrize("write", WRITERS)


def weights(content, **overrides):
    return [weight for *_, weight in edges(load(content, **overrides))]


def edited(content, member, old, new):
    file = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(content)) as before, zipfile.ZipFile(file, "w") as after:
        assert old in before.read(member)
        for name in before.namelist():
            after.writestr(name, before.read(name).replace(old, new) if name == member else before.read(name))
    return file.getvalue()


@every_format
def test_a_typed_number_is_never_read_as_text(write):
    rows = [["A", "B", 1.125], ["B", "C", "1.125"], ["C", "D", "2,5"], ["D", "E", 0.5]]
    assert weights(write({"S": rows})) == [1.125, 1125, 2.5, 0.5]
    assert weights(write({"S": [rows[0], rows[3]]}), decimal="comma") == [1.125, 0.5]


def test_a_json_number_is_never_read_as_text():
    assert weights('[["A","B",1.125],["B","C","2,5"],["C","D",1e-7]]') == [1.125, 2.5, 1e-7]


@every_format
def test_typed_numbers_do_not_show_the_decimal_mark_of_text(write):
    content = write({"S": [["A", "B", 2.5], ["B", "C", "1,500"]]})
    question = understand(upload(content), "design").error
    assert question.cell == (2, 3)
    readings = {answer.label: weights(content, **answer.overrides) for answer in question.answers}
    assert readings == {"It is 1500": [2.5, 1500], "It is 1.5": [2.5, 1.5]}


@every_format
def test_a_typed_label_is_the_same_vertex_as_its_text(write):
    assert load(write({"S": [["from", "to", "km"], [1, 2.5, 4], ["2.5", "1", 4]]})).network.vertices == (
        "1",
        "2.5",
    )


@every_format
@pytest.mark.parametrize("cell", [ERROR, True, datetime.date(2030, 5, 3)])
def test_an_error_a_boolean_or_a_date_is_no_distance(write, cell):
    rows = [["", "A", "B", "C"], ["A", 0, 3, 4], ["B", 3, 0, 5], ["C", cell, 5, 0]]
    assert "row 4, column 2" in refusal(write({"S": rows}))


@every_format
def test_booleans_are_marks_and_an_error_is_none(write):
    rows = [["Name", "Cook", "Till"], ["Ann", True, False], ["Ben", False, True]]
    assert skills(load(write({"S": rows}), "assignment")) == {"Ann": {"Cook"}, "Ben": {"Till"}}
    rows[2][2] = ERROR
    assert "row 3, column 3 holds '#DIV/0!'" in refusal(write({"S": rows}), "assignment")


@every_format
def test_merged_cells_fill_their_range_but_titles_and_group_headings_do_not(write):
    rows = [
        ["Who can do what", "", "", ""],
        ["Name", "Back", "", "Front"],
        ["", "Cook", "Wash", "Till"],
        ["Ann", "Expert", "", ""],
        ["Ben", "x", "", "x"],
        ["Cy", "", "x", ""],
        ["Checked by the manager in May", "", "", ""],
    ]
    merges = [(1, 1, 1, 4), (2, 1, 3, 1), (2, 2, 2, 3), (4, 2, 4, 3), (5, 4, 6, 4), (7, 1, 7, 4)]
    expected = {"Ann": {"Cook", "Wash"}, "Ben": {"Cook", "Till"}, "Cy": {"Wash", "Till"}}
    assert skills(load(write({"S": rows}, merges), "assignment")) == expected


@every_format
def test_a_merge_that_only_widens_a_cell_adds_no_column(write):
    rows = [["from", "", "to", "km"], ["A", "", "B", 1], ["", "", "C", 2]]
    merges = [(1, 1, 1, 2), (2, 1, 3, 2)]
    assert edges(load(write({"S": rows}, merges))) == [("A", "B", 1), ("A", "C", 2)]


@every_format
def test_a_hidden_sheet_is_read_only_when_named(write):
    content = write({"Old": [["A", "B", 1]], "New": [["A", "B", 2]]}, hidden=["Old"])
    assert (weights(content), weights(content, sheet="Old")) == ([2], [1])
    assert has_note(load(content), "'New' is read")


@every_format
def test_a_workbook_that_is_cut_short_is_refused(write):
    assert "damaged" in refusal(write({"S": [["A", "B", 1]]})[:700])


def test_a_workbook_with_a_password_is_named_as_such():
    content = xls({"S": [["A", "B", 1]]})
    # A FILEPASS record stands in place of INTERFACEHDR.
    assert "password" in refusal(content.replace(b"\xe1\x00\x02\x00\xb0\x04", b"\x2f\x00\x02\x00\x00\x00"))
    # An encrypted XLSX file is a compound file with this stream in place of the workbook.
    at = content.index("Workbook".encode("utf-16-le"))
    name = "EncryptedPackage".encode("utf-16-le").ljust(64, b"\0") + b"\x22\x00"
    assert "password" in refusal(content[:at] + name + content[at + len(name) :])
    end = b"</manifest:manifest>"
    marked = edited(ods({"S": [["A"]]}), "META-INF/manifest.xml", end, b"<manifest:encryption-data/>" + end)
    assert "password" in refusal(marked)


@pytest.mark.parametrize(
    ("old", "new", "words"),
    [
        (b'value="7"', b'value="7" table:number-columns-repeated="999999999"', "the limit is"),
        (b"<table:table-row>", b'<table:table-row table:number-rows-repeated="999999999">', "past row"),
        (b'table:number-columns-repeated="16000"', b'table:formula="of:=1"', "column 4 is a formula"),
        (b"<office:document-content", b'<!DOCTYPE d [<!ENTITY e "e">]><office:document-content', "damaged"),
    ],
)
def test_the_guards_hold_for_ods(old, new, words):
    assert words in refusal(edited(ods({"S": [["A", "B", 7]]}), "content.xml", old, new))


def test_repeated_cells_of_ods_are_all_read():
    content = ods({"S": [["Name", "a", "b"], ["Ann", 1]]})
    content = edited(content, "content.xml", b'value="1"', b'value="1" table:number-columns-repeated="2"')
    assert skills(load(content, "assignment")) == {"Ann": {"a", "b"}}


@pytest.mark.parametrize("write", [xlsx, ods])
@pytest.mark.parametrize(
    ("rows", "words"), [([["A", "B", 1]] * 21, "past row 20"), ([["A"], list(range(21))], "too wide")]
)
def test_a_sheet_that_is_too_long_or_too_wide_is_never_parsed(monkeypatch, write, rows, words):
    content = write({"Huge": rows, "Small": [["A", "B", 1]]})
    monkeypatch.setattr(sheets.sheet, "LAST_ROW", 20)
    monkeypatch.setattr(sheets.sheet, "LAST_COLUMN", 20)
    assert weights(content, sheet="Small") == [1]
    parse = Mock()
    monkeypatch.setattr(sheets.xlsx, "xml_stream", parse)
    monkeypatch.setattr(sheets.ods, "xml_stream", parse)
    monkeypatch.setattr("openpyxl.reader.excel.ExcelReader.read_strings", parse)
    reading = understand(upload(content), "design")
    assert words in str(reading.error)
    assert (parse.call_count, reading.sheets) == (0, ["Huge", "Small"])


@pytest.mark.parametrize(("write", "module"), [(xlsx, sheets.xlsx), (ods, sheets.ods)])
def test_reading_stops_at_the_row_that_passes_the_limit_on_cells(monkeypatch, write, module):
    monkeypatch.setitem(MOST, "table cells", 30)
    monkeypatch.setattr(module, "_row", Mock(wraps=module._row))
    assert "33 table cells" in refusal(write({"S": [["A", "B", 1]] * 100}))
    assert module._row.call_count == 11


def test_a_cell_of_ods_that_is_repeated_past_the_last_column_is_refused():
    repeated = b'value="7" table:number-columns-repeated="29000000"'
    assert "too wide" in refusal(edited(ods({"S": [["A", "B", 7]]}), "content.xml", b'value="7"', repeated))


@pytest.mark.parametrize(
    ("old", "new"),
    [
        (b"<office:spreadsheet>", b'<office:spreadsheet><table:table table:name="a > b"/>'),
        (b"<table:table-row>", b"<!-- </table:table> --><table:table-row>"),
        (
            b"<text:p>7</text:p>",
            b'<table:table><table:table-row><table:table-cell office:string-value="inner"/>'
            b"</table:table-row></table:table>",
        ),
    ],
)
def test_only_the_sheets_own_tags_bound_a_sheet_of_ods(old, new):
    content = edited(ods({"S": [["A", "B", 7]], "T": [["A", "B", 8]]}), "content.xml", old, new)
    assert (weights(content), weights(content, sheet="T")) == ([7], [8])


def test_ods_may_be_in_utf_16():
    content = ods({"S": [["A", "B", 7]]})
    xml = zipfile.ZipFile(io.BytesIO(content)).read("content.xml")
    recoded = xml.decode().replace("UTF-8", "UTF-16").encode("utf-16")
    assert weights(edited(content, "content.xml", xml, recoded)) == [7]


def test_a_row_of_ods_that_is_repeated_into_a_huge_table_is_refused():
    repeated = b'<table:table-row table:number-rows-repeated="900000">'
    content = edited(ods({"S": [["A", "B", 7]]}), "content.xml", b"<table:table-row>", repeated)
    assert "Row 1 is repeated 900,000 times" in refusal(content)


@pytest.mark.parametrize(("write", "module"), [(xlsx, sheets.xlsx), (ods, sheets.ods)])
def test_reading_stops_once_a_long_list_has_too_many_names(monkeypatch, write, module):
    monkeypatch.setitem(MOST, "vertices", 20)
    few_names = [[f"V{u}", f"V{v}", 100 * u + v] for u in range(12) for v in range(u)]
    assert len(weights(write({"S": few_names}))) == 66
    monkeypatch.setattr(module, "_row", Mock(wraps=module._row))
    assert "more than 20 different names" in refusal(
        write({"S": [[f"V{v}", f"V{v + 1}", 1] for v in range(99)]})
    )
    assert module._row.call_count == 22
