"""Parses JSON, and checks the types of its values. Each refusal says where the value is."""

import json
import re
from collections import Counter
from typing import Any

import numpy as np

from boundwalk.solvers.errors import InputError
from boundwalk.solvers.instances.instance import FORMAT
from boundwalk.solvers.instances.limits import LARGEST_NUMBER, check_size
from boundwalk.solvers.instances.validation import RANGE_REMEDY
from boundwalk.solvers.wording import listing, quote

_SURROGATE = re.compile("[\ud800-\udfff]")


def parse_json(text: str, first_line: int = 1) -> Any:
    try:
        return json.loads(text, object_pairs_hook=_unique_keys_object)
    except json.JSONDecodeError as error:
        raise InputError(
            f"The JSON is invalid at line {error.lineno + first_line - 1}, column {error.colno} "
            f"({error.msg}). Correct it there: JSON needs straight double quotes, and allows no comments "
            "or trailing commas."
        ) from None
    except InputError:
        raise
    except (RecursionError, ValueError):
        raise InputError(
            "The JSON is nested too deeply, or holds a number with too many digits. Check the file."
        ) from None


def _unique_keys_object(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found = dict(pairs)
    if len(found) < len(pairs):
        key = Counter(key for key, _ in pairs).most_common(1)[0][0]
        raise InputError(f"The key {quote(key)} occurs twice in one JSON object. Keep one of them.")
    return found


def check_format(data: dict[str, Any]) -> None:
    """Refuse a file whose format version is not the one that this Boundwalk reads."""
    version = data.get("format", FORMAT)
    if type(version) in (int, float) and version > FORMAT:
        raise InputError(
            f"The file has format {quote(version)}, newer than this Boundwalk's {FORMAT}. Update Boundwalk."
        )
    if version != FORMAT or version is True:
        raise InputError(f'The format is {quote(version)}. Write "format": {FORMAT}.')


def table_width(rows: list[Any], key: str) -> int:
    return len(expect_list(rows[0], f"Row 1 of {key}")) if rows else 0


def expect_table(
    rows: list[Any], key: str, names: tuple[str, ...], columns: tuple[str, ...], also: tuple[type, ...] = ()
) -> np.ndarray:
    """Return a table with a row for each of `names` as an array.

    A cell is a number, or of one of the types in `also`. A null becomes NaN.
    """
    check_size("table cells", len(names) * len(columns))
    if len(rows) != len(names):
        raise InputError(f"{key} has {len(rows)} rows. Give it {len(names)}: one each for {listing(names)}.")
    allowed = {int, float, *also}
    for label, row in zip(names, rows, strict=True):
        if len(expect_list(row, f"In {key}, row {quote(label)}")) != len(columns):
            raise InputError(f"In {key}, row {quote(label)} has {len(row)} values. Give it {len(columns)}.")
        if not set(map(type, row)) <= allowed or any(value != value for value in row):
            for column, value in zip(columns, row, strict=True):
                if type(value) not in allowed or value != value:
                    expect_number(value, f"In {key}, row {quote(label)}, column {quote(column)}")
    try:
        return np.array(rows, dtype=float).reshape(len(names), len(columns))
    except OverflowError:
        raise InputError(f"{key} holds a number that is too large. {RANGE_REMEDY}") from None


def expect_names(value: Any, what: str) -> tuple[str, ...]:
    items = expect_list(value, what)
    check_size(what, len(items))
    return tuple(
        expect_name(item, f"Name {ordinal} of the {what}") for ordinal, item in enumerate(items, start=1)
    )


def expect_object(value: Any, place: str) -> dict[str, Any]:
    """Return the value if it is a JSON object. `place` says where it is, for the error message."""
    if not isinstance(value, dict):
        raise InputError(f"{place} is {quote(value)}. Make it a JSON object, in braces.")
    return value


def expect_list(value: Any, place: str) -> list[Any]:
    if not isinstance(value, list | tuple):
        raise InputError(f"{place} is {quote(value)}. Make it a list, in square brackets.")
    return list(value)


def expect_text(value: Any, place: str) -> str:
    if not isinstance(value, str) or (not value.isascii() and _SURROGATE.search(value)):
        raise InputError(f"{place} is {_describe(value)}. Make it text, in double quotes.")
    return value


def expect_name(value: Any, place: str) -> str:
    """Return a name, which may be written as text or as a whole number."""
    return str(value) if type(value) is int and abs(value) < 1e30 else expect_text(value, place)


def expect_number(value: Any, place: str) -> float:
    if isinstance(value, bool) or not isinstance(value, int | float | np.integer | np.floating):
        raise InputError(f"{place} is {_describe(value)}. Make it a number, without quotes.")
    if not -LARGEST_NUMBER <= value <= LARGEST_NUMBER:
        raise InputError(f"{place} is {quote(value)}. {RANGE_REMEDY}")
    return float(value)


def _describe(value: Any) -> str:
    return "missing" if value is None else quote(value)
