"""Splits the benchmark formats into lines and numbers, with errors that name the line."""

import math
import re
from collections.abc import Callable, Iterator

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size
from boundwalk.solvers.instances.validation import RANGE_REMEDY
from boundwalk.solvers.wording import quote

# A line's number in the file, and its words.
Line = tuple[int, list[str]]


def lines(text: str, split: Callable[[str], list[str]] = str.split) -> Iterator[Line]:
    """Yield the number and the words of each line that is neither blank nor a comment."""
    check_size("lines", text.count("\n"))
    # `io.StringIO` would copy the whole text, at four bytes for each character.
    for line_number, line in enumerate(re.finditer(r".*\n|.+", text), start=1):
        if (words := split(line[0])) and not words[0].startswith("#"):
            yield line_number, words


def fields(line: Line, amount: int, form: str) -> list[str]:
    """Return a line's words, of which there must be `amount`. `form` shows the expected line in the error."""
    line_number, words = line
    if len(words) != amount:
        raise InputError(f"Line {line_number} is {quote(' '.join(words))}. Write it as “{form}”.")
    return words


def whole_number(word: str, line_number: int) -> int:
    if not (word.isdecimal() and len(word) < 19):
        raise InputError(f"Line {line_number} has {quote(word)}. A whole number belongs there.")
    return int(word)


def index(word: str, amount: int, line_number: int) -> int:
    """Convert an item's number in the file, from 1 to `amount`, to an index from 0."""
    if not 1 <= (value := whole_number(word, line_number)) <= amount:
        raise InputError(
            f"Line {line_number} refers to number {value}. Use one from 1 to {amount}, as declared."
        )
    return value - 1


def real_number(word: str, line_number: int, *, signed: bool = False) -> float:
    try:
        value = float(word)
    except ValueError:
        value = math.nan
    if not (-LARGEST_NUMBER if signed else 0) <= value <= LARGEST_NUMBER or "_" in word:
        raise InputError(
            f"Line {line_number} has {quote(word)}. {'Use a number.' if signed else RANGE_REMEDY}"
        )
    return value


def check_count(what: str, declared: int, found: int) -> None:
    if declared != found:
        raise InputError(
            f"The file declares {declared:,} {what} but holds {found:,}. "
            "Check that it is complete, or correct the count."
        )
