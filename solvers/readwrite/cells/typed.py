"""Cells of a workbook or of JSON, which have a type that text files lack."""

import math
from typing import NamedTuple


class TypedNumber(NamedTuple):
    """A cell that is stored as a number. Its `text` is in Python's syntax, whatever the decimal mark."""

    text: str


def typed_cell(value: object) -> str | TypedNumber:
    """Return a value as a grid's cell. Dates, booleans and errors become text, which is no number."""
    if isinstance(value, float) and math.isfinite(value):
        return TypedNumber(str(int(value) if value.is_integer() and abs(value) < 1e18 else value))
    if isinstance(value, int) and not isinstance(value, bool):
        return TypedNumber(str(value))
    return "" if value is None else str(value)
