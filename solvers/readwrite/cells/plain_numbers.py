"""Recognises and parses numbers such as 12, 1.5 and 1,5 all at once, since a matrix may hold millions."""

from collections.abc import Iterable
from dataclasses import dataclass
from itertools import compress

import numpy as np

from boundwalk.solvers.readwrite.cells.cell_types import parse_number

_LONGEST = 100


@dataclass(frozen=True)
class Spellings:
    """Masks over a list of words. The others hold only where a word is `plain`.

    A plain word is ASCII digits, with at most one point or comma after the first. It `may_be_grouped` if
    that mark could also group thousands, as in 1.234.
    """

    plain: np.ndarray
    zero: np.ndarray
    has_point: np.ndarray
    has_comma: np.ndarray
    may_be_grouped: np.ndarray


def spellings(words: list[str]) -> Spellings:
    lengths = np.fromiter(map(len, words), np.intp, len(words))
    # A space ends each word, so that none is empty, and each character becomes one byte.
    letters = np.frombuffer(" ".join([*words, ""]).encode("ascii", "replace"), np.uint8)
    ends = np.cumsum(lengths + 1) - 1
    starts = ends - lengths

    def count(least: str, most: str) -> np.ndarray:
        within = (letters >= ord(least)) & (letters <= ord(most))
        return np.add.reduceat(within.view(np.uint8), starts, dtype=np.uint8)

    points, commas, first = count(".", "."), count(",", ","), letters[starts]
    marks = points + commas
    plain = (count("0", "9") + marks == lengths) & (marks <= 1) & (first >= ord("0")) & (lengths <= _LONGEST)
    mark_fits = np.isin(letters[np.maximum(ends - 4, 0)], list(b".,")) & (lengths >= 5) & (lengths <= 7)
    return Spellings(plain, count("1", "9") == 0, points > 0, commas > 0, mark_fits & (first != ord("0")))


def parse_both_ways(words: list[str]) -> tuple[np.ndarray, np.ndarray]:
    """Return what `parse_number` gives for each word with a decimal point, and with a decimal comma."""
    found = spellings(words)
    plain: Iterable[str] = compress(words, found.plain.tolist())
    if found.has_comma.any():
        plain = (word.replace(",", ".") for word in plain)
    values = np.zeros(len(words))
    values[found.plain] = np.fromiter(map(float, plain), float)
    grouped = np.where(found.may_be_grouped, np.round(1000 * values), np.nan)
    point, comma = (np.where(other, grouped, values) for other in (found.has_comma, found.has_point))
    for at in np.flatnonzero(~found.plain).tolist():
        point[at], comma[at] = parse_number(words[at], "point"), parse_number(words[at], "comma")
    return point, comma
