"""Splits tables whose cells are separated by spaces. Only the alignment shows where a cell is empty.

A line can be split into words, at every space, or into phrases, at two or more spaces. Phrases allow
labels such as "New York".
"""

import re
from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from boundwalk.solvers.readwrite.cells.cell_types import CellType, cell_type, is_number

_QUOTED = r'"(?:[^"]|"")*"(?!\S)'
_WORD = re.compile(rf"{_QUOTED}|\S+", re.ASCII)
_PHRASE = re.compile(rf'{_QUOTED}|\S+(?: (?!")\S+)*', re.ASCII)
_ROUTE = re.compile(r"\w+(?: \w+)? - \w+(?: \w+)?")
_COMMENT = re.compile(r'\s*"?(#|%|//)\s')
# A longer table is assumed to be a program's output, and is split without looking at its alignment.
_LARGEST_ALIGNED = 2_000_000


class _Cell(NamedTuple):
    start: int
    end: int
    text: str


def aligned_rows(text: str) -> Iterable[list[str]]:
    lines = text.expandtabs().split("\n")
    if len(text) > _LARGEST_ALIGNED:
        return _split_large_table(lines)
    table = [index for index, line in enumerate(lines) if line.strip() and not _COMMENT.match(line)]
    table = [index for index in table if not _is_remark(lines, index, table)]
    table = table[_count_title_lines([lines[index] for index in table]) :]
    rows = dict(zip(table, _split_into_columns([lines[index] for index in table]), strict=True))
    return [rows.get(index) or [_unquoted(line.strip())] for index, line in enumerate(lines)]


def _is_remark(lines: list[str], index: int, table: list[int]) -> bool:
    """Whether a line is a sentence that a blank line sets apart, as the table's first or last line."""
    if len(table) < 3 or index not in (table[0], table[-1]):
        return False
    is_apart = not lines[index + 1 if index == table[0] else index - 1].strip()
    words = lines[index].strip().split(" ")
    is_sentence = len(words) > 4 and words[0].istitle() and " ".join(words[1:]).islower()
    return is_apart and is_sentence and all(word and not is_number(word) for word in words)


def _count_title_lines(lines: list[str]) -> int:
    """Count the lines of prose at the top: text that fits no columns, or a sentence above numbers."""
    longest = max((len(line.split()) for line in lines[len(lines) // 2 :]), default=0)
    for index, (line, following) in enumerate(pairwise(lines[:30])):
        words, below = line.split(), following.split()
        prose = (
            not re.search(r'\S  +\S|"', line) and sum(cell_type(word) == CellType.TEXT for word in words) > 1
        )
        sentence = (
            prose and words[0].istitle() and " ".join(words[1:]).islower() and all(map(is_number, below))
        )
        # A row may have labels of several words, but then it ends in a value.
        wrong_length = not longest - 1 <= len(words) <= longest and cell_type(words[-1]) == CellType.TEXT
        if not (sentence or (prose and wrong_length and len(words) > 2)):
            return index
    return 0


def _split_into_columns(lines: list[str]) -> list[list[str]]:
    # A route's name, such as "1 - 2", looks like three values. It is one cell if every row has one.
    has_routes = all(any(map(_ROUTE.fullmatch, _PHRASE.findall(line))) for line in lines[1:])
    words = [_split(line, _WORD) for line in lines]
    phrases = [_split(line, _PHRASE, keep_routes=has_routes and len(lines) > 3) for line in lines]
    gaps = any(re.search(r"\S  +\S", line) for line in lines)
    # Split into phrases only if some gaps are wider than one space. Even then, keep to words if every line
    # has the same number of words and some line would have fewer than three phrases, unless those are
    # two names, as in "Site 1  Site 2".
    has_two_names = all(len(cells) == 2 and all(" " in cell.text for cell in cells) for cells in phrases)
    by_phrase = gaps and (has_two_names or len({*map(len, words)}) > 1 or min(map(len, phrases)) >= 3)
    if gaps or any(line[0] == " " for line in lines):
        for split in (phrases, words) if by_phrase else (words,):
            # A line with one cell may span several columns, as a footer or a count does, and would merge
            # them. So leave out single words, and try first with the single numbers and then without.
            rows = [cells for cells in split if len(cells) > 1]
            lone = [cells for cells in split if len(cells) == 1 and is_number(cells[0].text)]
            if starts := (lone and _column_starts(rows + lone)) or _column_starts(rows):
                return [_assign_to_columns(cells, starts) for cells in split]
    counts = [{*map(len, split[len(lines) // 2 :])} for split in (phrases, words)]
    phrases_are_regular = by_phrase and min(counts[0]) > 1 and len(counts[0]) <= len(counts[1])
    return [[cell.text for cell in cells] for cells in (phrases if phrases_are_regular else words)]


def _split_large_table(lines: list[str]) -> Iterable[list[str]]:
    """Split every line into words, or into phrases if that gives the last lines equal lengths."""
    tail = [line for line in lines[-20:] if line.strip()]
    counts = [{len(_split(line, pattern)) for line in tail} for pattern in (_PHRASE, _WORD)]
    pattern = _PHRASE if len(counts[0]) == 1 and min(counts[0]) > 2 and counts[0] != counts[1] else _WORD
    for line in lines:
        plain = pattern is _WORD and '"' not in line
        yield line.split() if plain else [cell.text for cell in _split(line, pattern)]


def _split(line: str, pattern: re.Pattern[str], *, keep_routes: bool = False) -> list[_Cell]:
    """Split a line into words or phrases. A phrase of nothing but numbers or marks is split into words."""
    cells = []
    for match in pattern.finditer(line):
        words = list(_WORD.finditer(line, *match.span())) if " " in match[0] else [match]
        is_route = keep_routes and _ROUTE.fullmatch(match[0])
        if is_route or (len(words) > 1 and any(cell_type(word[0]) == CellType.TEXT for word in words)):
            words = [match]
        cells += [_Cell(*word.span(), _unquoted(word[0])) for word in words]
    return cells


def _unquoted(text: str) -> str:
    return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text


def _column_starts(rows: list[list[_Cell]]) -> list[int] | None:
    """Return the offset at which each column starts, or None if the cells are not aligned.

    Cells that overlap horizontally are in one column, and a row may have only one cell in each column.
    """
    columns: list[list[tuple[int, int]]] = []
    right_edge = -1
    for start, end in sorted({(cell.start, cell.end) for cells in rows for cell in cells}):
        if start >= right_edge:
            columns.append([])
        columns[-1].append((start, end))
        right_edge = max(right_edge, end)
    starts = [spans[0][0] for spans in columns]
    if not rows or any(len({bisect_right(starts, cell.start) for cell in row}) < len(row) for row in rows):
        return None
    # Cells of unaligned lines can fail to overlap by chance, which looks like many sparse columns. Accept
    # that many columns only if each is aligned exactly, on the left or on the right.
    flush = all(min(len(set(edge)) for edge in zip(*spans, strict=True)) == 1 for spans in columns)
    longest = max(map(len, rows))
    return starts if len(starts) <= longest + 1 or (flush and len(starts) <= len(rows) + 3) else None


def _assign_to_columns(cells: list[_Cell], starts: list[int]) -> list[str]:
    columns = {max(bisect_right(starts, cell.start) - 1, 0): cell.text for cell in cells}
    return [columns.get(column, "") for column in range(max(columns, default=-1) + 1)]
