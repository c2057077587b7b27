"""Writes rows as XLSX, XLS or ODS. A merge is (top, left, bottom, right), from 1."""

import datetime
import io

import openpyxl
import xlwt
from odf import opendocument, style, table, text

ERROR = "#DIV/0!"


def xlsx(sheets, merges=(), hidden=()):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        sheet.sheet_state = "hidden" if title in hidden else "visible"
        for row in rows:
            sheet.append([None if cell == "" else cell for cell in row])
        for top, left, bottom, right in merges:
            sheet.merge_cells(None, top, left, bottom, right)
    return _saved(book)


def xls(sheets, merges=(), hidden=()):
    book = xlwt.Workbook(encoding="utf-8")
    for title, rows in sheets.items():
        sheet = book.add_sheet(title)
        sheet.visibility = int(title in hidden)
        for down, row in enumerate(rows):
            for across, cell in enumerate(row):
                if cell == ERROR:
                    sheet.row(down).set_cell_error(across, ERROR)
                elif isinstance(cell, datetime.date):
                    sheet.write(down, across, cell, xlwt.easyxf(num_format_str="yyyy-mm-dd"))
                elif cell != "":
                    sheet.write(down, across, cell)
        sheet.merged_ranges.extend(
            (top - 1, bottom - 1, left - 1, right - 1) for top, left, bottom, right in merges
        )
    return _saved(book)


def ods(sheets, merges=(), hidden=()):
    book = opendocument.OpenDocumentSpreadsheet()
    unseen = style.Style(name="unseen", family="table")
    unseen.addElement(style.TableProperties(display="false"))
    book.automaticstyles.addElement(unseen)
    spans = {
        (top, left): {"numberrowsspanned": bottom - top + 1, "numbercolumnsspanned": right - left + 1}
        for top, left, bottom, right in merges
    }
    for title, rows in sheets.items():
        sheet = table.Table(name=title, **({"stylename": unseen} if title in hidden else {}))
        for down, row in enumerate(rows, start=1):
            line = table.TableRow()
            for across, cell in enumerate(row, start=1):
                element = table.TableCell(**_ods_type(cell), **spans.get((down, across), {}))
                if cell != "":
                    # What is shown follows the spreadsheet's language, unlike the stored value.
                    shown = str(cell).replace(".", ",") if isinstance(cell, float) else str(cell)
                    element.addElement(text.P(text=shown))
                line.addElement(element)
            # LibreOffice pads a formatted sheet to its full size.
            line.addElement(table.TableCell(numbercolumnsrepeated=16_000))
            sheet.addElement(line)
        padding = table.TableRow(numberrowsrepeated=1_000_000)
        padding.addElement(table.TableCell(numbercolumnsrepeated=16_384))
        sheet.addElement(padding)
        book.spreadsheet.addElement(sheet)
    return _saved(book)


def _ods_type(cell):
    if isinstance(cell, bool):
        return {"valuetype": "boolean", "booleanvalue": str(cell).lower()}
    if isinstance(cell, datetime.date):
        return {"valuetype": "date", "datevalue": cell.isoformat()}
    if isinstance(cell, int | float):
        return {"valuetype": "float", "value": cell}
    return {"valuetype": "string"} if cell else {}


def _saved(book):
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


WRITERS = (xlsx, xls, ods)
