"""Tables whose cells are set apart by spaces, in which only the alignment shows an empty cell."""

import re
from bisect import bisect_right
from collections.abc import Iterable
from itertools import pairwise
from typing import NamedTuple

from .values import Holds, holds, is_number

_QUOTED = r'"(?:[^"]|"")*"(?!\S)'
_WORD = re.compile(rf"{_QUOTED}|\S+", re.ASCII)
_PHRASE = re.compile(rf'{_QUOTED}|\S+(?: (?!")\S+)*', re.ASCII)
_COMMENT = re.compile(r'\s*"?(#|%|//)\s')
# Past this many characters a table is a program's output, whose cells are plain words or phrases.
_LARGEST_ALIGNED = 2_000_000


class _Cell(NamedTuple):
    start: int
    end: int
    text: str


def aligned_rows(text: str) -> Iterable[list[str]]:
    lines = text.expandtabs().split("\n")
    if len(text) > _LARGEST_ALIGNED:
        return _large(lines)
    table = [at for at, line in enumerate(lines) if line.strip() and not _COMMENT.match(line)]
    table = table[_titles([lines[at] for at in table]) :]
    rows = dict(zip(table, _cells([lines[at] for at in table]), strict=True))
    return [rows.get(at) or [_unquoted(line.strip())] for at, line in enumerate(lines)]


def _titles(lines: list[str]) -> int:
    """Count the opening lines that are prose: words that fit no columns, or a sentence above numbers."""
    longest = max((len(line.split()) for line in lines[len(lines) // 2 :]), default=0)
    for at, (line, following) in enumerate(pairwise(lines[:30])):
        words, below = line.split(), following.split()
        prose = not re.search(r'\S  +\S|"', line) and sum(holds(word) == Holds.TEXT for word in words) > 1
        sentence = (
            prose and words[0].istitle() and " ".join(words[1:]).islower() and all(map(is_number, below))
        )
        # A row may have labels of several words, but then it ends in a value.
        misfit = not longest - 1 <= len(words) <= longest and holds(words[-1]) == Holds.TEXT
        if not (sentence or (prose and misfit and len(words) > 2)):
            return at
    return 0


def _cells(lines: list[str]) -> list[list[str]]:
    words, phrases = ([_split(line, pattern) for line in lines] for pattern in (_WORD, _PHRASE))
    gaps = any(re.search(r"\S  +\S", line) for line in lines)
    # A single space stands inside a label only where wider gaps set at least three cells apart.
    by_phrase = gaps and not (len({*map(len, words)}) == 1 and min(map(len, phrases)) < 3)
    if gaps or any(line[0] == " " for line in lines):
        for split in (phrases, words) if by_phrase else (words,):
            # A lone word may be a footer that spans columns, and a lone number a count that does.
            rows = [cells for cells in split if len(cells) > 1]
            lone = [cells for cells in split if len(cells) == 1 and is_number(cells[0].text)]
            if starts := (lone and _column_starts(rows + lone)) or _column_starts(rows):
                return [_placed(cells, starts) for cells in split]
    counts = [{*map(len, split[len(lines) // 2 :])} for split in (phrases, words)]
    steady = by_phrase and min(counts[0]) > 1 and len(counts[0]) <= len(counts[1])
    return [[cell.text for cell in cells] for cells in (phrases if steady else words)]


def _large(lines: list[str]) -> Iterable[list[str]]:
    tail = [line for line in lines[-20:] if line.strip()]
    counts = [{len(_split(line, pattern)) for line in tail} for pattern in (_PHRASE, _WORD)]
    pattern = _PHRASE if len(counts[0]) == 1 and min(counts[0]) > 2 and counts[0] != counts[1] else _WORD
    for line in lines:
        plain = pattern is _WORD and '"' not in line
        yield line.split() if plain else [cell.text for cell in _split(line, pattern)]


def _split(line: str, pattern: re.Pattern[str]) -> list[_Cell]:
    """Split a line. Numbers that one space parts are cells of their own, even within a phrase."""
    cells = []
    for match in pattern.finditer(line):
        words = list(_WORD.finditer(line, *match.span())) if " " in match[0] else [match]
        if len(words) > 1 and any(holds(word[0]) == Holds.TEXT for word in words):
            words = [match]
        cells += [_Cell(*word.span(), _unquoted(word[0])) for word in words]
    return cells


def _unquoted(text: str) -> str:
    return text[1:-1].replace('""', '"') if len(text) > 1 and text[0] == text[-1] == '"' else text


def _column_starts(rows: list[list[_Cell]]) -> list[int] | None:
    """Return where the columns start, if cells that overlap form columns with one cell of a row each."""
    columns: list[list[tuple[int, int]]] = []
    reach = -1
    for start, end in sorted({(cell.start, cell.end) for cells in rows for cell in cells}):
        if start >= reach:
            columns.append([])
        columns[-1].append((start, end))
        reach = max(reach, end)
    starts = [spans[0][0] for spans in columns]
    if not rows or any(len({bisect_right(starts, cell.start) for cell in row}) < len(row) for row in rows):
        return None
    # Ragged lines may miss each other by chance, so many empty cells are believed only in flush columns.
    flush = all(min(len(set(edge)) for edge in zip(*spans, strict=True)) == 1 for spans in columns)
    longest = max(map(len, rows))
    return starts if len(starts) <= longest + 1 or (flush and len(starts) <= len(rows) + 3) else None


def _placed(cells: list[_Cell], starts: list[int]) -> list[str]:
    columns = {max(bisect_right(starts, cell.start) - 1, 0): cell.text for cell in cells}
    return [columns.get(column, "") for column in range(max(columns, default=-1) + 1)]
