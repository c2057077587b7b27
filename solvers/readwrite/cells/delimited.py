"""Splits text into a grid of cells, guessing the separator."""

import csv
import io
import re
from collections.abc import Iterator
from itertools import islice

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import check_size
from boundwalk.solvers.readwrite.cells.aligned import aligned_rows
from boundwalk.solvers.readwrite.cells.attribute_dicts import attribute_grid, with_plain_weights
from boundwalk.solvers.readwrite.cells.cell_types import CellType, cell_type, is_number
from boundwalk.solvers.readwrite.cells.grid import Grid
from boundwalk.solvers.readwrite.overrides import SEPARATORS
from boundwalk.solvers.readwrite.report import Reading

_NAMES = {mark: name for name, mark in SEPARATORS.items()}
_OWN_SHEET = re.compile(r'\[boundwalk\]"?[,;\t| \n]*+"?format"? *([,;\t|])')
_OWN_TEMPLATE = re.compile(r"(?:vertex|facility|worker)([,;\t])(?! )")
_SAMPLE_CHARACTERS = 300_000
_SAMPLE_ROWS = 60
_SAMPLE_CELLS = 60


def text_grid(text: str, reading: Reading) -> Grid:
    check_size("lines", text.count("\n"))
    text = with_plain_weights(text)
    if "separator" not in reading.overrides and (grid := attribute_grid(text)):
        reading.choose("separator", grid.separator)
        return grid
    guess = None
    if declared := re.match(r'\s*"?sep=([,;\t|])"?[,;\t]*\n', text, re.IGNORECASE):
        guess, text = _NAMES[declared[1]], "\n" * declared[0].count("\n") + text[declared.end() :]
    # Quote each comment line at the top as one cell. Otherwise a quotation mark inside a comment could
    # start a quoted cell that swallows the rows below.
    if opening := re.match(r"(?:[ \t]*(?:# [^\n]*)?\n)++", text):
        quoted = re.sub(r"(?m)^[ \t]*(#.*)", lambda line: '"' + line[1].replace('"', '""') + '"', opening[0])
        text = quoted + text[opening.end() :]
    separator = reading.choose("separator", guess or _guess_separator(text[:_SAMPLE_CHARACTERS]))
    check_size("table cells", text.count("\n") + (separator != "space" and text.count(SEPARATORS[separator])))
    if separator == "space":
        return Grid.from_rows(aligned_rows(text), separator)
    try:
        return Grid.from_rows(_rows(text, separator, strict=True), separator)
    except csv.Error:
        return Grid.from_rows(_rows_by_line(text, separator), separator)


def _rows(text: str, separator: str, *, strict: bool = False) -> Iterator[list[str]]:
    return csv.reader(
        io.StringIO(text), delimiter=SEPARATORS[separator], skipinitialspace=True, strict=strict
    )


def _rows_by_line(text: str, separator: str) -> Iterator[list[str]]:
    """Parse text whose quoting is faulty, allowing text after a closing quote.

    A cell that spans lines is refused here, because it is probably an unclosed quote that has swallowed
    whole rows.
    """
    row_number = 1
    try:
        for row in _rows(text + "\n", separator):
            if any("\n" in cell for cell in row):
                break
            yield row
            row_number += 1
        else:
            return
    except csv.Error:
        raise InputError(
            f"Row {row_number} has a cell that is too long. Check its quotes and the separator."
        ) from None
    raise InputError(f"A quote in row {row_number} is not closed properly. Close it, or remove it.")


def _guess_separator(sample: str) -> str:
    """Return the name of the separator that best splits the first rows of the text."""
    if own := _OWN_SHEET.search(sample) or _OWN_TEMPLATE.match(sample):
        return _NAMES[own[1]]
    lines = [line for line in sample.split("\n") if line.strip() and not re.match(r'\s*"?(#|%|//)\s', line)]
    sample = "\n".join(lines[:_SAMPLE_ROWS])
    if sample.count('"') % 2:
        sample = sample.replace('"', "")  # A quote that is left open would hide every separator.
    scores = {name: _score(sample, name) for name in ("tab", "semicolon", "bar", "comma")}
    if not re.search(r"(?<![,;|])\t", sample):
        del scores["tab"]
    common = [name for name, (share, _) in scores.items() if share > 0.5]
    if not common:
        return next((name for name in scores if _splits_some_rows(lines[:_SAMPLE_ROWS], name)), "space")
    if common[0] != "comma" and _has_lists_in_cells(lines[:_SAMPLE_ROWS], common[0]):
        return common[0]
    cells = re.split(r"[\t;|\n]", sample)
    if common[0] != "comma" and all(is_number(cell.strip()) for cell in cells if "," in cell):
        return common[0]
    # Commas also occur inside labels and numbers, so the comma loses a tie: it is last in the list.
    best = max(common, key=lambda name: scores[name][1])
    return "space" if best == "comma" and _commas_are_decimal_marks(lines[:_SAMPLE_ROWS]) else best


def _score(sample: str, separator: str) -> tuple[float, int]:
    """Return the share of rows that a separator splits, and how many of the cells are then not free text."""
    try:
        rows = list(islice(_rows(sample, separator), _SAMPLE_ROWS))
    except csv.Error:
        return 0, 0
    # Title lines at the top have no separator, so also try the second half of the rows alone.
    splits = [len(row) > 1 for row in rows]
    share = max(sum(part) / max(len(part), 1) for part in (splits, splits[len(splits) // 2 :]))
    kinds = (cell_type(cell.strip()) for row in rows for cell in row[:_SAMPLE_CELLS])
    return share, sum(CellType.BLANK < kind < CellType.TEXT for kind in kinds)


def _splits_some_rows(lines: list[str], separator: str) -> bool:
    """Whether rows of one cell repeat the cells of longer rows, as the leaves of an adjacency list do."""
    rows = [line.split(SEPARATORS[separator]) for line in lines]
    cells = {cell for row in rows for cell in row[1:]}
    repeats = [row[0].rstrip(":") in cells for row in rows if len(row) == 1]
    return sum(repeats) >= max(len(repeats) / 3, 1)


def _has_lists_in_cells(lines: list[str], separator: str) -> bool:
    """Whether the separator gives equal rows, in which the number of commas varies."""
    mark = SEPARATORS[separator]
    rows = [line for line in lines if mark in line or "," in line]
    is_regular = len({line.count(mark) for line in rows}) == 1
    return is_regular and len({line.count(",") for line in rows}) > 1


def _commas_are_decimal_marks(lines: list[str]) -> bool:
    """Whether the cells are separated by spaces, and every comma is part of a number."""
    rows = [line.split() for line in lines[len(lines) // 2 :] if "," in line]
    spaced = any(len(words) > 2 for words in rows) or any("  " in line for line in lines)
    with_commas = (word for words in rows for word in words if "," in word)
    return spaced and all(len(words) > 1 for words in rows) and all(is_number(word) for word in with_commas)
