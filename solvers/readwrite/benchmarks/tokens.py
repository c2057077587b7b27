"""Lines and numbers in the benchmark libraries' formats."""

import io
import math
from collections.abc import Iterator

from ...errors import InputError
from ...limits import LARGEST_NUMBER, check_size
from ...validation import RANGE_REMEDY
from ..report import shown

Line = tuple[int, list[str]]


def lines(text: str) -> Iterator[Line]:
    """Yield the number and the words of each line that is neither blank nor a comment."""
    check_size("lines", text.count("\n"))
    for at, line in enumerate(io.StringIO(text), start=1):
        if (words := line.split()) and not words[0].startswith("#"):
            yield at, words


def fields(line: Line, amount: int, form: str) -> list[str]:
    at, words = line
    if len(words) != amount:
        raise InputError(f"Line {at} is {shown(' '.join(words))}. Write it as “{form}”.")
    return words


def whole(word: str, at: int) -> int:
    if not (word.isdecimal() and len(word) < 19):
        raise InputError(f"Line {at} has {shown(word)}. A whole number belongs there.")
    return int(word)


def index(word: str, amount: int, at: int) -> int:
    """Return the position of an item that the file numbers from 1."""
    if not 1 <= (value := whole(word, at)) <= amount:
        raise InputError(f"Line {at} refers to number {value}. Use one from 1 to {amount}, as declared.")
    return value - 1


def real(word: str, at: int, *, signed: bool = False) -> float:
    try:
        value = float(word)
    except ValueError:
        value = math.nan
    if not (-LARGEST_NUMBER if signed else 0) <= value <= LARGEST_NUMBER or "_" in word:
        raise InputError(f"Line {at} has {shown(word)}. {'Use a number.' if signed else RANGE_REMEDY}")
    return value


def check_count(what: str, declared: int, found: int) -> None:
    if declared != found:
        raise InputError(
            f"The file declares {declared:,} {what} but holds {found:,}. Check that it is whole, or mend the "
            "count."
        )
