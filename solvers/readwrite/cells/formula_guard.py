"""Escapes labels such as `=1+1`, so that a spreadsheet treats them as text, and undoes that on reading."""

import re
from urllib.parse import unquote

# A cell that starts with one of these is a formula to a spreadsheet, or else a comment, a section heading
# or a ruled line to our own reader.
_RISKY = ("=", "+", "-", "@", "#", "%", "//", "[", "sep=", ":-")
# A spreadsheet that splits at semicolons or tabs heeds a quote only at the start of its own cells. In the
# middle of our line it ignores the quotes, and starts a cell at each such mark or line break in a label.
_INNER_FORMULA = re.compile(r'[;\t\r\n][ "]*+[=+@-]')
_PERCENT_CODES = str.maketrans({mark: f"%{ord(mark):02X}" for mark in "%;\t\r\n"})


def guard(label: str) -> str:
    """Put an apostrophe before a risky label. Put one on each side if `unguard` would otherwise change it.

    A label with a formula inside it, such as `x;=3+3`, becomes `'[x%3B=3+3]'`, which nothing splits.
    No other label is written in that form, so no saved file can be mistaken for it.
    """
    if _INNER_FORMULA.search(label):
        return f"'[{label.translate(_PERCENT_CODES)}]'"
    risky = label.startswith(_RISKY)
    if unguard(label) != label or (risky and label.endswith("'")):
        return f"'{label}'"
    return f"'{label}" if risky else label


def unguard(cell: str) -> str:
    """Return the label in a cell, without surrounding whitespace or what `guard` added."""
    cell = _trimmed(cell)
    if not cell.startswith("'"):
        return cell
    if cell.startswith("'[") and cell.endswith("]'"):
        label = unquote(cell[2:-2])
        if _INNER_FORMULA.search(label):
            return label
    inner = cell[1:-1]
    if cell.endswith("'") and (inner != _trimmed(inner) or inner.startswith((*_RISKY, "'"))):
        return inner
    return cell[1:] if cell.startswith(_RISKY, 1) else cell


def _trimmed(cell: str) -> str:
    return cell.strip() if cell.isascii() else cell.strip().strip("\u200b\u200e\u200f\u2060").strip()
