"""Shorthands for reading text, and for comparing what was read."""

import io
from pathlib import Path

import openpyxl
import pytest

from boundwalk.solvers import InputError, read
from boundwalk.solvers.readwrite import Upload

SAMPLES = Path(__file__).parents[3] / "sample_instances"


def upload(content):
    return Upload("file", content.encode() if isinstance(content, str) else content)


def load(content, problem="design", tables=None, **overrides):
    tables = {name: upload(table) for name, table in (tables or {}).items()}
    return read(upload(content), problem, tables, **overrides)


def refusal(*arguments, **keywords):
    with pytest.raises(InputError) as caught:
        load(*arguments, **keywords)
    return str(caught.value)


def edges(instance):
    """Returns the edges as a sorted list of (name, name, weight), each pair in alphabetical order."""
    return sorted((*sorted([edge["u"], edge["v"]]), edge["weight"]) for edge in instance.to_dict()["edges"])


def skills(instance):
    return {
        worker: {task for task, can in zip(instance.tasks, row, strict=True) if can}
        for worker, row in zip(instance.workers, instance.can_do, strict=True)
    }


def has_note(instance, words):
    return any(words in note for note in instance.notes)


def workbook(**sheets):
    book = openpyxl.Workbook()
    book.remove(book.active)
    for title, rows in sheets.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    file = io.BytesIO()
    book.save(file)
    return file.getvalue()


def saved(rows, style):
    """Returns rows of texts and numbers as a person or a program might save them."""
    if style == "xlsx":
        return workbook(Sheet=[[None if cell == "" else cell for cell in row] for row in rows])
    comma = style in ("semicolon", "tab with decimal commas")
    cells = [
        [str(cell).replace(".", ",") if comma and isinstance(cell, float) else str(cell) for cell in row]
        for row in rows
    ]
    if style in ("left", "right"):
        widths = [max(map(len, column)) for column in zip(*cells, strict=True)]
        pad = str.ljust if style == "left" else str.rjust
        return "\n".join("  ".join(map(pad, row, widths)).rstrip() for row in cells)
    separator = {"comma": ",", "ragged": ",", "semicolon": ";"}.get(style, "\t")
    return "\r\n".join(separator.join(row).rstrip("," * (style == "ragged")) for row in cells)


STYLES = ("comma", "ragged", "semicolon", "tab", "tab with decimal commas", "left", "right", "xlsx")
