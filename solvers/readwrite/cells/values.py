"""What a cell holds, and the ways in which people spell numbers."""

import math
import re
from enum import IntEnum


class Holds(IntEnum):
    """The order matters: a mark counts as text everywhere but in a skills matrix."""

    BLANK = 0
    ZERO = 1
    NUMBER = 2
    VOID = 3
    MARK = 4
    TEXT = 5


DASHES = frozenset(["-", "–", "—", "−", "--", "---", "."])
INFINITIES = frozenset(["inf", "+inf", "infinity", "∞", "+∞", "unlimited"])
VOIDS = DASHES | INFINITIES | {"n/a", "#n/a", "na", "nan", "null", "none"}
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
_SPELLINGS = {
    name: re.compile(
        rf"[+-]?(?:(?:\d+|[1-9]\d{{0,2}}(?:[{other}{_GROUPING}]\d{{3}})+)(?:[{mark}]\d*)?|[{mark}]\d+)"
        r"(?:[eE][+-]?\d+)?"
    )
    for name, mark, other in (("point", ".", ","), ("comma", ",", "."))
}
_PLAIN = {
    "point": str.maketrans("", "", "," + _GROUPING),
    "comma": str.maketrans(",", ".", "." + _GROUPING),
}


def mark(word: str) -> str:
    """Return a cell as the sets of marks spell it."""
    word = word.casefold().rstrip("\ufe0e\ufe0f")
    return word[0] if re.fullmatch(r"[01][.,]0+", word) else word


def holds(word: str) -> Holds:
    if not word:
        return Holds.BLANK
    if word.replace(".", "", 1).isdecimal():
        return Holds.NUMBER if float(word) else Holds.ZERO
    bare = _bare(word)
    if _SPELLINGS["point"].fullmatch(bare) or _SPELLINGS["comma"].fullmatch(bare):
        return Holds.NUMBER if bare.lower().partition("e")[0].strip("+-0０.,") else Holds.ZERO
    spelt = mark(word)
    return Holds.VOID if spelt in VOIDS else Holds.MARK if spelt in MARKS else Holds.TEXT


def is_number(word: str) -> bool:
    return holds(word) in (Holds.ZERO, Holds.NUMBER)


def value(word: str, decimal: str) -> float:
    """Return the number that a word spells with the decimal mark "point" or "comma", or else NaN."""
    if word.replace("." if decimal == "point" else ",", "", 1).isdecimal():
        return float(word.replace(",", "."))
    bare = _bare(word)
    return float(bare.translate(_PLAIN[decimal])) if _SPELLINGS[decimal].fullmatch(bare) else math.nan


def _bare(word: str) -> str:
    return word.strip("$ ") if word.isascii() else word.strip(_CURRENCY).translate(_ASCII)
