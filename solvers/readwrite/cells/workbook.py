"""Reads one sheet of an XLSX, XLS or ODS workbook into a grid."""

import io
import warnings
import zipfile

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import MOST
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.cells.merged import with_merges_filled
from boundwalk.solvers.readwrite.cells.sheets.ods import ods_sheets
from boundwalk.solvers.readwrite.cells.sheets.sheet import Sheet, unsaved_formula
from boundwalk.solvers.readwrite.cells.sheets.xls import xls_sheets
from boundwalk.solvers.readwrite.cells.sheets.xlsx import xlsx_sheets
from boundwalk.solvers.readwrite.overrides import how_to_set
from boundwalk.solvers.readwrite.report import Reading
from boundwalk.solvers.wording import listing, quote

_ZIP = b"PK\x03\x04"
_COMPOUND_FILE = b"\xd0\xcf\x11\xe0"
_ODS_TYPE = b"application/vnd.oasis.opendocument.spreadsheet"


def is_workbook(content: bytes) -> bool:
    return content.startswith((_ZIP, _COMPOUND_FILE))


def workbook_grid(content: bytes, reading: Reading) -> Grid:
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")
            sheets = _sheets_in_archive(content) if content.startswith(_ZIP) else xls_sheets(content)
            return _chosen_sheet(sheets, reading)
    except InputError:
        raise
    except Exception:  # zipfile, zlib, the XML parser, openpyxl and xlrd each have their own ways to fail.
        raise InputError(
            "The workbook is damaged. Open it in a spreadsheet, and save it again as XLSX or CSV."
        ) from None


def _sheets_in_archive(content: bytes) -> dict[str, Sheet]:
    with zipfile.ZipFile(io.BytesIO(content)) as archive:
        members, names = archive.infolist(), archive.namelist()
        # Guard against zip bombs. zipfile stops at a member's declared size, but it limits its memory on the
        # way only for stored and deflated members.
        bounded = all(
            member.compress_type in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED) for member in members
        )
        if (size := sum(member.file_size for member in members)) > MOST["bytes"]:
            raise InputError(
                f"The file unpacks to {size:,} bytes, and the limit is {MOST['bytes']:,}. "
                "Save the sheet as CSV, which takes far less room."
            )
        if "xl/workbook.bin" in names:
            raise InputError("The file is an XLSB workbook, which is not read. Save it as XLSX or CSV.")
        if bounded and any(name.startswith("xl/") for name in names):
            return xlsx_sheets(content)
        if bounded and "mimetype" in names and archive.read("mimetype").startswith(_ODS_TYPE):
            return ods_sheets(archive)
    raise InputError(
        "The file is an archive, but not an XLSX or ODS workbook. Unpack it, or save it as XLSX or CSV."
    )


def _chosen_sheet(sheets: dict[str, Sheet], reading: Reading) -> Grid:
    """Read the sheet that the user named, or else the first with several columns, visible sheets first."""
    reading.sheets = list(sheets)
    if wanted := reading.overrides.get("sheet"):
        known = {str(number): title for number, title in enumerate(sheets, start=1)} | {
            title: title for title in sheets
        }
        if wanted not in known:
            raise InputError(f"The workbook has no sheet {quote(wanted)}. Use {listing(sheets, 12, 'or')}.")
        titles = [known[wanted]]
    elif reading.hints.get("sheet") in sheets:
        titles = [reading.hints["sheet"]]
    else:
        titles = sorted(sheets, key=lambda title: not sheets[title].is_visible)[:10]
    best = None
    for title in titles:
        contents = sheets[title].read()
        # A sheet with one column is probably a cover page, so prefer one with more.
        if best is None or min(contents.grid.width, 2) > min(best[1].grid.width, 2):
            best = title, contents
        if contents.grid.width > 1:
            break
    assert best is not None
    title, contents = best
    reading.guesses["sheet"] = title
    if len(sheets) > 1 and not wanted:
        note = f"Of the sheets {listing(sheets)}, {quote(title)} is read."
        is_by_name = title == reading.hints.get("sheet")
        reading.note(note if is_by_name else f"{note} For another, {how_to_set('sheet', 'NAME')}.")
    # Such a formula would otherwise be read as an empty cell.
    if contents.unsaved:
        raise unsaved_formula(contents.unsaved[0])
    return with_merges_filled(contents.grid, contents.merges)
