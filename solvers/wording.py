"""Numbers and names as they appear in sentences."""

import math
from collections.abc import Iterable


def number(value: float) -> str:
    """Return a number for people to read: thousands grouped, and the larger it is, the fewer decimals.

    `formatNumber` in components/web/shared/dom.js follows the same rule.
    """
    size = abs(value)
    if math.isinf(size):
        text = "∞"
    elif not 1 <= size < 1e15:
        text = f"{size:.4g}"
    elif size < 100_000:
        text = f"{size:,.{3 if size < 1_000 else 2}f}".rstrip("0").rstrip(".")
    else:
        text = f"{size:,.0f}"
    return "−" + text if value < 0 else text


def count(amount: int, singular: str, plural: str = "") -> str:
    """Return "1 edge" or "3 edges"."""
    return f"{amount:,} {singular if amount == 1 else plural or singular + 's'}"


def listing(names: Iterable[str], most: int = 6, last: str = "and") -> str:
    """Return "A, B and C", or "A, B and 12 more" past `most` names."""
    items = list(names)
    if len(items) > most:
        items = [*items[: most - 1], f"{len(items) - most + 1:,} more"]
    if len(items) < 2:
        return items[0] if items else "none"
    return f"{', '.join(items[:-1])} {last} {items[-1]}"


def braces(names: Iterable[str], most: int = 6) -> str:
    """Return a set as "{A, B, C}"."""
    items = list(names)
    if len(items) > most:
        items = [*items[: most - 1], f"… {len(items) - most + 1:,} more"]
    return "{" + ", ".join(items) + "}"


def quote(value: object) -> str:
    """Quote a value from the input for a message, shortened if it is long."""
    text = repr(value) if not isinstance(value, list | dict) else f"a {type(value).__name__}"
    text = {"None": "null", "a dict": "an object"}.get(text, text)
    return text if len(text) <= 48 else f"{text[:46]}…{text[-1]}"
