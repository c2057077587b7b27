"""Classifies a single cell, and parses the ways in which people write numbers."""

import math
import re
from enum import IntEnum


class CellType(IntEnum):
    """What a cell holds.

    NO_VALUE is a placeholder such as "-", "inf" or "n/a". MARK is a yes or a no, such as "x" or "true".
    Code relies on the order: `>= MARK` means text, since a mark is text everywhere but in a skills
    matrix.
    """

    BLANK = 0
    ZERO = 1
    NUMBER = 2
    NO_VALUE = 3
    MARK = 4
    TEXT = 5


DASHES = frozenset(["-", "–", "—", "−", "--", "---", "."])
INFINITIES = frozenset(["inf", "+inf", "infinity", "∞", "+∞", "unlimited"])
NO_VALUE_WORDS = DASHES | INFINITIES | {"n/a", "#n/a", "na", "nan", "null", "none"}
_YES_WORDS = "1 yes y true t ja j wahr oui vrai si sí sì sim verdadero vero waar tak да истина ok"
_NO_WORDS = "0 no n false f nein falsch non faux não falso nee onwaar nie нет ложь n/a na"
YES = frozenset([*_YES_WORDS.split(), *"+*v✓✔☑✅√🗸•●■☒"])
NO = DASHES | {*_NO_WORDS.split(), *"☐□"}
# These mean yes or no according to the other marks in the table. The х and the о are Cyrillic.
CROSSES = frozenset("xх×✗✘✕✖❌❎")
CIRCLES = frozenset("oо○◯〇")
MARKS = YES | NO | CROSSES | CIRCLES

_CURRENCY = "$€£¥₽₹ \xa0\u202f"
_GROUPING = " '’\xa0\u202f\u2009"
_ASCII = str.maketrans("−－．，", "--.,")
_NUMBER_PATTERNS = {
    name: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{other}{_GROUPING}]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][+-]?\d+)?"
    )
    for name, mark, other in (("point", ".", ","), ("comma", ",", "."))
}
_TO_PYTHON_SYNTAX = {
    "point": str.maketrans("", "", "," + _GROUPING),
    "comma": str.maketrans(",", ".", "." + _GROUPING),
}


def normalise_mark(word: str) -> str:
    """Return a cell's text as the sets above spell it: in lower case, with "1.0" as "1"."""
    word = word.casefold().rstrip("\ufe0e\ufe0f")
    return word[0] if re.fullmatch(r"[01][.,]0+", word) else word


def is_error_value(word: str) -> bool:
    """Whether a cell holds a formula's error, such as #REF! or #DIV/0!."""
    return bool(re.fullmatch(r"#[^\W\d][\w/]*[!?]", word))


def cell_type(word: str) -> CellType:
    if not word:
        return CellType.BLANK
    if word.replace(".", "", 1).isdecimal():
        return CellType.NUMBER if float(word) else CellType.ZERO
    digits = _without_currency(word)
    if _NUMBER_PATTERNS["point"].fullmatch(digits) or _NUMBER_PATTERNS["comma"].fullmatch(digits):
        return CellType.NUMBER if digits.lower().partition("e")[0].strip("+-0０.,") else CellType.ZERO
    spelling = normalise_mark(word)
    return (
        CellType.NO_VALUE
        if spelling in NO_VALUE_WORDS
        else CellType.MARK
        if spelling in MARKS
        else CellType.TEXT
    )


def is_number(word: str) -> bool:
    return cell_type(word) in (CellType.ZERO, CellType.NUMBER)


def parse_number(word: str, decimal: str) -> float:
    """Return the number in `word`, given the decimal mark "point" or "comma". Return NaN if it is none."""
    if word.replace("." if decimal == "point" else ",", "", 1).isdecimal():
        return float(word.replace(",", "."))
    digits = _without_currency(word)
    return (
        float(digits.translate(_TO_PYTHON_SYNTAX[decimal]))
        if _NUMBER_PATTERNS[decimal].fullmatch(digits)
        else math.nan
    )


def _without_currency(word: str) -> str:
    return word.strip("$ ") if word.isascii() else word.strip(_CURRENCY).translate(_ASCII)
