"""The goal: keywords that say what to solve on the data in a file, such as which vertices are terminals.

They change the parts that were read, after the extra tables and before the defaults. They are not
overrides, which say how the file itself is read. Each problem declares and applies its own keywords, and
reads their values with the functions here.
"""

import csv
import difflib
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from numbers import Real
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances import validation
from boundwalk.solvers.instances.limits import LARGEST_NUMBER
from boundwalk.solvers.readwrite import headings
from boundwalk.solvers.wording import listing, quote

# Values by keyword, as the user gave them.
Goal = Mapping[str, Any]
# A list of names, or one text with commas between them.
Names = str | Iterable[str | int]
ALL = "all"


@dataclass(frozen=True)
class GoalKeyword:
    """How a keyword is presented. `table` is the extra table that can say the same, if any.

    With `by_name`, it takes one value for all, or a mapping from names to values, in which the key None
    stands for all the others.
    """

    placeholder: str
    help: str
    table: str | None = None
    by_name: bool = False


def split_names(value: object, keyword: str) -> list[str]:
    """Return the names in a list, or in a text that has them as a CSV row does."""
    if isinstance(value, str):
        try:
            row = next(csv.reader([value], skipinitialspace=True), [])
        except csv.Error:
            raise InputError(f"In {keyword}, write the names on one line, with commas between.") from None
        names = [name.strip() for name in row if name.strip()]
    elif isinstance(value, Iterable):
        names = [str(name) for name in value]
    else:
        raise InputError(f"The value of {keyword} is {quote(value)}. Give a list of names.")
    if not names:
        raise InputError(f"The list of {keyword} is empty. Give at least one name, or leave it out.")
    return names


def named_positions(value: object, known: Sequence[str], keyword: str, what: str) -> list[int]:
    """Return the positions of the names in `value`, without repeats. A text may be one name, or "all"."""
    if isinstance(value, str) and value in known:
        return [known.index(value)]
    if isinstance(value, str) and value == ALL:
        return list(range(len(known)))
    return list(dict.fromkeys(_positions(split_names(value, keyword), known, keyword, what)))


def _positions(names: Sequence[str], known: Sequence[str], keyword: str, what: str) -> list[int]:
    found = headings.positions(names, known)
    if -1 in found:
        name = names[found.index(-1)]
        raise InputError(f"In {keyword}, {quote(name)} is not a {what}. {_suggestion(name, known)}")
    return found


def _suggestion(name: str, known: Sequence[str]) -> str:
    folded = {other.casefold(): other for other in known}
    starting = [key for key in folded if key.startswith(name.casefold())]
    near = [folded[key] for key in starting[:3] or difflib.get_close_matches(name.casefold(), folded)]
    if not near:
        return f"Use one of {listing(map(quote, known), last='or')}."
    commas = " In a list, put double quotes around a name that has a comma." if "," in "".join(near) else ""
    return f"Did you mean {listing(map(quote, near), last='or')}?{commas}"


def by_position(value: object, known: Sequence[str], keyword: str, what: str) -> dict[int, object]:
    """Spread one value over all of `known`, or a mapping over those that it names."""
    given = dict(value) if isinstance(value, Mapping) else {None: value}
    values = dict.fromkeys(range(len(known)), given.pop(None)) if None in given else {}
    named = _positions([str(name) for name in given], known, keyword, what)
    return values | dict(zip(named, given.values(), strict=True))


def as_number(value: object) -> float:
    """Return a number, or a text that spells one, as a float. Anything else is NaN."""
    try:
        return float(value) if isinstance(value, Real | str) and not isinstance(value, bool) else np.nan
    except (ValueError, OverflowError):
        return np.nan


def whole_number(value: object, keyword: str, least: int) -> int:
    amount = as_number(value)
    if not least <= amount <= LARGEST_NUMBER or amount % 1:
        raise InputError(f"The value of {keyword} is {quote(value)}. Use a whole number, {least} or more.")
    return int(amount)


def non_negative(value: object, keyword: str) -> float:
    if not 0 <= (weight := as_number(value)) <= LARGEST_NUMBER:
        raise InputError(f"The value of {keyword} is {quote(value)}. {validation.RANGE_REMEDY}")
    return weight
